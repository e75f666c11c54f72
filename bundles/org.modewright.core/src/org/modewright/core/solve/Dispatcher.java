package org.modewright.core.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Runs solver jobs side by side, reports their progress, and distrusts what comes back. */
public final class Dispatcher {
  /**
   * One problem to solve.
   *
   * @param mode empty for the whole specification
   * @param order a hint for the solver
   */
  public record Task(Optional<String> mode, Specification problem, List<Atom> order) {}

  private final int parallelism;
  private final SolutionCache cache;
  private final Cancellation cancellation;
  private final Consumer<SolverJob> listener;
  private int jobs;

  public Dispatcher(
      int parallelism,
      SolutionCache cache,
      Cancellation cancellation,
      Consumer<SolverJob> listener) {
    this.parallelism = parallelism;
    this.cache = cache;
    this.cancellation = cancellation;
    this.listener = listener;
  }

  /**
   * The solution of each task, once every job has ended. A job cancelled alone counts as failed.
   *
   * @param audit whether to model-check each controller against its own problem
   */
  public List<Solution> solve(Solver solver, List<Task> tasks, boolean audit) {
    return solve(solver, tasks, audit, cancellation, listener);
  }

  /** The same, audited; empty if jobs were stopped because none had ended for so long. */
  public Optional<List<Solution>> solveUnlessStalled(
      Solver solver, List<Task> tasks, Duration patience) {
    AtomicLong progress = new AtomicLong(System.nanoTime());
    AtomicBoolean stalled = new AtomicBoolean();
    List<Solution> solutions =
        solve(
            solver,
            tasks,
            true,
            cancellation.alsoWhen(
                () -> stalled.get() || System.nanoTime() - progress.get() > patience.toNanos()),
            job -> {
              if (job.state() == SolverJob.State.TIMED_OUT) {
                stalled.set(true);
              }
              progress.set(System.nanoTime());
              listener.accept(job);
            });
    return stalled.get() ? Optional.empty() : Optional.of(solutions);
  }

  private List<Solution> solve(
      Solver solver,
      List<Task> tasks,
      boolean audit,
      Cancellation batch,
      Consumer<SolverJob> observer) {
    ExecutorService pool = Executors.newFixedThreadPool(parallelism, DeepStack::newThread);
    try {
      List<Job> queued =
          tasks.stream()
              .map(task -> new Job(jobs++, task, solver, batch.child(), observer))
              .toList();
      queued.forEach(Job::queue);
      List<Future<Solution>> futures =
          queued.stream().map(job -> pool.submit(() -> job.run(cache, audit))).toList();
      List<Solution> solutions = futures.stream().map(DeepStack::await).toList();
      cancellation.check();
      return solutions;
    } finally {
      pool.shutdown();
    }
  }

  /**
   * Does work on this thread, and reports it as a job of the solver. Cancelling that job cancels
   * all.
   *
   * @param work takes the job's log
   */
  public <T> T follow(
      Solver solver,
      Task task,
      Function<Consumer<String>, T> work,
      Function<T, Solution> solutionOf) {
    return new Job(jobs++, task, solver, cancellation, listener).follow(work, solutionOf);
  }
}
