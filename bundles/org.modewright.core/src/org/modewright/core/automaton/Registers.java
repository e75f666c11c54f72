package org.modewright.core.automaton;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Substitution;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.BusConditions;
import org.modewright.core.spec.Specification;

/**
 * Allots the registers, all off at first, with which letters become predicates on one step.
 *
 * <p>The state is small by construction. A condition on the last step is read off the last values
 * of its signals, which the invariants already constrain, and not off a register of its own. All
 * windows on one formula share a countdown, or the shift register that an exact delay needs anyway.
 */
final class Registers {
  /** A shift register up to this length costs no more than a counter. */
  private static final int SHORT_DELAY = 12;

  /** Conditions that get a register each, in place of one for each of their signals. */
  private final Set<Formula> keptWhole;

  private final int longestShift;
  private final List<Spacing> spacings = new ArrayList<>();

  /** What each register is set to, as a letter until {@link #finish}. */
  private final Map<Atom, Formula> next = new LinkedHashMap<>();

  private final Map<Atom, Formula> meanings = new HashMap<>();
  private final Map<Formula, Atom> byContent = new LinkedHashMap<>();
  private final List<Timer> timers = new ArrayList<>();
  private final List<List<Atom>> numbers = new ArrayList<>();
  private final List<Formula> ranges = new ArrayList<>();
  private final Map<List<Object>, Timer.Deadline> deadlines = new HashMap<>();
  private final Map<Formula, Integer> longestWindow = new HashMap<>();
  private final Map<Formula, Integer> longestDelay = new HashMap<>();
  private final Map<Formula, Timer> countdowns = new HashMap<>();
  private final Map<Formula, List<Formula>> delays = new HashMap<>();
  private final Map<Formula, Formula> lowered = new HashMap<>();
  private final Map<Formula, Formula> remembered = new HashMap<>();
  private final Substitution allOff = new Substitution(atom -> Formula.FALSE);
  private final Atom started;
  private boolean finished;

  /**
   * Starts with no register but the one that tells the first step.
   *
   * @param spaced whether long delays are counted, which gives {@link Spacing}s
   */
  Registers(Specification specification, boolean spaced) {
    specification.comparisons().interleavedBits().forEach(bits -> numbers.add(Lists.reverse(bits)));
    longestShift = spaced ? SHORT_DELAY : Integer.MAX_VALUE;
    keptWhole = BusConditions.of(specification);
    started = holding(Formula.TRUE, Formula.TRUE);
  }

  /** A register that the caller must {@link #define}. No signal can have its name. */
  Atom fresh() {
    if (finished) {
      throw new IllegalStateException("a letter that was not announced needs a register");
    }
    Atom register = Atom.named("#" + next.size());
    next.put(register, Formula.FALSE);
    return register;
  }

  /** Fresh registers for a number that never exceeds the maximum. */
  List<Atom> number(int maximum) {
    List<Atom> bits = Stream.generate(this::fresh).limit(Binary.width(maximum)).toList();
    numbers.add(bits);
    ranges.add(Formulas.not(Binary.atLeast(bits, maximum + 1)));
    return bits;
  }

  void define(Atom register, Formula letter) {
    next.put(register, letter);
  }

  /**
   * The timer for a trigger that the event must answer, at that step or one of so many after it.
   */
  Timer.Deadline deadline(Formula trigger, Formula event, int steps) {
    return deadlines.computeIfAbsent(
        List.of(trigger, event, steps),
        unused -> {
          List<Atom> age = number(steps);
          Formula due = Binary.atLeast(age, steps);
          Formula waiting =
              Formulas.and(
                  Formulas.or(trigger, Binary.atLeast(age, 1)),
                  Formulas.not(event),
                  Formulas.not(due));
          List<Formula> older = Binary.stepped(age, true);
          for (int i = 0; i < age.size(); i++) {
            define(age.get(i), Formulas.and(waiting, older.get(i)));
          }
          Timer.Deadline timer = new Timer.Deadline(age, trigger, event, steps);
          timers.add(timer);
          return timer;
        });
  }

