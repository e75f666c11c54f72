package org.modewright.ui.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.ui.Fixtures.codes;
import static org.modewright.ui.Fixtures.generated;
import static org.modewright.ui.Fixtures.markers;
import static org.modewright.ui.Fixtures.save;
import static org.modewright.ui.Fixtures.type;
import static org.modewright.ui.files.ModewrightNature.PROBLEM_MARKER;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.machine.MachineFile;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.ui.files.Layout;

class SpecificationBuilderTest {
  private static final String AUTOPILOT =
      Repository.read(Repository.examples().resolve("autopilot-repaired.tlsf"));
  private static final Set<String> OUTPUTS =
      Set.of(
          "transition.tlsf",
          "nominal.tlsf",
          "maneuver.tlsf",
          "waiting.tlsf",
          "autopilot-repaired.modemachine");
  private static final String FOLDER = "tlsf-gen/autopilot-repaired/";

  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void writesProjectionsThatReadBackAsDerivedFiles() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);

    assertEquals(OUTPUTS, generated(file));
    IFile projection = Layout.folder(file).getFile("nominal.tlsf");
    assertTrue(projection.isDerived());
    assertTrue(TlsfReader.read(projection.readString()).specification().isPresent());
    assertEquals(List.of(), markers(file, PROBLEM_MARKER));
    assertFalse(Layout.folder(projection).exists(), "projections are not built in turn");
  }

  @Test
  void replacesTheProjectionOfARenamedMode() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);
    ITextEditor editor = Ui.open(file);

    type(editor, "MODE waiting", "MODE parked");
    save(editor);

    assertTrue(generated(file).contains("parked.tlsf"));
    assertFalse(generated(file).contains("waiting.tlsf"));
  }

  @Test
  void leavesUnchangedOutputsAlone() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);
    IFile projection = Layout.folder(file).getFile("nominal.tlsf");
    long stamp = projection.getModificationStamp();

    project.write(file.getName(), AUTOPILOT + "// A remark.\n");

    assertEquals(stamp, projection.getModificationStamp());
  }

  @Test
  void marksAnErrorAndKeepsOnlyTheMachine() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);
    String broken = AUTOPILOT.replace("-> pullup", "-> pulup");

    project.write(file.getName(), broken);

    IMarker marker = markers(file, PROBLEM_MARKER).get(0);
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY));
    assertEquals(broken.indexOf("pulup"), marker.getAttribute(IMarker.CHAR_START));
    assertEquals(Set.of(Layout.machine(file).getName()), generated(file));
    assertTrue(MachineFile.read(Layout.machine(file).readAllBytes()).isOutdated());

    project.write("autopilot-repaired.tlsf", AUTOPILOT);
    assertEquals(List.of(), markers(file, PROBLEM_MARKER));
    assertEquals(OUTPUTS, generated(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"modes-gap", "modes-overlap"})
  void aMarkersQuickFixMakesTheModesLegal(String name) throws Exception {
    IFile file =
        project.write("windows.tlsf", "\uFEFF" + Case.named(name).text().replace("\n", "\r\n"));
    IMarker marker = markers(file, PROBLEM_MARKER).get(codes(file, PROBLEM_MARKER).indexOf(name));

    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    save(Ui.open(file));

    assertFalse(codes(file, PROBLEM_MARKER).contains(name));
    assertFalse(
        file.readString().replace("\r\n", "").contains("\n"), "line ends stay as they were");
  }

  @Test
  void neverTouchesAFileThatItDidNotWrite() throws Exception {
    IFile inTheWay = project.write(FOLDER + "nominal.tlsf", "mine");
    IFile beside = project.write(FOLDER + "notes.tlsf", "also mine");
    beside.setDerived(true, null);

    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);
    assertEquals(List.of("output-in-the-way"), codes(file, PROBLEM_MARKER));
    project.project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    file.delete(true, null);
    Ui.waitForBuild();

    assertEquals(Set.of("nominal.tlsf", "notes.tlsf"), generated(file));
    assertEquals("mine", inTheWay.readString());
    assertEquals("also mine", beside.readString());
  }

  @Test
  void keepsAProjectionThatWasEditedOutsideEclipseUntilItIsDeleted() throws Exception {
    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);
    IFile projection = Layout.folder(file).getFile("nominal.tlsf");
    Files.writeString(projection.getLocation().toPath(), "edited");

    project.write(file.getName(), "\n" + AUTOPILOT);
    assertEquals("edited", Files.readString(projection.getLocation().toPath()));
    assertEquals(List.of("output-in-the-way"), codes(file, PROBLEM_MARKER));

    projection.delete(true, null);
    Ui.waitForBuild();
    assertEquals(OUTPUTS, generated(file));
    assertEquals(List.of(), codes(file, PROBLEM_MARKER));
  }

  @Test
  void saysSoWhenAFileHasTheFoldersName() throws Exception {
    IFile obstacle = project.write("tlsf-gen", "mine");

    IFile file = project.write("autopilot-repaired.tlsf", AUTOPILOT);

    assertEquals(List.of("output-in-the-way"), codes(file, PROBLEM_MARKER));
    assertEquals("mine", obstacle.readString());
  }

  @Test
  void outputsFollowARenameAndGoWithTheFile() throws Exception {
    IFile file = project.write("a b/first.tlsf", AUTOPILOT);
    IFile renamed = project.project().getFile("a b/second.tlsf");

    file.move(renamed.getFullPath(), true, null);
    Ui.waitForBuild();
    assertFalse(Layout.folder(file).exists());
    assertEquals(OUTPUTS.size(), generated(renamed).size());

    renamed.delete(true, null);
    Ui.waitForBuild();
    assertEquals(0, renamed.getParent().members().length);
  }

  @Test
  void aBuildThatGivesWayToASaveIsFinishedAfterwards() throws Exception {
    IFile large = project.project().getFile("large.tlsf");
    String text = Case.named("counter").text().replace("N = 20", "N = 200");
    large.create(text.getBytes(StandardCharsets.UTF_8), true, false, null);
    Ui.waitUntil(
        "the build is under way",
        () ->
            Layout.folder(large).exists()
                || Arrays.stream(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
                    .anyMatch(job -> job.getState() == Job.RUNNING));

    IFile other = project.write("autopilot-repaired.tlsf", AUTOPILOT);

    assertEquals(OUTPUTS, generated(other));
    assertTrue(generated(large).contains("band_50.tlsf"));
  }

  @Test
  void modesThatDifferOnlyInCaseGetFilesOfTheirOwn() throws Exception {
    IFile file = project.write("case.tlsf", AUTOPILOT.replace("MODE waiting", "MODE Nominal"));

    assertTrue(generated(file).containsAll(Set.of("nominal.tlsf", "Nominal-2.tlsf")));
  }

  @Test
  void removingTheNatureRemovesTheBuilderAndItsMarkers() throws Exception {
    IFile file = project.add(Case.named("modes-gap"));
    assertTrue(codes(file, PROBLEM_MARKER).contains("modes-gap"));

    project.removeNature();

    assertEquals(0, project.project().getDescription().getBuildSpec().length);
    assertEquals(List.of(), markers(file, PROBLEM_MARKER));
  }
}
