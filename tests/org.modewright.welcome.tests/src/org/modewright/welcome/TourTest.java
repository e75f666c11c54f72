package org.modewright.welcome;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.Perspective;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;

/** Walks the first run with all of the product's bundles present. The Error Log must stay empty. */
class TourTest {
  @RegisterExtension final TestProject project = new TestProject();

  private final IWorkbench workbench = PlatformUI.getWorkbench();

  @Test
  void theGuideLeadsFromTheConflictsToAController() throws Exception {
    workbench.showPerspective(Perspective.ID, Ui.page().getWorkbenchWindow());
    project.project().getWorkspace().run(monitor -> Examples.addTo(project.project()), null);
    Ui.waitForBuild();
    assertEquals(
        List.of(),
        Stream.of(project.project().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .toList());
    IFile autopilot = project.project().getFile(Examples.AUTOPILOT);

    click("Open the autopilot");
    assertEquals(Optional.of(autopilot), ActiveSpecification.of(Ui.page()));
    click("Show its diagram");
    waitForView("org.modewright.diagram.view");
    click("Synthesize");
    assertEquals(4, reportOf(autopilot).conflicts().size());
    applyTheBestFix("Repair", "&& supported && !standby -> X (state == NOMINAL)");
    assertEquals(Verdict.REALIZABLE, reportOf(autopilot).verdict());
    applyTheBestFix("Add the missing rules", "-> !pullup");
    applyTheBestFix("Add the missing rules", "-> X (state == NOMINAL)");
    Ui.waitForBuild();
    assertTrue(reportOf(autopilot).verified());
    assertEquals(
        List.of(),
        Stream.of(autopilot.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) > IMarker.SEVERITY_INFO)
            .toList());
    click("Simulate");
    waitForView("org.modewright.simulator.view");

    accept("Write the report", "Write Report", "in the browser");
    IFile report = project.project().getFile("autopilot.html");
    Ui.waitUntil("the report appears", report::exists);
    assertTrue(report.readString().contains("banner good"));

    accept("Export", "Export Controller", "Verilog (");
    Ui.waitUntil(
        "the C is open", () -> Ui.page().getActiveEditor().getTitle().equals("autopilot.c"));
    assertEquals(Optional.of(autopilot), ActiveSpecification.of(Ui.page()));
    assertTrue(
        project
            .project()
            .getFile("autopilot.c")
            .readString()
            .contains("case autopilot_MODE_nominal:\n      if (last."));
  }

  @Test
  void simulateTakesTheAutopilotOnceTheUserHasRepairedIt() throws Exception {
    workbench.showPerspective(Perspective.ID, Ui.page().getWorkbenchWindow());
    IFile repaired = project.add(Case.named("autopilot-repaired"));
    IFile autopilot =
        project.write(
            Examples.AUTOPILOT,
            Files.readAllBytes(Repository.examples().resolve(Examples.AUTOPILOT)));
    click("Open the autopilot");
    click("Simulate");
    assertEquals(Optional.of(repaired), ActiveSpecification.of(Ui.page()));

    Ui.document(Ui.open(autopilot)).set(repaired.readString() + "\n");
    click("Simulate");
    assertEquals(Optional.of(autopilot), ActiveSpecification.of(Ui.page()));
    assertTrue(reportOf(autopilot).verified());
  }

  @Test
  void everyCommandOfTheGuideHasADescriptionAndAKey() throws Exception {
    Ui.open(project.add(Case.named("autopilot")));
    for (GuideView.Step step : GuideView.TOUR) {
      if (step.command().isPresent()) {
        String id = step.command().get();
        assertNotNull(
            workbench.getService(ICommandService.class).getCommand(id).getDescription(), id);
        IBindingService keys = workbench.getService(IBindingService.class);
        // Within the editor, one of its own commands could have the same key.
        assertEquals(
            id,
            keys.getPerfectMatch(keys.getBestActiveBindingFor(id))
                .getParameterizedCommand()
                .getId());
      }
    }
  }

  @Test
  void theWizardCopiesEveryExample() throws Exception {
    IWorkbenchWizard wizard =
        workbench.getNewWizardRegistry().findWizard(ExamplesWizard.ID).createWizard();
    wizard.init(workbench, StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(null, wizard);
    dialog.create();
    IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject(Examples.PROJECT);
    workbench.showPerspective(Perspective.ID, Ui.page().getWorkbenchWindow());
    try {
      assertTrue(wizard.performFinish());

      assertTrue(ModewrightNature.isOn(examples));
      Path folder = Repository.examples().toRealPath();
      for (Path example : Repository.specificationsIn(folder)) {
        assertArrayEquals(
            Files.readAllBytes(example),
            examples.getFile(folder.relativize(example).toString()).readAllBytes());
      }
    } finally {
      dialog.close();
      examples.delete(true, null);
    }
  }

  private static Report reportOf(IFile file) {
    Ui.waitUntil(
        "there is a result, after " + Results.attempt(file).map(Attempt::stage),
        () -> Results.of(file).isPresent());
    return Results.of(file).orElseThrow().report();
  }

  private static void click(String label) {
    Ui.find(Ui.page().getWorkbenchWindow().getShell(), Link.class).stream()
        .filter(link -> link.getText().contains("<a>" + label + "</a>"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Ui.waitForJobs(Results.FAMILY);
  }

  /** Follows the link, and presses Apply in the dialog once that previews the expected text. */
  private static void applyTheBestFix(String label, String previewed) {
    Ui.whenShown(
        shell ->
            shell.getText().startsWith("Repair ")
                && Ui.find(shell, StyledText.class).get(0).getText().contains(previewed),
        TourTest::pressDefault);
    click(label);
  }

  /** Follows the link, clears the box with the given words, and accepts the dialog. */
  private static void accept(String label, String title, String cleared) {
    Ui.whenShown(
        shell -> shell.getText().equals(title),
        shell -> {
          Ui.find(shell, Button.class).stream()
              .filter(box -> box.getText().contains(cleared))
              .forEach(box -> box.setSelection(false));
          pressDefault(shell);
        });
    click(label);
  }

  private static void pressDefault(Shell dialog) {
    dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
  }

  private static void waitForView(String id) {
    Ui.waitUntil(id + " shows", () -> Ui.page().isPartVisible(Ui.page().findView(id)));
  }
}
