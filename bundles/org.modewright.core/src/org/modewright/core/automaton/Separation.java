package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.PastRewriter;
import org.modewright.core.logic.Window;
import org.modewright.core.task.CapacityException;

/**
 * Rewrites a formula so that no past operator has a future operator below it, as in Gabbay's
 * separation, but with registers for the parts about the past.
 *
 * <p>What a future formula was worth a step ago follows from that step's signals and from the
 * present values of its elementary subformulas E. So for each guess v of those values a register
 * r(v) holds what the past operator's operand was then, and Y f = OR over v of (E = v && r(v)).
 */
final class Separation {
  /** There is a register for each combination of their values. */
  private static final int MAX_ELEMENTARY = 16;

  private final Registers registers;
  private final Pastification pastification;
  private final NegationNormalForm normal;
  private final PastRewriter rewriter = new PastRewriter(Formula::hasFuture, this::ofPastOperator);

  Separation(Registers registers, Pastification pastification, NegationNormalForm normal) {
    this.registers = registers;
    this.pastification = pastification;
    this.normal = normal;
  }

  /** For a formula that is read at the first step alone, where the past is empty. */
  Formula atStart(Formula formula) {
    if (!formula.hasFuture() || !formula.hasPast()) {
      return formula;
    }
    if (formula instanceof Window window) {
      if (!window.kind().isPast()) {
        return of(formula);
      }
      boolean reachesStart =
          window.kind() == Window.Kind.ONCE ? window.from() == 0 : window.to() == 0;
      return reachesStart ? atStart(window.body()) : Formula.FALSE;
    }
    return switch (formula.operator()) {
      case NOT, AND, OR, IMPLIES, IFF ->
          Formulas.apply(
              formula.operator(), formula.operands().stream().map(this::atStart).toList());
      case YESTERDAY -> Formula.FALSE;
      case ONCE, HISTORICALLY, SINCE, TRIGGERED ->
          atStart(formula.operand(formula.operands().size() - 1));
      default -> of(formula);
    };
  }

  private Formula of(Formula formula) {
    return rewriter.apply(formula);
  }

  private Formula ofPastOperator(Formula formula) {
    if (formula.isBounded()) {
      return Window.later(formula.lookahead(), pastification.ago(formula, formula.lookahead()));
    }
    List<Formula> operands = formula.operands().stream().map(this::of).toList();
    Formula left = operands.get(0);
    Formula right = operands.get(operands.size() - 1);
    return switch (formula.operator()) {
      case YESTERDAY -> previously(Formula.FALSE, right);
      case ONCE -> since(Formula.TRUE, right);
      case SINCE -> since(left, right);
      case HISTORICALLY -> Formulas.not(since(Formula.TRUE, Formulas.not(right)));
      case TRIGGERED -> Formulas.not(since(Formulas.not(left), Formulas.not(right)));
      default -> Formulas.apply(formula.operator(), operands);
    };
  }

  private Formula since(Formula kept, Formula start) {
    return Formulas.or(start, Formulas.and(kept, previously(kept, start)));
  }

  /** {@code Y (kept S start)}. */
  private Formula previously(Formula keptAsWritten, Formula startAsWritten) {
    Formula kept = normal.of(keptAsWritten);
    Formula start = normal.of(startAsWritten);
    Set<Formula> found = new LinkedHashSet<>();
    collect(kept, found);
    collect(start, found);
    List<Formula> elementary = List.copyOf(found);
    if (elementary.size() > MAX_ELEMENTARY) {
      throw new CapacityException();
    }
    List<Formula> guesses = new ArrayList<>();
    while (guesses.size() < 1 << elementary.size()) {
      guesses.add(registers.fresh());
    }
    for (int guess = 0; guess < guesses.size(); guess++) {
      int next = guess;
      Predicate<Formula> later = formula -> (next >> elementary.indexOf(formula) & 1) == 1;
      Formula before =
          Binary.select(elementary.stream().map(each -> now(each, later)).toList(), guesses);
      registers.define(
          (Atom) guesses.get(guess),
          Formulas.or(now(start, later), Formulas.and(now(kept, later), before)));
    }
    return Binary.select(elementary, guesses);
  }

  private static void collect(Formula formula, Set<Formula> elementary) {
    if (formula.hasFuture()) {
      if (formula.operator().isTemporal()) {
        elementary.add(formula.is(Operator.NEXT) ? formula.operand(0) : formula);
      }
      formula.operands().forEach(operand -> collect(operand, elementary));
    }
  }

  /** The formula's value as a letter, given those of the elementary formulas at the next step. */
  private static Formula now(Formula formula, Predicate<Formula> later) {
    return formula.hasFuture()
        ? Expansion.of(
            formula, part -> now(part, later), part -> Formulas.constant(later.test(part)))
        : formula;
  }
}
