package org.modewright.core.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.graph.ModeGraphs;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.RandomSpecifications;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.solve.Solution;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.ModelChecker;
import org.modewright.tlsf.reader.TlsfReader;

/**
 * Projects seeded random specifications, and composes the controllers of a solver that counts as
 * external.
 */
class RandomCompositionTest {
  private static final int FIRST = Integer.getInteger("modewright.seed", 0);
  private static final int COUNT = Integer.getInteger("modewright.samples", 80);

  /** How many were realizable, and how many of those were composed. */
  private static final class Tally {
    int realizable;
    int composed;

    @Override
    public String toString() {
      return composed + " of " + realizable + " composed";
    }
  }

  @Test
  void nearlyAllNextOnlySpecificationsAreComposed() {
    Tally safety = compose(RandomSpecifications::generate).get(true);
    assertTrue(
        safety.composed >= 0.95 * safety.realizable && safety.realizable > COUNT / 10,
        safety::toString);
  }

  @Test
  void nearlyAllWithPastOperatorsWindowsOrLivenessAreComposed() {
    Map<Boolean, Tally> tallies = compose(RandomLtl::generate);
    Tally safety = tallies.get(true);
    Tally liveness = tallies.get(false);
    assertTrue(
        safety.composed >= 0.95 * safety.realizable && safety.realizable > COUNT / 20,
        safety::toString);
    assertTrue(
        liveness.composed >= 0.9 * liveness.realizable && liveness.realizable > COUNT / 20,
        liveness::toString);
  }

  /** Synthesis would hide a wrong fallback, by solving the whole in its place. */
  @Test
  void exactProjectionsWithAFallbackAlwaysCompose() {
    long checked =
        IntStream.range(FIRST, FIRST + 4 * COUNT)
            .filter(seed -> DeepStack.call(() -> checkFallback(seed)))
            .count();
    assertTrue(checked > COUNT / 10, checked + " were checked");
  }

  /** Returns whether the specification has a fallback. */
  private static boolean checkFallback(int seed) {
    Cancellation never = Cancellation.create();
    Reduction reduction = Reduction.of(RandomLtl.generate(seed), never);
    SynthesisGame game = game(reduction.reduced());
    Optional<ModeProblems> problems =
        game.isWon() ? ExactProjections.of(reduction, game) : Optional.empty();
    if (problems.flatMap(ModeProblems::fallback).isEmpty()) {
      return false;
    }
    List<Circuit> controllers =
        problems.get().needed().stream()
            .map(
                each ->
                    (Solution.Realizable)
                        new EmbeddedSolver().solve(each.specification(), never, line -> {}))
            .map(Solution.Realizable::controller)
            .toList();
    assertTrue(
        ModelChecker.accepts(
            reduction.reduced().retimed(Timing.MEALY),
            ModeComposition.of(problems.get(), controllers),
            never),
        "seed " + seed);
    return true;
  }

  /** The paper's theorem, for the saved files. */
  @Test
  void anUnrealizableSafetySpecificationHasAnUnrealizableProjection() {
    int checked = 0;
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      for (Specification specification :
          List.of(RandomSpecifications.generate(seed), RandomLtl.generate(seed))) {
        List<Projection> projections = Projections.of(specification, Cancellation.create());
        boolean complete =
            projections.stream()
                .noneMatch(each -> String.join("", each.notes()).contains("too intricate"));
        boolean whole = isRealizable(specification.withEntries());
        if (!whole && complete && isSafety(specification) && !specification.info().strict()) {
          assertFalse(
              projections.stream().allMatch(each -> isRealizable(each.specification())),
              "seed " + seed + "\n" + TlsfWriter.basic(specification));
          checked++;
        }
      }
    }
    assertTrue(checked > COUNT / 10, checked + " were checked");
  }

  @Test
  void everyProjectionIsPlainTlsfThatReadsBackAsItself() {
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      for (Projection projection :
          Projections.of(RandomLtl.generate(seed), Cancellation.create())) {
        Specification read = Specifications.specification(TlsfReader.read(projection.text()));
        assertFalse(read.formula().hasPast(), projection::text);
        assertEquals(
            isRealizable(projection.specification()), isRealizable(read), projection::text);
      }
    }
  }

  @Test
  void everyGuardIsInWords() {
    for (int seed = FIRST; seed < FIRST + 2 * COUNT; seed++) {
      for (ModeGraph.Transition move :
          ModeGraphs.of(RandomLtl.generate(seed), Cancellation.create()).transitions()) {
        assertFalse(
            move.guard().matches(".*(#|\\b[XYOHST]\\b).*"), "seed " + seed + ": " + move.guard());
      }
    }
  }

  /** By whether the specification is without liveness. */
  private static Map<Boolean, Tally> compose(LongFunction<Specification> generator) {
    Map<Boolean, Tally> tallies = Map.of(true, new Tally(), false, new Tally());
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      Specification specification = generator.apply(seed);
      Report report = WrappedSolver.synthesize(specification);
      boolean realizable = isRealizable(specification);
      assertEquals(
          realizable ? Verdict.REALIZABLE : Verdict.UNREALIZABLE,
          report.verdict(),
          "seed " + seed + ": " + report.explanation());
      if (realizable) {
        assertTrue(report.verified());
        Tally tally = tallies.get(isSafety(specification));
        tally.realizable++;
        tally.composed += report.method() == Report.Method.MODES ? 1 : 0;
      }
    }

    return tallies;
  }

  private static boolean isSafety(Specification specification) {
    return DeepStack.call(() -> game(specification).isSafety());
  }

  private static boolean isRealizable(Specification specification) {
    return DeepStack.call(() -> game(specification).isWon());
  }

  private static SynthesisGame game(Specification specification) {
    return SynthesisGame.of(specification.retimed(Timing.MEALY), List.of(), Cancellation.create());
  }
}
