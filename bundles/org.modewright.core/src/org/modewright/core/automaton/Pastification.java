package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/**
 * Reads formulas some steps late, when what they say of the future has become the past (Maler,
 * Nickovic and Pnueli, CAV 2007). A result means nothing before that many steps have passed.
 */
public final class Pastification {
  private record Request(Formula formula, int steps) {}

  private final Map<Formula, Formula> settled = new HashMap<>();
  private final Map<Request, Formula> shifted = new HashMap<>();

  /**
   * A letter that tells whether the bounded formula held so many steps ago, at least its lookahead.
   */
  public Formula ago(Formula formula, int steps) {
    return Past.earlier(steps - formula.lookahead(), settled(formula));
  }

  /** The same for any formula in negation normal form and any delay; the result may look ahead. */
  Formula shifted(Formula formula, int steps) {
    if (steps == 0) {
      return formula;
    }
    if (formula.isBounded() && formula.lookahead() <= steps) {
      return ago(formula, steps);
    }
    Request request = new Request(formula, steps);
    Formula result = shifted.get(request);
    if (result == null) {
      result = shift(formula, steps);
      shifted.put(request, result);
    }
    return result;
  }

  /** A window moves, where it can, so that its body need not be remembered step by step. */
  private Formula shift(Formula formula, int steps) {
    if (formula instanceof Window window && !window.kind().isPast()) {
      int moved = Math.min(steps, window.from());
      Formula body = window.body();
      if (moved > 0) {
        return shifted(
            Window.of(window.kind(), window.from() - moved, window.to() - moved, body),
            steps - moved);
      }
      if (!body.hasFuture()) {
        return Formulas.apply(
            window.kind().junction(),
            List.of(
                settled(Window.of(window.kind(), 0, steps, body)),
                Window.of(window.kind(), 1, window.to() - steps, body)));
      }
    }
    return formula.is(Operator.NEXT)
        ? shifted(formula.operand(0), steps - 1)
        : formula.with(formula.parts().stream().map(part -> shifted(part, steps)).toList());
  }

  /** Whether the formula held as many steps ago as it looks ahead. */
  private Formula settled(Formula formula) {
    if (!formula.hasFuture()) {
      return formula;
    }
    Formula result = settled.get(formula);
    if (result == null) {
      result = compute(formula, formula.lookahead());
      settled.put(formula, result);
    }
    return result;
  }

  private Formula compute(Formula formula, int delay) {
    // A past operator must not look back to steps at which its operand means nothing yet.
    Formula begun = Past.earlier(delay, Formula.TRUE);
    if (formula instanceof Window window) {
      Formula body = settled(window.body());
      return window.kind().isPast()
          ? window.with(List.of(Formulas.and(begun, body)))
          : Window.of(
              Window.Kind.of(Operator.YESTERDAY, window.kind().junction()),
              0,
              window.to() - window.from(),
              body);
    }
    if (formula.is(Operator.NEXT)) {
      return settled(formula.operand(0));
    }
    if (formula.is(Operator.AND) || formula.is(Operator.OR)) {
      // The parts that the same step settles are remembered as one.
      Map<Integer, List<Formula>> byDelay = new TreeMap<>();
      formula
          .operands()
          .forEach(
              part ->
                  byDelay
                      .computeIfAbsent(part.lookahead(), unused -> new ArrayList<>())
                      .add(settled(part)));
      List<Formula> groups = new ArrayList<>();
      byDelay.forEach((own, parts) -> groups.add(Past.earlier(delay - own, formula.with(parts))));
      return formula.with(groups);
    }
    List<Formula> parts = new ArrayList<>();
    formula.operands().forEach(part -> parts.add(ago(part, delay)));
    int last = parts.size() - 1;
    switch (formula.operator()) {
      case YESTERDAY, ONCE, SINCE -> parts.set(last, Formulas.and(begun, parts.get(last)));
      case HISTORICALLY, TRIGGERED -> parts.set(last, Formulas.implies(begun, parts.get(last)));
      default -> {}
    }
    return formula.with(parts);
  }
}
