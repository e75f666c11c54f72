package org.modewright.core.lint;

import java.util.List;
import java.util.stream.Stream;
import org.modewright.core.diagnosis.Implication;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Requirement;

/**
 * An {@link Implication} of a requirement, with the steps at which it applies.
 *
 * @param always whether it applies at every step, and not at the first alone
 * @param premise true if the part has none
 */
public record Clause(boolean always, Formula premise, Formula demand) {
  /** The parts whose conjunction is the requirement, in the order of its text. */
  public static List<Clause> of(Requirement requirement) {
    return of(requirement.section().isInvariant(), requirement.formula()).toList();
  }

  /** What it says of one step. */
  public Formula formula() {
    return Formulas.implies(premise, demand);
  }

  private static Stream<Clause> of(boolean always, Formula formula) {
    return Implication.split(formula).stream()
        .flatMap(
            part ->
                part.premise().isTrue() && part.conclusion().is(Operator.GLOBALLY)
                    ? of(true, part.conclusion().operand(0))
                    : Stream.of(new Clause(always, part.premise(), part.conclusion())));
  }
}
