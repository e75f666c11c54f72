package org.modewright.ui.preferences;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.PropertyPage;

/** A project's Modewright properties. */
public final class ProjectPage extends PropertyPage {
  private Button onSave;

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    onSave = new Button(page, SWT.CHECK);
    onSave.setText("&Synthesize on save");
    onSave.setSelection(ProjectSettings.synthesizesOnSave(project()));
    Label advice = new Label(page, SWT.WRAP);
    advice.setText(
        "Each specification of this project is synthesized in the background when it is saved with a change. The solver and its time-out are under Preferences > Modewright.");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(40), SWT.DEFAULT)
        .applyTo(advice);
    return page;
  }

  @Override
  protected void performDefaults() {
    onSave.setSelection(false);
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    ProjectSettings.setSynthesizesOnSave(project(), onSave.getSelection());
    return true;
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IProject.class);
  }
}
