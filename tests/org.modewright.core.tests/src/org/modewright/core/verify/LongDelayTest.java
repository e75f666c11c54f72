package org.modewright.core.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.Translation;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.oracle.Damage;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.task.Cancellation;

/**
 * Long delays are counted where their triggers are spaced. Shift registers must give the same
 * results.
 */
class LongDelayTest {
  private static final Cancellation NEVER = Cancellation.create();
  private static final List<String> TRIGGERS = List.of("a", "a && !b", "p", "p && !Y p", "a && q");
  private static final List<String> DEMANDS = List.of("p", "!p", "q", "!q", "p && !q", "(q <-> b)");

  @Test
  void countersAgreeWithShiftRegisters() {
    Map<List<Boolean>, Integer> outcomes = new HashMap<>();
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String text = text(random);
      Specification specification = Specifications.parse(text);
      SynthesisGame game = SynthesisGame.of(specification, List.of(), NEVER);
      Translation translation = new Translation(specification, NEVER);
      List<Condition> levels = Levels.translate(specification, translation);
      boolean won =
          new SynthesisGame(new GameGraph(translation.finish(), NEVER), levels, NEVER).isWon();
      assertEquals(won, game.isWon(), text);

      HintedCircuit winner = StrategyCircuit.of(game.graph(), game.strategy());
      Contract contract =
          won ? new Contract(specification) : Contract.ofEnvironment(specification, NEVER);
      assertTrue(new ModelChecker(contract, winner, NEVER).accepts(), text);
      Circuit damaged = Damage.oneWire(winner.circuit(), random);
      assertEquals(
          new ModelChecker(contract.withoutSpacing().orElse(contract), damaged, NEVER).accepts(),
          new ModelChecker(contract, damaged, NEVER).accepts(),
          text);
      outcomes.merge(List.of(won, game.graph().automaton().spacings().isEmpty()), 1, Integer::sum);
    }
    assertEquals(
        4, outcomes.values().stream().filter(count -> count >= 5).count(), outcomes::toString);
  }

  @Test
  void aSpacedDelayOfTenThousandStepsTakesOneCounter() {
    Report report =
        Specifications.synthesize(
            Specifications.parse(
                "MAIN { INPUTS { a; } OUTPUTS { p; } PRESET { !p; } REQUIRE { a -> G[1:10000] !a; } ASSERT { a -> X[10000] p; p -> X !p; } }"));
    assertTrue(report.verified(), report.explanation());
    assertTrue(report.controller().orElseThrow().latches().size() < 20);
  }

  private static String text(Random random) {
    String trigger = TRIGGERS.get(random.nextInt(TRIGGERS.size()));
    int delay = 13 + random.nextInt(2);
    // The gap is just enough, or just too short, for the longest delay.
    String spacing =
        "%s -> G[1:%d] !(%s);".formatted(trigger, delay - 2 + random.nextInt(4), trigger);
    boolean assumed = !trigger.contains("p") && !trigger.contains("q");
    String window =
        random.nextBoolean() ? "X[" + delay + "]" : "G[%d:%d]".formatted(delay, delay + 1);
    return "MAIN { INPUTS { a; b; } OUTPUTS { p; q; } REQUIRE { %s } ASSERT { %s %s -> %s (%s); %s -> %s (%s); } }"
        .formatted(
            assumed ? spacing : "true;",
            assumed ? "" : spacing,
            trigger,
            window,
            DEMANDS.get(random.nextInt(DEMANDS.size())),
            TRIGGERS.get(random.nextInt(2)),
            random.nextBoolean() ? "X" : "F[0:2]",
            DEMANDS.get(random.nextInt(DEMANDS.size())));
  }
}
