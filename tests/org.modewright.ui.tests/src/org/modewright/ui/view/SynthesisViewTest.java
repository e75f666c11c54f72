package org.modewright.ui.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.ui.Fixtures.settle;
import static org.modewright.ui.Fixtures.type;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.Fixtures;
import org.modewright.ui.Perspective;
import org.modewright.ui.files.Layout;
import org.modewright.ui.markers.Markers;
import org.modewright.ui.preferences.Settings;
import org.modewright.ui.repair.AdviceJob;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;
import org.modewright.ui.run.SynthesisJob;

class SynthesisViewTest {
  private static final int STATUS = 1;
  private static final int TIME = 3;
  private static final String REPAIRED =
      Repository.read(Repository.examples().resolve("autopilot-repaired.tlsf"));

  @RegisterExtension final TestProject project = new TestProject();
  @TempDir Path temporary;

  private TreeViewer viewer;
  private Tree tree;

  @BeforeEach
  void showView() throws PartInitException {
    viewer =
        (TreeViewer)
            Ui.page().showView(Perspective.SYNTHESIS_VIEW).getSite().getSelectionProvider();
    tree = viewer.getTree();
  }

  @AfterEach
  void resetPreferences() {
    Fixtures.resetPreferences();
  }

  @Test
  void showsSpecificationModesAndJobs() throws Exception {
    Report report = Ui.synthesize(project.write("autopilot-repaired.tlsf", REPAIRED)).report();
    waitForStatus("Realizable by modes, verified");

    assertEquals(
        List.of("transition", "nominal", "maneuver", "waiting", "All modes at once"),
        texts(tree.getItem(0).getItems(), 0));
    assertEquals(
        String.valueOf(report.controller().orElseThrow().size()), tree.getItem(0).getText(5));
    TreeItem job = row("All modes at once");
    assertEquals("realizable", row("nominal").getText(STATUS));
    assertEquals("realizable", job.getText(STATUS));
    assertEquals(new EmbeddedSolver().name(), job.getText(2));
    assertTrue(job.getText(4).matches("\\d+ \\(\\d+%\\)"), job.getText(4));
  }

  @Test
  void saysWhatToDoWhenEmpty() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", REPAIRED);
    Ui.synthesize(file);
    waitForStatus("Realizable by modes, verified");

    type(Ui.open(file), "MAIN", " MAIN");
    Ui.waitUntil("it is out of date", () -> tree.getItem(0).getText(STATUS).equals("Out of date"));
    assertEquals(0, tree.getItem(0).getItemCount(), "no mode keeps its verdict");
    choose(tree.getItem(0), "Remove Result");

