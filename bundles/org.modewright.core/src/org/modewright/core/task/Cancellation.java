package org.modewright.core.task;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells long work when to stop. Work polls it; any thread may cancel. */
public final class Cancellation {
  private final BooleanSupplier requested;
  private final BooleanSupplier expired;
  private final Supplier<Optional<Duration>> timeLeft;
  private volatile boolean cancelled;

  private Cancellation(
      BooleanSupplier requested, BooleanSupplier expired, Supplier<Optional<Duration>> timeLeft) {
    this.timeLeft = timeLeft;
    this.requested = requested;
    this.expired = expired;
  }

  /** Stops only when {@link #cancel} is called. */
  public static Cancellation create() {
    return when(() -> false);
  }

  /** Stops also once the condition holds; it must be cheap and thread-safe. */
  public static Cancellation when(BooleanSupplier requested) {
    return new Cancellation(requested, () -> false, Optional::empty);
  }

  /** Stops with this one, but can be cancelled alone. */
  public Cancellation child() {
    return new Cancellation(this::isCancelled, expired, timeLeft);
  }

  /**
   * A child that also counts as out of time while the condition holds, which must be cheap and
   * thread-safe.
   */
  public Cancellation alsoWhen(BooleanSupplier overdue) {
    return new Cancellation(
        this::isCancelled, () -> expired.getAsBoolean() || overdue.getAsBoolean(), timeLeft);
  }

  /** A child that also stops once the time is up, counted from now. */
  public Cancellation withTimeout(Duration limit) {
    long start = System.nanoTime();
    return new Cancellation(
        this::isCancelled,
        () ->
            expired.getAsBoolean()
                || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0,
        () ->
            Stream.concat(
                    timeLeft().stream(), Stream.of(limit.minusNanos(System.nanoTime() - start)))
                .min(Comparator.naturalOrder()));
  }

  /** The time until the earliest time limit, if there is one. */
  public Optional<Duration> timeLeft() {
    return timeLeft.get();
  }

  public void cancel() {
    cancelled = true;
  }

  /** Whether the work should stop, for either reason. */
  public boolean isStopped() {
    return isCancelled() || expired.getAsBoolean();
  }

  /** Throws {@link StoppedException} if the work should stop. */
  public void check() {
    if (isStopped()) {
      throw new StoppedException(!isCancelled());
    }
  }

  /** Whether somebody has asked the work to stop, as opposed to its time being up. */
  public boolean isCancelled() {
    return cancelled || requested.getAsBoolean();
  }
}
