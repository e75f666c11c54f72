package org.modewright.core.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;

/** Allots the registers with which formulas about earlier steps become predicates on this one. */
final class Memory {
  private static final long LONG = 100;

  private record Request(Formula formula, int steps, boolean lenient) {}

  private final Map<Atom, Formula> registers = new LinkedHashMap<>();
  private final Map<Formula, Atom> byContent = new HashMap<>();
  private final Map<Request, Formula> done = new HashMap<>();
  private final List<Formula> ages = new ArrayList<>(List.of(Formula.TRUE));
  private final Map<Formula, Integer> certainties = new HashMap<>();

  Map<Atom, Formula> registers() {
    return registers;
  }

  Atom started() {
    return (Atom) atLeast(1);
  }

  /** Holds once that many steps have passed. */
  Formula atLeast(int steps) {
    while (ages.size() <= steps) {
      ages.add(previously(ages.get(ages.size() - 1)));
    }
    return ages.get(steps);
  }

  /** Holds if the predicate does now and always has. */
  Formula soFar(Formula predicate) {
    if (predicate.isTrue()) {
      return predicate;
    }
    Atom failed = newRegister();
    registers.put(failed, Formulas.or(failed, Formulas.not(predicate)));
    return Formulas.and(Formulas.not(failed), predicate);
  }

  /** For how many first steps the predicate is sure to hold, since registers start off. */
  int holdsAtFirst(Formula predicate) {
    Integer steps = certainties.get(predicate);
    if (steps == null) {
      // A register that refers to itself finds this.
      certainties.put(predicate, 0);
      steps = certainty(predicate);
      certainties.put(predicate, steps);
    }
    return steps;
  }

  private int certainty(Formula predicate) {
    if (predicate.is(Operator.NOT) && registers.containsKey(predicate.operand(0))) {
      return 1 + holdsAtFirst(Formulas.not(registers.get(predicate.operand(0))));
    }
    List<Formula> disjuncts = Parts.disjuncts(predicate);
    if (disjuncts.size() > 1) {
      return disjuncts.stream().mapToInt(this::holdsAtFirst).max().orElseThrow();
    }
    List<Formula> conjuncts = Parts.conjuncts(predicate);
    return conjuncts.size() > 1
        ? conjuncts.stream().mapToInt(this::holdsAtFirst).min().orElseThrow()
        : 0;
  }

  /** Whether the formula held that many steps ago, which must be at least its lookahead. */
  Formula ago(Formula formula, int steps) {
    if (steps > 0 && formula.length() > LONG) {
      // A long formula can have far more parts than signals; then it is cheaper to remember those.
      Memory ofParts = new Memory();
      Memory ofSignals = new Memory();
      ofParts.ago(formula, steps, true);
      ofSignals.signalBySignal(formula, steps);
      if (ofSignals.registers.size() < ofParts.registers.size()) {
        return signalBySignal(formula, steps);
      }
    }
    return ago(formula, steps, true);
  }

  /** A lenient result tends to be true at the start, so that a register that is on means a debt. */
  private Formula ago(Formula formula, int steps, boolean lenient) {
    if (steps == 0 || formula.isConstant()) {
      return formula;
    }
    Request request = new Request(formula, steps, lenient);
    Formula result = done.get(request);
    if (result == null) {
      if (formula.lookahead() < steps) {
        Formula settled = ago(formula, steps - 1, lenient);
        result = lenient ? Formulas.not(previously(Formulas.not(settled))) : previously(settled);
      } else {
        result = unsettled(formula, steps, lenient);
      }
      done.put(request, result);
    }
    return result;
  }

  private Formula signalBySignal(Formula formula, int steps) {
    return new Unrolling((atom, step) -> ago(atom, steps - step, false)).at(formula, 0);
  }

  private Formula unsettled(Formula formula, int steps, boolean lenient) {
    return switch (formula.operator()) {
      case NEXT -> ago(formula.operand(0), steps - 1, lenient);
      case NOT -> Formulas.not(ago(formula.operand(0), steps, !lenient));
      case IFF ->
          Formulas.iff(
              ago(formula.operand(0), steps, false), ago(formula.operand(1), steps, false));
      case AND -> junction(Operator.AND, Parts.conjuncts(formula), steps, lenient);
      case OR, IMPLIES -> junction(Operator.OR, Parts.disjuncts(formula), steps, lenient);
      default -> throw new IllegalArgumentException("not next-only: " + formula.operator());
    };
  }

  /** All the parts that an earlier step settled share one register. */
  private Formula junction(Operator operator, List<Formula> parts, int steps, boolean lenient) {
    List<Formula> settled = parts.stream().filter(part -> part.lookahead() < steps).toList();
    Formula earlier =
        operator == Operator.OR ? Formulas.not(Formulas.noneOf(settled)) : Formulas.and(settled);
    List<Formula> operands = new ArrayList<>(List.of(ago(earlier, steps, lenient)));
    for (Formula part : parts) {
      if (part.lookahead() == steps) {
        operands.add(ago(part, steps, lenient));
      }
    }
    return Formulas.apply(operator, operands);
  }

  private Formula previously(Formula predicate) {
    if (predicate.isFalse()) {
      return predicate;
    }
    Atom register = byContent.computeIfAbsent(predicate, unused -> newRegister());
    registers.put(register, predicate);
    return register;
  }

  /** No signal can have such a name. */
  private Atom newRegister() {
    return Atom.named("#" + registers.size());
  }
}
