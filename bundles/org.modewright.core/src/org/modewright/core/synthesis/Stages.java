package org.modewright.core.synthesis;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;

/** Announces the phases of one synthesis, and adds up the time that each takes. */
final class Stages {
  private final SynthesisListener listener;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private Phase current = Phase.CHECK;

  Stages(SynthesisListener listener) {
    this.listener = listener;
  }

  <T> T run(Phase phase, Supplier<T> work) {
    current = phase;
    listener.phaseStarted(phase);
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      times.merge(phase, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
    }
  }

  /** Like {@link #run}, for work that the verdict can do without. */
  <T> Optional<T> attempt(Phase phase, Supplier<T> work) {
    try {
      return Optional.of(run(phase, work));
    } catch (StoppedException | CapacityException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  Phase current() {
    return current;
  }

  Map<Phase, Duration> times() {
    return times;
  }
}
