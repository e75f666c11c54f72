package org.modewright.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.Eventuality;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

class QuietTest {
  @Test
  void noOutputIsOnThatCouldBeOffInTheSameMode() {
    int outputsSeenOn = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Specification specification = RandomLtl.generate(seed, 5, 3);
      Info info = specification.info();
      if (info.timing() == Timing.MEALY
          && info.target() == Timing.MEALY
          && RandomLtl.isPlain(specification)) {
        ControllerDesign design = new ControllerDesign(specification, Preference.QUIET);
        SynthesisGame game = design.game(Cancellation.create());
        if (game.isWonWithoutBreach()) {
          outputsSeenOn +=
              check(
                  specification,
                  game,
                  seed % 2 == 0 ? design.byModes(game) : design.whole(game),
                  seed);
        }
      }
    }
    assertTrue(outputsSeenOn > 500, "only " + outputsSeenOn);
  }

  @Test
  void meetsADeadlineAtOnceAndIsOffOtherwise() {
    assertEquals(
        List.of("", "ack", "", ""), run("OUTPUTS { ack; } ASSERT { go -> F[0:5] ack; } }", 1));
  }

  @Test
  void meetsAllEventualitiesAsSoonAsItCan() {
    assertEquals(
        List.of("", "", "p q", ""),
        run("OUTPUTS { p; q; } ASSERT { go -> X F p; go -> X F q; } }", 1));
  }

  @Test
  void worksTowardsAnEventualityWhoseverTurnItIs() {
    String rules =
        "OUTPUTS { warm; p; q; r; } ASSERT { r -> Y warm && !warm; go -> F r; p -> X F !p; q -> X F !q; } }";
    assertEquals(List.of("warm", "r", "", ""), run(rules, 0));
    assertEquals(List.of("", "warm", "r", ""), run(rules, 1));
    assertEquals(List.of("", "", "warm", "r"), run(rules, 2));
  }

  @Test
  void staysInItsModeEvenIfThatTakesAnOutput() {
    assertEquals(
        List.of("", "run", "run", "run"),
        run(
            "OUTPUTS { run; lamp; } ASSERT { go -> run; } } MODES { MODE on { WHEN run; } MODE off { WHEN !run; } }",
            1));
  }

  @Test
  void keepsANumberAsItWas() {
    assertEquals(
        List.of("", "level[0] level[2]", "level[0] level[2]", "level[0] level[2]"),
        run("OUTPUTS { level : 0..7; } ASSERT { go -> level == 5; } }", 1));
  }

  /** The outputs that are on in the first four steps, of which one has the input go. */
  private static List<String> run(String rest, int goStep) {
    Circuit controller =
        Specifications.synthesize(Specifications.parse("MAIN { INPUTS { go; } " + rest))
            .controller()
            .orElseThrow();
    List<String> steps = new ArrayList<>();
    BitSet state = new BitSet();
    while (steps.size() < 4) {
      Circuit.Reaction reaction =
          controller.step(state, BitSet.valueOf(new long[] {steps.size() == goStep ? 1 : 0}));
      steps.add(
          reaction.outputs().stream()
              .mapToObj(index -> controller.outputs().get(index).name())
              .collect(Collectors.joining(" ")));
      state = reaction.state();
    }
    return steps;
  }

  /** Follows a random run that keeps the assumptions, and counts the outputs that were on. */
  private static int check(
      Specification specification, SynthesisGame game, HintedCircuit hinted, int seed) {
    Circuit controller = hinted.circuit();
    GameGraph graph = game.graph();
    Bdd winning = game.winningSteps().and(graph.into(game.viable()));
    Random random = new Random(seed);
    BitSet state = new BitSet();
    Set<Atom> registers = Set.of();
    int seen = 0;
    for (int time = 0; time < 12; time++) {
      BitSet input = BitSet.valueOf(new long[] {random.nextInt(1 << controller.inputs().size())});
      Circuit.Reaction reaction = controller.step(state, input);
      Set<Atom> step = new HashSet<>(registers);
      input.stream().forEach(index -> step.add(controller.inputs().get(index)));
      reaction.outputs().stream().forEach(index -> step.add(controller.outputs().get(index)));
      if (game.fault().holdsFor(step::contains)) {
        continue;
      }
      Predicate<Formula> holds = letter -> graph.of(letter).holdsFor(step::contains);
      boolean pending =
          graph.automaton().eventualities().stream().map(Eventuality::pending).anyMatch(holds);
      if (!pending && game.isSafety()) {
        for (Atom output : controller.outputs().stream().filter(step::contains).toList()) {
          Predicate<Atom> without = atom -> !atom.equals(output) && step.contains(atom);
          boolean sameMode =
              specification.modePredicates().stream()
                  .map(graph::of)
                  .allMatch(mode -> mode.holdsFor(without) == mode.holdsFor(step::contains));
          boolean triggers =
              graph.automaton().eventualities().stream()
                  .anyMatch(each -> graph.of(each.pending()).holdsFor(without));
          assertFalse(
              sameMode && !triggers && winning.holdsFor(without),
              "seed " + seed + ": " + output + " at step " + time);
          seen++;
        }
      }
      registers =
          graph.automaton().registers().keySet().stream()
              .filter(register -> holds.test(graph.automaton().registers().get(register)))
              .collect(Collectors.toSet());
      state = reaction.state();
    }
    return seen;
  }
}
