package org.modewright.core.projection;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Substitution;

/** Simplifies predicates under what is known in a mode: the paper's RmModes. */
final class Specialiser implements UnaryOperator<Formula> {
  private final Substitution fixed;
  private final Bdd known;
  private final Set<Atom> modeAtoms;
  private final Map<Formula, Formula> done = new HashMap<>();

  /** The parts that speak only of the mode's own signals; only those are worth a proof. */
  private final Set<Formula> aboutMode = new HashSet<>();

  Specialiser(Map<Atom, Boolean> fixed, Bdd known, Set<Atom> modeAtoms) {
    this.fixed = Substitution.fixing(fixed);
    this.known = known;
    this.modeAtoms = modeAtoms;
  }

  @Override
  public Formula apply(Formula predicate) {
    return decided(fixed.apply(predicate));
  }

  private Formula decided(Formula predicate) {
    if (predicate.operands().isEmpty()) {
      if (predicate instanceof Atom atom && modeAtoms.contains(atom)) {
        aboutMode.add(atom);
      }
      return predicate;
    }
    Formula result = done.get(predicate);
    if (result == null) {
      List<Formula> operands = List.copyOf(Lists.transform(predicate.operands(), this::decided));
      result = Formulas.apply(predicate.operator(), operands);
      if (Iterables.all(operands, operand -> operand.isConstant() || aboutMode.contains(operand))) {
        result = result.is(Operator.NOT) ? result : proven(result);
        aboutMode.add(result);
      }
      done.put(predicate, result);
    }
    return result;
  }

  private Formula proven(Formula predicate) {
    Bdd holds = known.owner().of(predicate);
    if (!known.intersects(holds)) {
      return Formula.FALSE;
    }
    return known.implies(holds) ? Formula.TRUE : predicate;
  }
}
