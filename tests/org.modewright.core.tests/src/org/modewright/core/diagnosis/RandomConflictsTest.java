package org.modewright.core.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;
import org.modewright.core.oracle.BoundedSynthesis;
import org.modewright.core.oracle.ExplicitAutomaton;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Checks the conflicts of seeded random specifications with timers, liveness, past and modes. */
class RandomConflictsTest {
  private static final int FIRST = Integer.getInteger("modewright.seed", 0);
  private static final int COUNT = Integer.getInteger("modewright.samples", 300);

  private record Sample(int seed, Specification specification, Conflict conflict) {
    List<Set<Atom>> steps() {
      return conflict.run().steps().stream().map(Run.Step::on).toList();
    }

    /** The specification of which the conflict is a core, with only the given guarantees. */
    Specification keeping(List<Requirement> guarantees) {
      Specification some = UnrealizableCore.restricted(specification, guarantees);
      ModeStart start = new ModeStart(specification);
      return conflict
          .origin()
          .map(
              mode ->
                  UnrealizableCore.restricted(
                      start.in(mode, unlimited()).orElseThrow(), start.lasting(guarantees)))
          .orElse(some);
    }

    @Override
    public String toString() {
      return "seed "
          + seed
          + " "
          + specification.info().timing()
          + (specification.info().strict() ? " strict" : "")
          + specification.requirements().stream()
              .map(each -> "\n" + each.line() + " " + each.section() + " " + each.formula())
              .collect(Collectors.joining())
          + "\n"
          + conflict.sentence()
          + "\n"
          + steps()
          + conflict.run().loopStart();
    }
  }

  private static final List<Sample> SAMPLES = new ArrayList<>();

