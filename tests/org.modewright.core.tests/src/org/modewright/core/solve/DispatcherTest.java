package org.modewright.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

class DispatcherTest {

  /** Works until it is stopped. */
  private record EndlessSolver() implements Solver {
    @Override
    public String name() {
      return "endless";
    }

    @Override
    public boolean takesFullLtl() {
      return true;
    }

    @Override
    public Solution solve(Specification problem, Cancellation cancellation, Consumer<String> log) {
      while (true) {
        cancellation.check();
        Thread.yield();
      }
    }
  }

  @Test
  void jobsThatNeverEndAreStoppedAndTheRunIsNot() {
    Cancellation run = Cancellation.create();
    Dispatcher.Task task =
        new Dispatcher.Task(Optional.of("m"), Specifications.named("two-entries"), List.of());
    assertEquals(
        Optional.empty(),
        new Dispatcher(1, new SolutionCache(), run, job -> {})
            .solveUnlessStalled(new EndlessSolver(), List.of(task, task), Duration.ofMillis(1)));
    assertFalse(run.isStopped());
  }
}
