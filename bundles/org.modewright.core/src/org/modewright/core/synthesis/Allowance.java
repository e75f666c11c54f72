package org.modewright.core.synthesis;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;

/**
 * Limits work that a verdict can do without, and whose cost nothing foretells, to a multiple of the
 * time that the synthesis has taken so far.
 */
final class Allowance {
  /** A person waits this long without taking the run for stuck. */
  private static final Duration LEAST = Duration.ofSeconds(20);

  private static final int FACTOR = 5;

  private final long start = System.nanoTime();
  private final Cancellation run;
  private final Cancellation abandoned;
  private final Cancellation cancellation;
  private volatile Cancellation current;

  Allowance(Cancellation run) {
    this.run = run;
    current = run;
    abandoned = run.child();
    cancellation = abandoned.alsoWhen(() -> current.isStopped());
  }

  /** Stops the work that watches {@link #cancellation}, since nobody waits for it any longer. */
  void abandon() {
    abandoned.cancel();
  }

  /** Stops with the run, and while limited work is over its time. */
  Cancellation cancellation() {
    return cancellation;
  }

  /** Stops with the run alone, for work on another thread. */
  Cancellation unlimited() {
    return run;
  }

  /**
   * How long to wait for the next answer of a solver: so long that most of a time limit is left.
   */
  Duration patience() {
    return run.timeLeft().map(left -> Comparators.min(LEAST, left.dividedBy(3))).orElse(LEAST);
  }

  /** Empty if the work ran out of its time or of memory. Throws if the run itself was stopped. */
  <T> Optional<T> limit(Supplier<T> work) {
    return limit(work, usual());
  }

  /** The same for work that the verdict comes after, and must leave time for. */
  <T> Optional<T> limitLeavingTime(Supplier<T> work) {
    return limit(
        work,
        run.timeLeft()
            .map(left -> Comparators.min(usual(), left.dividedBy(2)))
            .orElseGet(this::usual));
  }

  /** The time that such work gets. */
  Duration usual() {
    return LEAST.plusNanos(FACTOR * (System.nanoTime() - start));
  }

  /** The same with this time. */
  <T> Optional<T> limit(Supplier<T> work, Duration time) {
    Cancellation outer = current;
    current = outer.withTimeout(time);
    try {
      return Optional.of(work.get());
    } catch (StoppedException | CapacityException | OutOfMemoryError e) {
      abandoned.check();
      return Optional.empty();
    } finally {
      current = outer;
    }
  }
}
