package org.modewright.tlsf.expansion;

import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.tlsf.resolution.Term;
import org.modewright.tlsf.text.Limits;

/** Expands the operators that count steps, such as {@code X[2]} and {@code G[1:3]}. */
final class Windows {
  private final Evaluator evaluator;
  private final Connectives connectives;
  private final Mistakes mistakes;

  Windows(Evaluator evaluator, Connectives connectives, Mistakes mistakes) {
    this.evaluator = evaluator;
    this.connectives = connectives;
    this.mistakes = mistakes;
  }

  Formula repeated(Term.Repeated term, Value[] frame) {
    int count = steps(term.count(), frame);
    return connectives.window(
        term.step(), Operator.OR, count, count, evaluator.formula(term.operand(), frame));
  }

  Formula bounded(Term.Bounded term, Value[] frame) {
    if (evaluator.number(term.from(), frame) > evaluator.number(term.to(), frame)) {
      if (term.junction() == Operator.OR) {
        mistakes.warnOfEmptySteps(term);
      }
      return Formula.TRUE;
    }
    int from = steps(term.from(), frame);
    Formula operand = evaluator.formula(term.operand(), frame);
    return connectives.window(term.step(), term.junction(), from, steps(term.to(), frame), operand);
  }

  private int steps(Term term, Value[] frame) {
    long steps = evaluator.number(term, frame);
    if (steps < 0) {
      throw new ExpansionException(
          "arithmetic",
          "A number of steps cannot be negative, but this is " + steps + ".",
          term.extent());
    }
    if (steps > Limits.WINDOW) {
      throw ExpansionException.limit(
          "A number of steps may be at most %s.", Limits.WINDOW, term.extent());
    }
    return (int) steps;
  }
}
