package org.modewright.core.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Requirement;

/**
 * One part of a requirement, read as a rule: where the premise holds, so must the demand.
 *
 * @param always whether it applies at every step, and not at the first alone
 * @param premise true if the part has none
 */
public record Implication(boolean always, Formula premise, Formula demand) {
  /** The parts whose conjunction is the requirement, in the order of its text. */
  public static List<Implication> of(Requirement requirement) {
    List<Implication> parts = new ArrayList<>();
    new Implication(requirement.section().isInvariant(), Formula.TRUE, requirement.formula())
        .split(new HashSet<>(), parts);
    return parts;
  }

  /** What it says of one step. */
  public Formula formula() {
    return Formulas.implies(premise, demand);
  }

  /** Whether the formula only gives atoms values, as a comparison with an enum value does. */
  static boolean isCube(Formula formula) {
    return formula.isJunction(Operator.AND)
        ? formula.operands().stream().allMatch(Implication::isCube)
        : (formula.is(Operator.NOT) ? formula.operand(0) : formula) instanceof Atom;
  }

  private void split(Set<Implication> seen, List<Implication> parts) {
    if (demand.isJunction(Operator.AND) && !isCube(demand)) {
      if (seen.add(this)) {
        demand
            .operands()
            .forEach(each -> new Implication(always, premise, each).split(seen, parts));
      }
    } else if (demand.is(Operator.IMPLIES)) {
      new Implication(always, Formulas.and(premise, demand.operand(0)), demand.operand(1))
          .split(seen, parts);
    } else if (demand.is(Operator.GLOBALLY) && premise.isTrue()) {
      new Implication(true, premise, demand.operand(0)).split(seen, parts);
    } else if (!demand.isTrue()) {
      parts.add(this);
    }
  }
}
