package org.modewright.core.synthesis;

import org.modewright.core.game.Preference;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.Solver;

/**
 * How to synthesize. A time limit belongs to the run's {@code Cancellation}.
 *
 * @param monolithic whether to solve the whole specification even if it has modes
 * @param jobs how many projections are solved at once
 * @param preference what the controller does where it has a choice
 */
public record SynthesisOptions(
    Solver solver, boolean monolithic, int jobs, SolutionCache cache, Preference preference) {
  public SynthesisOptions {
    if (jobs < 1) {
      throw new IllegalArgumentException("jobs must be at least 1");
    }
  }

  /** For a quiet controller. */
  public SynthesisOptions(Solver solver, boolean monolithic, int jobs, SolutionCache cache) {
    this(solver, monolithic, jobs, cache, Preference.QUIET);
  }
}
