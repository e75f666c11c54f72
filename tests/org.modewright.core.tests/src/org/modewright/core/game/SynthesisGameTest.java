package org.modewright.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.PastEncoding;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.oracle.BoundedSynthesis;
import org.modewright.core.oracle.Damage;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/**
 * Compares the game and the model checker with naive methods, on seeded specifications in all of
 * LTL.
 */
class SynthesisGameTest {
  private static final int FIRST = Integer.getInteger("modewright.seed", 0);
  private static final int COUNT = Integer.getInteger("modewright.samples", 1000);

  private record Sample(int seed, Specification mealy, BoundedSynthesis naive, boolean realizable) {
    @Override
    public String toString() {
      return "seed " + seed + ": " + mealy.formula();
    }
  }

  private static final List<Sample> SAMPLES = new ArrayList<>();

  @BeforeAll
  static void decideNaively() {
    for (int seed = FIRST; SAMPLES.size() < COUNT; seed++) {
      int number = seed;
      Specification mealy = RandomLtl.generate(seed).retimed(Timing.MEALY);
      BoundedSynthesis.of(mealy)
          .ifPresent(
              naive ->
                  naive
                      .isRealizable()
                      .ifPresent(
                          realizable -> SAMPLES.add(new Sample(number, mealy, naive, realizable))));
    }
    long realizable = SAMPLES.stream().filter(Sample::realizable).count();
    assertTrue(
        realizable > COUNT / 4 && realizable < COUNT * 3 / 4,
        "both verdicts must be common: " + realizable);
  }

  @Test
  void theWinnerAndItsStrategyAreRight() {
    forEach(SAMPLES, SynthesisGameTest::solveAndCheck);
  }

  @Test
  void reorderingAtEveryChanceChangesNoResult() {
    System.setProperty("modewright.reorderFrom", "4");
    try {
      forEach(SAMPLES.subList(0, COUNT / 3), SynthesisGameTest::solveAndCheck);
    } finally {
      System.clearProperty("modewright.reorderFrom");
    }
  }

  @Test
  void theModelCheckerRejectsExactlyTheDamagedCircuitsThatFail() {
    Map<List<Boolean>, Integer> outcomes = new HashMap<>();
    forEach(
        SAMPLES,
        sample -> {
          HintedCircuit intact = solve(sample);
          Circuit damaged = Damage.oneWire(intact.circuit(), new Random(sample.seed()));
          boolean right =
              sample.realizable()
                  ? sample.naive().isMetBy(damaged)
                  : sample.naive().isBrokenBy(damaged);
          assertEquals(
              right, accepts(sample, new HintedCircuit(damaged, intact.hints())), "with hints");
          assertEquals(right, accepts(sample, new HintedCircuit(damaged)), "without hints");
          outcomes.merge(List.of(sample.realizable(), right), 1, Integer::sum);
        });
    assertEquals(
        4,
        outcomes.values().stream().filter(count -> count > COUNT / 20).count(),
        outcomes::toString);
  }

  @Test
  void aWholeSynthesisGivesTheVerdictVerified() {
    forEach(
        SAMPLES,
        sample -> {
          Specification written = RandomLtl.generate(sample.seed());
          Preference preference = Preference.values()[sample.seed() % 2];
          Report report =
              synthesize(
                  written,
                  new SynthesisOptions(
                      new EmbeddedSolver(),
                      sample.seed() % 5 == 0,
                      1,
                      new SolutionCache(),
                      preference));
          assertEquals(
              sample.realizable() ? Verdict.REALIZABLE : Verdict.UNREALIZABLE,
              report.verdict(),
              report.explanation());
          assertTrue(report.verified());
          if (written.info().target() == Timing.MEALY) {
            report
                .controller()
                .ifPresent(controller -> assertTrue(sample.naive().isMetBy(controller)));
          }
        });
  }

  @Test
  void encodingThePastChangesNoResult() {
    List<Sample> withPast =
        SAMPLES.stream()
            .filter(sample -> sample.mealy().formula().hasPast())
            .limit(COUNT / 5)
            .toList();
    assertEquals(COUNT / 5, withPast.size());
    forEach(
        withPast,
        sample -> {
          PastEncoding encoding = PastEncoding.of(sample.mealy());
          assertFalse(encoding.encoded().formula().hasPast());
          Solution solution =
              new EmbeddedSolver().solve(encoding.encoded(), Cancellation.create(), line -> {});
          assertEquals(sample.realizable(), solution instanceof Solution.Realizable);
          if (solution instanceof Solution.Realizable found) {
            assertTrue(sample.naive().isMetBy(encoding.decode(found.controller())));
          }
        });
  }

  /** Stops once the verdict is found, since explanations have tests of their own. */
  private static Report synthesize(Specification specification, SynthesisOptions options) {
    Cancellation cancellation = Cancellation.create();
    return Synthesizer.synthesize(
        specification,
        options,
        cancellation,
        new SynthesisListener() {
          @Override
          public void verdictFound(Verdict verdict, boolean verified) {
            cancellation.cancel();
          }
        });
  }

  private static void solveAndCheck(Sample sample) {
    HintedCircuit found = solve(sample);
    assertTrue(
        sample.realizable()
            ? sample.naive().isMetBy(found.circuit())
            : sample.naive().isBrokenBy(found.circuit()),
        "strategy");
    assertTrue(accepts(sample, found), "model check");
  }

  private static HintedCircuit solve(Sample sample) {
    SynthesisGame game = SynthesisGame.of(sample.mealy(), List.of(), Cancellation.create());
    assertEquals(sample.realizable(), game.isWon(), "verdict");
    return StrategyCircuit.of(game.graph(), game.strategy());
  }

  private static boolean accepts(Sample sample, HintedCircuit circuit) {
    Cancellation never = Cancellation.create();
    Contract contract =
        sample.realizable()
            ? new Contract(sample.mealy())
            : Contract.ofEnvironment(sample.mealy(), never);
    return new ModelChecker(contract, circuit, never).accepts();
  }

  private static void forEach(List<Sample> samples, Consumer<Sample> check) {
    for (Sample sample : samples) {
      try {
        check.accept(sample);
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw new AssertionError(sample + ": " + e, e);
      }
    }
  }
}
