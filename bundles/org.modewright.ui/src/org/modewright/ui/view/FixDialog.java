package org.modewright.ui.view;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.tlsf.rewrite.Preview;
import org.modewright.tlsf.text.SourceText;
import org.modewright.ui.repair.AdviceJob;
import org.modewright.ui.repair.Fixes;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.results.Results;
import org.modewright.ui.run.SynthesisJob;
import org.modewright.ui.widgets.Widgets;

/** Lists fixes while they are found, shows what the chosen one changes, and applies it. */
final class FixDialog extends Dialog {
  private static final int LONGEST_ITEM = 110;

  private final IFile file;
  private final Supplier<Offer> offers;
  private final int initial;
  private Offer offer = new Offer("", "", List.of());
  private Label heading;
  private org.eclipse.swt.widgets.List list;
  private StyledText preview;

  /**
   * Makes the dialog.
   *
   * @param offers asked again whenever more may have been found
   * @param initial the index of the fix that is chosen at first
   */
  FixDialog(Shell parent, IFile file, Supplier<Offer> offers, int initial) {
    super(parent);
    this.file = file;
    this.offers = offers;
    this.initial = initial;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Repair " + file.getName());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(LONGEST_ITEM);
    heading = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(width, convertHeightInCharsToPixels(2))
        .applyTo(heading);
    list =
        new org.eclipse.swt.widgets.List(
            area, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(width, convertHeightInCharsToPixels(8))
        .applyTo(list);
    list.addListener(SWT.Selection, event -> showChoice());
    preview = new StyledText(area, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
    preview.setFont(JFaceResources.getTextFont());
    preview.setMargins(6, 4, 6, 4);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(16))
        .applyTo(preview);

    Throttler throttler = new Throttler(parent.getDisplay(), Duration.ofMillis(100), this::refresh);
    Runnable onAdvice = throttler::throttledExec;
    Consumer<IFile> onResult = changed -> throttler.throttledExec();
    AdviceJob.addListener(onAdvice);
    Results.addListener(onResult);
    area.addDisposeListener(
        event -> {
          AdviceJob.removeListener(onAdvice);
          Results.removeListener(onResult);
        });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Apply and Synthesize", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    refresh();
  }

  /** The edit is made in the editor, where it can be undone. */
  @Override
  protected void okPressed() {
    Fix fix = offer.fixes().get(list.getSelectionIndex());
    super.okPressed();
    if (Fixes.apply(file, fix, offer.text()::equals)
        && IDE.saveAllEditors(new IResource[] {file}, false)) {
      SynthesisJob.start(file);
    }
  }

  private void refresh() {
    if (list.isDisposed()) {
      return;
    }
    Offer now = offers.get();
    heading.setText(now.heading().replace("&", "&&"));
    if (!now.fixes().equals(offer.fixes())) {
      int chosen = offer.fixes().isEmpty() ? initial : list.getSelectionIndex();
      list.setItems(now.labels().toArray(String[]::new));
      list.setSelection(Math.min(chosen, now.fixes().size() - 1));
    }
    offer = now;
    showChoice();
  }

  private void showChoice() {
    int chosen = list.getSelectionIndex();
    Button apply = getButton(IDialogConstants.OK_ID);
    apply.setEnabled(chosen >= 0);
    String text = "";
    if (chosen >= 0) {
      Fix fix = offer.fixes().get(chosen);
      text =
          fix.label().replace(". ", ".\n")
              + ".\n\n"
              + Preview.text(SourceText.of(offer.text()), fix.edits());
    }
    if (!text.equals(preview.getText())) {
      preview.setText(text);
      colour();
    }
  }

  private void colour() {
    boolean dark = Widgets.isDark(preview);
    for (int line = 0; line < preview.getLineCount(); line++) {
      if (preview.getLine(line).matches(" *\\d+ - .*")) {
        preview.setLineBackground(line, 1, dark ? new Color(88, 44, 48) : new Color(255, 228, 228));
      } else if (preview.getLine(line).matches(" + \\+ .*")) {
        preview.setLineBackground(line, 1, dark ? new Color(38, 76, 50) : new Color(221, 247, 224));
      }
    }
  }
}
