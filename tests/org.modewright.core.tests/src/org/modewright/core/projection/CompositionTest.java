package org.modewright.core.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.ModelChecker;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;

/** Synthesis by modes with a solver that counts as external. */
class CompositionTest {
  /** Solves each problem as the function changes it. */
  private record ScriptedSolver(BiFunction<Specification, Cancellation, Specification> script)
      implements Solver {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public boolean takesFullLtl() {
      return true;
    }

    @Override
    public Solution solve(Specification problem, Cancellation cancellation, Consumer<String> log) {
      return new WrappedSolver()
          .solve(
              problem.info().title().contains(", mode ")
                  ? script.apply(problem, cancellation)
                  : problem,
              cancellation,
              log);
    }
  }

  /** Ends as a job does whose time is up. */
  private static Specification stall(Specification problem, Cancellation cancellation) {
    cancellation.withTimeout(Duration.ZERO).check();
    return problem;
  }

  /**
   * Asks for a controller that does not grant at the step after the first, which is its hand-over.
   */
  private static Specification putOff(Specification problem, Cancellation unused) {
    if (!problem.outputAtoms().contains(Atom.named("done"))) {
      return problem;
    }
    List<Requirement> requirements = new ArrayList<>(problem.requirements());
    Formula idle = Formulas.not(Atom.named("grant"));
    requirements.add(new Requirement(Section.GUARANTEE, Formulas.next(idle), SourceSpan.START));
    if (problem.inputAtoms().contains(Atom.named("starting"))) {
      requirements.add(
          new Requirement(
              Section.GUARANTEE, Formulas.implies(Atom.named("starting"), idle), SourceSpan.START));
    }
    return problem.withRequirements(requirements);
  }

  @ParameterizedTest
  @MethodSource("org.modewright.testing.Case#all")
  void everyCaseGetsItsVerdictAndMethod(Case each) {
    Report report = WrappedSolver.synthesize(ProjectionsTest.read(each.file()));
    assertEquals(each.verdict(), report.verdict().name(), report::explanation);
    assertTrue(!each.byModes() || report.method() == Report.Method.MODES, report::explanation);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "examples/lift",
        "tests/org.modewright.testing/field/pump-timers",
        "tests/org.modewright.testing/field/crossing-delay"
      })
  void theSavedProjectionsThemselvesAreComposed(String name) {
    Specification specification = ProjectionsTest.read(Repository.root().resolve(name + ".tlsf"));
    DeepStack.call(
        () -> {
          Cancellation never = Cancellation.create();
          ModeProblems problems = Projections.of(Reduction.of(specification, never), never);
          List<Circuit> controllers =
              problems.needed().stream()
                  .map(
                      each ->
                          (Solution.Realizable)
                              new EmbeddedSolver().solve(each.specification(), never, line -> {}))
                  .map(Solution.Realizable::controller)
                  .toList();
          Circuit composed =
              Reduction.of(specification, never).expand(ModeComposition.of(problems, controllers));
          assertTrue(ModelChecker.accepts(specification, composed, never));
          return composed;
        });
  }

  /** The request comes in one mode, and only the other can grant it. */
  @Test
  void aRequestThatIsPendingAtAJumpIsGranted() {
    Report report =
        WrappedSolver.synthesize(
            Specifications.parse(
                """
                MAIN { INPUTS { request; } OUTPUTS { run; grant; } PRESET { !run; } ASSERT {
                  !run -> (X run <-> request); grant -> run && Y run; run -> (X run <-> !grant);
                  request && !run -> F grant; } }
                MODES { MODE off { WHEN !run; } MODE on { WHEN run; } }
                """));
    assertEquals(Report.Method.MODES, report.method(), report::explanation);
    assertTrue(report.verified());
  }

  /** Each mode is left at once, so its controller can always leave the grant to the other. */
  @Test
  void controllersThatPassAnEventualityBackAndForthAreNeverTheResult() {
    Report report =
        WrappedSolver.synthesize(
            Specifications.parse(
                """
                MAIN { OUTPUTS { run; grant; } ASSERT { run <-> X !run; grant -> X !grant; F grant; } }
                MODES { MODE off { WHEN !run; } MODE on { WHEN run; } }
                """),
            new ScriptedSolver(CompositionTest::putOff),
            Cancellation.create());
    assertEquals(Verdict.REALIZABLE, report.verdict());
    assertTrue(report.verified());
    assertEquals(Report.Method.MODES, report.method());
    assertTrue(report.explanation().contains("projections were not enough"), report::explanation);
  }

  @Test
  void afterAModeHasStalledTheWholeIsSolved() {
    Report report =
        WrappedSolver.synthesize(
            Specifications.named("two-entries"),
            new ScriptedSolver(CompositionTest::stall),
            Cancellation.create());
    assertEquals(Verdict.REALIZABLE, report.verdict(), report::explanation);
    assertEquals(Report.Method.MONOLITHIC, report.method());
    assertTrue(report.explanation().contains("stalled"), report::explanation);
  }
}
