package org.modewright.tlsf.sentence;

import static org.modewright.core.logic.Formulas.and;
import static org.modewright.core.logic.Formulas.globally;
import static org.modewright.core.logic.Formulas.implies;
import static org.modewright.core.logic.Formulas.next;
import static org.modewright.core.logic.Formulas.not;
import static org.modewright.core.logic.Formulas.or;
import static org.modewright.tlsf.sentence.Intervals.yesterday;

import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/**
 * The formula of a sentence over infinite runs. It is equivalent to FRET's, but finds intervals and
 * triggers with past operators. So it is a conjunction of {@code G (trigger -> demand)} with one
 * future operator each, and a duration is a counter.
 */
public final class Translation {
  private final Intervals intervals;
  private final Scope scope;
  private final Formula inside;
  private final Trigger kind;

  /** Holds at the steps that raise a demand, which all lie inside. */
  private final Formula trigger;

  /** Takes the condition, which {@link Trigger#START} ignores. */
  public Translation(Intervals intervals, Trigger kind, Formula condition) {
    this.intervals = intervals;
    this.kind = kind;
    scope = intervals.scope();
    inside = intervals.inside();
    Formula holds = kind == Trigger.START ? inside : and(inside, condition);
    trigger = kind == Trigger.LEVEL ? holds : and(holds, not(yesterday(holds)));
  }

  /** The formula. A timing without a duration ignores the steps, and one without a stop that. */
  public Formula of(Demand demand, int steps, Formula stop, Formula response) {
    Formula r = demand.positive() ? response : not(response);
    return switch (demand.timing()) {
      case IMMEDIATELY -> atTriggers(r);
      case NEXT -> atTriggers(next(scope.isEndless() ? r : implies(inside, r)));
      case ALWAYS -> globally(implies(triggered(), r));
      case EVENTUALLY -> atTriggers(intervals.eventually(r));
      case WITHIN -> within(steps, r);
      case FOR -> during(steps, r);
      // Since r may not come earlier, "by step n + 1" is "at step n + 1", and needs only a counter.
      case AFTER -> and(during(steps, not(r)), within(steps + 1, r));
      case NOT_AFTER -> notAfter(steps, r);
      case UNTIL -> atTriggers(Formula.of(Operator.WEAK_UNTIL, r, or(stop, over())));
      case BEFORE -> atTriggers(Formula.of(Operator.RELEASE, or(r, over()), or(not(stop), over())));
      case FINALLY ->
          scope.isEndless()
              ? Formula.TRUE
              : globally(implies(and(triggered(), not(r)), next(inside)));
      case NEVER -> throw new IllegalArgumentException("not a resolved demand");
    };
  }

  /** After a trigger, first holds just after the end of its interval. */
  private Formula over() {
    return scope.isEndless() ? Formula.FALSE : not(inside);
  }

  private boolean isFirstStepOnly() {
    return kind == Trigger.START && scope.isInitial();
  }

  private Formula atTriggers(Formula demand) {
    return isFirstStepOnly() ? implies(inside, demand) : globally(implies(trigger, demand));
  }

  /** From the first trigger of an interval to its end. */
  private Formula triggered() {
    return kind == Trigger.START ? inside : Past.since(inside, trigger);
  }

  private Formula within(int steps, Formula r) {
    return atTriggers(Window.of(Window.Kind.FINALLY, 0, steps, or(r, over())));
  }

  private Formula during(int steps, Formula r) {
    if (scope.isEndless() || scope.isInitial()) {
      return atTriggers(Window.of(Window.Kind.GLOBALLY, 0, steps, or(over(), r)));
    }
    // A window must not reach into the next interval. The latest trigger decides both parts.
    return globally(implies(and(triggered(), Window.of(Window.Kind.ONCE, 0, steps, trigger)), r));
  }

  /** r does not come for the first time exactly n + 1 steps after a trigger. */
  private Formula notAfter(int steps, Formula r) {
    Formula absent = yesterday(Window.of(Window.Kind.HISTORICALLY, 0, steps, and(inside, not(r))));
    // Other triggers can overlap, so that each must be remembered; the start needs only a counter.
    Formula due =
        kind == Trigger.START
            ? not(intervals.hasLasted(steps + 2))
            : Window.earlier(steps + 1, trigger);
    return globally(implies(and(inside, absent, due), not(r)));
  }
}
