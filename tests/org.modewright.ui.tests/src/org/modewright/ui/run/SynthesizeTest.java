package org.modewright.ui.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.ui.Fixtures.codes;
import static org.modewright.ui.Fixtures.markers;
import static org.modewright.ui.Fixtures.message;
import static org.modewright.ui.Fixtures.save;
import static org.modewright.ui.Fixtures.settle;
import static org.modewright.ui.Fixtures.type;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.Fixtures;
import org.modewright.ui.files.Layout;
import org.modewright.ui.markers.Markers;
import org.modewright.ui.preferences.Settings;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;

/** Synthesizes through the real command, and reads the markers and files. */
class SynthesizeTest {
  private static final String REALIZABLE = "org.modewright.ui.realizable";
  private static final String UNREALIZABLE = "org.modewright.ui.unrealizable";
  private static final String UNKNOWN = "org.modewright.ui.unknown";
  private static final Case REPAIRED = Case.named("autopilot-repaired");

  @RegisterExtension final TestProject project = new TestProject();
  @TempDir Path temporary;

  @AfterEach
  void resetPreferences() {
    Fixtures.resetPreferences();
  }

  @Test
  void editSaveSynthesize() throws Exception {
    IFile file = project.add(Case.named("counter"));
    ITextEditor editor = Ui.open(file);
    type(editor, "N = 20", "N = 7");
    save(editor);

    Ui.execute(Fixtures.SYNTHESIZE);
    settle();

    List<IMarker> verdicts = markers(file, Markers.VERDICT);
    assertEquals(verdicts, markers(file, REALIZABLE));
    assertEquals(
        List.of("", "band_0", "band_1"),
        verdicts.stream().map(marker -> marker.getAttribute(Markers.MODE, "")).sorted().toList());
    assertTrue(message(verdicts.get(0)).startsWith("Realizable by modes, verified."));
    assertEquals(
        Ui.document(editor).get().indexOf("band["),
        verdicts.get(1).getAttribute(IMarker.CHAR_START));
    assertTrue(Layout.controller(file).readString().startsWith("aag "));
    assertTrue(Layout.controller(file).isDerived());
  }

  @Test
  void worksOnTheExplorersSelection() throws Exception {
    IFile good = project.add(REPAIRED);
    IFile bad = project.add(Case.named("moore"));
    IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(List.of(good, bad)));
    settle();

    Ui.execute(Fixtures.SYNTHESIZE);
    settle();

