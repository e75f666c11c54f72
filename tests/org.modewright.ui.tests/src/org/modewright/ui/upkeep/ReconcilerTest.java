package org.modewright.ui.upkeep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.ui.Fixtures.markers;
import static org.modewright.ui.Fixtures.save;
import static org.modewright.ui.Fixtures.settle;
import static org.modewright.ui.Fixtures.type;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.synthesis.Report;
import org.modewright.machine.MachineFile;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.Fixtures;
import org.modewright.ui.files.Layout;
import org.modewright.ui.markers.Markers;
import org.modewright.ui.preferences.ProjectSettings;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;
import org.modewright.ui.results.Wording;
import org.modewright.ui.run.SynthesisJob;

/** However a file moves or changes, it shows the result of its content or none. */
class ReconcilerTest {
  private static final Case REPAIRED = Case.named("autopilot-repaired");
  private static final String BROKEN = Case.named("autopilot").text();

  @RegisterExtension final TestProject project = new TestProject();

  private enum Move {
    RENAME,
    TO_OTHER_FOLDER,
    RENAME_FOLDER,
    COPY,
    RENAME_PROJECT,
    TO_OTHER_PROJECT
  }

  @AfterEach
  void cleanUp() throws CoreException {
    other().delete(true, true, null);
    Fixtures.resetPreferences();
  }

  @ParameterizedTest
  @EnumSource
  void aResultFollowsItsFileAndEndsWithTheNextChange(Move move) throws Exception {
    IFile file = project.write("in/a.tlsf", REPAIRED.text());
    Report report = solve(file);

    IFile moved = move(file, move);
    settle();
    assertShows(report, moved);
    moved.getProject().close(null);
    settle();
    moved.getProject().open(null);
    settle();
    assertShows(report, moved);

    ITextEditor editor = Ui.open(moved);
    type(editor, "-> pullup", "-> !pullup");
    save(editor);
    assertShowsNothing(moved);
  }

