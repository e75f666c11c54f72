package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.game.Preference;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.Solver;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.ModelChecker;

class SynthesizerTest {
  /** A solver with a fixed way of answering. */
  private record Scripted(Function<Specification, Solution> answer) implements Solver {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public boolean takesFullLtl() {
      return true;
    }

    @Override
    public Solution solve(
        Specification specification, Cancellation cancellation, Consumer<String> log) {
      return answer.apply(specification);
    }
  }

  private final SolutionCache cache = new SolutionCache();
  private final List<SolverJob> jobs = new CopyOnWriteArrayList<>();

  @Test
  void aDeclaredEntryIsHonouredByTheFinishedController() {
    Specification specification =
        Specifications.parse(
            """
            MAIN { INPUTS { i; } OUTPUTS { m; o; } ASSERT { X m <-> i; } }
            MODES { MODE low { WHEN !m; } MODE high { WHEN m; ENTRY o && X !o; } }\
            """);
    Circuit controller = run(specification, new EmbeddedSolver()).controller().orElseThrow();
    assertTrue(
        ModelChecker.accepts(specification.withEntries(), controller, Cancellation.create()));
  }

  @Test
  void theControllerStaysInItsModeUnlessItMustLeave() {
    Specification autopilot = Specifications.named("autopilot-repaired");
    Specification staying =
        Specifications.parse(
            """
            MAIN { INPUTS { standby; supported; good; failure; limits; } OUTPUTS { state[2]; pullup; }
              ASSERT { !state[0] && !state[1] && !standby && !good -> X (!state[0] && !state[1]); } }\
            """);
    assertTrue(
        ModelChecker.accepts(
            staying,
            run(autopilot, new EmbeddedSolver()).controller().orElseThrow(),
            Cancellation.create()));
  }

  @Test
  void afterAnEditOnlyTheAffectedModeIsSolvedAgain() {
    String text =
        "MAIN { INPUTS { i; } OUTPUTS { m; o; } ASSERT { m -> (o <-> i); %s } } MODES { MODE low {"
            + " WHEN !m; } MODE high { WHEN m; } }";
    Solver external =
        new Scripted(
            problem -> new EmbeddedSolver().solve(problem, Cancellation.create(), line -> {}));
    run(Specifications.parse(text.formatted("!m && i -> o;")), external);
    jobs.clear();
    run(Specifications.parse("\n\n" + text.formatted("!m && i -> !o;")), external);
    assertEquals(
        List.of(Optional.of("low")),
        jobs.stream()
            .filter(job -> job.state() == SolverJob.State.RUNNING)
            .map(SolverJob::mode)
            .toList());
  }

  @Test
  void aSolverThatWronglySaysNoGivesNoVerdict() {
    Solver pessimist = new Scripted(specification -> new Solution.Unrealizable());
    for (Specification specification :
        List.of(
            Specifications.named("next-input"),
            Specifications.named("next-input").withModes(List.of()))) {
      Report report = run(specification, pessimist);
      assertEquals(Verdict.UNKNOWN, report.verdict());
      assertTrue(report.explanation().contains("scripted"), report.explanation());
    }
  }

  @Test
  void aWrongControllerIsReportedAsTheSolvers() {
    Report report =
        run(
            Specifications.named("next-input"),
            new Scripted(
                specification ->
                    new Solution.Realizable(
                        new CircuitBuilder(specification.inputAtoms())
                            .build(
                                specification.outputAtoms(),
                                Collections.nCopies(
                                    specification.outputAtoms().size(), Circuit.FALSE)))));
    assertEquals(Verdict.UNKNOWN, report.verdict());
    assertTrue(
        report.explanation().startsWith("scripted returned a wrong controller for mode low"),
        report.explanation());
  }

  @Test
  void aVerdictFromAnotherSolverIsCredited() {
    Report report =
        run(
            Specifications.named("autopilot"),
            new Scripted(specification -> new Solution.Unrealizable()));
    assertEquals(Verdict.UNREALIZABLE, report.verdict());
    assertEquals(EmbeddedSolver.NAME, report.solver());
    assertTrue(report.explanation().contains("from the embedded solver, not from scripted"));
  }

  @Test
  void runningOutOfTimeOrMemoryGivesTheReason() {
    Specification counter = Specifications.named("counter");
    Report late =
        Synthesizer.synthesize(
            counter,
            new SynthesisOptions(new EmbeddedSolver(), false, 1, cache),
            Cancellation.create().withTimeout(Duration.ZERO),
            SynthesisListener.NONE);
    Report starved =
        run(
            counter,
            new Scripted(
                specification -> {
                  throw new OutOfMemoryError();
                }));
    assertEquals(
        List.of(Verdict.UNKNOWN, Verdict.UNKNOWN), List.of(late.verdict(), starved.verdict()));
    assertTrue(late.explanation().contains("time limit"), late.explanation());
    assertTrue(starved.explanation().contains("memory"), starved.explanation());
  }

  @ParameterizedTest
  @CsvSource({"10, 67", "20, 95"})
  void theCounterIsNoLargerThanStrixMakesIt(long bound, int strix) {
    Specification counter = Specifications.example("counter", Map.of("N", bound));
    SynthesisOptions small =
        new SynthesisOptions(new EmbeddedSolver(), false, 1, cache, Preference.SMALL);
    Supplier<Circuit> synthesis =
        () ->
            Synthesizer.synthesize(counter, small, Cancellation.create(), SynthesisListener.NONE)
                .controller()
                .orElseThrow();
    Circuit controller = synthesis.get();
    assertTrue(controller.size() <= strix, "size " + controller.size());
    assertEquals(controller, synthesis.get());
  }

  private Report run(Specification specification, Solver solver) {
    return Synthesizer.synthesize(
        specification,
        new SynthesisOptions(solver, false, 2, cache),
        Cancellation.create(),
        new SynthesisListener() {
          @Override
          public void jobChanged(SolverJob job) {
            jobs.add(job);
          }
        });
  }
}
