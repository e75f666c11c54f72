package org.modewright.core.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.task.Cancellation;

/**
 * Rewrites a formula into a Boolean combination of recurrence formulas and their negations, by the
 * rules of Esparza, Rubio and Sickert (A Simple Rewrite System for the Normalization of Linear
 * Temporal Logic, 2022). Here f[g] is f with its subformula g, and f[h] has h in place of g:
 *
 * <pre>
 * a W f[b U c]     = a U f[b U c] || G a
 * f[b U c] W a     = (G F c && f[b W c] W a) || f[b U c] U (a || G f[false])
 * f[l]             = (l && f[true]) || f[false]          for l of the form G F g or F G g
 * G F f[b W c]     = G F f[b U c] || (F G b && G F f[true])
 * F G f[b U c]     = (G F c && F G f[b W c]) || F G f[false]
 * </pre>
 *
 * All formulas are in negation normal form.
 */
final class Normalisation {
  /** The operands of U or W; F, G and R are written with those. */
  private record Sides(Formula left, Formula right) {
    static Sides of(Formula formula) {
      Formula first = formula.operand(0);
      return switch (formula.operator()) {
        case FINALLY -> new Sides(Formula.TRUE, first);
        case GLOBALLY -> new Sides(first, Formula.FALSE);
        case RELEASE -> new Sides(formula.operand(1), Formulas.and(first, formula.operand(1)));
        default -> new Sides(first, formula.operand(1));
      };
    }
  }

  private final NegationNormalForm normal;
  private final Cancellation cancellation;
  private final Map<Formula, Formula> lifted = new HashMap<>();
  private final Map<Formula, Formula> limits = new HashMap<>();

  Normalisation(NegationNormalForm normal, Cancellation cancellation) {
    this.normal = normal;
    this.cancellation = cancellation;
  }

  /** Whether some G F or F G stands below another temporal operator. */
  static boolean hasInnerLimit(Formula formula) {
    return innerLimit(formula).isPresent();
  }

  /** One step towards the normal form, for a formula whose root is a greatest fixed point. */
  Formula step(Formula formula) {
    cancellation.check();
    Optional<Formula> inner = innerLimit(formula);
    if (inner.isPresent()) {
      Formula limit = inner.get();
      return normal.of(
          Formulas.and(
              replaced(formula, limit, Formula.TRUE),
              Formulas.or(limit, replaced(formula, limit, Formula.FALSE))));
    }
    return NegationNormalForm.isLimit(formula)
        ? limit(formula)
        : normal.negated(lift(normal.negated(formula)));
  }

  /** Leaves no least fixed point below a greatest one, outside G F and F G. */
  private Formula lift(Formula formula) {
    if (formula.isBounded() || NegationNormalForm.isLimit(formula)) {
      return formula;
    }
    Formula result = lifted.get(formula);
    if (result == null) {
      cancellation.check();
      result =
          normal.of(
              Hierarchy.isGreatest(formula)
                  ? liftFrom(formula)
                  : formula.with(formula.parts().stream().map(this::lift).toList()));
      lifted.put(formula, result);
    }
    return result;
  }

  private Formula liftFrom(Formula weak) {
    Sides sides = Sides.of(weak);
    Formula left = sides.left();
    if (fixedPoint(sides.right(), Hierarchy::isLeast).isPresent()) {
      return Formulas.or(
          until(lift(left), lift(sides.right())), lift(normal.of(Formulas.globally(left))));
    }
    Optional<Formula> found = fixedPoint(left, Hierarchy::isLeast);
    if (found.isEmpty()) {
      return weak;
    }
    Sides inner = Sides.of(found.get());
    Formula weakened = replaced(left, found.get(), weakUntil(inner.left(), inner.right()));
    Formula never = normal.of(Formulas.globally(replaced(left, found.get(), Formula.FALSE)));
    return Formulas.or(
        Formulas.and(often(inner.right()), lift(weakUntil(weakened, sides.right()))),
        until(lift(left), Formulas.or(sides.right(), lift(never))));
  }

