package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;

/**
 * Weakens a rule so that it asks nothing of the steps after the hand-over, at which the
 * projection's outputs no longer count.
 */
final class Truncation {
  /**
   * A part of a rule.
   *
   * @param real how many further steps are known to count; negative if this one may not
   * @param strict whether a demand on outputs alone is weakened too
   */
  private record Request(Formula formula, boolean positive, int real, boolean strict) {}

  private final Atom done;
  private final Set<Atom> outputs;
  private final Map<Request, Formula> results = new HashMap<>();

  Truncation(Atom done, Set<Atom> outputs) {
    this.done = done;
    this.outputs = outputs;
  }

  /**
   * The rule, given that so many steps after its own are known to count. A guarantee keeps its
   * bounded demands on outputs as they were written: it costs nothing to go on meeting those.
   */
  Formula of(Formula rule, int real, boolean assumption) {
    return of(new Request(rule, true, real, assumption));
  }

  private Formula of(Request request) {
    Formula formula = request.formula();
    if (formula.isBounded() && formula.lookahead() <= request.real()) {
      return formula;
    }
    Formula result = results.get(request);
    if (result == null) {
      result = compute(formula, request.positive(), request.real(), request.strict());
      results.put(request, result);
    }
    return result;
  }

  private Formula compute(Formula formula, boolean positive, int real, boolean strict) {
    if (!formula.hasFuture()) {
      if (!strict && outputs.containsAll(Parts.atoms(formula))) {
        return formula;
      }
      return positive ? Formulas.or(formula, done) : Formulas.and(formula, Formulas.not(done));
    }
    if (Polarity.isConnective(formula)) {
      return Polarity.map(
          formula, positive, (part, polarity) -> of(new Request(part, polarity, real, strict)));
    }
    boolean bounded = formula instanceof Window || formula.is(Operator.NEXT);
    int left = formula instanceof Window || !bounded ? -1 : Math.max(-1, real - 1);
    List<Formula> parts = new ArrayList<>();
    formula
        .parts()
        .forEach(part -> parts.add(of(new Request(part, positive, left, strict || !bounded))));
    // "a W (b || done)" already ends with the hand-over.
    boolean until = formula.is(Operator.UNTIL) || formula.is(Operator.WEAK_UNTIL);
    if (until && positive && !formula.operand(0).hasFuture()) {
      parts.set(0, formula.operand(0));
    }
    return formula.with(parts);
  }
}
