package org.modewright.core.diagnosis;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;

/**
 * What is left of a formula at one step: a positive Boolean combination of predicates on the
 * signals that are not yet known, and of formulas {@code X f} that are owed from the next step on.
 */
record Residual(Formula formula, Evidence evidence) {
  static Residual constant(boolean value) {
    return new Residual(Formulas.constant(value), Evidence.NONE);
  }

  static Residual later(Formula owed) {
    return new Residual(Formulas.next(owed), Evidence.NONE);
  }

  /**
   * The disjunction or conjunction. Debts that are all about single steps become one, so that a
   * comparison of numbers is not taken apart into its bits.
   */
  static Formula junction(boolean any, List<Formula> parts) {
    Formula joined = any ? Formulas.or(parts) : Formulas.and(parts);
    boolean plain =
        (joined.is(Operator.AND) || joined.is(Operator.OR))
            && joined.operands().stream()
                .allMatch(
                    part ->
                        part.is(Operator.NEXT)
                            && part.operand(0).isBounded()
                            && !(part.operand(0) instanceof Window));
    return plain
        ? Formula.of(
            Operator.NEXT,
            joined.with(joined.operands().stream().map(part -> part.operand(0)).toList()))
        : joined;
  }

  /** What this step must satisfy, if the later ones go as well as they can. */
  Formula now() {
    return now(formula, new HashMap<>());
  }

  /** Once all signals are known, the conjuncts of what is owed from the next step on. */
  List<Formula> owed() {
    Formula simple = simplified(formula, Map.of());
    return (simple.is(Operator.AND) ? simple.operands() : List.of(simple))
        .stream().filter(part -> !part.isTrue()).map(Residual::withoutNext).toList();
  }

  private static Formula now(Formula formula, Map<Formula, Formula> done) {
    if (formula.isPredicate() || formula.is(Operator.NEXT)) {
      return formula.isPredicate() ? formula : Formula.TRUE;
    }
    Formula result = done.get(formula);
    if (result == null) {
      result = formula.with(formula.operands().stream().map(part -> now(part, done)).toList());
      done.put(formula, result);
    }
    return result;
  }

  private static Formula withoutNext(Formula formula) {
    return formula.is(Operator.NEXT)
        ? formula.operand(0)
        : formula.with(formula.operands().stream().map(Residual::withoutNext).toList());
  }

  /**
   * Within {@code a && f} the part f may take a for true, and within {@code a || f} for false. So
   * no debt is nested below itself, and a formula has finitely many residuals.
   */
  private static Formula simplified(Formula formula, Map<Formula, Formula> known) {
    if (!formula.is(Operator.AND) && !formula.is(Operator.OR)) {
      return known.getOrDefault(formula, formula);
    }
    Set<Formula> operands = flattened(formula.operator(), formula.operands());
    Map<Formula, Formula> inner = new HashMap<>(known);
    operands.stream()
        .filter(operand -> operand.is(Operator.NEXT))
        .forEach(debt -> inner.putIfAbsent(debt, Formulas.constant(formula.is(Operator.AND))));
    List<Formula> parts =
        operands.stream()
            .map(operand -> simplified(operand, operand.is(Operator.NEXT) ? known : inner))
            .toList();
    return formula.with(List.copyOf(flattened(formula.operator(), parts)));
  }

  private static Set<Formula> flattened(Operator junction, List<Formula> operands) {
    Set<Formula> flat = new LinkedHashSet<>();
    for (Formula operand : operands) {
      flat.addAll(
          operand.is(junction) ? flattened(junction, operand.operands()) : List.of(operand));
    }
    return flat;
  }
}
