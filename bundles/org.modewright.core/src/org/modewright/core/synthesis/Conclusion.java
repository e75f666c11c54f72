package org.modewright.core.synthesis;

import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.solve.Solver;

/**
 * How a synthesis ended.
 *
 * @param solver the one that the verdict came from
 */
record Conclusion(
    Verdict verdict,
    Report.Method method,
    Solver solver,
    String explanation,
    Optional<Circuit> controller,
    boolean verified,
    Assessment assessment) {
  static Conclusion withoutController(
      Verdict verdict, Solver solver, String explanation, Assessment assessment) {
    return new Conclusion(
        verdict,
        Report.Method.MONOLITHIC,
        solver,
        explanation,
        Optional.empty(),
        false,
        assessment);
  }

  static Conclusion unrealizable(Solver solver, String how, Assessment assessment) {
    return withoutController(
        Verdict.UNREALIZABLE,
        solver,
        "No controller can meet the specification. " + how,
        assessment);
  }
}
