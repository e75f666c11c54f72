package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/**
 * The latches, all off at first, that make formulas about the past into predicates on one step. On
 * purpose it shares no code with the registers on which games are played.
 */
final class Observer {
  private record Countdown(List<Atom> left, int start) {}

  /** A shift register up to this length costs no more than a counter. */
  private static final int SHORT_DELAY = 12;

  private final Set<Formula> conditions;
  private final int longestShift;
  private final Map<Atom, Formula> overlaps = new LinkedHashMap<>();
  private final Map<Formula, Integer> horizons = new HashMap<>();
  private final Map<Formula, Integer> shifts = new HashMap<>();
  private final Set<Formula> foreseen = new HashSet<>();
  private final Map<Atom, Formula> latches = new LinkedHashMap<>();
  private final List<List<Atom>> counters = new ArrayList<>();
  private final Map<Formula, Atom> histories = new HashMap<>();
  private final Map<Formula, Formula> values = new HashMap<>();
  private final Map<Formula, Formula> lastValues = new HashMap<>();
  private final Map<Tableau.Deadline, Formula> deadlines = new HashMap<>();
  private final Map<Formula, Countdown> countdowns = new HashMap<>();
  private final Formula started;

  /**
   * The conditions are remembered whole, and any other predicate signal by signal. If triggers are
   * spaced, long delays are counted: see {@link #overlaps}.
   */
  Observer(Set<Formula> conditions, boolean spaced) {
    longestShift = spaced ? SHORT_DELAY : Integer.MAX_VALUE;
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

  boolean countsDelays() {
    return !overlaps.isEmpty();
  }

  /**
   * The predicates are right up to the first step at which one of these holds, that step included.
   */
  List<Formula> overlaps(List<Formula> predicates) {
    Set<Atom> cone = new HashSet<>();
    for (List<Formula> frontier = predicates; !frontier.isEmpty(); ) {
      frontier =
          Parts.atoms(frontier).stream()
              .filter(cone::add)
              .filter(latches::containsKey)
              .map(latches::get)
              .toList();
    }
    return overlaps.keySet().stream().filter(cone::contains).map(overlaps::get).toList();
  }

  /**
   * Notes how far back the formula looks, so that all windows on one body can share their latches.
   */
  void foresee(Formula formula) {
    if (formula.hasPast() && foreseen.add(formula)) {
      if (formula instanceof Window window) {
        Optional<Formula> rewritten = Past.withoutStartCount(window);
        if (rewritten.isPresent()) {
          foresee(rewritten.get());
          return;
        }
        Formula body =
            window.kind() == Window.Kind.ONCE ? window.body() : Formulas.not(window.body());
        if (body.isConstant()
            || body.equals(Past.FIRST)
            || window.kind() == Window.Kind.HISTORICALLY) {
          horizons.merge(Past.FIRST, window.to(), Math::max);
        }
        boolean shifted = window.from() == window.to() && window.from() <= longestShift;
        int reach =
            shifted || window.from() > longestShift
                ? window.to()
                : window.to() - Math.max(0, window.from() - 1);
        (shifted ? shifts : horizons).merge(body, reach, Math::max);
      }
      formula.parts().forEach(this::foresee);
    }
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
    return Past.withoutStartCount(window)
        .map(this::value)
        .orElseGet(
            () ->
                Formulas.and(
                    once(window.to(), window.to(), Formula.TRUE),
                    Formulas.not(once(window.from(), window.to(), Formulas.not(window.body())))));
  }

  private Formula once(int from, int to, Formula body) {
    if (body.isConstant()) {
      return Formulas.and(
          body, Formulas.not(from == 0 ? Formula.FALSE : once(0, from - 1, Past.FIRST)));
    }
    if (from > longestShift && !body.equals(Past.FIRST)) {
      Atom due = delayed(Formulas.and(within(to - 1, body), Formulas.not(within(from - 2, body))));
      overlaps.put(due, Formulas.and(value(body), within(to - 1, body)));
      return due;
    }
    if (to <= shifts.getOrDefault(body, 0) && !body.equals(Past.FIRST)) {
      List<Formula> history =
          new ArrayList<>(List.of(from == 0 ? value(body) : Formula.FALSE, yesterday(body)));
      while (history.size() <= to) {
        history.add(delayed(history.get(history.size() - 1)));
      }
      return Formulas.or(history.subList(from, to + 1));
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
    Countdown countdown = countdowns.get(body);
    if (countdown == null || countdown.start() < steps) {
      int start = Math.max(steps, horizons.getOrDefault(body, 0));
      Formula restart = value(body);
      List<Atom> left = counter(start);
      for (int i = 0; i < left.size(); i++) {
        Formula counted =
            Formulas.and(
                Formulas.or(left), flipped(left.get(i), Formulas.noneOf(left.subList(0, i))));
        latches.put(
            left.get(i),
            Formulas.ifThenElse(restart, Formulas.constant((start >> i & 1) == 1), counted));
      }
      countdown = new Countdown(left, start);
      countdowns.put(body, countdown);
    }
    return Formulas.not(isBelow(countdown.left(), countdown.start() - steps + 1));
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
    Optional<Formula> spread = Past.spreadYesterday(body);
    if (spread.isPresent() && !histories.containsKey(value(body))) {
      return value(spread.get());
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
