package org.modewright.core.logic;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Replaces atoms by formulas and simplifies the result. It remembers what it has done, so one
 * instance should serve all formulas that share parts. Not thread-safe.
 */
public final class Substitution implements UnaryOperator<Formula> {
  /** Rebuilding such a formula is cheaper than remembering it. */
  private static final long SHORT = 4;

  private final Function<Atom, Formula> replacement;
  private final Map<Formula, Formula> done = new HashMap<>();

  public Substitution(Function<Atom, Formula> replacement) {
    this.replacement = replacement;
  }

  /** Atoms that the map lacks stay. */
  public static Substitution of(Map<Atom, ? extends Formula> replacements) {
    return new Substitution(atom -> Objects.requireNonNullElse(replacements.get(atom), atom));
  }

  /** Sets the mapped atoms; the others stay. */
  public static Substitution fixing(Map<Atom, Boolean> values) {
    return of(Maps.transformValues(values, Formulas::constant));
  }

  @Override
  public Formula apply(Formula formula) {
    if (formula.height() > 0 && formula.length() <= SHORT) {
      return rebuild(formula);
    }
    Formula result = done.get(formula);
    if (result == null) {
      result = formula instanceof Atom atom ? replacement.apply(atom) : rebuild(formula);
      done.put(formula, result);
    }
    return result;
  }

  private Formula rebuild(Formula formula) {
    List<Formula> operands = new ArrayList<>(2);
    for (Formula operand : formula.parts()) {
      Formula replaced = apply(operand);
      // Stopping at a deciding operand keeps specialising a wide formula cheap.
      if (formula.is(Operator.AND)
          ? replaced.isFalse()
          : formula.is(Operator.OR) && replaced.isTrue()) {
        return replaced;
      }
      operands.add(replaced);
    }
    return formula.with(operands);
  }
}
