package org.modewright.core.lint;

import java.util.HashSet;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparisons;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * Finds the assumptions that it takes a move of the system to break, which then excuses every
 * guarantee. Mentioning an output is not enough: the environment keeps {@code grant -> X !request}
 * or breaks it, since it moves last.
 */
public final class OutputAssumptions {
  private final Offsets inputs;
  private final Offsets outputs;
  private final Timing timing;
  private final Comparisons comparisons;

  /** The outputs that ASSERT governs even after an assumption of ASSUME has been broken. */
  private final Set<Atom> governed = new HashSet<>();

  public OutputAssumptions(Specification specification) {
    inputs = new Offsets(specification.inputAtoms());
    outputs = new Offsets(specification.outputAtoms());
    timing = specification.info().timing();
    comparisons = specification.comparisons();
    if (specification.info().strict()) {
      governed.addAll(
          Parts.atoms(
              specification.requirementsIn(Section.ASSERT).stream()
                  .map(Requirement::formula)
                  .toList()));
    }
  }

  /** Whether the requirement is an assumption with such a part. */
  public boolean bindsSystem(Requirement requirement) {
    return requirement.section().isAssumption()
        && !requirement.implicit()
        && outputs.areIn(requirement.formula())
        && !isOnMonitors(requirement)
        && Clause.of(requirement).stream().anyMatch(this::bindsSystem);
  }

  /** Under strict semantics an output can watch the inputs, and stand for them in ASSUME. */
  private boolean isOnMonitors(Requirement requirement) {
    return requirement.section() == Section.ASSUME
        && Parts.atoms(requirement.formula()).stream()
            .filter(outputs::areIn)
            .allMatch(governed::contains);
  }

  private boolean bindsSystem(Clause part) {
    if (part.demand().isJunction(Operator.AND) && !comparisons.contains(part.demand())) {
      return part.demand().operands().stream()
          .anyMatch(each -> bindsSystem(new Clause(part.always(), part.premise(), each)));
    }
    Formula formula = part.formula();
    if (!inputs.areIn(formula) || !outputs.areIn(formula)) {
      return outputs.areIn(formula);
    }
    if (formula.isBounded()) {
      long lead =
          outputs.in(formula).orElseThrow().last() - inputs.in(formula).orElseThrow().last();
      // Within a step a Mealy system moves last, and a Moore system first.
      if (lead != 0 || timing == Timing.MOORE) {
        return lead > 0;
      }
    }
    return asksOfOutputs(part.demand());
  }

  /** Whether what the formula asks for, as opposed to when it does, is outputs alone. */
  private boolean asksOfOutputs(Formula demand) {
    if (demand instanceof Window window) {
      return asksOfOutputs(window.body());
    }
    return switch (demand.operator()) {
      case NEXT, GLOBALLY, FINALLY, WEAK_UNTIL -> asksOfOutputs(demand.operand(0));
      case IMPLIES, RELEASE -> asksOfOutputs(demand.operand(1));
      case IFF ->
          demand.isBounded()
              && demand.operands().stream()
                  .anyMatch(
                      side -> isOfOutputs(side) && outputs.in(side).equals(outputs.in(demand)));
      default -> isOfOutputs(demand);
    };
  }

  private boolean isOfOutputs(Formula formula) {
    return outputs.areIn(formula) && !inputs.areIn(formula);
  }
}
