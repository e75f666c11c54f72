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
 * @param reportsProjections whether the report has the projections even if the solver needs none
 */
public record SynthesisOptions(
    Solver solver,
    boolean monolithic,
    int jobs,
    SolutionCache cache,
    Preference preference,
    boolean reportsProjections) {
  public SynthesisOptions {
    if (jobs < 1) {
      throw new IllegalArgumentException("jobs must be at least 1");
    }
  }

  /** With the projections in the report. */
  public SynthesisOptions(
      Solver solver, boolean monolithic, int jobs, SolutionCache cache, Preference preference) {
    this(solver, monolithic, jobs, cache, preference, true);
  }

  /** The same for a quiet controller. */
  public SynthesisOptions(Solver solver, boolean monolithic, int jobs, SolutionCache cache) {
    this(solver, monolithic, jobs, cache, Preference.QUIET);
  }
}
