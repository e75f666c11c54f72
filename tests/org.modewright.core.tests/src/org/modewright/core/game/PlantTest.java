package org.modewright.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** What keeps the games of plants small, measured in nodes, registers and steps. */
class PlantTest {
  @Test
  void likePartsCostInProportionToTheirNumber() {
    String rules =
        """
        MAIN { INPUTS { ask[N]; ajar[N]; fire; } OUTPUTS { open[N]; purge[N]; } ASSERT {
          &&[0 <= i < N] (fire -> open[i]);
          &&[0 <= i < N - 1] (purge[i] -> !ajar[i] && !ajar[i + 1]);
          &&[0 <= i < N - 1] (rose(open[i + 1]) && !fire -> H[1:30] purge[i] && ask[i + 1]); } }
        """;
    int few = game(rules.replace("N]", "6]").replace(" N ", " 6 ")).legal().size();
    int many = game(rules.replace("N]", "24]").replace(" N ", " 24 ")).legal().size();
    assertTrue(many < 6 * few, many + " nodes against " + few);
  }

  @Test
  void theLongTimersOfUnrelatedPartsAreOrderedAndAcceleratedApart() {
    SynthesisGame game =
        game(
            """
            MAIN { INPUTS { ask[6]; stop; } OUTPUTS { run[6]; } ASSERT {
              &&[0 <= i < 6] (ask[i] -> F[0:500] (run[i] || stop));
              &&[0 <= i < 6] (fell(run[i]) -> G[0:300] !run[i]);
              &&[0 <= i < 6] (run[i] -> !stop && F[0:200] !run[i]); } }
            """);

    assertEquals(Optional.of(true), game.graph().bdds().within(10_000_000, game::isWon));
  }

  @Test
  void aCountNeedsNoTimerAndAHoldWithinADeadlineNoLongShiftRegister() {
    String signals = "MAIN { INPUTS { i; } OUTPUTS { n : 0..7; on; } ASSERT { %s } }";

    SynthesisGame count = game(signals.formatted("i -> next(n) == (n + 1) % 8;"));
    SynthesisGame hold = game(signals.formatted("i -> F[0:3] G[0:1000] on;"));

    assertEquals(List.of(), count.graph().automaton().timers());
    assertTrue(hold.graph().automaton().registers().size() < 40);
  }

  @Test
  void aLaterRunStartsFromTheOrderThatSiftingFound() {
    Specification tunnel = Specifications.example("plants/tunnel", Map.of("N", 5L));
    ControllerDesign design = new ControllerDesign(tunnel, Preference.QUIET);
    SynthesisGame first = design.game(Cancellation.create());
    assertTrue(first.isWon() && first.graph().bdds().reorderings() > 0);

    SynthesisGame second = design.game(EarlierOrder.of(first.graph()), Cancellation.create());

    assertTrue(second.isWon());
    assertEquals(0, second.graph().bdds().reorderings());
    assertEquals(first.winning().size(), second.winning().size());
  }

  @Test
  void aConditionThatHasHeldNeedsOneTimer() {
    SynthesisGame game =
        game("MAIN { INPUTS { hot; } OUTPUTS { fan; } ASSERT { H[0:500] hot <-> fan; } }");
    assertEquals(1, game.graph().automaton().timers().size());
    assertTrue(game.isWon());
  }

  @Test
  void timersThatExcludeEachOtherAreNeverSeenRunningTogether() {
    SynthesisGame game =
        game(
            "MAIN { INPUTS { i; } OUTPUTS { a; b; } ASSERT { a -> G[0:9000] !b; b -> G[0:7000] !a; } }");
    List<Bdd> running =
        game.graph().automaton().timers().stream()
            .map(timer -> game.graph().bdds().of(Formulas.or(timer.bits())).and(game.states()))
            .toList();
    assertEquals(List.of(false, false), running.stream().map(Bdd::isFalse).toList());
    assertFalse(running.get(0).intersects(running.get(1)));
  }

  @Test
  void anEditToOneModeLeavesTheControllersOfTheOthers() {
    String text =
        """
        MAIN { INPUTS { go; key[8]; } OUTPUTS { at[8]; lamp; } PRESET { at[0]; } ASSERT {
          ||[0 <= i < 8] at[i];
          &&[0 <= i < 8, i < j < 8] !(at[i] && at[j]);
          &&[0 <= i < 8] (at[i] -> X (at[(i + 1) % 8] && go || at[i] && !go));
          &&[0 <= i < 8] (at[i] -> X (key[i] -> lamp));
          EDIT } }
        MODES { MODE stage[0 <= i < 8] { WHEN at[i]; } }
        """;
    SolutionCache cache = new SolutionCache();
    assertTrue(synthesize(text.replace("EDIT", ""), cache).verified());
    assertEquals(9, cache.modeControllers().made());
    String edited = text.replace("EDIT", "at[5] -> X (key[0] -> lamp);");
    assertTrue(synthesize(edited, cache).verified());
    assertEquals(10, cache.modeControllers().made());
  }

  @Test
  void whatItsOwnRulesSettleIsReadOffThoseRules() {
    SynthesisGame game =
        game(
            """
            MAIN { INPUTS { tick; ask; } OUTPUTS { even; give; lamp; } ASSERT {
              X even <-> (even <-> !tick);
              ask -> F[0:8] give;
              lamp <-> give && even; } }
            """);

    GameGraph graph = game.graph();
    Bdd steps = game.legal().and(graph.bdds().of(graph.automaton().started()));

    Map<Atom, Formula> settled = SettledOutputs.of(game, steps, graph.automaton().outputs());

    assertEquals(Set.of(Atom.named("even"), Atom.named("lamp")), settled.keySet());
    settled.forEach(
        (output, value) -> assertTrue(steps.implies(graph.bdds().of(Formulas.iff(output, value)))));
  }

  @Test
  void manyModesOfOneHotStatesAreComposed() {
    Specification counter =
        Specifications.example("counter-machine", Map.of("N", 300L, "BANDS", 100L));
    Formula rule =
        Formulas.implies(
            Formulas.and(Atom.bit("counter", 50), Atom.named("start")),
            Formulas.next(Formulas.not(Atom.bit("counter", 50))));
    List<Requirement> requirements = new ArrayList<>(counter.requirements());
    requirements.add(3, new Requirement(Section.ASSERT, rule, SourceSpan.START));
    ControllerDesign design =
        new ControllerDesign(counter.withRequirements(requirements), Preference.QUIET);
    assertTrue(
        DeepStack.call(
            () -> {
              SynthesisGame game = design.game(Cancellation.create());
              return game.graph().bdds().within(10_000_000, () -> design.byModes(game)).isPresent();
            }));
  }

  private static Report synthesize(String text, SolutionCache cache) {
    return Synthesizer.synthesize(
        Specifications.parse(text),
        new SynthesisOptions(new EmbeddedSolver(), false, 2, cache),
        Cancellation.create(),
        SynthesisListener.NONE);
  }

  private static SynthesisGame game(String text) {
    return SynthesisGame.of(Specifications.parse(text), List.of(), Cancellation.create());
  }
}