    Ui.waitUntil("the result goes", () -> !tree.isVisible());
    assertTrue(
        Ui.find(tree.getShell(), Label.class).stream()
            .anyMatch(label -> label.isVisible() && label.getText().contains("choose Synthesize")));
  }

  @Test
  void explainsAConflictWithItsRun() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    Ui.synthesize(file);
    waitForStatus("Unrealizable");
    assertEquals(
        4,
        texts(tree.getItem(0).getItems(), 0).stream()
            .filter(text -> text.startsWith("Conflict"))
            .count());

    select(row("Conflict in nominal"));

    Composite view = tree.getParent().getParent();
    assertEquals("lines 32 and 33", row("Conflict in nominal").getText(STATUS));
    assertTrue(Ui.find(view, StyledText.class).get(0).getText().contains("demands MANEUVER"));
    Table run = Ui.find(view, Table.class).get(0);
    int state = Arrays.stream(run.getColumns()).map(TableColumn::getText).toList().indexOf("state");
    assertEquals("TRANSITION", run.getItem(0).getText(state));
    assertEquals("NOMINAL", run.getItem(1).getText(state));

    Ui.find(view, Link.class).get(1).notifyListeners(SWT.Selection, new Event());
    assertEquals(
        32, ((ITextSelection) Ui.open(file).getSelectionProvider().getSelection()).getStartLine());
  }

  @Test
  void keepsTheConflictsThroughARepairWithLinksThatFollowTheText() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    Ui.synthesize(file);
    waitForStatus("Unrealizable");
    select(row("Conflict in nominal"));
    ITextEditor editor = Ui.open(file);

    type(editor, "MAIN", "\nMAIN");
    waitForConflict("Out of date: lines 33 and 34");
    type(editor, "MAIN", "\nMAIN");
    type(editor, "NOMINAL && standby", "NOMINAL && unfinished && standby");
    waitForConflict("Out of date: lines 34 and 35");
    assertEquals("Out of date", tree.getItem(0).getText(STATUS));
    assertEquals(
        4,
        texts(tree.getItem(0).getItems(), 0).stream()
            .filter(text -> text.startsWith("Conflict"))
            .count());
    Ui.find(tree.getParent().getParent(), Link.class)
        .get(1)
        .notifyListeners(SWT.Selection, new Event());
    assertTrue(
        ((ITextSelection) editor.getSelectionProvider().getSelection())
            .getText()
            .startsWith("state == NOMINAL && unfinished"));

    Fixtures.save(editor);
    Ui.page().closeEditor(editor, false);
    SynthesisJob.start(file);
    waitForStatus("Failed");
    waitForConflict("Out of date: lines 34 and 35");
  }

  @Test
  void namesFollowTheirRequirementsIntoLinksAndOutOfDateRows() throws Exception {
    IFile file =
        project.write(
            "door.tlsf",
            """
        INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
        MAIN { INPUTS { fire; } OUTPUTS { open; } ASSERT {
          [EXIT-1] fire -> open;
          [SEAL-2] fire -> !open;
        } }
        """);
    Ui.synthesize(file);
    waitForConflict("lines 3 [EXIT-1] and 4 [SEAL-2]");
    assertTrue(
        Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
            .flatMap(marker -> Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker)))
            .anyMatch(
                fix ->
                    fix.getLabel().equals("Go to the conflicting requirement on line 4 [SEAL-2]")));

    type(Ui.open(file), "MAIN", "\nMAIN");
    waitForConflict("Out of date: lines 4 [EXIT-1] and 5 [SEAL-2]");
  }

  @Test
  void aGreenVerdictCountsItsWarnings() throws Exception {
    Ui.synthesize(project.add(Case.named("autopilot-repaired")));
    waitForStatus("Realizable by modes, verified; 5 warnings");
    assertTrue(
        tree.getItem(0).getItem(0).getText().startsWith("Nothing ever demands that 'pullup'"));
  }

  @Test
  void aConflictsRepairsAreLinksAndQuickFixesWithAPreview() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    Ui.synthesize(file);
    Ui.waitForJobs(AdviceJob.FAMILY);
    settle();
    waitForStatus("Unrealizable");
    select(row("Conflict in nominal"));
    String best = "Let line 32 give way to line 33 when standby";
    Ui.waitUntil(
        "the repair shows",
        () ->
            Ui.find(tree.getParent().getParent(), Link.class).stream()
                .anyMatch(link -> link.getText().endsWith(best)));

    ITextEditor editor = Ui.open(file);
    IMarker marker =
        Fixtures.markers(file, Markers.FINDING).stream()
            .filter(each -> each.getAttribute(IMarker.LINE_NUMBER, 0) == 33)
            .findFirst()
            .orElseThrow();
    var fix = (IMarkerResolution2) IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
    assertEquals(best, fix.getLabel());
    assertTrue(
        fix.getDescription().contains("!good &amp;&amp; !standby -&gt;"), fix.getDescription());
    fix.run(marker);
    assertEquals(
        file.readString().replace("&& !good", "&& !good && !standby"), Ui.document(editor).get());
  }

  @Test
  void anUnrealizableVerdictWhoseCheckDidNotFinishSaysSo() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    Report checked = Ui.synthesize(file).report();
    waitForStatus("Unrealizable");
    Report unchecked =
        new Report(
            checked.verdict(),
            checked.method(),
            checked.solver(),
            checked.explanation(),
            checked.controller(),
            false,
            checked.modes(),
            checked.conflicts(),
            checked.problems(),
            checked.projections(),
            checked.times());
    Results.advance(
        file,
        Results.attempt(file).orElseThrow().cancellation(),
        attempt -> attempt.with(new Attempt.Finished(unchecked)));
    waitForStatus("Unrealizable, not verified");
    settle();
    List<String> messages =
        Fixtures.markers(file, Markers.RESULT).stream().map(Fixtures::message).toList();
    assertTrue(
        messages.stream().anyMatch(message -> message.startsWith("Unrealizable, not verified. ")),
        messages::toString);
  }

  @Test
  void tellsFilesOfTheSameNameApart() throws Exception {
    for (String path : List.of("a/x/pump.tlsf", "b/x/pump.tlsf", "c/pump.tlsf", "c/valve.tlsf")) {
      SynthesisJob.start(project.write(path, Case.named("moore").text()));
    }
    settle();
    Ui.waitUntil("all show", () -> tree.getItemCount() == 4);

    assertEquals(
        List.of("a/x/pump.tlsf", "b/x/pump.tlsf", "c/pump.tlsf", "valve.tlsf"),
        texts(tree.getItems(), 0));
  }

  @Test
  void aProjectionThatFailsIsNotRedUnlessItsModeIsUnrealizable() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", REPAIRED);
    Ui.synthesize(file);
    Attempt ended = Results.attempt(file).orElseThrow();
    SolverJob job = ended.jobs().get(0);
    SolverJob failed =
        new SolverJob(
            job.id(),
            Optional.of("nominal"),
            job.problem(),
            job.solver(),
            SolverJob.State.UNREALIZABLE,
            job.time(),
            false,
            Optional.empty(),
            "",
            "",
            job.cancellation());

    for (Attempt.Stage stage :
        List.of(ended.stage(), new Attempt.Running("Solving"), new Attempt.Abandoned(false, ""))) {
      Row top = new SpecificationRow(ended.with(failed).with(stage), "", List.of());
      List<String> statuses =
          top.children().stream()
              .flatMap(mode -> Stream.concat(Stream.of(mode), mode.children().stream()))
              .map(Row::status)
              .toList();
      assertFalse(statuses.contains("unrealizable"), statuses::toString);
      assertTrue(statuses.contains("needs entry conditions"), statuses::toString);
    }
  }

  @Test
  void anExternalSolverGetsAgainOnlyWhatChangedOrIsAskedFor() throws Exception {
    Case conflicting = Case.named("autopilot");
    IFile file = project.add(conflicting);
    Fixtures.solveWith(temporary, "echo UNREALIZABLE; exit 1");
    Ui.synthesize(file);
    project.write(file.getName(), "// Every line moves down.\n" + conflicting.text());

    Ui.synthesize(file);
    waitForStatus("Unrealizable");
    assertEquals("reused", row("nominal").getText(TIME));

    choose(row("nominal"), "Run Again");
    settle();
    Ui.waitUntil("it is solved again", () -> row("nominal").getText(TIME).endsWith("s"));
    waitForStatus("Unrealizable");
    assertEquals("reused", row("waiting").getText(TIME));
  }

  @Test
  void opensWhatARowStandsFor() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", REPAIRED);
    Ui.synthesize(file);
    waitForStatus("Realizable by modes, verified");

    choose(row("nominal"), "Open Projection");
    assertEquals(
        Layout.folder(file).getFile("nominal.tlsf"),
        ResourceUtil.getFile(editor().getEditorInput()));
    choose(row("All modes at once"), "Open Controller");
    assertTrue(Ui.document(editor()).get().startsWith("aag "));
    choose(tree.getItem(0), "Open Controller");
    assertEquals(Layout.controller(file), ResourceUtil.getFile(editor().getEditorInput()));
    choose(row("nominal"), "Open Declaration");
    assertTrue(
        ((ITextSelection) editor().getSelectionProvider().getSelection())
            .getText()
            .startsWith("MODE nominal"));
  }

  @Test
  void removingAResultTakesItsMarkersAndItsController() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", REPAIRED);
    Ui.synthesize(file);
    waitForStatus("Realizable by modes, verified");

    choose(tree.getItem(0), "Remove Result");
    settle();

    assertEquals(List.of(), Fixtures.markers(file, Markers.RESULT));
    assertFalse(Layout.controller(file).exists());
  }

  @Test
  void followsARunAndCancelsOneJobOrAll() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", REPAIRED);
    IFile waiting = project.add(Case.named("counter"));
    Settings.store().setValue(Settings.JOBS, 1);
    Fixtures.startHanging(file, temporary);
    SynthesisJob.start(waiting);
    Ui.waitUntil(
        "one job runs and three wait",
        () ->
            texts(tree.getItem(0).getItems(), STATUS).stream()
                .sorted()
                .toList()
                .equals(List.of("queued", "queued", "queued", "running")));
    Ui.waitUntil(
        "it shows progress",
        () -> tree.getItem(0).getText(STATUS).matches("Solving, 0 of 4 done \\(.* s\\)"));
    Ui.waitUntil("the other file waits", () -> tree.getItemCount() == 2);
    assertEquals("Queued", tree.getItem(1).getText(STATUS));

    choose(tree.getItem(1), "Cancel");
    Ui.waitUntil("it is cancelled", () -> tree.getItem(1).getText(STATUS).equals("Cancelled"));
    String mode =
        tree.getItem(0)
            .getItem(texts(tree.getItem(0).getItems(), STATUS).indexOf("running"))
            .getText();
    choose(row(mode), "Cancel");
    Ui.waitUntil(
        "the job is cancelled", () -> row(mode).getItem(0).getText(STATUS).equals("cancelled"));
    choose(tree.getItem(0), "Cancel All");
    waitForStatus("Unknown");

    assertFalse(Fixtures.solverIsAlive());
    choose(row(mode), "Open Log");
    String log = Ui.document(editor()).get();
    assertTrue(log.contains("solver.sh") && log.contains("still thinking"), log);
  }

  private void waitForConflict(String status) {
    Ui.waitUntil(
        "a conflict says " + status,
        () -> texts(tree.getItem(0).getItems(), STATUS).contains(status));
  }

  private void waitForStatus(String status) {
    Ui.waitUntil(
        "the view says " + status,
        () ->
            tree.getItemCount() > 0
                && tree.getItem(0).getText(STATUS).equals(status)
                && Results.attempts().get(0).equals(((Row) tree.getItem(0).getData()).attempt()));
  }

  /** The first file's row with that label, expanded. */
  private TreeItem row(String label) {
    TreeItem item = tree.getItem(0).getItem(texts(tree.getItem(0).getItems(), 0).indexOf(label));
    viewer.setExpandedState(item.getData(), true);
    return item;
  }

  private void select(TreeItem item) {
    viewer.setSelection(new StructuredSelection(item.getData()));
  }

  /** Chooses from the row's context menu. */
  private void choose(TreeItem item, String label) {
    select(item);
    Menu menu = tree.getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem entry =
        Arrays.stream(menu.getItems())
            .filter(each -> each.getText().replace("&", "").equals(label))
            .findFirst()
            .orElseThrow();
    entry.notifyListeners(SWT.Selection, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
  }

  private static ITextEditor editor() {
    return (ITextEditor) Ui.page().getActiveEditor();
  }

  private static List<String> texts(TreeItem[] items, int column) {
    return Arrays.stream(items).map(item -> item.getText(column)).toList();
  }
}
