package org.modewright.controller.simulation;

import static org.modewright.core.logic.Formulas.and;
import static org.modewright.core.logic.Formulas.next;
import static org.modewright.core.logic.Formulas.or;

import org.modewright.core.logic.Formula;

/** The expansion laws of LTL. */
final class Unfolding {
  private Unfolding() {}

  /** Rewrites a temporal operator at the root, other than X, in terms of now and the next step. */
  static Formula of(Formula formula) {
    return switch (formula.operator()) {
      case GLOBALLY -> and(formula.operand(0), next(formula));
      case FINALLY -> or(formula.operand(0), next(formula));
      case UNTIL, WEAK_UNTIL -> or(formula.operand(1), and(formula.operand(0), next(formula)));
      case RELEASE -> and(formula.operand(1), or(formula.operand(0), next(formula)));
      default -> throw new IllegalArgumentException("cannot unfold " + formula.operator());
    };
  }
}