  @BeforeAll
  static void diagnoseAll() {
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      Specification specification = RandomLtl.generate(seed, 4, 4);
      int number = seed;
      List<Conflict> conflicts =
          DeepStack.call(
              () -> {
                try {
                  if (unlimited().isRealizable(specification).orElseThrow()) {
                    return List.of();
                  }
                  List<Conflict> found =
                      new ConflictSearch(specification, unlimited())
                          .ofSpecification(Optional.empty())
                          .conflicts();
                  assertNotEquals(List.of(), found, "seed " + number);
                  return found;
                } catch (RuntimeException e) {
                  throw new AssertionError("seed " + number, e);
                }
              });
      conflicts.forEach(conflict -> SAMPLES.add(new Sample(number, specification, conflict)));
    }
  }

  @Test
  void eachConflictFailsByItselfAndNeedsEveryMember() {
    int decided = 0;
    for (Sample sample : SAMPLES) {
      List<Requirement> members = sample.conflict().requirements();
      assertTrue(sample.conflict().minimal(), sample::toString);
      Optional<Boolean> whole = isRealizable(sample.keeping(members));
      assertFalse(whole.orElse(false), sample::toString);
      for (Requirement spared : members) {
        List<Requirement> rest = members.stream().filter(each -> !each.equals(spared)).toList();
        assertTrue(isRealizable(sample.keeping(rest)).orElse(true), sample::toString);
      }
      decided += whole.isPresent() ? 1 : 0;
    }
    assertTrue(decided > SAMPLES.size() / 2, decided + " of " + SAMPLES.size());
  }

  @Test
  void aRunKeepsEveryRequirementUntilItsLastStepOrSaysWhichItCannot() {
    List<Sample> flawed = new ArrayList<>();
    for (Sample sample : SAMPLES) {
      List<Set<Atom>> steps = sample.steps();
      assertFalse(steps.isEmpty(), sample::toString);
      List<Set<Atom>> kept =
          sample.conflict().run().loopStart().isPresent()
              ? steps
              : steps.subList(0, steps.size() - 1);
      for (Requirement requirement : sample.specification().requirements()) {
        if (sample.conflict().run().fromStart()
            && !requirement.formula().isFalse()
            && Prefixes.breaks(kept, requirement)) {
          assertFalse(sample.conflict().requirements().contains(requirement), sample::toString);
          assertTrue(
              sample
                  .conflict()
                  .sentence()
                  .contains(
                      requirement.section().isAssumption()
                          ? "breaks an assumption"
                          : "also breaks"),
              sample::toString);
          flawed.add(sample);
        }
      }
    }

    assertTrue(flawed.size() <= SAMPLES.size() / 20, flawed::toString);
  }

  @Test
  void noOutputsAtTheLastStepAvoidTheConflict() {
    List<Sample> finite =
        SAMPLES.stream()
            .filter(
                each ->
                    each.conflict().run().loopStart().isEmpty()
                        && each.conflict().run().fromStart())
            .toList();
    for (Sample sample : finite) {
      Specification specification = sample.specification();
      Set<Atom> inputs = Set.copyOf(specification.inputAtoms());
      List<Set<Atom>> steps = new ArrayList<>(sample.steps());
      Set<Atom> last = steps.remove(steps.size() - 1);
      // A Moore controller moves first, so the environment may answer other outputs otherwise.
      boolean moore = specification.info().timing() == Timing.MOORE;
      Set<Set<Atom>> answers =
          moore ? Sets.powerSet(inputs) : Set.of(Sets.intersection(last, inputs));
      for (Set<Atom> outputs : Sets.powerSet(Set.copyOf(specification.outputAtoms()))) {
        // So it can also fail at the step at which it enters a mode, and stay out of the mode
        // instead.
        Substitution values =
            new Substitution(
                atom ->
                    Formulas.constant(
                        outputs.contains(atom) || (inputs.contains(atom) && last.contains(atom))));
        boolean staysOut =
            moore
                && sample
                    .conflict()
                    .origin()
                    .filter(mode -> values.apply(mode.predicate()).isFalse())
                    .isPresent();
        assertTrue(
            staysOut
                || answers.stream()
                    .anyMatch(answer -> breaksConflict(sample, steps, Sets.union(answer, outputs))),
            sample::toString);
      }
      assertTrue(breaksConflict(sample, steps, last), sample::toString);
    }
    assertTrue(finite.size() > COUNT / 10, "runs that end: " + finite.size());
  }

  @Test
  void aLoopKeepsTheAssumptionsAndFailsTheConflict() {
    int checked = 0;
    for (Sample sample : SAMPLES) {
      Run run = sample.conflict().run();
      if (run.loopStart().isPresent() && run.fromStart()) {
        Specification core =
            UnrealizableCore.restricted(sample.specification(), sample.conflict().requirements());
        assertFalse(
            new Lasso(sample.steps(), run.loopStart().getAsInt()).holds(core.formula(), 0),
            sample::toString);
        assertTrue(sample.conflict().sentence().contains("never"), sample::toString);
        checked++;
      }
    }
    assertTrue(checked > COUNT / 40, "runs with a loop: " + checked);
  }

  @Test
  void theFairnessThatIsSaidToBeLackingEndsTheConflict() {
    List<Sample> unfair =
        SAMPLES.stream()
            .filter(each -> !each.conflict().clash().missingFairness().isEmpty())
            .toList();
    for (Sample sample : unfair) {
      Specification core = sample.keeping(sample.conflict().requirements());
      List<Requirement> requirements = new ArrayList<>(core.requirements());
      for (Formula recurring : sample.conflict().clash().missingFairness()) {
        requirements.add(
            new Requirement(
                Section.ASSUME,
                Formulas.globally(Formulas.eventually(recurring)),
                SourceSpan.START));
      }
      assertTrue(isRealizable(core.withRequirements(requirements)).orElse(true), sample::toString);
    }
    assertFalse(unfair.isEmpty());
  }

  /** The monitor and the lasso are the product's own reading of LTL, so they get a check too. */
  @Test
  void theMonitorAndTheLassoAgreeWithTheDefinition() {
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      Specification specification = RandomLtl.generate(seed, 3, 4);
      Random random = new Random(seed);
      List<Set<Atom>> steps = new ArrayList<>();
      RunMonitor monitor = new RunMonitor(specification);
      Set<Requirement> broken = new HashSet<>();
      while (steps.size() < 6) {
        steps.add(
            specification.atoms().stream()
                .filter(atom -> random.nextBoolean())
                .collect(Collectors.toSet()));
        monitor
            .advance(steps.get(steps.size() - 1))
            .forEach(each -> broken.add(each.requirement()));
        for (Requirement requirement : specification.requirements()) {
          assertEquals(
              Prefixes.breaks(steps, requirement),
              broken.contains(requirement),
              requirement.formula() + " on " + steps);
        }
      }
      int loopStart = random.nextInt(steps.size());
      for (Requirement requirement : specification.requirements()) {
        ExplicitAutomaton.of(requirement.formula(), specification.atoms(), 6)
            .ifPresent(
                automaton ->
                    assertEquals(
                        automaton.acceptsRunOf(playing(specification.atoms(), steps, loopStart)),
                        new Lasso(steps, loopStart).holds(requirement.formula(), 0),
                        requirement.formula() + " on " + steps + " from " + loopStart));
      }
    }
  }

  /** A circuit without inputs whose outputs go through the steps. */
  private static Circuit playing(List<Atom> atoms, List<Set<Atom>> steps, int loopStart) {
    CircuitBuilder builder = new CircuitBuilder(List.of());
    List<Integer> latches = Stream.generate(builder::latch).limit(steps.size()).toList();
    List<Integer> at = new ArrayList<>(latches);
    at.set(0, builder.or(List.of(latches.get(0), CircuitBuilder.not(builder.or(latches)))));
    for (int step = 0; step < steps.size(); step++) {
      builder.setNext(
          latches.get(step),
          builder.or(
              List.of(
                  step > 0 ? at.get(step - 1) : Circuit.FALSE,
                  step == loopStart ? at.get(steps.size() - 1) : Circuit.FALSE)));
    }
    return builder.build(
        atoms,
        atoms.stream()
            .map(
                atom ->
                    builder.or(
                        IntStream.range(0, steps.size())
                            .filter(step -> steps.get(step).contains(atom))
                            .mapToObj(at::get)
                            .toList()))
            .toList());
  }

  private static boolean breaksConflict(Sample sample, List<Set<Atom>> before, Set<Atom> last) {
    List<Set<Atom>> steps = Stream.concat(before.stream(), Stream.of(last)).toList();
    return sample.conflict().requirements().stream().anyMatch(each -> Prefixes.breaks(steps, each));
  }

  private static Optional<Boolean> isRealizable(Specification specification) {
    return BoundedSynthesis.of(specification).flatMap(BoundedSynthesis::isRealizable);
  }

  private static WorkBudget unlimited() {
    return WorkBudget.unlimited(Cancellation.create());
  }
}
