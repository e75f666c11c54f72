package org.modewright.ui.preferences;

import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.StringButtonFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.solvers.ExternalSolver;
import org.modewright.solvers.Tool;
import org.modewright.solvers.process.Command;

/** An external solver's command, with a button that tries it and a line for the outcome. */
final class CommandField extends StringButtonFieldEditor {
  /** The fields stretch, and never ask for the width of their text, which would hide the button. */
  private static final int LEAST_WIDTH = 100;

  private final Tool tool;
  private final Label outcome;
  private final Runnable changed;
  private Cancellation test = Cancellation.create();

  /** Runs {@code changed} whenever the field may need another height. */
  CommandField(Tool tool, Composite parent, Runnable changed) {
    super(Settings.commandKey(tool), tool.title() + ":", parent);
    this.tool = tool;
    this.changed = changed;
    setChangeButtonText("Test");
    ((GridData) getTextControl().getLayoutData()).widthHint = LEAST_WIDTH;

    outcome = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().span(3, 1).hint(LEAST_WIDTH, SWT.DEFAULT).applyTo(outcome);
    outcome.addDisposeListener(event -> test.cancel());
    getTextControl().addModifyListener(event -> showWhereItIs());
    getTextControl().addListener(SWT.Modify, event -> valueChanged());
    showWhereItIs();
  }

  @Override
  protected boolean doCheckState() {
    try {
      if (!getStringValue().isBlank()) {
        Command.parse(getStringValue());
      }
      return true;
    } catch (IllegalArgumentException e) {
      setErrorMessage(tool.title() + ": " + e.getMessage());
      return false;
    }
  }

  /** Starts the test; the command stays as it is. */
  @Override
  protected String changePressed() {
    show("Testing…");
    Cancellation cancellation = test;
    ExternalSolver solver = Settings.solver(tool, getStringValue());
    Display display = outcome.getDisplay();
    Job.create(
            "Testing " + tool.title(),
            monitor -> {
              try {
                ExternalSolver.Status status =
                    solver.test(
                        Cancellation.when(() -> cancellation.isStopped() || monitor.isCanceled()));
                display.asyncExec(
                    () -> {
                      if (!cancellation.isStopped()) {
                        show((status.works() ? "Works: " : "") + status.message());
                      }
                    });
                return Status.OK_STATUS;
              } catch (StoppedException e) {
                return Status.CANCEL_STATUS;
              }
            })
        .schedule();
    return null;
  }

  private void showWhereItIs() {
    show(
        getStringValue().isBlank()
            ? Settings.solver(tool, "")
                .command()
                .map(found -> "Found: " + found)
                .orElse("Not found. Get it from " + tool.homePage())
            : "Press Test to try this command.");
  }

  /** Replaces the outcome, and so ends any test that is still to report. */
  private void show(String text) {
    test.cancel();
    test = Cancellation.create();
    outcome.setText(LegacyActionTools.escapeMnemonics(text));
    outcome.requestLayout();
    changed.run();
  }
}