  /**
   * Allots all that the letters need. Only Boolean combinations of their parts can be read later.
   */
  SymbolicAutomaton finish(
      List<Atom> inputs,
      List<Atom> outputs,
      List<Formula> letters,
      List<Eventuality> eventualities) {
    Map<Atom, Formula> defined = new LinkedHashMap<>(next);
    Set<Formula> seen = new HashSet<>();
    letters.forEach(letter -> measure(letter, seen));
    defined.values().forEach(letter -> measure(letter, seen));
    defined.forEach((register, letter) -> next.put(register, lower(letter)));
    List<Formula> predicates = new ArrayList<>(letters.size());
    letters.forEach(letter -> predicates.add(lower(letter)));
    finished = true;
    return new SymbolicAutomaton(
        inputs,
        outputs,
        next,
        started,
        meanings,
        timers,
        numbers,
        ranges,
        eventualities,
        spacings,
        predicates,
        this::lower);
  }

  /** Notes how far back each formula is looked for. */
  private void measure(Formula letter, Set<Formula> seen) {
    if (letter.hasPast() && seen.add(letter)) {
      if (letter instanceof Window window) {
        Optional<Formula> rewritten = Past.withoutStartCount(window);
        if (rewritten.isPresent()) {
          measure(rewritten.get(), seen);
          return;
        }
        Formula body =
            window.kind() == Window.Kind.ONCE ? window.body() : Formulas.not(window.body());
        if (body.isConstant()
            || body.equals(Past.FIRST)
            || window.kind() == Window.Kind.HISTORICALLY) {
          longestWindow.merge(Past.FIRST, window.to(), Math::max);
        }
        if (window.from() > longestShift) {
          longestWindow.merge(body, window.to(), Math::max);
        } else if (window.from() == window.to()) {
          longestDelay.merge(body, window.to(), Math::max);
        } else {
          longestWindow.merge(body, window.to() - Math.max(0, window.from() - 1), Math::max);
        }
      }
      letter.parts().forEach(part -> measure(part, seen));
    }
  }

  private Formula lower(Formula letter) {
    if (!letter.hasPast()) {
      return letter;
    }
    Formula result = lowered.get(letter);
    if (result == null) {
      result = letter instanceof Window window ? lowerWindow(window) : lowerOperator(letter);
      lowered.put(letter, result);
    }
    return result;
  }

  private Formula lowerOperator(Formula letter) {
    Formula left = letter.operand(0);
    Formula right = letter.operand(letter.operands().size() - 1);
    return switch (letter.operator()) {
      case YESTERDAY -> previous(left);
      case HISTORICALLY -> Formulas.not(lower(Past.once(Formulas.not(left))));
      case TRIGGERED -> Formulas.not(lower(Past.since(Formulas.not(left), Formulas.not(right))));
      case ONCE, SINCE -> {
        Atom before = fresh();
        Formula kept = letter.is(Operator.ONCE) ? Formula.TRUE : lower(left);
        Formula now = Formulas.or(lower(right), Formulas.and(kept, before));
        next.put(before, now);
        meanings.put(before, Past.earlier(1, letter));
        byContent.put(now, before);
        yield now;
      }
      default -> {
        List<Formula> parts = new ArrayList<>();
        letter.operands().forEach(part -> parts.add(lower(part)));
        yield letter.with(parts);
      }
    };
  }

  private Formula lowerWindow(Window window) {
    int from = window.from();
    int to = window.to();
    if (window.kind() == Window.Kind.HISTORICALLY) {
      return Past.withoutStartCount(window)
          .map(this::lower)
          .orElseGet(
              () ->
                  Formulas.and(
                      passed(to), Formulas.not(once(from, to, Formulas.not(window.body())))));
    }
    return once(from, to, window.body());
  }

