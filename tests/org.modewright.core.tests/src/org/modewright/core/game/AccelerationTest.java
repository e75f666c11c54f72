package org.modewright.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/**
 * Timers long enough for acceleration. The model checker, which has none, confirms each winner's
 * strategy.
 */
class AccelerationTest {
  private static final List<String> RULES =
      List.of(
          "ASSERT { a -> F[0:%d] q; }",
          "ASSERT { b -> F[0:%d] p; }",
          "ASSERT { rose(p) -> G[0:%d] p; }",
          "ASSERT { rose(q) -> G[0:%d] q; }",
          "ASSERT { fell(q) -> G[0:%d] !q; }",
          "ASSERT { H[0:%d] b -> p; }",
          "ASSERT { a -> F q; }",
          "ASSERT { b -> F p; }",
          "REQUIRE { F[0:%d] !b; }",
          "REQUIRE { rose(a) -> G[0:%d] !b; }",
          "ASSUME { G F !b; }",
          "ASSERT { b -> !q; }");

  @Test
  void theWinnersStrategyPassesTheModelCheck() {
    int realizable = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String rules =
          random.ints(0, RULES.size()).distinct().limit(4).boxed().toList().stream()
              .map(rule -> RULES.get(rule).formatted(66 + random.nextInt(60)))
              .collect(Collectors.joining(" "));
      realizable += isRealizable(rules) ? 1 : 0;
    }
    assertTrue(realizable > 10 && realizable < 50, "both verdicts must be common: " + realizable);
  }

  @ParameterizedTest
  @CsvSource({"9999, false", "10000, true"})
  void aDeadlineMustOutlastAHoldTime(int deadline, boolean realizable) {
    assertEquals(
        realizable,
        isRealizable(
            "PRESET { p; } ASSERT { rose(p) -> G[0:9999] p; a -> F[0:" + deadline + "] q; }"));
  }

  private static boolean isRealizable(String rules) {
    Specification specification =
        Specifications.parse(
            "MAIN { INPUTS { a; b; } OUTPUTS { p; q; } ASSERT { p -> !q; } " + rules + " }");
    Cancellation never = Cancellation.create();
    ControllerDesign design = new ControllerDesign(specification, Preference.QUIET);
    SynthesisGame game = design.game(never);
    ModelChecker checker =
        game.isWon()
            ? new ModelChecker(new Contract(specification), design.whole(game), never)
            : new ModelChecker(
                Contract.ofEnvironment(specification, never),
                StrategyCircuit.of(game.graph(), game.strategy()),
                never);
    assertTrue(checker.accepts(), rules);
    return game.isWon();
  }
}
