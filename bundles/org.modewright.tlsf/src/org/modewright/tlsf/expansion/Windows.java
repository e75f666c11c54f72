package org.modewright.tlsf.expansion;

import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.tlsf.resolution.Term;
import org.modewright.tlsf.text.Limits;

/** Spells out the operators that count steps, such as {@code X[2]} and {@code G[1:3]}. */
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
    return connectives.repeated(
        term.step(), steps(term.count(), frame), evaluator.formula(term.operand(), frame));
  }

  Formula bounded(Term.Bounded term, Value[] frame) {
    if (evaluator.number(term.from(), frame) > evaluator.number(term.to(), frame)) {
      if (term.junction() == Operator.OR) {
        mistakes.warnOfEmptySteps(term);
      }
      return Formula.TRUE;
    }
    long from = steps(term.from(), frame);
    Formula operand = evaluator.formula(term.operand(), frame);
    Formula formula = operand;
    for (long step = steps(term.to(), frame); step > from; step--) {
      formula =
          connectives.junction(
              term.junction(), List.of(operand, connectives.unary(term.step(), formula)));
    }
    return connectives.repeated(term.step(), from, formula);
  }

  private long steps(Term term, Value[] frame) {
    long steps = evaluator.number(term, frame);
    if (steps < 0) {
      throw new ExpansionException(
          "arithmetic",
          "A number of steps cannot be negative, but this is " + steps + ".",
          term.extent());
    }
    if (steps > Limits.HEIGHT) {
      throw ExpansionException.limit(
          "A number of steps may be at most %s.", Limits.HEIGHT, term.extent());
    }
    return steps;
  }
}
