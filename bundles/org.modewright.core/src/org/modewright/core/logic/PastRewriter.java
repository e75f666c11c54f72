package org.modewright.core.logic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Replaces the outermost past operators of formulas, and keeps what is above them. It remembers
 * what it has done. Not thread-safe.
 */
public final class PastRewriter implements UnaryOperator<Formula> {
  private final Predicate<Formula> concerned;
  private final UnaryOperator<Formula> replacement;
  private final Map<Formula, Formula> done = new HashMap<>();

  /**
   * Makes the rewriter.
   *
   * @param concerned a formula that fails this test stays as it is, with all its parts
   * @param replacement for a formula whose root is a past operator; it may rewrite the operands
   */
  public PastRewriter(Predicate<Formula> concerned, UnaryOperator<Formula> replacement) {
    this.concerned = concerned;
    this.replacement = replacement;
  }

  @Override
  public Formula apply(Formula formula) {
    if (!formula.hasPast() || !concerned.test(formula)) {
      return formula;
    }
    Formula result = done.get(formula);
    if (result == null) {
      result =
          formula.is(Operator.NOT) || !NegationNormalForm.isPastOperator(formula)
              ? formula.with(formula.parts().stream().map(this).toList())
              : replacement.apply(formula);
      done.put(formula, result);
    }
    return result;
  }
}
