package org.modewright.solvers;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.modewright.core.circuit.Circuit;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.ModelChecker;
import org.modewright.tlsf.reader.TlsfReader;

/** Specifications over the signals of the transcripts, and short ways to solve them. */
final class Problems {
  /** The formula of the transcripts that have a safety formula. */
  static final Specification SAFETY =
      of("!s2 && G (s2 <-> X !s2) && G (s0 -> X (s3 || s1)) && G (s3 -> !s1)");

  private Problems() {}

  static Specification of(String guarantee) {
    return main("INPUTS { s0; s1; } OUTPUTS { s2; s3; s4; } GUARANTEE { " + guarantee + "; }");
  }

  static Specification main(String sections) {
    String info = "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: Mealy TARGET: Mealy }\n";
    return read(info + "MAIN { " + sections + " }");
  }

  static Specification read(String text) {
    return TlsfReader.read(text).specification().orElseThrow();
  }

  static Solution solve(Solver solver, Specification specification) {
    return solver.solve(specification, Cancellation.create(), line -> {});
  }

  static Circuit controller(Solution solution) {
    return assertInstanceOf(Solution.Realizable.class, solution, solution::toString).controller();
  }

  static boolean meets(Specification specification, Circuit controller) {
    return ModelChecker.accepts(specification, controller, Cancellation.create());
  }

  static String cause(Solution solution) {
    return assertInstanceOf(Solution.Failed.class, solution).cause();
  }

  static Report synthesize(Solver solver, Specification specification) {
    SynthesisOptions options = new SynthesisOptions(solver, false, 2, new SolutionCache());
    return Synthesizer.synthesize(
        specification, options, Cancellation.create(), SynthesisListener.NONE);
  }
}
