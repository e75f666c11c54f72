package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/**
 * A tableau for some LTL formulas: constraints that must hold at every step, and goals that must
 * hold infinitely often. Both speak only of the present and the past, and of guesses. A guess is a
 * free signal which, when on, promises that some formula about the future holds. A run meets the
 * formulas exactly if some guesses satisfy the tableau (Kesten, Pnueli and Raviv's testers, ICALP
 * 1998).
 *
 * <p>The solver never guesses: it builds deterministic automata, of which this uses nothing.
 */
final class Tableau {
  /**
   * A formula that looks no further ahead is checked late; a longer one would take many latches.
   */
  private static final int SHORT_DELAY = 8;

  /** Each trigger must see the event, at once or within so many steps. */
  record Deadline(Formula trigger, Formula event, int steps) {}

  private final NegationNormalForm normal;
  private final Supplier<Atom> newGuess;
  private final List<Formula> constraints = new ArrayList<>();
  private final List<Deadline> deadlines = new ArrayList<>();
  private final List<Formula> goals = new ArrayList<>();
  private final List<Query.Pair> pairs = new ArrayList<>();
  private final Map<Formula, Atom> guesses = new LinkedHashMap<>();
  private final LateReading late = new LateReading();

  /** The triggers of each formula that is still to be taken apart, the highest formulas last. */
  private final TreeMap<Integer, Map<Formula, List<Formula>>> agenda = new TreeMap<>();

  /** The formulas are in negation normal form, and are to hold at the first step. */
  Tableau(List<Formula> formulas, NegationNormalForm normal, Supplier<Atom> newGuess) {
    this.normal = normal;
    this.newGuess = newGuess;
    formulas.forEach(formula -> require(Past.FIRST, formula));
    while (!agenda.isEmpty()) {
      agenda
          .pollLastEntry()
          .getValue()
          .forEach((formula, triggers) -> split(Formulas.or(triggers), formula));
    }
  }

  List<Formula> constraints() {
    return constraints;
  }

  List<Deadline> deadlines() {
    return deadlines;
  }

  List<Formula> goals() {
    return goals;
  }

  List<Query.Pair> pairs() {
    return pairs;
  }

  /** Whether a run that breaks the formulas fails a constraint or a goal, and no other run does. */
  boolean canBeWatched() {
    return guesses.isEmpty() && pairs.isEmpty();
  }

