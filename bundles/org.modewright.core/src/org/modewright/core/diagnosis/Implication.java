package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Requirement;

/**
 * A conjunct of a requirement, read as "if the premise holds, so does the conclusion".
 *
 * @param premise true if it has none
 */
public record Implication(Formula premise, Formula conclusion) {
  /** The conjuncts: {@code p -> (a && (q -> b))} has {@code p -> a} and {@code p && q -> b}. */
  public static List<Implication> split(Formula formula) {
    List<Implication> parts = new ArrayList<>();
    split(Formula.TRUE, formula, parts);
    return parts;
  }

  /** The conjuncts that the requirement demands at every step. */
  public static List<Implication> always(Requirement requirement) {
    List<Implication> parts = new ArrayList<>();
    for (Implication part : split(requirement.formula())) {
      if (part.premise.isTrue() && part.conclusion.is(Operator.GLOBALLY)) {
        parts.addAll(split(part.conclusion.operand(0)));
      } else if (requirement.section().isInvariant()) {
        parts.add(part);
      }
    }
    return parts;
  }

  public Formula formula() {
    return Formulas.implies(premise, conclusion);
  }

  private static void split(Formula premise, Formula formula, List<Implication> parts) {
    if (formula.is(Operator.IMPLIES)) {
      split(Formulas.and(premise, formula.operand(0)), formula.operand(1), parts);
    } else if (formula.isJunction(Operator.AND) && !isValue(formula)) {
      formula.operands().forEach(operand -> split(premise, operand, parts));
    } else if (!formula.isTrue()) {
      parts.add(new Implication(premise, formula));
    }
  }

  /** Whether the conjunction may spell an enum's value or a comparison, and so must stay whole. */
  private static boolean isValue(Formula conjunction) {
    return conjunction.isBounded()
        && conjunction.operands().stream().noneMatch(Window.class::isInstance)
        && Parts.findOperator(conjunction, operator -> operator == Operator.IMPLIES).isEmpty();
  }
}
