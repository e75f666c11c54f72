package org.modewright.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.core.synthesis.Verdict;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;

class ImportWizardTest {
  @RegisterExtension final TestProject project = new TestProject();
  @TempDir Path folder;

  /** Goes to the page of signals, and confirms the guesses. */
  private WizardDialog openOn(Path table) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getImportWizardRegistry()
            .findWizard("org.modewright.editor.import")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project.project()));
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Ui.find(dialog.getCurrentPage().getControl(), Text.class).get(0).setText(table.toString());
    Popups.press(dialog.getShell(), "Next >");
    Table signals = Ui.find(dialog.getCurrentPage().getControl(), Table.class).get(0);
    Ui.waitUntil("the signals are listed", () -> signals.getItemCount() == 3);
    assertEquals(
        List.of("dry", "input"),
        List.of(signals.getItem(0).getText(1), signals.getItem(0).getText(2)));
    Ui.button(dialog.getShell(), "The guesses are right: do not mark them in the files")
        .setSelection(true);
    return dialog;
  }

  @Test
  void importsATableAndAsksBeforeItReplacesAFile() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("pump.csv"),
            """
            P-1;whenever dry the pump shall immediately satisfy !motor
            P-2;upon start the pump shall within 2 ticks satisfy motor
            """);
    IFile file = project.write("pump.tlsf", "// mine");
    for (String answer : List.of("Keep Existing", "Replace")) {
      assertEquals("// mine", file.readString());
      WizardDialog dialog = openOn(table);
      try {
        Popups.answer(
            () -> Popups.press(dialog.getShell(), "Finish"), shell -> Popups.press(shell, answer));
      } finally {
        dialog.close();
      }
    }
    assertTrue(file.readString().contains("[P-2] \"upon start"));
    assertFalse(file.readString().contains("GUESS"));
    assertEquals(Verdict.UNREALIZABLE, Ui.synthesize(file).report().verdict());
  }
}
