package org.modewright.controller.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modewright.controller.Samples;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Requirement;
import org.modewright.core.task.Cancellation;

class CounterPlayTest {
  private static final Set<Atom> OFF = Set.of();
  private static final Set<Atom> ON = Set.of(Atom.named("o"));

  @Test
  void eachAttemptAtTheClashBreaksAnotherRequirement() {
    CounterPlay start = start("Mealy", "ASSERT {\na -> X o;\nb -> X !o; }");
    assertEquals(Optional.of(Set.of(Atom.named("a"), Atom.named("b"))), start.nextInputs());
    CounterPlay off = start.step(OFF).step(OFF);
    CounterPlay on = off.step(ON);

    assertEquals(List.of(2), last(off).brokenLines());
    assertEquals(List.of(3), last(on).brokenLines());
    assertEquals(2, on.trace().steps().size());
    assertEquals(List.of(2, 3), on.clash().stream().map(Requirement::line).sorted().toList());
    assertFalse(on.back().isLost());
    assertEquals(List.of(), on.reset().trace().steps());
  }

  @Test
  void aNeedlessMistakeIsNoClash() {
    CounterPlay play = start("Mealy", "PRESET { o; } ASSERT {\na -> X o;\nb -> X !o; }").step(OFF);

    assertEquals(List.of(1), last(play).brokenLines());
    assertEquals(List.of(), play.clash());
    assertFalse(play.step(ON).isLost());
  }

  @Test
  void theEnvironmentAnswersAMooreControllersOutputs() {
    CounterPlay start = start("Moore", "ASSERT { o <-> a; }");

    assertEquals(Optional.empty(), start.nextInputs());
    assertTrue(start.step(OFF).isLost() && start.step(ON).isLost());
  }

  @Test
  void aPlayThatStarvesARequestComesRoundToALoop() {
    CounterPlay play = start("Mealy", "ASSERT {\na -> F o;\nb -> !o; }");
    for (int step = 0; step < 5; step++) {
      play = play.step(OFF);
    }

    assertFalse(play.isLost());
    assertTrue(play.trace().loopStart().isPresent());
    assertEquals("o", last(play).pending().get(0).event());
    assertEquals(List.of(3), last(play.step(ON)).brokenLines());
  }

  @Test
  void aRealizableSpecificationHasNoOpponent() {
    assertThrows(IllegalArgumentException.class, () -> start("Mealy", "ASSERT { o <-> a; }"));
  }

  private static Step last(CounterPlay play) {
    List<Step> steps = play.trace().steps();
    return steps.get(steps.size() - 1);
  }

  private static CounterPlay start(String timing, String sections) {
    String info =
        "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: "
            + timing
            + " TARGET: "
            + timing
            + " } ";
    return CounterPlay.start(
        Samples.read(info + "MAIN { INPUTS { a; b; } OUTPUTS { o; } " + sections + " }"),
        Cancellation.create());
  }
}