  /** Takes one greatest fixed point from below G F; F G is the negation of such a formula. */
  private Formula limit(Formula formula) {
    Formula result = limits.get(formula);
    if (result == null) {
      Formula body = formula.operand(0).operand(0);
      Formula found = fixedPoint(body, Hierarchy::isGreatest).orElseThrow();
      Sides sides = Sides.of(found);
      result =
          normal.of(
              Formulas.or(
                  often(replaced(body, found, until(sides.left(), sides.right()))),
                  Formulas.and(
                      Formulas.eventually(Formulas.globally(sides.left())),
                      often(replaced(body, found, Formula.TRUE)))));
      limits.put(formula, result);
    }
    return result;
  }

  /** Laws that spare an automaton for {@code G F body}; the formula itself where none applies. */
  Formula often(Formula body) {
    if (!body.isBounded()) {
      if (body.is(Operator.NEXT) && !(body instanceof Window)) {
        return often(body.operand(0));
      }
      if (Hierarchy.isLeast(body)) {
        return often(Sides.of(body).right());
      }
      if (body.isJunction(Operator.OR)) {
        return normal.of(Formulas.or(body.operands().stream().map(this::often).toList()));
      }
      if (body.isJunction(Operator.AND)) {
        Map<Boolean, List<Formula>> parts =
            body.operands().stream().collect(Collectors.partitioningBy(Normalisation::isEventual));
        if (!parts.get(true).isEmpty()) {
          List<Formula> all = new ArrayList<>(parts.get(true).stream().map(this::often).toList());
          all.add(often(Formulas.and(parts.get(false))));
          return normal.of(Formulas.and(all));
        }
      }
    }
    return normal.of(Formulas.globally(Formulas.eventually(body)));
  }

  /** Whether it holds at every step before one at which it holds. */
  private static boolean isEventual(Formula formula) {
    return formula.is(Operator.FINALLY)
        || (formula.is(Operator.NEXT) && isEventual(formula.operand(0)));
  }

  private Formula until(Formula left, Formula right) {
    return normal.of(Formula.of(Operator.UNTIL, left, right));
  }

  private Formula weakUntil(Formula left, Formula right) {
    return normal.of(Formula.of(Operator.WEAK_UNTIL, left, right));
  }

  private static Optional<Formula> innerLimit(Formula formula) {
    Formula top = NegationNormalForm.isLimit(formula) ? formula.operand(0) : formula;
    return top.parts().stream()
        .flatMap(part -> find(part, NegationNormalForm::isLimit).stream())
        .findFirst();
  }

  private static Optional<Formula> fixedPoint(Formula formula, Predicate<Formula> kind) {
    return find(formula, kind.and(Predicate.not(NegationNormalForm::isLimit)));
  }

  /** The first outermost subformula that passes the test, not looking below G F and F G. */
  private static Optional<Formula> find(Formula formula, Predicate<Formula> test) {
    Set<Formula> seen = new HashSet<>();
    Deque<Formula> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      Formula next = open.remove();
      if (!next.isBounded() && seen.add(next)) {
        if (test.test(next)) {
          return Optional.of(next);
        }
        open.addAll(NegationNormalForm.isLimit(next) ? List.of() : next.parts());
      }
    }
    return Optional.empty();
  }

  /** Replaces the part wherever it stands; a fixed point only outside G F and F G. */
  private Formula replaced(Formula formula, Formula part, Formula by) {
    Map<Formula, Formula> done = new HashMap<>(Map.of(part, by));
    return normal.of(replaced(formula, done, NegationNormalForm.isLimit(part)));
  }

  private static Formula replaced(Formula formula, Map<Formula, Formula> done, boolean inLimits) {
    Formula result = done.get(formula);
    if (result == null) {
      boolean closed = formula.isBounded() || (!inLimits && NegationNormalForm.isLimit(formula));
      result =
          closed
              ? formula
              : formula.with(
                  formula.parts().stream().map(each -> replaced(each, done, inLimits)).toList());
      done.put(formula, result);
    }
    return result;
  }
}
