package org.modewright.core.automaton;

import java.util.List;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;

/** The expansion laws of LTL, such as a U b = b || (a && X (a U b)). */
public final class Expansion {
  private Expansion() {}

  /**
   * Splits a formula in negation normal form, which is no letter, into this step and the next.
   *
   * @param now stands for an operand at this step
   * @param next stands for a formula at the next step
   */
  public static Formula of(
      Formula formula, UnaryOperator<Formula> now, UnaryOperator<Formula> next) {
    if (formula.is(Operator.NEXT)) {
      return next.apply(formula.operand(0));
    }
    List<Formula> parts = formula.operands().stream().map(now).toList();
    Formula left = parts.get(0);
    Formula right = parts.get(parts.size() - 1);
    return switch (formula.operator()) {
      case GLOBALLY -> Formulas.and(right, next.apply(formula));
      case FINALLY -> Formulas.or(right, next.apply(formula));
      case UNTIL, WEAK_UNTIL -> Formulas.or(right, Formulas.and(left, next.apply(formula)));
      case RELEASE -> Formulas.and(right, Formulas.or(left, next.apply(formula)));
      default -> Formulas.apply(formula.operator(), parts);
    };
  }
}
