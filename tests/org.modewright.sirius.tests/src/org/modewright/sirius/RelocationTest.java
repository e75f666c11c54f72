package org.modewright.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.testing.Repository;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.files.Layout;

/** Works on a diagram that Sirius saved, with the user's arrangement in it. */
class RelocationTest {
  private static final String DIAGRAM = released("autopilot.modes.aird");

  @RegisterExtension final TestProject project = new TestProject();
  private IFile specification;

  @BeforeEach
  void store() throws CoreException {
    project.write("old/autopilot.modes.aird", DIAGRAM);
    project.write("new/taken.modes.aird", "another");
    specification = project.write("old/autopilot.tlsf", released("autopilot.tlsf"));
    // The workbench starts the listener in a job of this family.
    Ui.waitForJobs("earlyStartup");
  }

  @ParameterizedTest
  @CsvSource({
    "old, pilot, pilot, pilot",
    "new, autopilot, autopilot, autopilot",
    "new, R&D $1, R&amp;D%20$1, R&amp;D $1"
  })
  void theDiagramFollowsARenameOrAMoveAndItsUndoing(
      String folder, String name, String inPath, String inTitle) throws CoreException {
    IFile moved = project.project().getFile(folder + "/" + name + ".tlsf");

    specification.move(moved.getFullPath(), true, null);

    awaitDiagram(moved, renamed(inPath, inTitle));
    assertFalse(Layout.siriusDiagram(specification).exists());

    moved.move(specification.getFullPath(), true, null);

    awaitDiagram(specification, DIAGRAM);
  }

  @Test
  void anotherDiagramIsNotOverwritten() throws CoreException {
    IFile moved = project.project().getFile("new/taken.tlsf");

    specification.move(moved.getFullPath(), true, null);

    Ui.waitForBuild();
    Ui.waitForJobs(Relocation.class);
    assertEquals("another", Layout.siriusDiagram(moved).readString());
    assertEquals(DIAGRAM, Layout.siriusDiagram(specification).readString());
  }

  @Test
  void aCopyIsPointedAtItsOwnMachine() throws CoreException {
    IFile diagram = project.write("old/copy.modes.aird", DIAGRAM);

    DiagramFile.relink(project.project().getFile("old/copy.tlsf"), null);

    assertEquals(renamed("copy", "copy"), diagram.readString());
  }

  private static void awaitDiagram(IFile specification, String expected) throws CoreException {
    IFile diagram = Layout.siriusDiagram(specification);
    Ui.waitForBuild();
    Ui.waitForJobs(Relocation.class);
    assertEquals(expected, diagram.readString());
  }

  private static String renamed(String inPath, String inTitle) {
    return DIAGRAM
        .replace("/autopilot/autopilot.", "/" + inPath + "/" + inPath + ".")
        .replace("\"autopilot modes\"", '"' + inTitle + " modes\"");
  }

  private static String released(String file) {
    return Repository.read(Repository.releasedProject().resolve(file));
  }
}
