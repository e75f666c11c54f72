package org.modewright.core.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projections;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/**
 * Makes the projections for the report, as they are saved, on a thread of its own. The embedded
 * solver needs none, so they cannot cost the verdict.
 */
final class ProjectionThread {
  private final Stages stages;
  private final Allowance allowance;
  private final Future<Optional<List<Projection>>> result;

  /** Stops with the run; and once the verdict waits for nothing else, after a while. */
  private volatile Cancellation limit;

  ProjectionThread(Reduction reduction, Stages stages, Allowance allowance) {
    this.stages = stages;
    this.allowance = allowance;
    limit = allowance.unlimited().child();
    Cancellation cancellation = limit.alsoWhen(() -> limit.isStopped());
    result =
        DeepStack.start(
            () ->
                stages.attemptUnannounced(
                    Phase.PROJECT, () -> Projections.of(reduction, cancellation).projections()));
  }

  /** None if they ran out of time or memory. */
  List<Projection> await() {
    limit = limit.withTimeout(allowance.usual());
    stages.start(Phase.PROJECT);
    return DeepStack.await(result).orElse(List.of());
  }

  void stop() {
    limit.cancel();
  }
}
