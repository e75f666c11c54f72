package org.modewright.controller.simulation;

import static org.modewright.core.logic.Formulas.and;
import static org.modewright.core.logic.Formulas.next;
import static org.modewright.core.logic.Formulas.or;

import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Past;

/** The expansion laws of LTL. */
final class Unfolding {
  private Unfolding() {}

  /**
   * Rewrites a temporal operator at the root, other than X and Y, in terms of now and one other
   * step.
   */
  static Formula of(Formula formula) {
    return switch (formula.operator()) {
      case GLOBALLY -> and(formula.operand(0), next(formula));
      case FINALLY -> or(formula.operand(0), next(formula));
      case UNTIL, WEAK_UNTIL -> or(formula.operand(1), and(formula.operand(0), next(formula)));
      case RELEASE -> and(formula.operand(1), or(formula.operand(0), next(formula)));
      case ONCE -> or(formula.operand(0), Past.earlier(1, formula));
      case SINCE -> or(formula.operand(1), and(formula.operand(0), Past.earlier(1, formula)));
      case HISTORICALLY -> and(formula.operand(0), or(Past.FIRST, Past.earlier(1, formula)));
      case TRIGGERED ->
          and(formula.operand(1), or(formula.operand(0), Past.FIRST, Past.earlier(1, formula)));
      default -> throw new IllegalArgumentException("cannot unfold " + formula.operator());
    };
  }
}
