package org.modewright.core.synthesis;

import java.util.Optional;
import org.modewright.core.circuit.HintedCircuit;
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
    Optional<HintedCircuit> controller,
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
}
