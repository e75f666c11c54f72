package org.modewright.core.synthesis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;

/** Announces the phases of one synthesis, and adds up the time that each takes. Thread-safe. */
final class Stages {
  private final SynthesisListener listener;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private final List<Phase> held = new ArrayList<>();
  private Phase current = Phase.CHECK;
  private boolean holding;

  Stages(SynthesisListener listener) {
    this.listener = listener;
  }

  <T> T run(Phase phase, Supplier<T> work) {
    start(phase);
    return timed(phase, work);
  }

  /** Like {@link #run}, for work that the verdict can do without. */
  <T> Optional<T> attempt(Phase phase, Supplier<T> work) {
    return unlessStopped(() -> run(phase, work));
  }

  /** Announces the phase. Those that start beside it are announced only at {@link #catchUp}. */
  synchronized void holdBack(Phase phase) {
    start(phase);
    holding = true;
  }

  /** Like {@link #attempt}, for a phase that is announced at another time. */
  <T> Optional<T> attemptUnannounced(Phase phase, Supplier<T> work) {
    return unlessStopped(() -> timed(phase, work));
  }

  synchronized void catchUp() {
    holding = false;
    held.forEach(this::start);
    held.clear();
  }

  void verdictFound(Verdict verdict, boolean verified) {
    listener.verdictFound(verdict, verified);
  }

  synchronized Phase current() {
    return current;
  }

  synchronized Map<Phase, Duration> times() {
    return new EnumMap<>(times);
  }

  synchronized void start(Phase phase) {
    if (holding) {
      held.add(phase);
    } else {
      current = phase;
      listener.phaseStarted(phase);
    }
  }

  private <T> T timed(Phase phase, Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      add(phase, Duration.ofNanos(System.nanoTime() - start));
    }
  }

  private synchronized void add(Phase phase, Duration time) {
    times.merge(phase, time, Duration::plus);
  }

  private static <T> Optional<T> unlessStopped(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (StoppedException | CapacityException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }
}
