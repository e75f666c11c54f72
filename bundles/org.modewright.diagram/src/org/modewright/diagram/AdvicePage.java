package org.modewright.diagram;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Stands in for the diagram when there is none. */
final class AdvicePage extends Composite {
  private final Label text;
  private final Button build;

  AdvicePage(Composite parent, Runnable onBuild) {
    super(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(this);
    text = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    build = new Button(this, SWT.PUSH);
    build.setText("Build with Modewright");
    build.addListener(SWT.Selection, event -> onBuild.run());
  }

  void show(Content.Advice advice) {
    text.setText(LegacyActionTools.escapeMnemonics(advice.text()));
    build.setVisible(advice.offersBuild());
    layout();
  }
}
