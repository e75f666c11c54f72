package org.modewright.ui.preferences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.core.game.Preference;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.solvers.Tool;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.Fixtures;

class SolverPageTest {
  @RegisterExtension final TestProject project = new TestProject();
  @TempDir Path temporary;

  private PreferenceDialog dialog;
  private SolverPage page;

  @BeforeEach
  void openPage() {
    dialog =
        PreferencesUtil.createPreferenceDialogOn(null, "org.modewright.ui.preferences", null, null);
    dialog.setBlockOnOpen(false);
    dialog.open();
    page = (SolverPage) dialog.getSelectedPage();
  }

  @AfterEach
  void close() {
    dialog.close();
    Fixtures.resetPreferences();
  }

  @Test
  void storesTheSolverAndItsLimits() {
    Combo solver = Ui.find(page.getControl(), Combo.class).get(0);
    solver.select(solver.indexOf(Tool.LTLSYNT.title()));
    solver.notifyListeners(SWT.Selection, new Event());
    Combo controller = Ui.find(page.getControl(), Combo.class).get(1);
    controller.select(1);
    controller.notifyListeners(SWT.Selection, new Event());
    fields().get(0).setText("30");
    fields().get(1).setText("3");

    assertTrue(page.performOk());

    Settings expected =
        new Settings(
            Settings.solver(Tool.LTLSYNT, ""),
            Optional.of(Duration.ofSeconds(30)),
            3,
            Preference.SMALL);
    assertEquals(expected, Settings.current());
  }

  @Test
  void refusesACommandWithAnOpenQuote() {
    command().setText("\"my solver");
    assertFalse(page.isValid());

    command().setText("\"my solver\"");
    assertTrue(page.isValid());
  }

  @Test
  void testsACommandAndShowsWhyItFails() {
    command().setText(temporary.resolve("absent").toString());

    Ui.find(page.getControl(), Button.class).stream()
        .filter(button -> button.getText().equals("Test"))
        .toList()
        .get(Tool.LTLSYNT.ordinal())
        .notifyListeners(SWT.Selection, new Event());

    Ui.waitUntil(
        "the outcome shows",
        () ->
            Ui.find(page.getControl(), Label.class).stream()
                .anyMatch(label -> label.getText().contains("absent")));
  }

  @Test
  void aNarrowDialogKeepsItsSizeAndItsButtonsWhateverTheCommand() {
    Shell shell = dialog.getShell();
    shell.setSize(628, 500);
    Ui.waitUntil("it is laid out", () -> page.getControl().getSize().x < 500);

    command().setText("/a long path".repeat(40));
    dialog.getTreeViewer().setSelection(dialog.getTreeViewer().getSelection());
    shell.layout(true, true);

    assertEquals(628, shell.getSize().x);
    assertEquals(500, shell.getSize().y);
    for (Button button : Ui.find(page.getControl(), Button.class)) {
      assertTrue(shell.toControl(button.toDisplay(button.getSize())).x <= 628, button.getText());
    }
  }

  @Test
  void aProjectCannotChooseWhatIsExecuted() throws CoreException {
    project.write(
        ".settings/org.modewright.ui.prefs",
        "eclipse.preferences.version=1\nsolver=strix\ncommand.strix=false\n");

    assertEquals(new EmbeddedSolver(), Settings.current().solver());
  }

  private List<Text> fields() {
    return Ui.find(page.getControl(), Text.class);
  }

  private Text command() {
    return fields().get(2 + Tool.LTLSYNT.ordinal());
  }
}
