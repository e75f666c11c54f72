package org.modewright.core.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.modewright.core.automaton.PastEncoding;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;
import org.modewright.core.verify.ModelChecker;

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

  /** Reports on work that the caller's thread does in place of the solver. */
  <T> T follow(Function<Consumer<String>, T> work, Function<T, Solution> solutionOf) {
    long start = System.nanoTime();
    report(SolverJob.State.RUNNING, Duration.ZERO, false, Optional.empty());
    SolverJob.State state = SolverJob.State.FAILED;
    Solution solution = unfinished(CapacityException.REASON);
    try {
      T result = work.apply(log::add);
      solution = solutionOf.apply(result);
      state =
          solution instanceof Solution.Realizable
              ? SolverJob.State.REALIZABLE
              : SolverJob.State.UNREALIZABLE;
      return result;
    } catch (StoppedException e) {
      state = e.timedOut() ? SolverJob.State.TIMED_OUT : SolverJob.State.CANCELLED;
      solution = unfinished(e.getMessage());
      throw e;
    } finally {
      report(state, Duration.ofNanos(System.nanoTime() - start), false, Optional.of(solution));
    }
  }

  private Solution solve(boolean audit) {
    report(SolverJob.State.RUNNING, Duration.ZERO, false, Optional.empty());
    Solution solution =
        solver.takesPast()
            ? solver.solve(task.problem(), task.order(), cancellation, log::add)
            : solveWithoutPast();
    if (audit
        && solution instanceof Solution.Realizable found
        && !(found.controller().fits(task.problem())
            && ModelChecker.accepts(task.problem(), found.controller(), cancellation))) {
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

  private Solution solveWithoutPast() {
    PastEncoding encoding = PastEncoding.of(task.problem());
    Solution solution =
        solver.solve(
            encoding.encoded(),
            encoding.encoded().equals(task.problem()) ? task.order() : List.of(),
            cancellation,
            log::add);
    return solution instanceof Solution.Realizable found
        ? new Solution.Realizable(encoding.decode(found.controller()))
        : solution;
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