    assertEquals(5, markers(good, REALIZABLE).size());
    assertEquals(UNREALIZABLE, markers(bad, Markers.VERDICT).get(0).getType());
    assertFalse(Layout.controller(bad).exists());
  }

  @Test
  void aProjectionOrADiagramStandsForItsSpecification() throws Exception {
    IFile file = project.add(REPAIRED);
    IFile diagram = project.write(Layout.siriusDiagram(file).getName(), "");

    for (IFile open : List.of(Layout.folder(file).getFile("nominal.tlsf"), diagram)) {
      Results.forget(file);
      Ui.open(open);
      Ui.execute(Fixtures.SYNTHESIZE);
      settle();

      assertEquals(List.of(file), Results.attempts().stream().map(Attempt::file).toList());
    }
  }

  @Test
  void savesTheEditorFirst() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    ITextEditor editor = Ui.open(file);
    Ui.document(editor).set(REPAIRED.text());

    assertEquals(Verdict.REALIZABLE, Ui.synthesize(file).report().verdict());
    assertFalse(editor.isDirty());
  }

  @Test
  void anEditClearsTheMarkersAndASaveTheController() throws Exception {
    IFile file = project.add(REPAIRED);
    Ui.synthesize(file);
    ITextEditor editor = Ui.open(file);

    type(editor, "-> pullup", "-> !pullup");
    settle();
    assertEquals(List.of(), markers(file, Markers.RESULT));
    assertEquals(Optional.empty(), Results.of(file));

    Ui.page().closeEditor(editor, false);
    settle();
    assertEquals(5, markers(file, REALIZABLE).size(), "the saved file is still realizable");

    editor = Ui.open(file);
    type(editor, "-> pullup", "-> !pullup");
    save(editor);
    assertEquals(List.of(), markers(file, Markers.RESULT));
    assertFalse(Layout.controller(file).exists());
  }

  @Test
  void aFileThatTakesThePlaceOfAnotherDoesNotGetItsVerdict() throws Exception {
    IFile file = project.add(REPAIRED);
    Ui.synthesize(file);
    Ui.page().closeAllEditors(false);
    long stamp = file.getModificationStamp();

    file.getWorkspace()
        .run(
            monitor -> {
              file.delete(true, null);
              file.create(
                  Case.named("autopilot").text().getBytes(StandardCharsets.UTF_8),
                  true,
                  false,
                  null);
              file.revertModificationStamp(stamp);
            },
            null);
    settle();

    assertEquals(Optional.empty(), Results.of(file));
    assertFalse(Layout.controller(file).exists());
  }

  @Test
  void readsWhatAnotherProgramHasSaved() throws Exception {
    IFile file = project.add(REPAIRED);
    Path path = file.getLocation().toPath();
    Files.writeString(path, Case.named("autopilot").text());
    Files.setLastModifiedTime(path, FileTime.fromMillis(file.getLocalTimeStamp() + 5000));

    SynthesisJob.start(file);
    settle();

    assertEquals(UNREALIZABLE, markers(file, Markers.VERDICT).get(0).getType());
  }

  @Test
  void eachConflictingRequirementLinksToTheOther() throws Exception {
    IFile file = project.add(Case.named("autopilot"));
    Ui.synthesize(file);

    List<IMarker> conflicts =
        markers(file, Markers.FINDING).stream()
            .filter(marker -> marker.getAttribute("code", "").equals("conflict"))
            .toList();
    assertEquals(
        List.of(29, 30, 32, 33, 35, 36, 38, 39),
        conflicts.stream().map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)).toList());
    IMarker marker = conflicts.get(2);
    assertTrue(
        message(marker).startsWith("Conflicts with line 33. In mode nominal"), message(marker));

    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    ITextSelection selection = (ITextSelection) Ui.open(file).getSelectionProvider().getSelection();
    assertTrue(selection.getText().startsWith("state == NOMINAL && standby"));
  }

  @Test
  void anEntryThatIsTooStrongHasAQuickFix() throws Exception {
    IFile file = project.add(Case.named("entry-too-strong"));
    assertEquals(Report.Method.MONOLITHIC, Ui.synthesize(file).report().method());
    IMarker marker =
        markers(file, Markers.FINDING).stream()
            .filter(each -> message(each).contains("ENTRY"))
            .findFirst()
            .orElseThrow();

    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);

    assertEquals(Report.Method.MODES, Ui.synthesize(file).report().method());
  }

  @Test
  void solvesTheWholeOnRequestOrByPreference() throws Exception {
    IFile file = project.add(REPAIRED);
    Ui.open(file);
    Ui.execute("org.modewright.ui.synthesizeWhole");
    settle();
    assertEquals(Report.Method.MONOLITHIC, Results.of(file).orElseThrow().report().method());
    assertEquals(Report.Method.MODES, Ui.synthesize(file).report().method());

    Settings.store().setValue(Settings.WHOLE, true);
    assertEquals(Report.Method.MONOLITHIC, Ui.synthesize(file).report().method());
  }

  @Test
  void aVacuousYesGetsAWarning() throws Exception {
    IFile file = project.add(Case.named("forced-breach"));
    Ui.synthesize(file);

    assertTrue(codes(file, Markers.FINDING).contains("forced-breach"));
  }

  @Test
  void illegalModesAreMarkedOnceAndGetNoVerdict() throws Exception {
    IFile file = project.add(Case.named("modes-overlap"));
    Ui.synthesize(file);

    assertEquals(1, Collections.frequency(codes(file, IMarker.PROBLEM), "modes-overlap"));
    assertEquals(List.of(), markers(file, Markers.VERDICT));
  }

  @Test
  void worksInAProjectWithoutTheNature() throws Exception {
    project.removeNature();
    IFile file = project.add(REPAIRED);
    SynthesisJob.start(file);
    settle();
    assertTrue(Layout.controller(file).exists());

    project.write(file.getName(), Case.named("modes-gap").text());
    settle();
    assertFalse(Layout.controller(file).exists());
    assertEquals(List.of(), markers(file, Markers.RESULT));

    SynthesisJob.start(file);
    settle();
    assertTrue(codes(file, Markers.FINDING).contains("modes-gap"));
  }

  @Test
  void aSolverThatCrashesGivesNoVerdict() throws Exception {
    IFile file = project.add(REPAIRED);
    Fixtures.solveWith(temporary, "echo 'out of cheese' >&2; exit 9");

    Ui.synthesize(file);

    assertEquals(markers(file, Markers.VERDICT), markers(file, UNKNOWN));
    assertTrue(message(markers(file, UNKNOWN).get(0)).contains("out of cheese"));
  }

  @Test
  void theTimeOutEndsTheSolver() throws Exception {
    IFile file = project.add(REPAIRED);
    Fixtures.solveWith(temporary, "exec sleep 600");
    Settings.store().setValue(Settings.TIMEOUT, 1);

    assertEquals(Verdict.UNKNOWN, Ui.synthesize(file).report().verdict());
    assertFalse(Fixtures.solverIsAlive());
  }

  @Test
  void savingDuringARunEndsItAndLeavesNoMarker() throws Exception {
    IFile file = project.add(REPAIRED);
    Fixtures.startHanging(file, temporary);
    ITextEditor editor = Ui.open(file);

    type(editor, "-> pullup", "-> !pullup");
    save(editor);

    assertEquals(List.of(), markers(file, Markers.RESULT));
    assertEquals(List.of(), Results.attempts());
    assertFalse(Fixtures.solverIsAlive());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void deletingTheFileOrClosingItsProjectEndsARun(boolean delete) throws Exception {
    IFile file = project.add(REPAIRED);
    Fixtures.startHanging(file, temporary);
    Ui.page().closeAllEditors(false);

    if (delete) {
      file.delete(true, null);
    } else {
      project.project().close(null);
    }
    settle();

    project.project().open(null);
    assertEquals(
        0, project.project().findMarkers(Markers.RESULT, true, IResource.DEPTH_INFINITE).length);
    assertEquals(List.of(), Results.attempts());
    assertFalse(Fixtures.solverIsAlive());
  }
}
