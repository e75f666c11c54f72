package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/** Says what a formula in negation normal form asked some steps ago, from the present step. */
final class LateReading {
  private final Map<List<Object>, Formula> delayed = new HashMap<>();

  /** Whether it is a window of later steps on a formula that has no future operator. */
  static boolean isPlainWindow(Formula formula) {
    return formula instanceof Window window
        && !window.kind().isPast()
        && !window.body().hasFuture();
  }

  /** For a formula that may look beyond the present. Empty where that takes more than a window. */
  Optional<Formula> remaining(Formula formula, int steps) {
    if (formula.isBounded() && formula.lookahead() <= steps) {
      return Optional.of(ago(formula, steps));
    }
    if (formula instanceof Window window && !window.kind().isPast()) {
      Formula body = window.body();
      if (window.from() >= steps) {
        return Optional.of(
            Window.of(window.kind(), window.from() - steps, window.to() - steps, body));
      }
      if (!body.hasFuture()) {
        Formula passed = ago(Window.of(window.kind(), window.from(), steps, body), steps);
        Formula ahead = Window.of(window.kind(), 1, window.to() - steps, body);
        return Optional.of(Formulas.apply(window.kind().junction(), List.of(passed, ahead)));
      }
    }
    return Optional.empty();
  }

  /** Whether the formula held so many steps ago, provided that they have passed. */
  Formula ago(Formula formula, int steps) {
    if (!formula.hasFuture()) {
      return Past.earlier(steps, formula);
    }
    if (formula instanceof Window window && isPlainWindow(window)) {
      Window.Kind backwards = Window.Kind.of(Operator.YESTERDAY, window.kind().junction());
      return Past.earlier(
          steps - window.to(), Window.of(backwards, 0, window.to() - window.from(), window.body()));
    }
    if (formula.is(Operator.NEXT)) {
      return ago(formula.operand(0), steps - 1);
    }
    Formula result = delayed.get(List.of(formula, steps));
    if (result == null) {
      if (formula.is(Operator.NOT) || !NegationNormalForm.isPastOperator(formula)) {
        result =
            Formulas.apply(
                formula.operator(),
                formula.operands().stream().map(part -> ago(part, steps)).toList());
      } else {
        // The steps before the run began satisfy H and T, and no other operator.
        boolean weak = formula.is(Operator.HISTORICALLY) || formula.is(Operator.TRIGGERED);
        Formula begun = Past.earlier(steps, Formula.TRUE);
        List<Formula> parts =
            new ArrayList<>(formula.parts().stream().map(part -> ago(part, steps)).toList());
        Formula last = parts.remove(parts.size() - 1);
        parts.add(weak ? Formulas.implies(begun, last) : Formulas.and(begun, last));
        result = formula.with(parts);
      }
      delayed.put(List.of(formula, steps), result);
    }
    return result;
  }
}
