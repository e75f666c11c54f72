package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Finds a part of an unrealizable specification that is unrealizable too: all assumptions, and the
 * guarantees that mention only some of the outputs. Whatever defeats the part defeats the whole. In
 * a plant of many like units, the environment's strategy against a few is far smaller than that
 * against all.
 */
final class LostPart {
  private LostPart() {}

  /** The part, which may be the whole. */
  static Specification of(Specification specification, WorkBudget budget) {
    List<Set<Atom>> outputs = new ArrayList<>();
    for (Signal signal : specification.outputs()) {
      if (signal instanceof Signal.Bus) {
        signal.atoms().forEach(bit -> outputs.add(Set.of(bit)));
      } else {
        outputs.add(Set.copyOf(signal.atoms()));
      }
    }
    // The part must have been seen to fail, which a test that ran out of budget does not show.
    List<Specification> failing = new ArrayList<>(List.of(specification));
    MinimalSubset.of(
        outputs,
        some -> {
          Specification part = within(specification, some);
          boolean fails = !budget.half().isRealizable(part).orElse(true);
          return fails && failing.add(part);
        });
    return Collections.min(failing, Comparator.comparingLong(Specification::length));
  }

  private static Specification within(Specification specification, List<Set<Atom>> kept) {
    Set<Atom> dropped = new HashSet<>(specification.outputAtoms());
    kept.forEach(dropped::removeAll);
    return specification.withRequirements(
        specification.requirements().stream()
            .map(
                each ->
                    each.section().isAssumption()
                        ? each
                        : each.with(without(each.formula(), dropped)))
            .filter(each -> !each.formula().isTrue())
            .toList());
  }

  /** The formula without its conjuncts that mention one of the atoms; so the formula implies it. */
  private static Formula without(Formula formula, Set<Atom> dropped) {
    if (formula.isJunction(Operator.AND)) {
      return Formulas.and(formula.operands().stream().map(part -> without(part, dropped)).toList());
    }
    if (formula.is(Operator.GLOBALLY)) {
      return Formulas.globally(without(formula.operand(0), dropped));
    }
    return Collections.disjoint(Parts.atoms(formula), dropped) ? formula : Formula.TRUE;
  }
}