  private Formula once(int from, int to, Formula body) {
    if (body.isConstant()) {
      return Formulas.and(body, passed(from));
    }
    if (body.equals(Past.FIRST)) {
      return Formulas.and(passed(from), Formulas.not(passed(to + 1)));
    }
    if (from > longestShift) {
      Formula running = lately(to - 1, body);
      Atom delayed =
          holding(
              Formulas.and(running, Formulas.not(lately(from - 2, body))),
              Past.once(from - 1, to - 1, body));
      spacings.add(new Spacing(delayed, Formulas.and(lower(body), running)));
      return delayed;
    }
    if (from == to || to <= Math.max(1, longestDelay.getOrDefault(body, 0))) {
      return Formulas.or(
          IntStream.rangeClosed(from, to).mapToObj(steps -> delayed(steps, body)).toList());
    }
    if (from == 0) {
      return Formulas.or(lower(body), lately(to, body));
    }
    Formula result = lately(to - from + 1, body);
    for (int step = 1; step < from; step++) {
      result = holding(result, Past.once(step, step + to - from, body));
    }
    return result;
  }

  /** At least so many steps have passed. */
  private Formula passed(int steps) {
    return steps <= 1
        ? steps == 0 ? Formula.TRUE : started
        : Formulas.and(started, Formulas.not(lately(steps - 1, Past.FIRST)));
  }

  /** {@code O[1:steps] body}. */
  private Formula lately(int steps, Formula body) {
    Timer timer = countdowns.get(body);
    if (timer == null) {
      int longest = Math.max(steps, longestWindow.getOrDefault(body, 0));
      List<Atom> bits = number(longest);
      Formula trigger = lower(body);
      List<Formula> less = Binary.stepped(bits, false);
      for (int i = 0; i < bits.size(); i++) {
        Formula running = Formulas.and(Binary.atLeast(bits, 1), less.get(i));
        define(
            bits.get(i),
            (longest >> i & 1) == 1
                ? Formulas.or(trigger, running)
                : Formulas.and(Formulas.not(trigger), running));
      }
      timer = new Timer.Countdown(bits, body, longest);
      countdowns.put(body, timer);
      timers.add(timer);
    }
    return Binary.atLeast(timer.bits(), timer.steps() - steps + 1);
  }

  /** {@code Y[steps] body}, from a shift register. */
  private Formula delayed(int steps, Formula body) {
    if (steps <= 1) {
      return steps == 0 ? lower(body) : previous(body);
    }
    Formula first = previous(body);
    List<Formula> chain = delays.computeIfAbsent(body, unused -> new ArrayList<>(List.of(first)));
    while (chain.size() < steps) {
      chain.add(holding(chain.get(chain.size() - 1), Past.earlier(chain.size(), body)));
    }
    return chain.get(steps - 1);
  }

  /** {@code Y body}. */
  private Formula previous(Formula body) {
    if (body.isConstant()) {
      return Formulas.and(body, started);
    }
    Optional<Formula> spread = Past.spreadYesterday(body);
    if (spread.isPresent() && !byContent.containsKey(lower(body))) {
      return lower(spread.get());
    }
    if (body.hasPast() || !Collections.disjoint(next.keySet(), Parts.atoms(body))) {
      return body.is(Operator.NOT) && !body.equals(Past.FIRST)
          ? Formulas.and(started, Formulas.not(previous(body.operand(0))))
          : holding(lower(body), body);
    }
    Formula value = remembered(body);
    return allOff.apply(value).isFalse() ? value : Formulas.and(started, value);
  }

  /** The predicate on the last values of its signals. */
  private Formula remembered(Formula predicate) {
    if (predicate instanceof Atom || keptWhole.contains(predicate)) {
      return holding(predicate, predicate);
    }
    Formula result = remembered.get(predicate);
    if (result == null) {
      List<Formula> parts = new ArrayList<>();
      predicate.operands().forEach(part -> parts.add(remembered(part)));
      result = predicate.with(parts);
      remembered.put(predicate, result);
    }
    return result;
  }

  /** The register that holds the last value of the predicate, which stands for the letter. */
  private Atom holding(Formula predicate, Formula letter) {
    Atom register = byContent.get(predicate);
    if (register == null) {
      register = fresh();
      next.put(register, predicate);
      meanings.put(register, Past.earlier(1, letter));
      byContent.put(predicate, register);
    }
    return register;
  }
}
