package org.modewright.core.modes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparisons;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Finds the modes that a requirement governs: those in which a step can break it, or start an
 * obligation that a later step breaks. Temporal operators other than X and Y are taken to have any
 * value, so a mode may be listed needlessly but is never missed. Needs a deep stack.
 */
public final class Applicability {
  private final List<Mode> modes;
  private final SatSolver solver;
  private final Set<Atom> modeAtoms;
  private final Map<Shifted, Formula> abstractions = new HashMap<>();

  private record Shifted(Formula formula, int step) {}

  public Applicability(Specification specification, Cancellation cancellation) {
    modes = specification.modes();
    modeAtoms = Parts.atoms(specification.modePredicates());
    solver = new SatSolver(cancellation);
    // Modes are disjoint, which their predicates alone need not say.
    Formula earlier = Formula.FALSE;
    for (Mode mode : modes) {
      solver.add(Formulas.not(Formulas.and(earlier, mode.predicate())));
      earlier = Formulas.or(earlier, mode.predicate());
    }
    specification.requirements().stream()
        .filter(Requirement::implicit)
        .flatMap(requirement -> invariants(requirement, Comparisons.NONE).stream())
        .filter(Formula::isPredicate)
        .forEach(solver::add);
  }

  /** The conjuncts that the requirement demands of every step; comparisons stay whole. */
  public static List<Formula> invariants(Requirement requirement, Comparisons whole) {
    List<Formula> found = new ArrayList<>();
    collect(
        requirement.formula(),
        requirement.section().isInvariant(),
        whole,
        found,
        new ArrayList<>());
    return found;
  }

  /** The conjuncts that it demands of the first step alone, though they may look ahead from it. */
  public static List<Formula> initial(Requirement requirement, Comparisons whole) {
    List<Formula> found = new ArrayList<>();
    collect(
        requirement.formula(),
        requirement.section().isInvariant(),
        whole,
        new ArrayList<>(),
        found);
    return found;
  }

  /** Whether it has nothing to say once the first few steps are over. */
  public static boolean isOfTheStart(Requirement requirement) {
    return invariants(requirement, Comparisons.NONE).isEmpty() && requirement.formula().isBounded();
  }

  /**
   * The modes that any of the requirements governs, in the order of declaration. One that no single
   * mode can break, as one that keeps the modes apart, governs them all.
   */
  public List<Mode> modesOf(List<Requirement> requirements) {
    if (!requirements.stream().allMatch(each -> initial(each, Comparisons.NONE).isEmpty())) {
      return modes;
    }
    Formula broken =
        Formulas.not(
            Formulas.and(
                requirements.stream()
                    .flatMap(each -> invariants(each, Comparisons.NONE).stream())
                    .map(rule -> at(rule, 0))
                    .toList()));
    if (Collections.disjoint(modeAtoms, Parts.atoms(broken))) {
      return modes;
    }
    List<Mode> found =
        modes.stream().filter(mode -> solver.allows(mode.predicate(), broken)).toList();
    return found.isEmpty() ? modes : found;
  }

  private static void collect(
      Formula formula,
      boolean always,
      Comparisons whole,
      List<Formula> invariants,
      List<Formula> initial) {
    if (formula.isJunction(Operator.AND) && !whole.contains(formula)) {
      formula.operands().forEach(part -> collect(part, always, whole, invariants, initial));
    } else if (formula.is(Operator.GLOBALLY)) {
      collect(formula.operand(0), true, whole, invariants, initial);
    } else {
      (always ? invariants : initial).add(formula);
    }
  }

  /** The formula so many steps from now, as a predicate in which step 0 has the signals' names. */
  private Formula at(Formula formula, int step) {
    if (formula instanceof Atom atom) {
      return step == 0 ? atom : Unrolling.copy(atom, step);
    }
    Shifted key = new Shifted(formula, step);
    Formula result = abstractions.get(key);
    if (result == null) {
      if (formula instanceof Window || formula.operator().isTemporal()) {
        result = temporal(formula, step);
      } else {
        result = formula.with(formula.parts().stream().map(part -> at(part, step)).toList());
      }
      abstractions.put(key, result);
    }
    return result;
  }

  private Formula temporal(Formula formula, int step) {
    if (formula.is(Operator.NEXT) && !(formula instanceof Window)) {
      return at(formula.operand(0), step + 1);
    }
    boolean previous = formula.is(Operator.YESTERDAY) && !(formula instanceof Window);
    Formula inner = previous ? at(formula.operand(0), step - 1) : Formula.TRUE;
    // Y also needs there to be a step before, which is left open like all the rest.
    Atom open = Atom.named("#open" + abstractions.size());
    return previous && step > 0 ? inner : Formulas.and(open, inner);
  }
}
