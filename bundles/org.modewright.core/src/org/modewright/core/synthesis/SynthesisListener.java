package org.modewright.core.synthesis;

import org.modewright.core.solve.SolverJob;

/** Follows a synthesis as it runs. Called on worker threads. */
public interface SynthesisListener {
  SynthesisListener NONE = new SynthesisListener() {};

  default void phaseStarted(Phase phase) {}

  /** The verdict is known and checked, and is about to be explained. */
  default void verdictFound(Verdict verdict, boolean verified) {}

  default void jobChanged(SolverJob job) {}
}
