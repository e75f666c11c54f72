package org.modewright.core.diagnosis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Substitution;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparisons;

/**
 * Formula progression (Bacchus and Kabanza, 2000) with past operators: reads formulas at one step
 * of a run, and gives their {@link Residual}s.
 */
final class Progression {
  /** A formula, or its negation. */
  record Signed(Formula formula, boolean positive) {}

  /** Who sets the signals of a predicate. */
  enum Owner {
    ENVIRONMENT,
    SYSTEM,
    BOTH
  }

  private final int step;
  private final Substitution known;
  private final Map<Signed, History> histories;
  private final Function<Formula, Owner> owners;
  private final Comparisons comparisons;
  private final Map<Signed, Residual> done = new HashMap<>();

  Progression(
      int step,
      Map<Atom, Boolean> known,
      Map<Signed, History> histories,
      Function<Formula, Owner> owners,
      Comparisons comparisons) {
    this.comparisons = comparisons;
    this.step = step;
    this.known = Substitution.fixing(known);
    this.histories = histories;
    this.owners = owners;
  }

  /** The same formula with a negation at its root moved past the future operator below it. */
  static Formula pushed(Formula formula) {
    if (!formula.is(Operator.NOT) || !formula.hasFuture()) {
      return formula;
    }
    Formula inner = formula.operand(0);
    if (inner instanceof Window window) {
      Window.Kind dual =
          window.kind() == Window.Kind.FINALLY ? Window.Kind.GLOBALLY : Window.Kind.FINALLY;
      return window.kind().isPast()
          ? formula
          : Window.of(dual, window.from(), window.to(), Formulas.not(window.body()));
    }
    Formula left = Formulas.not(inner.operand(0));
    Formula right = Formulas.not(inner.operand(inner.operands().size() - 1));
    return switch (inner.operator()) {
      case NOT -> pushed(inner.operand(0));
      case NEXT, STRONG_NEXT -> Formulas.next(left);
      case GLOBALLY -> Formulas.eventually(left);
      case FINALLY -> Formulas.globally(left);
      case UNTIL -> Formula.of(Operator.RELEASE, left, right);
      case RELEASE -> Formula.of(Operator.UNTIL, left, right);
      case WEAK_UNTIL -> Formula.of(Operator.UNTIL, right, Formulas.and(left, right));
      default -> formula;
    };
  }

  Residual of(Formula formula, boolean positive) {
    Signed key = new Signed(formula, positive);
    Residual result = done.get(key);
    if (result == null) {
      result = compute(formula, positive);
      // A comparison with a later value fails at that value's step, even if no value is in range.
      if (formula.hasFuture() && comparisons.contains(formula) && !result.now().isTrue()) {
        result = new Residual(Formula.of(Operator.NEXT, Formula.FALSE), result.evidence());
      }
      done.put(key, result);
    }
    return result;
  }

  /** What was owed, at this step. */
  Residual present(Residual owed) {
    Residual now = of(owed.formula(), true);
    return new Residual(now.formula(), owed.evidence().and(now.evidence()));
  }

  private Residual compute(Formula formula, boolean positive) {
    if (formula.isPredicate() && owners.apply(formula) != Owner.BOTH) {
      Formula value = known.apply(formula);
      boolean moved =
          value.isConstant() && !formula.isConstant() && owners.apply(formula) == Owner.ENVIRONMENT;
      return new Residual(
          positive ? value : Formulas.not(value),
          moved
              ? Evidence.of(new Move(step, value.isTrue() ? formula : Formulas.not(formula)))
              : Evidence.NONE);
    }
    if (formula.is(Operator.NOT)) {
      return of(formula.operand(0), !positive);
    }
    if (NegationNormalForm.isPastOperator(formula)) {
      return past(formula, positive);
    }
    if (formula instanceof Window || formula.operator().isTemporal()) {
      return positive ? future(formula) : of(pushed(Formulas.not(formula)), true);
    }
    Formula left = formula.operand(0);
    Formula right = formula.operand(1);
    return switch (formula.operator()) {
      case IMPLIES -> junction(positive, List.of(of(left, !positive), of(right, positive)));
      case IFF -> equivalence(left, right, positive);
      default ->
          junction(
              formula.is(Operator.OR) == positive,
              Lists.transform(formula.operands(), operand -> of(operand, positive)));
    };
  }