  @Test
  void aFileThatIsNoLongerASpecificationLosesItsMarkers() throws Exception {
    IFile file = project.add(Case.named("modes-overlap"));
    IFile judged = project.add(REPAIRED);
    solve(judged);

    file.move(IPath.forPosix("a.txt"), true, null);
    judged.move(IPath.forPosix("b.txt"), true, null);
    settle();

    assertEquals(
        0, project.project().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
  }

  @Test
  void twoFilesThatSwapNamesKeepTheirOwnVerdicts() throws Exception {
    IFile one = project.write("a.tlsf", REPAIRED.text());
    IFile two = project.write("b.tlsf", BROKEN);
    Report good = solve(one);
    Report bad = solve(two);

    one.getWorkspace()
        .run(
            monitor -> {
              one.move(IPath.forPosix("c.tlsf"), true, null);
              two.move(one.getFullPath(), true, null);
              project.project().getFile("c.tlsf").move(two.getFullPath(), true, null);
            },
            null);
    settle();

    assertShows(bad, one);
    assertShows(good, two);
  }

  @Test
  void anEarlierTextFromTheHistoryGetsItsOwnResultBack() throws Exception {
    IFile file = project.write("a.tlsf", BROKEN);
    Report bad = solve(file);
    file.setContents(REPAIRED.text().getBytes(StandardCharsets.UTF_8), true, true, null);
    solve(file);

    file.setContents(file.getHistory(null)[0], true, true, null);
    settle();

    assertShows(bad, file);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditByAnotherProgramEndsTheResult(boolean keepsTheTime) throws Exception {
    IFile file = project.add(REPAIRED);
    solve(file);
    Path path = file.getLocation().toPath();
    FileTime time = Files.getLastModifiedTime(path);

    Files.writeString(path, BROKEN);
    Files.setLastModifiedTime(
        path, keepsTheTime ? time : FileTime.fromMillis(time.toMillis() + 5000));
    Ui.waitUntil("the markers go", () -> markers(file, Markers.RESULT).isEmpty());
    settle();

    assertShowsNothing(file);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditWhileClosedEndsThatResultOnly(boolean withNature) throws Exception {
    IFile edited = project.add(REPAIRED);
    IFile kept = project.write("kept.tlsf", BROKEN + "\n");
    solve(edited);
    Report conflicts = solve(kept);
    if (!withNature) {
      project.removeNature();
    }
    Path path = edited.getLocation().toPath();
    FileTime time = Files.getLastModifiedTime(path);

    project.project().close(null);
    settle();
    Files.writeString(path, BROKEN);
    Files.setLastModifiedTime(path, time);
    project.project().open(null);
    settle();

    assertShowsNothing(edited);
    assertShows(conflicts, kept);
    assertEquals(8, Collections.frequency(Fixtures.codes(kept, Markers.FINDING), "conflict"));
  }

  /** A second change would end the synthesis that a user starts right after saving. */
  @Test
  void aSaveThatIsUnderWayIsNotTakenForAnotherProgramsEdit() throws Exception {
    IFile file = project.add(REPAIRED);
    solve(file);
    DiskWatcher watcher = new DiskWatcher();
    watcher.stop();
    file.getWorkspace()
        .run(
            monitor -> {
              file.setContents(BROKEN.getBytes(StandardCharsets.UTF_8), true, false, null);
              long saved = file.getModificationStamp();
              watcher.run(monitor);
              assertEquals(saved, file.getModificationStamp());
            },
            null);
    settle();
    assertShowsNothing(file);
  }

  @Test
  void aRemovedResultDoesNotComeBack() throws Exception {
    IFile file = project.add(REPAIRED);
    solve(file);

    Results.forget(file);
    file.touch(null);
    settle();

    assertShowsNothing(file);
  }

  @Test
  void synthesizesOnSaveOnlyWhereTheProjectAsks() throws Exception {
    IFile file = project.write("a.tlsf", BROKEN);
    project.write("a.tlsf", BROKEN + "\n");
    settle();
    assertShowsNothing(file);

    ProjectSettings.setSynthesizesOnSave(project.project(), true);
    ITextEditor editor = Ui.open(file);
    Ui.document(editor).set(REPAIRED.text());
    save(editor);

    assertTrue(Results.of(file).orElseThrow().report().verified());
    assertEquals(List.of(file), Results.attempts().stream().map(Attempt::file).toList());
  }

  private IFile move(IFile file, Move move) throws CoreException {
    IFile target =
        switch (move) {
          case RENAME, COPY -> project.project().getFile("in/b.tlsf");
          case TO_OTHER_FOLDER -> project.project().getFile("a.tlsf");
          case RENAME_FOLDER -> project.project().getFile("out/a.tlsf");
          case RENAME_PROJECT -> other().getFile("in/a.tlsf");
          case TO_OTHER_PROJECT -> other().getFile("a.tlsf");
        };
    if (move == Move.TO_OTHER_PROJECT) {
      other().create(null);
      other().open(null);
    }
    switch (move) {
      case COPY -> file.copy(target.getFullPath(), true, null);
      case RENAME_FOLDER -> file.getParent().move(target.getParent().getFullPath(), true, null);
      case RENAME_PROJECT -> file.getProject().move(other().getFullPath(), true, null);
      case RENAME, TO_OTHER_FOLDER, TO_OTHER_PROJECT -> file.move(target.getFullPath(), true, null);
    }
    return target;
  }

  private static IProject other() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("other");
  }

  private static Report solve(IFile file) {
    SynthesisJob.start(file);
    settle();
    return Results.of(file).orElseThrow().report();
  }

  /** The reports are equal down to their times, so nothing was solved again. */
  private static void assertShows(Report report, IFile file) throws Exception {
    assertEquals(Optional.of(report), Results.of(file).map(Result::report));
    assertTrue(
        Fixtures.message(markers(file, Markers.VERDICT).get(0))
            .startsWith(Wording.headline(report)));
    assertEquals(report.controller().isPresent(), Layout.controller(file).exists());
    assertEquals(report.verdict().name(), storedVerdict(file));
  }

  private static void assertShowsNothing(IFile file) throws Exception {
    assertEquals(Optional.empty(), Results.of(file));
    assertEquals(List.of(), markers(file, Markers.RESULT));
    assertFalse(Layout.controller(file).exists());
    assertEquals("NOT_SYNTHESIZED", storedVerdict(file));
  }

  private static String storedVerdict(IFile file) throws CoreException, IOException {
    return MachineFile.read(Layout.machine(file).readAllBytes()).getVerdict().name();
  }
}
