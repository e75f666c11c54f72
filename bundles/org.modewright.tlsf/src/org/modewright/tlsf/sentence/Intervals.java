package org.modewright.tlsf.sentence;

import static org.modewright.core.logic.Formulas.and;
import static org.modewright.core.logic.Formulas.next;
import static org.modewright.core.logic.Formulas.not;
import static org.modewright.core.logic.Formulas.or;

import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.tlsf.resolution.Builtin;

/**
 * The intervals of a scope, and the functions that stay within one. For every scope they are the
 * longest stretches of a formula that looks only backwards.
 *
 * @param inside whether a step lies in an interval
 */
public record Intervals(Scope scope, Formula inside) {

  /** The whole run. */
  public static final Intervals EVERYWHERE = new Intervals(Scope.NONE, Formula.TRUE);

  public static Intervals of(Scope scope, Formula mode) {
    Formula ended = Past.once(and(not(mode), yesterday(mode)));
    return new Intervals(
        scope,
        switch (scope) {
          case NONE -> Formula.TRUE;
          case IN -> mode;
          case NOT_IN, ONLY_IN -> not(mode);
          case BEFORE -> not(Past.once(mode));
          case ONLY_BEFORE -> Past.once(mode);
          case AFTER -> ended;
          case ONLY_AFTER -> not(ended);
        });
  }

  public static Formula yesterday(Formula formula) {
    return Window.earlier(1, formula);
  }

  /** At a step inside: p held at some step of this interval, now included. */
  Formula once(Formula p) {
    return scope.isInitial() ? Past.once(p) : Past.since(inside, and(inside, p));
  }

  /** At a step inside: p holds at some step of this interval, now included. */
  Formula eventually(Formula p) {
    return scope.isEndless()
        ? Formula.of(Operator.FINALLY, p)
        : Formula.of(Operator.UNTIL, inside, and(inside, p));
  }

  /** At a step inside: the interval has lasted for so many steps before this one. */
  Formula hasLasted(int steps) {
    return steps == 0 ? Formula.TRUE : Window.of(Window.Kind.HISTORICALLY, 0, steps, inside);
  }

  private Formula lasts(int steps) {
    return steps == 0 || scope.isEndless()
        ? Formula.TRUE
        : Window.of(Window.Kind.GLOBALLY, 0, steps, inside);
  }

  /** A window function of p, over the steps that are from {@code near} to {@code far} away. */
  public Formula window(Builtin function, int near, int far, Formula p) {
    return switch (function) {
      case PERSISTED ->
          and(
              Window.of(Window.Kind.HISTORICALLY, near, far, p),
              scope.isInitial() ? Formula.TRUE : hasLasted(far));
      case PERSISTS -> and(Window.of(Window.Kind.GLOBALLY, near, far, p), lasts(far));
      // The nearest p is both in the window and in the interval, if any p is in each.
      case OCCURRED ->
          and(
              Window.of(Window.Kind.ONCE, near, far, p),
              scope.isInitial()
                  ? Formula.TRUE
                  : and(hasLasted(near), Window.earlier(near, once(p))));
      case OCCURS ->
          and(
              Window.of(Window.Kind.FINALLY, near, far, p),
              scope.isEndless()
                  ? Formula.TRUE
                  : and(lasts(near), Window.later(near, eventually(p))));
      default -> throw new IllegalArgumentException(function + " has no window");
    };
  }

  /** q holds at the nearest other p of the interval, if there is one. */
  public Formula atOccurrence(Builtin function, Formula p, Formula q) {
    return function == Builtin.PREVIOUS_OCCURRENCE
        ? not(yesterday(Formula.of(Operator.SINCE, and(inside, not(p)), and(inside, p, not(q)))))
        : next(Formula.of(Operator.WEAK_UNTIL, not(p), or(not(inside), and(p, q))));
  }

  /** There is another p, and q holds at the nearest: the meaning in a scope's own expression. */
  public static Formula atCertainOccurrence(Builtin function, Formula p, Formula q) {
    return function == Builtin.PREVIOUS_OCCURRENCE
        ? yesterday(Formula.of(Operator.SINCE, not(p), and(p, q)))
        : next(Formula.of(Operator.UNTIL, not(p), and(p, q)));
  }
}
