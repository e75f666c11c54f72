package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.sat.SatSolver;

/** Simplifies rules under what holds at a step of one mode: the paper's RmModes. */
final class Specialisation {
  private final SatSolver invariants;
  private final Formula mode;
  private final Set<Formula> named;
  private final Map<Atom, Boolean> fixed;
  private final Set<Atom> modeAtoms;
  private final Map<Formula, Formula> done = new HashMap<>();

  /** The parts that speak only of the mode's own signals; only those are worth a proof. */
  private final Set<Formula> aboutMode = new HashSet<>();

  /**
   * Specialises for the mode with this predicate.
   *
   * @param fixed the signals whose value the mode decides
   * @param named predicates that are decided or else kept whole
   */
  Specialisation(SatSolver invariants, Formula mode, Map<Atom, Boolean> fixed, Set<Formula> named) {
    this.invariants = invariants;
    this.mode = mode;
    this.named = named;
    this.fixed = fixed;
    modeAtoms = Parts.atoms(mode);
  }

  /** The formula, simplified where it speaks of the present step. */
  Formula apply(Formula formula) {
    if (formula instanceof Atom atom) {
      return fixed.containsKey(atom) ? Formulas.constant(fixed.get(atom)) : atom;
    }
    if (formula.isConstant() || !Polarity.isConnective(formula)) {
      return formula;
    }
    Formula result = done.get(formula);
    if (result == null) {
      result = compute(formula);
      done.put(formula, result);
    }
    return result;
  }

  private Formula compute(Formula formula) {
    List<Formula> parts = new ArrayList<>();
    formula.operands().forEach(part -> parts.add(apply(part)));
    Formula result = formula.with(parts);
    if (!result.isConstant() && parts.stream().allMatch(this::isAboutMode)) {
      result = result.is(Operator.NOT) ? result : proven(result);
      aboutMode.add(result);
    }
    return !result.isConstant() && named.contains(formula) ? formula : result;
  }

  private boolean isAboutMode(Formula part) {
    return part.isConstant() || modeAtoms.contains(part) || aboutMode.contains(part);
  }

  private Formula proven(Formula predicate) {
    if (!invariants.allows(mode, predicate)) {
      return Formula.FALSE;
    }
    return invariants.allows(mode, Formulas.not(predicate)) ? predicate : Formula.TRUE;
  }
}
