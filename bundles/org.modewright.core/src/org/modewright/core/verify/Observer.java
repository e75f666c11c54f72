package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/**
 * The latches, all off at first, that make formulas about the past into predicates on one step. On
 * purpose it shares no code with the registers on which games are played.
 */
final class Observer {
  private final Set<Formula> conditions;
  private final Map<Atom, Formula> latches = new LinkedHashMap<>();
  private final List<List<Atom>> counters = new ArrayList<>();
  private final Map<Formula, Atom> histories = new HashMap<>();
  private final Map<Formula, Formula> values = new HashMap<>();
  private final Map<Formula, Formula> lastValues = new HashMap<>();
  private final Map<Tableau.Deadline, Formula> deadlines = new HashMap<>();
  private final Map<List<Object>, Formula> recent = new HashMap<>();
  private final Formula started;

  /** The conditions are remembered whole, and any other predicate signal by signal. */
  Observer(Set<Formula> conditions) {
    this.conditions = conditions;
    started = delayed(Formula.TRUE);
  }

  /** What each latch is set to. */
  Map<Atom, Formula> latches() {
    return latches;
  }

  /** The latches that are the bits of one number, least significant first. */
  List<List<Atom>> counters() {
    return counters;
  }

  /** The formula, which has no future operator, as a predicate. */
  Formula value(Formula formula) {
    if (!formula.hasPast()) {
      return formula;
    }
    Formula value = values.get(formula);
    if (value == null) {
      value = formula instanceof Window window ? ofWindow(window) : ofOperator(formula);
      values.put(formula, value);
    }
    return value;
  }

  /** False at the first step at which the deadline is missed, and not before. */
  Formula value(Tableau.Deadline deadline) {
    Formula kept = deadlines.get(deadline);
    if (kept == null) {
      Formula event = value(deadline.event());
      List<Atom> waited = counter(deadline.steps());
      Formula expired = Formulas.not(isBelow(waited, deadline.steps()));
      Formula counts =
          Formulas.and(
              Formulas.or(value(deadline.trigger()), Formulas.or(waited)),
              Formulas.not(event),
              Formulas.not(expired));
      for (int i = 0; i < waited.size(); i++) {
        latches.put(
            waited.get(i),
            Formulas.and(counts, flipped(waited.get(i), Formulas.and(waited.subList(0, i)))));
      }
      kept = Formulas.or(Formulas.not(expired), event);
      deadlines.put(deadline, kept);
    }
    return kept;
  }

  private Formula ofOperator(Formula formula) {
    List<Formula> parts = formula.operands();
    Formula last = parts.get(parts.size() - 1);
    return switch (formula.operator()) {
      case YESTERDAY -> yesterday(last);
      case ONCE -> since(Formula.TRUE, value(last));
      case SINCE -> since(value(parts.get(0)), value(last));
      case HISTORICALLY -> Formulas.not(since(Formula.TRUE, Formulas.not(value(last))));
      case TRIGGERED ->
          Formulas.not(since(Formulas.not(value(parts.get(0))), Formulas.not(value(last))));
      default -> Formulas.apply(formula.operator(), parts.stream().map(this::value).toList());
    };
  }

  private Formula ofWindow(Window window) {
    if (window.kind() == Window.Kind.ONCE) {
      return once(window.from(), window.to(), window.body());
    }
    return Formulas.and(
        once(window.to(), window.to(), Formula.TRUE),
        Formulas.not(once(window.from(), window.to(), Formulas.not(window.body()))));
  }

  private Formula once(int from, int to, Formula body) {
    if (body.isConstant()) {
      return Formulas.and(
          body, Formulas.not(from == 0 ? Formula.FALSE : once(0, from - 1, Past.FIRST)));
    }
    if (from == 0) {
      return Formulas.or(value(body), within(to, body));
    }
    if (body.equals(Past.FIRST)) {
      return Formulas.and(within(to, body), Formulas.not(within(from - 1, body)));
    }
    Formula value = within(to - from + 1, body);
    for (int step = 1; step < from; step++) {
      value = delayed(value);
    }
    return value;
  }

  /** Whether the formula held at one of so many steps before this one. */
  private Formula within(int steps, Formula body) {
    if (steps <= 1) {
      return steps == 0 ? Formula.FALSE : yesterday(body);
    }
    Formula running = recent.get(List.of(steps, body));
    if (running == null) {
      Formula restart = value(body);
      List<Atom> left = counter(steps);
      running = Formulas.or(left);
      for (int i = 0; i < left.size(); i++) {
        Formula counted =
            Formulas.and(running, flipped(left.get(i), Formulas.noneOf(left.subList(0, i))));
        latches.put(
            left.get(i),
            Formulas.ifThenElse(restart, Formulas.constant((steps >> i & 1) == 1), counted));
      }
      recent.put(List.of(steps, body), running);
    }
    return running;
  }

  private Formula since(Formula kept, Formula start) {
    Atom held = newLatch();
    Formula value = Formulas.or(start, Formulas.and(kept, held));
    latches.put(held, value);
    histories.put(value, held);
    return value;
  }

  private Formula yesterday(Formula body) {
    if (!body.hasPast()) {
      return Formulas.and(started, lastValue(body));
    }
    return body.is(Operator.NOT) && !body.equals(Past.FIRST)
        ? Formulas.and(started, Formulas.not(yesterday(body.operand(0))))
        : delayed(value(body));
  }

  private Formula lastValue(Formula predicate) {
    if (predicate instanceof Atom || conditions.contains(predicate)) {
      return delayed(predicate);
    }
    Formula value = lastValues.get(predicate);
    if (value == null) {
      value = predicate.with(predicate.operands().stream().map(this::lastValue).toList());
      lastValues.put(predicate, value);
    }
    return value;
  }

  private Atom delayed(Formula predicate) {
    Atom latch = histories.get(predicate);
    if (latch == null) {
      latch = newLatch();
      latches.put(latch, predicate);
      histories.put(predicate, latch);
    }
    return latch;
  }

  private List<Atom> counter(int maximum) {
    List<Atom> bits = new ArrayList<>();
    while (maximum >> bits.size() != 0) {
      bits.add(newLatch());
    }
    counters.add(bits);
    return bits;
  }

  private static Formula flipped(Atom bit, Formula when) {
    return Formulas.not(Formulas.iff(bit, when));
  }

  private static Formula isBelow(List<Atom> bits, int bound) {
    Formula below = Formula.FALSE;
    for (int i = 0; i < bits.size(); i++) {
      Formula off = Formulas.not(bits.get(i));
      below = (bound >> i & 1) == 1 ? Formulas.or(off, below) : Formulas.and(off, below);
    }
    return below;
  }

  private Atom newLatch() {
    Atom latch = Atom.named("#seen" + latches.size());
    latches.put(latch, Formula.FALSE);
    return latch;
  }
}
