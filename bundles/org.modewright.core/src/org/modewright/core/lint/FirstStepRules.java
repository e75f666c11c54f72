package org.modewright.core.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Comparisons;
import org.modewright.core.number.Relation;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Invariant;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Finds the entries of GUARANTEE and ASSUME that have the shape of a rule, but no G. */
public final class FirstStepRules {
  /** Nobody lists more steps one by one, and the check of a sequence grows with them. */
  private static final int LONGEST_SEQUENCE = 32;

  private final Specification specification;
  private final Cancellation cancellation;

  /** The formulas f for which {@code X f} or {@code X f <-> ...} is asked at every step. */
  private final Set<Formula> continued = new HashSet<>();

  /** What holds from the second step on. */
  private final SatSolver later;

  private FirstStepRules(Specification specification, Cancellation cancellation) {
    this.specification = specification;
    this.cancellation = cancellation;
    later = new SatSolver(cancellation);
    specification.requirements().forEach(each -> Clause.of(each).forEach(this::note));
  }

  /** Needs a deep stack. */
  public static List<Requirement> of(Specification specification, Cancellation cancellation) {
    List<Requirement> rules =
        specification.requirements().stream()
            .filter(each -> each.section() == Section.GUARANTEE || each.section() == Section.ASSUME)
            .filter(each -> !each.formula().is(Operator.GLOBALLY))
            .filter(each -> !each.formula().isConstant())
            .filter(
                each ->
                    Clause.of(each).stream()
                        .allMatch(part -> isRule(part, specification.comparisons())))
            .toList();
    if (rules.isEmpty()) {
      return rules;
    }
    FirstStepRules context = new FirstStepRules(specification, cancellation);
    return rules.stream()
        .filter(each -> !Clause.of(each).stream().allMatch(context::isMeantForTheStart))
        .filter(each -> !context.isOpeningSequence(each))
        .toList();
  }

  /**
   * Whether it relates signals to one another. A first value does not, and neither does a goal such
   * as {@code F done}, an opening sequence, or a statement on whole runs such as {@code G F a -> G
   * F b}.
   */
  private static boolean isRule(Clause part, Comparisons comparisons) {
    Formula demand = part.demand();
    if (part.always()) {
      return false;
    }
    if (!part.premise().isTrue()) {
      return part.premise().isBounded() && part.premise().lookahead() <= 1;
    }
    if (demand.isJunction(Operator.AND) && !comparisons.contains(demand)) {
      return demand.operands().stream()
          .allMatch(each -> isRule(new Clause(false, Formula.TRUE, each), comparisons));
    }
    Optional<Comparison> comparison = comparisons.find(demand);
    if (comparison.isPresent()) {
      return comparison.get().relation() != Relation.EQUAL
          || comparison.get().signals().size() > 1
          || !demand.isPredicate();
    }
    if (demand.isPredicate()) {
      return Parts.conjuncts(demand).stream().anyMatch(each -> Parts.atoms(each).size() > 1);
    }
    if (demand.is(Operator.IFF)) {
      return demand.isBounded();
    }
    return !(demand instanceof Window)
        && Parts.disjuncts(demand).size() > 1
        && Parts.disjuncts(demand).stream().anyMatch(Formula::isPredicate);
  }

  private void note(Clause part) {
    Formula demand = part.demand();
    if (part.always() && part.premise().isTrue()) {
      sides(demand).filter(FirstStepRules::isNext).forEach(side -> continued.add(side.operand(0)));
    } else if (part.always() && isNext(demand)) {
      // A rule on edges, !p && X p -> X q, needs p -> q for the first step.
      Parts.conjuncts(part.premise()).stream()
          .filter(FirstStepRules::isNext)
          .forEach(each -> continued.add(Formulas.implies(each.operand(0), demand.operand(0))));
    } else if (part.premise().isTrue()
        && isNext(demand)
        && demand.operand(0).is(Operator.GLOBALLY)) {
      Optional.of(demand.operand(0).operand(0)).filter(Formula::isPredicate).ifPresent(later::add);
    }
  }

  /** Whether another rule takes over from the second step, or the premise never comes back. */
  private boolean isMeantForTheStart(Clause part) {
    return continued.contains(part.formula())
        || sides(part.formula()).anyMatch(continued::contains)
        || (part.premise().isPredicate() && !later.allows(part.premise()));
  }

  /**
   * Whether the rule lays down the first steps one by one, in a section whose author writes G where
   * it is meant.
   */
  private boolean isOpeningSequence(Requirement requirement) {
    Formula rule = requirement.formula();
    if (!rule.is(Operator.IMPLIES)
        || !rule.operand(0).isPredicate()
        || !rule.isNextOnly()
        || rule.lookahead() < 2
        || rule.lookahead() > LONGEST_SEQUENCE) {
      return false;
    }
    boolean writesAlways =
        specification.requirementsIn(requirement.section()).stream()
            .anyMatch(each -> each.formula().is(Operator.GLOBALLY));
    return writesAlways && (repeatsItself(rule) || cannotOverlapItself(rule));
  }

  /** {@code p -> a && X (p -> a && ...)} is G written out for a number of steps. */
  private static boolean repeatsItself(Formula rule) {
    return Parts.conjuncts(rule.operand(1)).stream()
        .filter(FirstStepRules::isNext)
        .map(part -> part.operand(0))
        .anyMatch(next -> next.is(Operator.IMPLIES) && next.operand(0).equals(rule.operand(0)));
  }

  /** Whether its premise can hold twice in a row, and G would then make it contradict itself. */
  private boolean cannotOverlapItself(Formula rule) {
    Unrolling steps = new Unrolling(Unrolling::copy);
    SatSolver sat = new SatSolver(cancellation);
    for (Invariant invariant : Invariant.of(specification)) {
      for (int step = 0; step <= rule.lookahead() + 1; step++) {
        sat.add(steps.at(invariant.body(), step));
      }
    }
    Stream.of(steps.at(rule, 0), steps.at(rule.operand(0), 0), steps.at(rule.operand(0), 1))
        .forEach(sat::add);
    return sat.allows() && !sat.allows(steps.at(rule, 1));
  }

  private static boolean isNext(Formula formula) {
    return formula.is(Operator.NEXT);
  }

  private static Stream<Formula> sides(Formula formula) {
    return formula.is(Operator.IFF) ? formula.operands().stream() : Stream.of(formula);
  }
}
