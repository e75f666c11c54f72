package org.modewright.core.synthesis;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.phrase.English;
import org.modewright.core.solve.SolverJob;

/** Follows a synthesis, and says in one line how far it has come. Thread-safe. */
public final class RunStatus implements SynthesisListener {
  private Optional<Phase> phase = Optional.empty();

  private String found = "";

  /** For each job of the current phase, whether it has ended. */
  private final Map<Integer, Boolean> ended = new HashMap<>();

  @Override
  public synchronized void phaseStarted(Phase started) {
    phase = Optional.of(started);
    ended.clear();
  }

  @Override
  public synchronized void verdictFound(Verdict verdict, boolean verified) {
    found =
        English.capitalised(verdict.name().toLowerCase(Locale.ROOT))
            + (verified ? ", verified. " : ", not verified. ");
  }

  @Override
  public synchronized void jobChanged(SolverJob job) {
    ended.put(
        job.id(), job.state() != SolverJob.State.QUEUED && job.state() != SolverJob.State.RUNNING);
  }

  /** Such as "Solving, 3 of 8 done (1 min 12 s)". The time is left out in the first second. */
  public synchronized String describe(Duration elapsed) {
    String line = found + phase.map(Phase::label).orElse("Reading");
    if (ended.size() > 1) {
      line += ", " + Collections.frequency(ended.values(), true) + " of " + ended.size() + " done";
    }
    String minutes = elapsed.toMinutes() == 0 ? "" : elapsed.toMinutes() + " min ";
    return elapsed.toSeconds() == 0
        ? line
        : line + " (" + minutes + elapsed.toSecondsPart() + " s)";
  }
}
