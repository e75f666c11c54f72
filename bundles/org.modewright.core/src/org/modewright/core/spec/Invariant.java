package org.modewright.core.spec;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/** A predicate that a requirement demands of every step. */
public record Invariant(Requirement source, Formula body) {
  /** Those that can be read off the requirements' conjuncts. */
  public static List<Invariant> of(Specification specification) {
    List<Invariant> invariants = new ArrayList<>();
    for (Requirement source : specification.requirements()) {
      collect(source, source.formula(), source.section().isInvariant(), invariants);
    }
    return invariants;
  }

  private static void collect(
      Requirement source, Formula formula, boolean always, List<Invariant> invariants) {
    if (formula.isJunction(Operator.AND)) {
      formula.operands().forEach(part -> collect(source, part, always, invariants));
    } else if (formula.is(Operator.GLOBALLY)) {
      collect(source, formula.operand(0), true, invariants);
    } else if (always && formula.isPredicate() && !formula.isTrue()) {
      invariants.add(new Invariant(source, formula));
    }
  }
}
