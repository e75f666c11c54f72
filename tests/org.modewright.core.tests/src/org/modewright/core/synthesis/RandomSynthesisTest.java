package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.ModeStart;
import org.modewright.core.diagnosis.UnrealizableCore;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.oracle.ExplicitGame;
import org.modewright.core.oracle.RandomSpecifications;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.oracle.Traces;
import org.modewright.core.projection.Projections;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Compares the whole pipeline with the explicit-state solver on seeded random specifications. */
class RandomSynthesisTest {
  private static final int FIRST = Integer.getInteger("modewright.seed", 0);
  private static final int COUNT = Integer.getInteger("modewright.samples", 600);

  private record Sample(long seed, Specification specification, boolean realizable, Report report) {
    String label() {
      return "seed "
          + seed
          + ": "
          + report.explanation()
          + "\n"
          + TlsfWriter.commented(
              specification, Collections.nCopies(specification.requirements().size(), ""))
          + specification.modes().stream()
              .map(mode -> mode.predicate() + " " + mode.entry().map(Mode.Entry::condition))
              .toList();
    }
  }

  private static List<Sample> samples;

  @BeforeAll
  static void synthesizeAll() {
    samples =
        DeepStack.call(
            () ->
                IntStream.range(FIRST, FIRST + COUNT)
                    .mapToObj(
                        seed -> {
                          Specification specification = RandomSpecifications.generate(seed);
                          try {
                            return new Sample(
                                seed,
                                specification,
                                new ExplicitGame(specification).isRealizable(),
                                Specifications.synthesize(specification));
                          } catch (RuntimeException e) {
                            throw new AssertionError("seed " + seed, e);
                          }
                        })
                    .toList());
  }

  @Test
  void verdictsAreExact() {
    for (Sample sample : samples) {
      assertEquals(
          sample.realizable() ? Verdict.REALIZABLE : Verdict.UNREALIZABLE,
          sample.report().verdict(),
          sample::label);
    }
    long realizable = realizable().size();
    assertTrue(
        realizable > COUNT / 5 && realizable < COUNT * 4 / 5,
        "both verdicts must be common: " + realizable);
  }

  @Test
  void controllersMeetTheirSpecifications() {
    for (Sample sample : realizable()) {
      assertTrue(sample.report().verified(), sample::label);
      assertTrue(
          new ExplicitGame(sample.specification().atTarget())
              .accepts(sample.report().controller().orElseThrow()),
          sample::label);
    }
  }

  @Test
  void solvingTheWholeAgrees() {
    for (Sample sample : samples) {
      Report whole = Specifications.synthesize(sample.specification().withModes(List.of()));
      assertEquals(sample.report().verdict(), whole.verdict(), sample::label);
      whole
          .controller()
          .ifPresent(
              controller ->
                  assertTrue(
                      new ExplicitGame(sample.specification().atTarget()).accepts(controller),
                      sample::label));
    }
  }

  /** A long formula is remembered signal by signal, which the short ones never are. */
  @Test
  void paddingFormulasWithATautologyChangesNothing() {
    for (Sample sample : samples.subList(0, COUNT / 10)) {
      List<Atom> atoms = sample.specification().atoms();
      Formula chain = atoms.get(0);
      for (int i = 0; i < 12; i++) {
        Formula settled =
            Formulas.or(atoms.get(i % 4), Formulas.literal(atoms.get(i / 3), i % 2 == 0));
        chain = Formulas.iff(chain, Formulas.and(settled, Formulas.next(atoms.get(i % 3))));
      }
      Formula padding = Formulas.iff(chain, chain);
      UnaryOperator<Formula> padded =
          formula ->
              formula.is(Operator.GLOBALLY)
                  ? Formulas.globally(Formulas.iff(formula.operand(0), padding))
                  : Formulas.iff(formula, padding);
      Specification longer =
          sample
              .specification()
              .withRequirements(
                  sample.specification().requirements().stream()
                      .map(each -> each.with(padded.apply(each.formula())))
                      .toList());
      assertEquals(
          sample.report().verdict(), Specifications.synthesize(longer).verdict(), sample::label);
    }
  }

  @Test
  void nearlyAllControllersAreComposed() {
    long composed =
        realizable().stream()
            .filter(sample -> sample.report().method() == Report.Method.MODES)
            .count();
    String share =
        composed + " of " + realizable().size() + " realizable specifications were solved by modes";
    System.out.println(share);
    assertTrue(composed >= 0.95 * realizable().size(), share);
  }

  @Test
  void anUnrealizableSpecificationHasAnUnrealizableProjection() {
    for (Sample sample : unrealizable()) {
      // Strict ASSERT outlasts a breach of ASSUME, and projections do not follow a run that far.
      boolean outlasts =
          sample.specification().info().strict()
              && !sample.specification().requirementsIn(Section.ASSUME).isEmpty();
      assertTrue(
          outlasts
              || Projections.of(sample.specification(), Cancellation.create()).stream()
                  .anyMatch(
                      projection ->
                          Specifications.synthesize(projection.specification()).verdict()
                              == Verdict.UNREALIZABLE),
          sample::label);
    }
  }

  @Test
  void eachConflictFailsByItselfAndNeedsEveryMember() {
    for (Sample sample : samples) {
      assertTrue(sample.realizable() || !sample.report().conflicts().isEmpty(), sample::label);
      for (Conflict conflict : sample.report().conflicts()) {
        assertTrue(fails(sample.specification(), conflict, conflict.requirements()), sample::label);
        for (Requirement spared : conflict.requirements()) {
          assertFalse(
              fails(
                  sample.specification(),
                  conflict,
                  conflict.requirements().stream().filter(each -> !each.equals(spared)).toList()),
              sample::label);
        }
      }
    }
  }

  @Test
  void runsKeepTheAssumptions() {
    int checked = 0;
    for (Sample sample : samples) {
      for (Conflict conflict : sample.report().conflicts()) {
        boolean broken =
            sample.specification().requirements().stream()
                .filter(
                    each ->
                        each.section().isAssumption()
                            && (conflict.run().fromStart() || bindsAlways(each)))
                .anyMatch(each -> Traces.breaks(conflict.run(), each));
        // Only what outlasts a broken assumption can be lost by breaking one, and then it is said.
        boolean outlasts =
            conflict.requirements().stream()
                .anyMatch(
                    each ->
                        each.section() == Section.PRESET
                            || (sample.specification().info().strict()
                                && each.section() == Section.ASSERT));
        assertTrue(
            !broken || (outlasts && conflict.sentence().contains("breaks an assumption")),
            () -> conflict + sample.label());
        checked++;
      }
    }
    assertTrue(checked > COUNT / 5);
  }

  private static boolean fails(
      Specification specification, Conflict conflict, List<Requirement> guarantees) {
    // Only the inputs that let the mode be entered come from the product.
    Specification judged =
        conflict
            .origin()
            .map(
                mode ->
                    DeepStack.call(
                        () ->
                            new ModeStart(specification)
                                .in(mode, WorkBudget.unlimited(Cancellation.create()))
                                .orElseThrow()))
            .orElse(specification);
    return !new ExplicitGame(UnrealizableCore.restricted(judged, guarantees)).isRealizable();
  }

  private static boolean bindsAlways(Requirement requirement) {
    return requirement.section().isInvariant() || requirement.formula().is(Operator.GLOBALLY);
  }

  private static List<Sample> realizable() {
    return samples.stream().filter(Sample::realizable).toList();
  }

  private static List<Sample> unrealizable() {
    return samples.stream().filter(sample -> !sample.realizable()).toList();
  }
}
