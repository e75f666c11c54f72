package org.modewright.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.Eventuality;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

class QuietTest {
  @Test
  void noOutputIsOnThatCouldBeOffInTheSameMode() {
    Map<Boolean, Integer> outputsSeenOn = new HashMap<>();
    for (int seed = 0; seed < 1500; seed++) {
      Specification specification = RandomLtl.generate(seed, 5, 3);
      Info info = specification.info();
      if (info.timing() == Timing.MEALY
          && info.target() == Timing.MEALY
          && RandomLtl.isPlain(specification)) {
        ControllerDesign design = new ControllerDesign(specification, Preference.QUIET);
        SynthesisGame game = design.game(Cancellation.create());
        if (game.isWonWithoutBreach()) {
          outputsSeenOn.merge(
              game.isSafety(),
              check(
                  specification,
                  game,
                  seed % 2 == 0 ? design.byModes(game) : design.whole(game),
                  seed),
              Integer::sum);
        }
      }
    }
    assertTrue(
        outputsSeenOn.get(true) > 500 && outputsSeenOn.get(false) > 500, "only " + outputsSeenOn);
  }

  @Test
  void norInAPlantThatWaitsForItsEnvironment() {
    Specification plant =
        Specifications.parse(
            """
        MAIN { INPUTS { ask[2]; clear; hot; } OUTPUTS { give[2]; warm; fan; lamp; }
          ASSUME { G F clear; G F !hot; }
          ASSERT {
            !(give[0] && give[1]); give[0] -> clear && Y warm; give[1] -> !hot;
            &&[0 <= i < 2] (ask[i] -> F give[i]);
            hot -> fan || lamp; warm -> X (fan W clear); } }
        """);
    ControllerDesign design = new ControllerDesign(plant, Preference.QUIET);
    SynthesisGame game = design.game(Cancellation.create());
    assertTrue(game.isWonWithoutBreach());
    HintedCircuit controller = design.whole(game);
    int seen = IntStream.range(0, 300).map(seed -> check(plant, game, controller, seed)).sum();
    assertTrue(seen > 50, "only " + seen);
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
      if (!game.legal().holdsFor(step::contains)) {
        // It has refuted the premise of a guarantee, and the winning steps are another layer's now.
        break;
      }
      Predicate<Formula> holds = letter -> graph.of(letter).holdsFor(step::contains);
      boolean pending =
          graph.automaton().eventualities().stream().map(Eventuality::pending).anyMatch(holds);
      if (!pending) {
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
              sameMode
                  && !triggers
                  && owesNothing(game, without)
                  && !servesALimit(game, step::contains, without)
                  && winning.holdsFor(without),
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

  /**
   * Whether steps like this one may go on for ever, with no help from a broken assumption. If not,
   * some eventuality is pending, also one that the translation does not list as such.
   */
  private static boolean owesNothing(SynthesisGame game, Predicate<Atom> step) {
    IntPredicate met =
        level ->
            game.levels()
                .get(level)
                .acceptance()
                .over(letter -> Formulas.constant(game.graph().of(letter).holdsFor(step)))
                .isTrue();
    boolean chain = false;
    for (int level = game.levels().size() - 1; level >= Levels.GUARANTEES; level--) {
      chain = met.test(level) && !chain;
    }
    return chain && met.test(Levels.PRESET) && met.test(Levels.STRICT_ASSERT);
  }

  /**
   * Whether the two steps differ for a guarantee such as {@code F G a} or {@code G F (a W b)}. No
   * step settles that, so it is pending for ever, and the controller keeps to one way of meeting
   * it.
   */
  private static boolean servesALimit(
      SynthesisGame game, Predicate<Atom> step, Predicate<Atom> other) {
    return game.levels().stream()
        .skip(Levels.GUARANTEES)
        .flatMap(level -> level.acceptance().predicates().stream())
        .map(game.graph()::of)
        .anyMatch(colour -> colour.holdsFor(step) != colour.holdsFor(other));
  }
}
