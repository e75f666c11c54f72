package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.modewright.core.automaton.Expansion;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;

/**
 * Turns any temporal formula into a predicate on the next few steps, as bounded model checking
 * does. What lies past the horizon counts as met, so the predicate fails only if the formula is
 * bound to. Needs a deep stack.
 */
public final class BoundedUnrolling {

  /** Tells of the steps of a run that came before step 0. */
  @FunctionalInterface
  public interface History {

    /** What must hold at step 0, for the formula to have had the value so many steps before it. */
    Formula earlier(Formula formula, boolean value, int back);
  }

  private record Claim(Formula formula, int step, boolean value) {}

  private final BiFunction<Atom, Integer, Formula> atoms;
  private final int horizon;
  private final int taken;
  private final History history;
  private final Map<Claim, Formula> claims = new HashMap<>();

  /**
   * For a run that starts at step 0.
   *
   * @param atoms the predicate for an atom at a step
   * @param horizon how many steps are looked at
   */
  public BoundedUnrolling(BiFunction<Atom, Integer, Formula> atoms, int horizon) {
    this(atoms, horizon, 0, (formula, value, back) -> Formulas.constant(!value));
  }

  /** For a run that has taken so many steps before step 0. */
  public BoundedUnrolling(
      BiFunction<Atom, Integer, Formula> atoms, int horizon, int taken, History history) {
    this.atoms = atoms;
    this.horizon = horizon;
    this.taken = taken;
    this.history = history;
  }

  /** When the formula can hold at the step. */
  public Formula possible(Formula formula, int step) {
    return possible(formula, step, true);
  }

  private Formula possible(Formula formula, long step, boolean value) {
    if (step >= horizon) {
      return Formula.TRUE;
    }
    if (step < 0) {
      // A step before the first satisfies nothing.
      return step < -taken
          ? Formulas.constant(!value)
          : possible(history.earlier(formula, value, (int) -step), 0, true);
    }
    Claim claim = new Claim(formula, (int) step, value);
    Formula result = claims.get(claim);
    if (result == null) {
      result =
          formula instanceof Window window
              ? ofWindow(window, step, value)
              : ofOperator(formula, claim.step(), value);
      claims.put(claim, result);
    }
    return result;
  }

  /** One step outside the run, or past the horizon, stands for all of them. */
  private Formula ofWindow(Window window, long step, boolean value) {
    int direction = window.kind().isPast() ? -1 : 1;
    return junction(
        (window.kind().junction() == Operator.AND) == value,
        Math.min(window.to() - window.from(), (long) taken + horizon) + 1,
        i -> possible(window.body(), step + direction * ((long) window.from() + i), value));
  }

  private Formula ofOperator(Formula formula, int step, boolean value) {
    List<Formula> parts = formula.operands();
    return switch (formula.operator()) {
      case TRUE, FALSE -> Formulas.constant(formula.isTrue() == value);
      case ATOM -> Formulas.iff(atoms.apply((Atom) formula, step), Formulas.constant(value));
      case NOT -> possible(parts.get(0), step, !value);
      case AND, OR ->
          junction(
              formula.is(Operator.AND) == value,
              parts.size(),
              i -> possible(parts.get(i), step, value));
      case IMPLIES -> possible(Formulas.or(Formulas.not(parts.get(0)), parts.get(1)), step, value);
      case IFF ->
          possible(
              Formulas.ifThenElse(parts.get(0), parts.get(1), Formulas.not(parts.get(1))),
              step,
              value);
      case NEXT, STRONG_NEXT -> possible(parts.get(0), step + 1L, value);
      case GLOBALLY, FINALLY, UNTIL, WEAK_UNTIL, RELEASE ->
          possible(Expansion.of(formula, UnaryOperator.identity(), Formulas::next), step, value);
      case YESTERDAY -> possible(parts.get(0), step - 1L, value);
      case ONCE, SINCE, HISTORICALLY, TRIGGERED -> ofPast(formula, step, value);
    };
  }

  /** By a S b = b || (a && Y (a S b)), and its like. */
  private Formula ofPast(Formula formula, int step, boolean value) {
    boolean all = (formula.is(Operator.ONCE) || formula.is(Operator.SINCE)) != value;
    // Before the first step, O and S are false, and H and T are true.
    Formula before =
        step + taken == 0 ? Formulas.constant(all) : possible(formula, step - 1L, value);
    Formula first = possible(formula.operand(0), step, value);
    return formula.operands().size() == 1
        ? junction(all, first, before)
        : junction(all, possible(formula.operand(1), step, value), junction(!all, first, before));
  }

  private static Formula junction(boolean all, Formula one, Formula other) {
    return all ? Formulas.and(one, other) : Formulas.or(one, other);
  }

  /** A conjunction or disjunction, of no more parts than it takes to decide it. */
  private static Formula junction(boolean all, long count, IntFunction<Formula> part) {
    Formula deciding = Formulas.constant(!all);
    List<Formula> parts = new ArrayList<>();
    while (parts.size() < count) {
      Formula next = part.apply(parts.size());
      if (next.equals(deciding)) {
        return deciding;
      }
      parts.add(next);
    }
    return all ? Formulas.and(parts) : Formulas.or(parts);
  }
}
