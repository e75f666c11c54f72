package org.modewright.core.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Moves negations inwards through the future operators, and folds chains of X into windows, so that
 * {@code !(X a || X X a)} becomes {@code G[1:2] !a}. A formula without future operators is a letter
 * and stays as it is; so does a past operator, whatever is below it. Not thread-safe.
 */
public final class NegationNormalForm {
  /** The body at each of some steps, or at one of them. */
  private record Range(int from, int to, Formula body) {}

  private final Map<Formula, Formula> positive = new HashMap<>();
  private final Map<Formula, Formula> negative = new HashMap<>();

  /** An equivalent formula of letters, AND, OR, X, windows, G, F, U, W and R. */
  public Formula of(Formula formula) {
    return of(formula, true);
  }

  public Formula negated(Formula formula) {
    return of(formula, false);
  }

  /** Whether the formula, in this form, is a past operator or the negation of one. */
  public static boolean isPastOperator(Formula formula) {
    Formula plain = formula.is(Operator.NOT) ? formula.operand(0) : formula;
    return plain instanceof Window window ? window.kind().isPast() : plain.operator().isPast();
  }

  /** The conjunction or disjunction of formulas in this form, in this form. */
  public static Formula junction(Operator operator, Collection<Formula> operands) {
    Set<Formula> flat = new LinkedHashSet<>();
    boolean steps = false;
    for (Formula operand : operands) {
      boolean nested = operand.isJunction(operator) && operand.hasFuture();
      for (Formula part : nested ? operand.operands() : List.of(operand)) {
        flat.add(part);
        steps |= part.is(Operator.NEXT) || part instanceof Window;
      }
    }
    return Formulas.apply(operator, steps ? folded(operator, flat) : List.copyOf(flat));
  }

  /** The formula, which is in this form, so many steps later. */
  public static Formula later(int steps, Formula formula) {
    return window(Window.Kind.FINALLY, steps, steps, formula);
  }

  private Formula of(Formula formula, boolean value) {
    if (!formula.hasFuture()) {
      return value ? formula : Formulas.not(formula);
    }
    Map<Formula, Formula> done = value ? positive : negative;
    Formula result = done.get(formula);
    if (result == null) {
      result = compute(formula, value);
      done.put(formula, result);
    }
    return result;
  }

  private Formula compute(Formula formula, boolean value) {
    if (formula.is(Operator.NOT)) {
      return of(formula.operand(0), !value);
    }
    if (isPastOperator(formula)) {
      return value ? formula : Formulas.not(formula);
    }
    Operator and = value ? Operator.AND : Operator.OR;
    Operator or = value ? Operator.OR : Operator.AND;
    if (formula instanceof Window window) {
      Operator junction = window.kind().junction() == Operator.AND ? and : or;
      return window(
          Window.Kind.of(Operator.NEXT, junction),
          window.from(),
          window.to(),
          of(window.body(), value));
    }
    Formula left = formula.operand(0);
    Formula right = formula.operand(formula.operands().size() - 1);
    return switch (formula.operator()) {
      case AND, OR -> {
        List<Formula> parts = new ArrayList<>();
        formula.operands().forEach(operand -> parts.add(of(operand, value)));
        yield junction(formula.is(Operator.AND) ? and : or, parts);
      }
      case IMPLIES -> junction(or, List.of(of(left, !value), of(right, value)));
      case IFF ->
          junction(
              Operator.AND,
              List.of(
                  junction(Operator.OR, List.of(of(left, false), of(right, value))),
                  junction(Operator.OR, List.of(of(left, true), of(right, !value)))));
      case NEXT, STRONG_NEXT -> later(1, of(left, value));
      case GLOBALLY, FINALLY ->
          unary(
              formula.is(Operator.GLOBALLY) == value ? Operator.GLOBALLY : Operator.FINALLY,
              of(left, value));
      case UNTIL, RELEASE ->
          binary(
              formula.is(Operator.UNTIL) == value ? Operator.UNTIL : Operator.RELEASE,
              of(left, value),
              of(right, value));
      case WEAK_UNTIL ->
          value
              ? binary(Operator.WEAK_UNTIL, of(left), of(right))
              : binary(
                  Operator.UNTIL,
                  negated(right),
                  junction(Operator.AND, List.of(negated(left), negated(right))));
      default -> throw new IllegalArgumentException("no future operator: " + formula.operator());
    };
  }

  /** G or F. Neither changes a formula that is "infinitely often" or "from some step on". */
  private static Formula unary(Operator operator, Formula operand) {
    return operand.is(operator) || isLimit(operand)
        ? operand
        : Formulas.apply(operator, List.of(operand));
  }

  /** Whether it is {@code G F f} or {@code F G f}, and so has the same value at every step. */
  public static boolean isLimit(Formula formula) {
    return (formula.is(Operator.GLOBALLY) && formula.operand(0).is(Operator.FINALLY))
        || (formula.is(Operator.FINALLY) && formula.operand(0).is(Operator.GLOBALLY));
  }

  private static Formula binary(Operator operator, Formula left, Formula right) {
    if (operator == Operator.WEAK_UNTIL && right.isFalse()) {
      return unary(Operator.GLOBALLY, left);
    }
    if (right.isConstant() || left.equals(right)) {
      return right;
    }
    if (!left.isConstant()) {
      return Formula.of(operator, left, right);
    }
    return switch (operator) {
      case UNTIL -> left.isTrue() ? unary(Operator.FINALLY, right) : right;
      case RELEASE -> left.isTrue() ? right : unary(Operator.GLOBALLY, right);
      default -> left.isTrue() ? left : right;
    };
  }

  private static Formula window(Window.Kind kind, int from, int to, Formula body) {
    if (isLimit(body)) {
      return body;
    }
    Window.Kind joined =
        from == to && body instanceof Window inner && !inner.kind().isPast() ? inner.kind() : kind;
    Range range = range(joined.junction(), body);
    return Window.of(joined, from + range.from(), to + range.to(), range.body());
  }

  private static Range range(Operator junction, Formula formula) {
    if (formula instanceof Window window) {
      boolean fits =
          !window.kind().isPast()
              && (window.from() == window.to() || window.kind().junction() == junction);
      return fits ? new Range(window.from(), window.to(), window.body()) : new Range(0, 0, formula);
    }
    return formula.is(Operator.NEXT)
        ? new Range(1, 1, formula.operand(0))
        : new Range(0, 0, formula);
  }

  /** Joins the ranges of each body that touch. */
  private static List<Formula> folded(Operator junction, Set<Formula> operands) {
    Map<Formula, List<Range>> byBody = new LinkedHashMap<>();
    for (Formula operand : operands) {
      Range range = range(junction, operand);
      byBody.computeIfAbsent(range.body(), unused -> new ArrayList<>(1)).add(range);
    }
    Window.Kind kind = Window.Kind.of(Operator.NEXT, junction);
    List<Formula> result = new ArrayList<>();
    for (List<Range> ranges : byBody.values()) {
      ranges.sort(Comparator.comparingInt(Range::from));
      for (int i = 0; i < ranges.size(); ) {
        Range first = ranges.get(i);
        int to = first.to();
        for (i++; i < ranges.size() && ranges.get(i).from() <= to + 1; i++) {
          to = Math.max(to, ranges.get(i).to());
        }
        result.add(window(kind, first.from(), to, first.body()));
      }
    }
    return result;
  }
}