  private Residual equivalence(Formula left, Formula right, boolean positive) {
    Residual first = of(left, true);
    Residual second = of(right, positive);
    Formula formula =
        left.hasFuture() || right.hasFuture()
            ? Residual.junction(
                true,
                List.of(
                    Residual.junction(false, List.of(first.formula(), second.formula())),
                    Residual.junction(
                        false, List.of(of(left, false).formula(), of(right, !positive).formula()))))
            : Formulas.iff(first.formula(), second.formula());
    return new Residual(formula, first.evidence().and(second.evidence()));
  }

  private Residual future(Formula formula) {
    if (formula instanceof Window window) {
      Formula rest =
          Window.of(window.kind(), Math.max(0, window.from() - 1), window.to() - 1, window.body());
      return window.from() > 0
          ? Residual.later(rest)
          : junction(
              window.kind() == Window.Kind.FINALLY,
              List.of(of(window.body(), true), Residual.later(rest)));
    }
    Formula left = formula.operand(0);
    return switch (formula.operator()) {
      case NEXT, STRONG_NEXT -> Residual.later(left);
      default -> unfolded(formula, true, Residual.later(formula));
    };
  }

  private Residual past(Formula formula, boolean positive) {
    if (formula instanceof Window window) {
      return lookBack(
          window.body(), positive, window.from(), window.to(), window.kind() == Window.Kind.ONCE);
    }
    if (formula.is(Operator.YESTERDAY)) {
      return lookBack(formula.operand(0), positive, 1, 1, true);
    }
    boolean vacuous = formula.is(Operator.HISTORICALLY) || formula.is(Operator.TRIGGERED);
    return unfolded(
        formula,
        positive,
        step == 0
            ? Residual.constant(vacuous == positive)
            : lookBack(formula, positive, 1, 1, true));
  }

  /** The expansion law of an unbounded operator, given its own value at the neighbouring step. */
  private Residual unfolded(Formula formula, boolean positive, Residual beside) {
    boolean any =
        switch (formula.operator()) {
          case GLOBALLY, RELEASE, HISTORICALLY, TRIGGERED -> !positive;
          default -> positive;
        };
    Residual first = of(formula.operand(0), positive);
    return formula.operands().size() == 1
        ? junction(any, List.of(first, beside))
        : junction(
            any, List.of(of(formula.operand(1), positive), junction(!any, List.of(first, beside))));
  }

  /**
   * Whether the body held at one, or at each, of the steps so far back; none does before step 0.
   */
  private Residual lookBack(Formula body, boolean positive, int from, int to, boolean once) {
    boolean any = once == positive;
    List<Residual> parts = new ArrayList<>();
    if (to > step) {
      parts.add(Residual.constant(!positive));
    }
    if (from == 0) {
      parts.add(of(body, positive));
    }
    int latest = step - Math.max(1, from);
    if (latest >= 0) {
      parts.add(
          histories
              .get(new Signed(body, positive))
              .over(Math.max(0, step - to), latest, any, this::present));
    }
    return junction(any, parts);
  }

  /** A part that decides the junction is its only evidence. */
  private static Residual junction(boolean any, List<Residual> parts) {
    List<Formula> formulas = new ArrayList<>(parts.size());
    Evidence evidence = Evidence.NONE;
    for (Residual part : parts) {
      if (any ? part.formula().isTrue() : part.formula().isFalse()) {
        return part;
      }
      formulas.add(part.formula());
      evidence = evidence.and(part.evidence());
    }
    return new Residual(Residual.junction(any, formulas), evidence);
  }
}
