package org.modewright.core.logic;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Takes formulas apart. Each part is listed once, in the order of the text. */
public final class Parts {
  /** Walking such a formula again is cheaper than remembering it. */
  private static final long SHORT = 6;

  private Parts() {}

  /** Formulas whose conjunction is the given one. */
  public static List<Formula> conjuncts(Formula formula) {
    return split(formula, true);
  }

  /** Formulas whose disjunction is the given one. */
  public static List<Formula> disjuncts(Formula formula) {
    return split(formula, false);
  }

  public static Set<Atom> atoms(Formula formula) {
    if (formula.length() > SHORT) {
      return atoms(List.of(formula));
    }
    // Callers keep these by the hundred thousand, and a linked set takes three times the room.
    List<Atom> atoms = new ArrayList<>(4);
    collectAtoms(formula, Set.of(), atoms);
    return ImmutableSet.copyOf(atoms);
  }

  public static Set<Atom> atoms(Collection<? extends Formula> formulas) {
    Set<Atom> atoms = new LinkedHashSet<>();
    Set<Formula> seen = new HashSet<>();
    for (Formula formula : formulas) {
      collectAtoms(formula, seen, atoms);
    }
    return atoms;
  }

  /** The first operator in the formula that passes the test. */
  public static Optional<Operator> findOperator(Formula formula, Predicate<Operator> test) {
    return findOperator(formula, test, new HashSet<>());
  }

  private static Optional<Operator> findOperator(
      Formula formula, Predicate<Operator> test, Set<Formula> seen) {
    if (test.test(formula.operator())) {
      return Optional.of(formula.operator());
    }
    if (formula instanceof Window window && test.test(window.kind().step())) {
      return Optional.of(window.kind().step());
    }
    for (Formula operand : formula.parts()) {
      Optional<Operator> found =
          seen.add(operand) ? findOperator(operand, test, seen) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static void collectAtoms(Formula formula, Set<Formula> seen, Collection<Atom> atoms) {
    if (formula instanceof Atom atom) {
      atoms.add(atom);
    } else if (formula.length() <= SHORT || seen.add(formula)) {
      List<Formula> parts = formula.parts();
      for (int i = 0; i < parts.size(); i++) {
        collectAtoms(parts.get(i), seen, atoms);
      }
    }
  }

  private static List<Formula> split(Formula formula, boolean conjunction) {
    if (!formula.isConstant() && pieces(formula, conjunction).isEmpty()) {
      return List.of(formula);
    }
    List<Formula> parts = new ArrayList<>();
    split(formula, conjunction, new HashSet<>(), parts);
    return parts;
  }

  private static void split(
      Formula formula, boolean conjunction, Set<Formula> seen, List<Formula> parts) {
    if (formula.equals(Formulas.constant(conjunction)) || !seen.add(formula)) {
      return;
    }
    List<Formula> pieces = pieces(formula, conjunction);
    if (pieces.isEmpty()) {
      parts.add(formula);
    }
    for (Formula piece : pieces) {
      split(piece, conjunction, seen, parts);
    }
  }

  private static List<Formula> pieces(Formula formula, boolean conjunction) {
    if (formula.is(conjunction ? Operator.AND : Operator.OR)) {
      return formula.operands();
    }
    if (!conjunction && formula.is(Operator.IMPLIES)) {
      return List.of(Formulas.not(formula.operand(0)), formula.operand(1));
    }
    if (!formula.is(Operator.NOT)) {
      return List.of();
    }
    Formula negated = formula.operand(0);
    if (negated.is(Operator.NOT)) {
      return negated.operands();
    }
    List<Formula> dual = pieces(negated, !conjunction);
    return dual.isEmpty() ? dual : Lists.transform(dual, Formulas::not);
  }

  /**
   * The disjuncts of a formula in negation normal form. One without future operators stays whole,
   * so that it can be remembered whole.
   */
  public static List<Formula> futureDisjuncts(Formula formula) {
    return formula.is(Operator.OR) && formula.hasFuture()
        ? formula.operands().stream()
            .flatMap(part -> futureDisjuncts(part).stream())
            .distinct()
            .toList()
        : List.of(formula);
  }
}
