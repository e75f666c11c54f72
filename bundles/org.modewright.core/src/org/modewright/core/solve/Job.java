package org.modewright.core.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;
import org.modewright.core.verify.PartialCheck;

/** One call of a solver, from the queue to its end. */
final class Job {
  private final int id;
  private final Dispatcher.Task task;
  private final Solver solver;
  private final Cancellation cancellation;
  private final Consumer<SolverJob> listener;

  /** A solver may write from threads of its own. */
  private final Queue<String> log = new ConcurrentLinkedQueue<>();

  Job(
      int id,
      Dispatcher.Task task,
      Solver solver,
      Cancellation cancellation,
      Consumer<SolverJob> listener) {
    this.id = id;
    this.task = task;
    this.solver = solver;
    this.cancellation = cancellation;
    this.listener = listener;
  }

  void queue() {
    report(SolverJob.State.QUEUED, Duration.ZERO, false, Optional.empty());
  }

  Solution run(SolutionCache cache, boolean audit) {
    long start = System.nanoTime();
    Optional<Solution> earlier = cache.find(solver, task.problem());
    Solution solution;
    SolverJob.State state = SolverJob.State.FAILED;
    try {
      cancellation.check();
      solution = earlier.orElseGet(() -> solve(audit));
    } catch (StoppedException e) {
      state = e.timedOut() ? SolverJob.State.TIMED_OUT : SolverJob.State.CANCELLED;
      solution = unfinished(e.getMessage());
    } catch (CapacityException | OutOfMemoryError e) {
      solution = unfinished(CapacityException.REASON);
    }
    if (!(solution instanceof Solution.Failed)) {
      state =
          solution instanceof Solution.Realizable
              ? SolverJob.State.REALIZABLE
              : SolverJob.State.UNREALIZABLE;
      cache.remember(solver, task.problem(), solution);
    }
    report(
        state,
        Duration.ofNanos(System.nanoTime() - start),
        earlier.isPresent(),
        Optional.of(solution));
    return solution;
  }

  private Solution solve(boolean audit) {
    report(SolverJob.State.RUNNING, Duration.ZERO, false, Optional.empty());
    Solution solution = solver.solve(task.problem(), task.order(), cancellation, log::add);
    if (audit
        && solution instanceof Solution.Realizable found
        && PartialCheck.refutes(task.problem(), found.controller(), cancellation)) {
      return new Solution.Failed(
          solver.name()
              + " returned a wrong controller for "
              + subject()
              + ": it fails the model check. Choose another solver, and report the fault to the"
              + " makers of "
              + solver.name()
              + ".");
    }
    return solution;
  }

  private Solution unfinished(String reason) {
    return new Solution.Failed("Solving " + subject() + " did not finish, because " + reason + ".");
  }

  private String subject() {
    return task.mode().map(name -> "mode " + name).orElse("the whole specification");
  }

  private void report(
      SolverJob.State state, Duration time, boolean reused, Optional<Solution> solution) {
    Optional<Circuit> controller =
        solution.flatMap(
            each ->
                each instanceof Solution.Realizable found
                    ? Optional.of(found.controller())
                    : Optional.empty());
    String cause =
        solution
            .map(each -> each instanceof Solution.Failed failed ? failed.cause() : "")
            .orElse("");
    listener.accept(
        new SolverJob(
            id,
            task.mode(),
            task.problem(),
            solver.name(),
            state,
            time,
            reused,
            controller,
            cause,
            String.join("", log),
            cancellation));
  }
}
