package org.modewright.core.projection;

import java.util.function.Consumer;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.task.Cancellation;

/**
 * The embedded solver in the guise of an external one: it sees one problem at a time, and no past.
 */
record WrappedSolver() implements Solver {
  static Report synthesize(Specification specification) {
    return synthesize(specification, new WrappedSolver(), Cancellation.create());
  }

  static Report synthesize(Specification specification, Solver solver, Cancellation cancellation) {
    return Synthesizer.synthesize(
        specification,
        new SynthesisOptions(solver, false, 1, new SolutionCache()),
        cancellation,
        SynthesisListener.NONE);
  }

  @Override
  public String name() {
    return "wrapped";
  }

  @Override
  public boolean takesFullLtl() {
    return true;
  }

  @Override
  public Solution solve(
      Specification specification, Cancellation cancellation, Consumer<String> log) {
    return new EmbeddedSolver().solve(specification, cancellation, log);
  }
}
