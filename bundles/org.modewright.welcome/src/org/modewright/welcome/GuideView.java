package org.modewright.welcome;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.modewright.ui.Failures;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.widgets.Column;

/** The tour in a few lines. Each link does what it says. */
public final class GuideView extends ViewPart {
  private static final String REPAIRED = "autopilot-repaired.tlsf";
  private static final String REPAIR = "org.modewright.ui.repair";
  private static final String SYNTHESIZE = "org.modewright.ui.synthesize";

  /**
   * A paragraph with one link.
   *
   * @param example the file that the link opens; empty for the one that the user is working on
   * @param command what it then runs there
   */
  record Step(String text, Optional<String> example, Optional<String> command) {}

  static final List<Step> TOUR =
      List.of(
          new Step(
              "<a>Read a short example</a>, with numbers, durations and named requirements. The thermostat and the cruise control have one too.",
              Optional.of(Examples.FIRST),
              Optional.empty()),
          new Step(
              "<a>Open the autopilot</a>. Its MODES section, at the end, declares four modes.",
              Optional.of(Examples.AUTOPILOT),
              Optional.empty()),
          new Step(
              "<a>Show its diagram</a>. Click an arrow to see the requirement behind it.",
              Optional.of(Examples.AUTOPILOT),
              Optional.of("org.modewright.diagram.open")),
          new Step(
              "<a>Synthesize</a>. No controller can meet these requirements. Select each of the"
                  + " four conflicts to read why.",
              Optional.of(Examples.AUTOPILOT),
              Optional.of(SYNTHESIZE)),
          new Step(
              "<a>Repair</a> them: choose which requirement of each pair gives way.",
              Optional.of(Examples.AUTOPILOT),
              Optional.of(REPAIR)),
          new Step(
              "It is realizable now, but leaves pullup and the state open. <a>Add the missing rules</a>, one fix at a time.",
              Optional.of(Examples.AUTOPILOT),
              Optional.of(REPAIR)),
          new Step(
              "<a>Simulate</a> the controller: set the inputs and step.",
              Optional.empty(),
              Optional.of("org.modewright.simulator.open")),
          new Step(
              "<a>Write the report</a>: one page with all that a design review needs.",
              Optional.empty(),
              Optional.of("org.modewright.simulator.report")),
          new Step(
              "<a>Export</a> the controller. Its C has a case for each mode: hold it against the diagram.",
              Optional.empty(),
              Optional.of("org.modewright.simulator.export")));

  private Composite body;

  @Override
  public void createPartControl(Composite parent) {
    body = new Column(parent).body();
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).spacing(6, 9).applyTo(body);
    for (int index = 0; index < TOUR.size(); index++) {
      Step step = TOUR.get(index);
      Label number = new Label(body, SWT.NONE);
      number.setText((index + 1) + ".");
      GridDataFactory.fillDefaults().applyTo(number);
      Link link = new Link(body, SWT.WRAP);
      link.setText(step.text());
      link.addListener(SWT.Selection, event -> take(step));
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
    }
    Label closing = new Label(body, SWT.WRAP);
    closing.setText("For your own files, these commands are in the right-click menu.");
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(closing);
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  private void take(Step step) {
    try {
      if (fileOf(step).isEmpty()) {
        offerExamples();
      }
      Optional<ITextEditor> editor =
          fileOf(step).flatMap(file -> Editors.open(getSite().getPage(), file));
      if (editor.isPresent() && step.command().isPresent()) {
        editor
            .get()
            .getSite()
            .getService(IHandlerService.class)
            .executeCommand(step.command().get(), null);
      }
    } catch (CommandException | CoreException e) {
      Failures.show(new CoreException(Status.error("This step of the guide failed.", e)));
    }
  }

  /** The repaired example stands in only for a user who has nothing but the unrepaired one. */
  private Optional<IFile> fileOf(Step step) throws CoreException {
    if (step.example().isPresent()) {
      return inWorkspace(step.example().get());
    }
    for (Optional<IFile> own :
        List.of(ActiveSpecification.of(getSite().getPage()), inWorkspace(Examples.AUTOPILOT))) {
      if (own.isPresent() && !Examples.isUnrepairedAutopilot(own.get())) {
        return own;
      }
    }
    return inWorkspace(REPAIRED);
  }

  private void offerExamples() throws CoreException {
    IWorkbench workbench = getSite().getWorkbenchWindow().getWorkbench();
    IWorkbenchWizard wizard =
        workbench.getNewWizardRegistry().findWizard(ExamplesWizard.ID).createWizard();
    wizard.init(workbench, StructuredSelection.EMPTY);
    new WizardDialog(getSite().getShell(), wizard).open();
  }

  /** The example in any project that has it. */
  private static Optional<IFile> inWorkspace(String example) {
    return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .map(project -> project.getFile(example))
        .filter(IFile::exists)
        .findFirst();
  }
}
