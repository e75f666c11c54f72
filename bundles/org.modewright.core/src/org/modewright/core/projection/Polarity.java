package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;

/** Rewrites below the Boolean connectives, telling each operand whether it is asked to hold. */
final class Polarity {
  private Polarity() {}

  static boolean isConnective(Formula formula) {
    return !(formula instanceof Window) && !formula.operator().isTemporal();
  }

  /**
   * The connective on rewritten operands. An equivalence whose operands differ by polarity becomes
   * two implications.
   */
  static Formula map(
      Formula formula, boolean positive, BiFunction<Formula, Boolean, Formula> rewriting) {
    if (!formula.is(Operator.IFF)) {
      List<Formula> parts = new ArrayList<>();
      for (Formula part : formula.operands()) {
        boolean negated =
            formula.is(Operator.NOT) || (formula.is(Operator.IMPLIES) && parts.isEmpty());
        parts.add(rewriting.apply(part, positive != negated));
      }
      return formula.with(parts);
    }
    List<Formula> same =
        formula.operands().stream().map(part -> rewriting.apply(part, positive)).toList();
    List<Formula> opposite =
        formula.operands().stream().map(part -> rewriting.apply(part, !positive)).toList();
    return same.equals(opposite)
        ? formula.with(same)
        : Formulas.and(
            Formulas.implies(opposite.get(0), same.get(1)),
            Formulas.implies(opposite.get(1), same.get(0)));
  }
}
