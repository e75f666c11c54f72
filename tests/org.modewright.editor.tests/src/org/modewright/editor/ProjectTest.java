package org.modewright.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.modewright.core.synthesis.Verdict;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.Perspective;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;

class ProjectTest {
  @RegisterExtension final TestProject project = new TestProject();

  private void runWizard(String id, String name) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project.project()));
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    Popups.answer(
        dialog::open,
        shell -> {
          Ui.find(dialog.getCurrentPage().getControl(), Text.class).stream()
              .filter(text -> text.getText().isEmpty())
              .findFirst()
              .orElseThrow()
              .setText(name);
          Popups.press(shell, "Finish");
        });
    Ui.waitForBuild();
  }

  private static void checkStart(IFile file) throws CoreException {
    assertEquals(new FileEditorInput(file), Ui.page().getActiveEditor().getEditorInput());
    assertEquals(0, file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
    assertTrue(Layout.folder(file).getFile("idle.tlsf").exists());
    assertEquals(Verdict.REALIZABLE, Ui.synthesize(file).report().verdict());
  }

  @Test
  void aNewSpecificationIsRealizable() throws Exception {
    runWizard("org.modewright.editor.newSpecification", "pompe à eau");
    IFile file = project.project().getFile("pompe à eau.tlsf");
    assertTrue(file.readString().contains("\"pompe à eau\""));
    checkStart(file);
  }

  @Test
  void aNewProjectHasTheNatureAndASpecification() throws Exception {
    IProject created = ResourcesPlugin.getWorkspace().getRoot().getProject("lift");
    Ui.page()
        .setPerspective(
            PlatformUI.getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId(Perspective.ID));
    try {
      runWizard("org.modewright.editor.newProject", "lift");
      checkStart(created.getFile("lift.tlsf"));
    } finally {
      Ui.page().closeAllEditors(false);
      created.delete(true, true, null);
    }
  }

  private IFile fileWithoutNature() throws CoreException {
    project.removeNature();
    return project.write("a.tlsf", Session.HEATER);
  }

  private static Button offer(IFile file, String answer) {
    Control editor = Session.open(file).viewer().getTextWidget();
    while (Ui.find(editor, Button.class).stream()
        .noneMatch(button -> button.getText().equals(answer))) {
      editor = editor.getParent();
    }
    return Ui.button(editor, answer);
  }

  @Test
  void acceptingTheOfferAddsTheNature() throws Exception {
    IFile file = fileWithoutNature();
    Button add = offer(file, "Add Modewright");
    assertTrue(add.getParent().getVisible());
    Popups.press(add, "Add Modewright");
    Ui.waitUntil(
        "the file is projected and the offer gone",
        () -> Layout.folder(file).getFile("on.tlsf").exists() && !add.getParent().getVisible());
  }

  @Test
  void aDeclinedOfferIsNotMadeAgain() throws Exception {
    IFile file = fileWithoutNature();
    Popups.press(offer(file, "No Thanks"), "No Thanks");
    Ui.page().closeAllEditors(false);
    assertFalse(offer(file, "No Thanks").getParent().getVisible());
    assertFalse(ModewrightNature.isOn(project.project()));
  }
}