  private void require(Formula trigger, Formula formula) {
    if (formula.hasFuture()) {
      agenda
          .computeIfAbsent(formula.height(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(formula, unused -> new ArrayList<>(1))
          .add(trigger);
    } else if (!formula.isTrue()) {
      constraints.add(Formulas.implies(trigger, formula));
    }
  }

  private void split(Formula trigger, Formula formula) {
    if (NegationNormalForm.isPastOperator(formula)) {
      if (!checkLate(trigger, formula)) {
        require(trigger, withGuessedOperands(formula, true));
      }
    } else if (formula instanceof Window window) {
      if (window.kind() == Window.Kind.GLOBALLY || window.from() == window.to()) {
        require(Past.once(window.from(), window.to(), trigger), window.body());
      } else {
        within(Past.earlier(window.from(), trigger), window.to() - window.from(), window.body());
      }
    } else {
      Formula first = formula.operand(0);
      switch (formula.operator()) {
        case AND -> formula.operands().forEach(part -> require(trigger, part));
        case OR -> oneOf(trigger, formula);
        case NEXT -> require(Past.earlier(1, trigger), first);
        case GLOBALLY -> require(Past.once(trigger), first);
        case FINALLY -> {
          if (!addPair(trigger, List.of(formula))) {
            int delay = isLong(first) ? 0 : first.lookahead();
            goals.add(
                Formulas.not(
                    open(
                        Past.once(0, delay, trigger),
                        delay == 0 ? first : late.ago(first, delay))));
          }
        }
        case WEAK_UNTIL -> require(open(trigger, formula.operand(1)), first);
        case UNTIL -> {
          Formula open = open(trigger, formula.operand(1));
          require(open, first);
          goals.add(Formulas.not(open));
        }
        case RELEASE ->
            require(
                Formulas.or(trigger, Past.earlier(1, open(trigger, first))), formula.operand(1));
        default ->
            throw new IllegalArgumentException(
                "not in negation normal form: " + formula.operator());
      }
    }
  }

  /** The formula holds at the trigger or at one of so many steps after it. */
  private void within(Formula trigger, int steps, Formula formula) {
    if (formula.is(Operator.GLOBALLY)) {
      require(heldFor(steps, Past.once(trigger)), formula.operand(0));
    } else if ((formula.is(Operator.UNTIL) || formula.is(Operator.WEAK_UNTIL))
        && !formula.operand(1).hasFuture()) {
      // Unless the event has come by then, the last of the steps is as good a start as any.
      Formula open = open(trigger, formula.operand(1));
      require(heldFor(steps, open), formula.operand(0));
      if (formula.is(Operator.UNTIL)) {
        goals.add(Formulas.not(open));
      }
    } else if (formula instanceof Window hold
        && hold.kind() == Window.Kind.GLOBALLY
        && LateReading.isPlainWindow(hold)
        && hold.to() - hold.from() >= steps) {
      // Wherever the hold starts, it includes these steps; it must be long enough when it ends.
      Formula certain = Past.once(hold.from() + steps, hold.to(), trigger);
      require(certain, hold.body());
      require(open(certain, heldFor(hold.to() - hold.from(), hold.body())), hold.body());
    } else if (steps == 1 && !formula.hasFuture()) {
      require(Past.earlier(1, Formulas.and(trigger, Formulas.not(formula))), formula);
    } else if (isLong(formula)) {
      deadlines.add(new Deadline(trigger, sign(formula), steps));
    } else {
      int delay = formula.lookahead();
      deadlines.add(new Deadline(Past.earlier(delay, trigger), late.ago(formula, delay), steps));
    }
  }

  private static Formula heldFor(int steps, Formula letter) {
    return Window.of(Window.Kind.HISTORICALLY, 0, steps, letter);
  }

  private void oneOf(Formula trigger, Formula disjunction) {
    List<Formula> ahead = disjunction.operands().stream().filter(Formula::hasFuture).toList();
    List<Formula> pieces =
        ahead.size() == 1 ? disjunction.operands() : Parts.futureDisjuncts(disjunction);
    List<Formula> later = pieces.stream().filter(Formula::hasFuture).toList();
    Formula unmet =
        Formulas.and(
            trigger, Formulas.noneOf(pieces.stream().filter(piece -> !piece.hasFuture()).toList()));
    if (ahead.size() > 1 && addPair(unmet, later)) {
      return;
    }
    if (ahead.size() == 1) {
      require(unmet, ahead.get(0));
    } else if (later.stream().allMatch(piece -> piece.is(Operator.NEXT))
        && later.stream().anyMatch(piece -> !isLong(piece))) {
      require(
          Past.earlier(1, unmet),
          normal.of(Formulas.or(later.stream().map(piece -> piece.operand(0)).toList())));
    } else if (!waitForWindows(unmet, later) && !checkLate(trigger, disjunction)) {
      Formula last = Collections.max(ahead, Comparator.comparingLong(Formula::length));
      List<Formula> others =
          disjunction.operands().stream()
              .filter(part -> !part.equals(last))
              .map(this::sign)
              .toList();
      require(Formulas.and(trigger, Formulas.noneOf(others)), last);
    }
  }

  /**
   * Waits until all disjuncts but the one that looks furthest are settled, as for the premise of
   * {@code G[0:50] a -> X[51] b}. False if they are not windows or short.
   */
  private boolean waitForWindows(Formula trigger, List<Formula> disjuncts) {
    List<Formula> sorted =
        disjuncts.stream()
            .sorted(
                Comparator.comparingInt(
                    part -> part.isBounded() ? part.lookahead() : Integer.MAX_VALUE))
            .toList();
    List<Formula> settled = sorted.subList(0, sorted.size() - 1);
    if (settled.isEmpty() || settled.stream().anyMatch(Tableau::isLong)) {
      return false;
    }
    int delay = settled.get(settled.size() - 1).lookahead();
    Optional<Formula> rest = late.remaining(sorted.get(settled.size()), delay);
    rest.ifPresent(
        last ->
            require(
                Past.earlier(delay, trigger),
                normal.of(
                    Formulas.or(
                        Stream.concat(
                                settled.stream().map(part -> late.ago(part, delay)),
                                Stream.of(last))
                            .toList()))));
    return rest.isPresent();
  }

  /** Makes a pair of the disjunction {@code F G a || G F b || G F c ...}; false for any other. */
  private boolean addPair(Formula trigger, List<Formula> disjuncts) {
    List<Formula> lasting = new ArrayList<>();
    List<Formula> recurring = new ArrayList<>();
    for (Formula part : disjuncts) {
      if (!NegationNormalForm.isLimit(part) || isLong(part.operand(0).operand(0))) {
        return false;
      }
      Formula body = part.operand(0).operand(0);
      (part.is(Operator.FINALLY) ? lasting : recurring).add(late.ago(body, body.lookahead()));
    }
    if (lasting.size() > 1) {
      return false;
    }
    pairs.add(
        new Query.Pair(
            Formulas.and(Past.once(trigger), Formulas.noneOf(lasting)), Formulas.or(recurring)));
    return true;
  }

  /** The trigger has held, and there has been no sign of the event since. */
  private Formula open(Formula trigger, Formula event) {
    Formula waiting = Formulas.not(sign(event));
    return Past.since(waiting, Formulas.and(trigger, waiting));
  }

  /** A letter that implies the formula, and can be on whenever the formula holds. */
  private Formula sign(Formula formula) {
    if (!formula.hasFuture()) {
      return formula;
    }
    if (!guesses.containsKey(formula)) {
      guesses.put(formula, newGuess.get());
      require(guesses.get(formula), formula);
    }
    return guesses.get(formula);
  }

  /** Every past operator is monotone, so a sign can stand in for its operand. */
  private Formula withGuessedOperands(Formula formula, boolean positive) {
    if (formula.is(Operator.NOT)) {
      return Formulas.not(withGuessedOperands(formula.operand(0), !positive));
    }
    return formula.with(
        formula.parts().stream()
            .map(
                part -> positive ? sign(normal.of(part)) : Formulas.not(sign(normal.negated(part))))
            .toList());
  }

  private static boolean isLong(Formula formula) {
    return !formula.isBounded()
        || (formula.lookahead() > SHORT_DELAY && !LateReading.isPlainWindow(formula));
  }

  private boolean checkLate(Formula trigger, Formula formula) {
    if (!isLong(formula)) {
      require(Past.earlier(formula.lookahead(), trigger), late.ago(formula, formula.lookahead()));
    }
    return !isLong(formula);
  }
}
