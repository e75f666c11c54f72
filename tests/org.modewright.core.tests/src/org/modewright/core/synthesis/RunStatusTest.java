package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

class RunStatusTest {
  @Test
  void countsTheJobsOfThePhaseAndTellsTheTime() {
    RunStatus status = new RunStatus();
    status.phaseStarted(Phase.SOLVE);
    status.jobChanged(job(0, SolverJob.State.RUNNING));
    assertEquals("Solving", status.describe(Duration.ofMillis(900)));

    status.jobChanged(job(1, SolverJob.State.QUEUED));
    status.jobChanged(job(0, SolverJob.State.REALIZABLE));
    assertEquals("Solving, 1 of 2 done (7 s)", status.describe(Duration.ofSeconds(7)));

    status.phaseStarted(Phase.VERIFY);
    assertEquals("Verifying the controller (1 min 12 s)", status.describe(Duration.ofSeconds(72)));

    status.verdictFound(Verdict.UNREALIZABLE, true);
    status.phaseStarted(Phase.EXPLAIN);
    assertEquals("Unrealizable, verified. Explaining the result", status.describe(Duration.ZERO));
  }

  private static SolverJob job(int id, SolverJob.State state) {
    var problem =
        new Specification(
            Info.mealy("", ""), List.of(), List.of(), List.of(), List.of(), List.of());
    return new SolverJob(
        id,
        Optional.empty(),
        problem,
        "embedded",
        state,
        Duration.ZERO,
        false,
        Optional.empty(),
        "",
        "",
        Cancellation.create());
  }
}
