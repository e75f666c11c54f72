package org.modewright.simulator.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.trace.CsvWriter;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.navigation.ActiveMode;

class SimulatorViewTest {
  private static final String GEARBOX =
      """
      INFO { TITLE: "gearbox" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
      GLOBAL { DEFINITIONS { enum gear = PARK: 0 DRIVE: 1; } }
      MAIN {
        INPUTS { go; gear lever; speed[3]; }
        OUTPUTS { moving; }
        REQUIRE { !(go && speed[2]); }
        ASSERT { moving <-> go && lever == DRIVE; }
      }
      MODES { MODE idle { WHEN !moving; } MODE busy { WHEN moving; } }
      """;

  @RegisterExtension final TestProject project = new TestProject();
  private SimulatorView view;
  private ITextEditor editor;

  @AfterEach
  void close() {
    Ui.page().hideView(view);
  }

  @Test
  void stepsWithValuesAndLightsUpTheMode() throws Exception {
    IFile file = simulate(project.write("gearbox.tlsf", GEARBOX));
    press("Step");
    button("go").setSelection(true);
    one(Combo.class).select(1);
    one(Text.class).setText("3");
    press("Step");
    assertEquals(List.of("0,0,PARK,0,0,idle,", "1,1,DRIVE,3,1,busy,"), rows());
    assertEquals(Optional.of("busy"), ActiveMode.of(file));

    Event left = new Event();
    left.keyCode = SWT.ARROW_LEFT;
    one(Canvas.class).notifyListeners(SWT.KeyDown, left);
    assertEquals("Step 0, in mode idle.", caption());
    assertEquals(Optional.of("idle"), ActiveMode.of(file));

    press("Back");
    assertEquals(1, steps().size());
    press("Reset");
    assertEquals(List.of(), steps());
    assertEquals(Optional.empty(), ActiveMode.of(file));
    assertFalse(button("Back").isEnabled());
  }

  @Test
  void flagsABrokenAssumptionWithALinkToItsLine() throws Exception {
    simulate(project.write("gearbox.tlsf", GEARBOX));
    one(Text.class).setText("8");
    assertTrue(caption().startsWith("Input speed must be a whole number from 0 to 7"), caption());
    assertFalse(button("Step").isEnabled());
    one(Text.class).setText("4");
    button("go").setSelection(true);
    press("Step");
    assertTrue(caption().contains("breaks the assumption on <a href=\"6\">line 6</a>"), caption());

    Event link = new Event();
    link.text = "6";
    one(Link.class).notifyListeners(SWT.Selection, link);
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    assertTrue(selection.getText().contains("go && speed[2]"), selection.getText());
  }

  @Test
  void runsRandomlyWithinTheAssumptions() throws Exception {
    simulate(project.add(Case.named("counter")));
    press("Random Run");
    press("Random Step");
    assertEquals(21, steps().size());
    steps().forEach(step -> assertEquals(List.of(), step.broken()));
  }

  @Test
  void loadsATraceAndKeepsItWhenTheNextIsFaulty(@TempDir Path folder) throws Exception {
    simulate(project.write("gearbox.tlsf", GEARBOX));
    press("Step");
    load(Files.writeString(folder.resolve("a.csv"), "\uFEFFspeed;lever;go\r\n2;DRIVE;TRUE\r\n"));
    assertEquals(List.of("0,1,DRIVE,2,1,busy,"), rows());
    load(Files.writeString(folder.resolve("b.csv"), "speed;lever;go\n2;FAST;TRUE\n"));
    assertTrue(caption().startsWith("b.csv, line 2, column 2: Input lever"), caption());
    assertEquals(1, steps().size());
  }

  @Test
  void anEditHidesTheOldControllerAndTheNewOneGetsTheSameInputs() throws Exception {
    IFile file = simulate(project.write("gearbox.tlsf", GEARBOX));
    press("Step");
    Ui.document(editor).set(GEARBOX.replace("go && lever == DRIVE", "!go"));
    Ui.waitUntil("the view notices the edit", () -> caption().contains("has been edited"));
    assertEquals(Optional.empty(), ActiveMode.of(file));
    one(Link.class).notifyListeners(SWT.Selection, new Event());
    settle();
    assertEquals(List.of("0,0,PARK,0,1,busy,"), rows());
  }

  @Test
  void replaysEachConflictOfAnUnrealizableSpecification() throws Exception {
    IFile file = simulate(project.add(Case.named("autopilot")));
    Table conflicts = one(Table.class);
    assertEquals(4, conflicts.getItemCount());
    Event choice = new Event();
    choice.item = conflicts.getItem(1);
    conflicts.notifyListeners(SWT.Selection, choice);
    settle();
    assertEquals("nominal: lines 32 and 33", conflicts.getItem(1).getText());
    String sentence = caption();
    assertTrue(sentence.contains("line 32</a>") && sentence.contains("line 33</a>"), sentence);

    List<Step> run = steps();
    press("Reset");
    for (Step step : run.subList(0, run.size() - 1)) {
      press("Step");
      assertEquals(step.mode(), ActiveMode.of(file));
    }
    press("Step");
    assertEquals(Optional.of("nominal"), ActiveMode.of(file));
    assertEquals(run, steps());
    assertEquals(sentence, caption());
    assertFalse(button("Step").isEnabled());
  }

  @Test
  void showsALoopAndLetsTheUserPlayAgainstTheEnvironment() throws Exception {
    simulate(
        project.write(
            "gate.tlsf",
            """
    INFO { TITLE: "gate" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
    MAIN { INPUTS { car; train; } OUTPUTS { pass; } ASSERT {
      train -> !pass;
      car -> F pass; } }
    """));
    assertTrue(caption().contains("never happens"), caption());
    assertEquals(
        List.of("endless loop", "car", "train", "pass", "line 4: pass"),
        Lane.of(playback().trace(), Set.of()).stream().map(Lane::name).toList());

    press("Play");
    for (int step = 0; step < 4; step++) {
      press("Step");
    }
    assertTrue(
        caption().contains("going round for ever") && caption().contains("waits for pass"),
        caption());
    button("pass").setSelection(true);
    press("Step");
    assertTrue(caption().contains("It breaks <a href=\"3\">line 3</a>"), caption());
    button("pass").setSelection(false);
    press("Retry");
    assertEquals(5, steps().size());

    press("Show Conflicts");
    assertEquals(1, one(Table.class).getItemCount());
  }

  private IFile simulate(IFile file) {
    editor = Ui.open(file);
    Ui.execute("org.modewright.simulator.open");
    view = (SimulatorView) Ui.page().findView(SimulatorView.ID);
    settle();
    return file;
  }

  private void settle() {
    Ui.waitUntil("the simulator has a session", () -> view.session().isPresent());
    Ui.waitForJobs(SimulatorView.ID);
    Ui.catchUp();
  }

  private void load(Path file) {
    view.session().orElseThrow().load(file);
    settle();
  }

  private void press(String text) {
    assertTrue(button(text).isEnabled(), text);
    button(text).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  private Button button(String text) {
    return Ui.button(view.control(), text);
  }

  private <T extends Control> T one(Class<T> type) {
    return Ui.find(view.control(), type).get(0);
  }

  private String caption() {
    return one(Link.class).getText();
  }

  private List<Step> steps() {
    return playback().trace().steps();
  }

  private List<String> rows() {
    return CsvWriter.write(playback().trace()).lines().skip(1).toList();
  }

  private Playback playback() {
    return view.session().flatMap(Session::playback).orElseThrow();
  }
}
