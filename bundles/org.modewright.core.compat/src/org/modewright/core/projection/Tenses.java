package org.modewright.core.projection;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.monitor.Monitor;

/**
 * Tells the parts of a predicate that read registers, and so the past, from those that read
 * signals.
 */
final class Tenses {
  private enum Tense {
    PAST,
    PRESENT,
    MIXED
  }

  private final Set<Atom> registers;
  private final Map<Formula, Tense> tenses = new HashMap<>();

  Tenses(Monitor monitor) {
    registers = monitor.registers().keySet();
  }

  /** Whether it reads only registers. */
  boolean isPast(Formula predicate) {
    return tense(predicate) == Tense.PAST;
  }

  /** Whether it reads no register. */
  boolean isPresent(Formula predicate) {
    return tense(predicate) == Tense.PRESENT;
  }

  /** Rewrites the largest parts that read only registers, and those that read none. */
  UnaryOperator<Formula> rewriter(UnaryOperator<Formula> past, UnaryOperator<Formula> present) {
    Map<Formula, Formula> done = new HashMap<>();
    return predicate -> rewrite(predicate, past, present, done);
  }

  private Formula rewrite(
      Formula predicate,
      UnaryOperator<Formula> past,
      UnaryOperator<Formula> present,
      Map<Formula, Formula> done) {
    Formula result = done.get(predicate);
    if (result == null) {
      result =
          switch (tense(predicate)) {
            case PAST -> past.apply(predicate);
            case PRESENT -> present.apply(predicate);
            case MIXED ->
                Formulas.apply(
                    predicate.operator(),
                    predicate.operands().stream()
                        .map(operand -> rewrite(operand, past, present, done))
                        .toList());
          };
      done.put(predicate, result);
    }
    return result;
  }

  private Tense tense(Formula predicate) {
    if (predicate.operands().isEmpty()) {
      return predicate instanceof Atom atom && registers.contains(atom)
          ? Tense.PAST
          : Tense.PRESENT;
    }
    Tense tense = tenses.get(predicate);
    if (tense == null) {
      tense = tense(predicate.operand(0));
      for (Formula operand : predicate.operands()) {
        tense = tense(operand) == tense ? tense : Tense.MIXED;
      }
      tenses.put(predicate, tense);
    }
    return tense;
  }
}
