package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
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
  private final Map<List<Object>, Formula> delayed = new HashMap<>();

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
        deadlines.add(
            new Deadline(
                Past.earlier(window.from(), trigger),
                sign(window.body()),
                window.to() - window.from()));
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
            int late = isLong(first) ? 0 : first.lookahead();
            goals.add(
                Formulas.not(
                    open(Past.earlier(late, trigger), late == 0 ? first : ago(first, late))));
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
    } else if (!checkLate(trigger, disjunction)) {
      Formula last = Collections.max(ahead, Comparator.comparingLong(Formula::length));
      List<Formula> others =
          disjunction.operands().stream()
              .filter(part -> !part.equals(last))
              .map(this::sign)
              .toList();
      require(Formulas.and(trigger, Formulas.noneOf(others)), last);
    }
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
      (part.is(Operator.FINALLY) ? lasting : recurring).add(ago(body, body.lookahead()));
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
    return !formula.isBounded() || formula.lookahead() > SHORT_DELAY;
  }

  private boolean checkLate(Formula trigger, Formula formula) {
    if (!isLong(formula)) {
      require(Past.earlier(formula.lookahead(), trigger), ago(formula, formula.lookahead()));
    }
    return !isLong(formula);
  }

  /** Whether the formula held so many steps ago, provided that they have passed. */
  private Formula ago(Formula formula, int steps) {
    if (!formula.hasFuture()) {
      return Past.earlier(steps, formula);
    }
    if (formula.is(Operator.NEXT)) {
      return ago(formula.operand(0), steps - 1);
    }
    Formula result = delayed.get(List.of(formula, steps));
    if (result == null) {
      if (formula.is(Operator.NOT) || !NegationNormalForm.isPastOperator(formula)) {
        result =
            Formulas.apply(
                formula.operator(),
                formula.operands().stream().map(part -> ago(part, steps)).toList());
      } else {
        // The steps before the run began satisfy H and T, and no other operator.
        boolean weak = formula.is(Operator.HISTORICALLY) || formula.is(Operator.TRIGGERED);
        Formula begun = Past.earlier(steps, Formula.TRUE);
        List<Formula> parts =
            new ArrayList<>(formula.parts().stream().map(part -> ago(part, steps)).toList());
        Formula last = parts.remove(parts.size() - 1);
        parts.add(weak ? Formulas.implies(begun, last) : Formulas.and(begun, last));
        result = formula.with(parts);
      }
      delayed.put(List.of(formula, steps), result);
    }
    return result;
  }
}
