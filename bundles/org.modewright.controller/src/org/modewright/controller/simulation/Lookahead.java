package org.modewright.controller.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Expansion;
import org.modewright.core.circuit.Equations;
import org.modewright.core.diagnosis.RunMonitor;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.logic.Window;

/**
 * Turns temporal formulas into predicates on the inputs of the next few steps, with the
 * controller's answers in place of the outputs. What lies past the horizon counts as met.
 */
final class Lookahead {
  private record Claim(Formula formula, int step, boolean value) {}

  private final Equations controller;
  private final RunMonitor past;
  private final int horizon;
  private final Map<Atom, Formula> state = new HashMap<>();
  private final Unrolling unrolling = new Unrolling(this::valueOf);
  private final Map<Claim, Formula> claims = new HashMap<>();

  Lookahead(Equations controller, BitSet latches, RunMonitor past, int horizon) {
    this.past = past;
    this.controller = controller;
    this.horizon = horizon;
    for (Atom latch : controller.latches().keySet()) {
      state.put(latch, Formulas.constant(latches.get(state.size())));
    }
  }

  /** When the formula can still come true. */
  Formula possible(Formula formula) {
    return possible(formula, 0, true);
  }

  private Formula possible(Formula formula, int step, boolean value) {
    if (step >= horizon) {
      return Formula.TRUE;
    }
    Claim claim = new Claim(formula, step, value);
    Formula result = claims.get(claim);
    if (result == null) {
      result = unroll(formula, step, value);
      claims.put(claim, result);
    }
    return result;
  }

  private Formula unroll(Formula formula, int step, boolean value) {
    if (formula instanceof Window window && window.kind().isPast()) {
      return junction(
          (window.kind() == Window.Kind.ONCE) == value,
          IntStream.rangeClosed(window.from(), window.to())
              .mapToObj(back -> earlier(window.body(), step - back, value))
              .toArray(Formula[]::new));
    }
    return switch (formula.operator()) {
      case TRUE, FALSE -> Formulas.constant(formula.isTrue() == value);
      case ATOM -> Formulas.iff(unrolling.at(formula, step), Formulas.constant(value));
      case NOT -> possible(formula.operand(0), step, !value);
      case NEXT, STRONG_NEXT -> possible(formula.operand(0), step + 1, value);
      case YESTERDAY -> earlier(formula.operand(0), step - 1, value);
      case ONCE, SINCE, HISTORICALLY, TRIGGERED -> {
        boolean any = (formula.is(Operator.ONCE) || formula.is(Operator.SINCE)) == value;
        // Before the first step, O and S are false, and H and T are true.
        Formula before =
            step + past.step() == 0 ? Formulas.constant(!any) : earlier(formula, step - 1, value);
        Formula first = possible(formula.operand(0), step, value);
        yield formula.operands().size() == 1
            ? junction(any, first, before)
            : junction(
                any, possible(formula.operand(1), step, value), junction(!any, first, before));
      }
      case AND, OR -> {
        List<Formula> operands = new ArrayList<>();
        for (Formula operand : formula.operands()) {
          operands.add(possible(operand, step, value));
        }
        yield formula.is(Operator.AND) == value ? Formulas.and(operands) : Formulas.or(operands);
      }
      case IMPLIES ->
          possible(Formulas.or(Formulas.not(formula.operand(0)), formula.operand(1)), step, value);
      case IFF -> {
        Formula right = formula.operand(1);
        Formula cases = Formulas.ifThenElse(formula.operand(0), right, Formulas.not(right));
        yield possible(cases, step, value);
      }
      default ->
          possible(Expansion.of(formula, UnaryOperator.identity(), Formulas::next), step, value);
    };
  }

  /** The same at a step that may have been taken already. */
  private Formula earlier(Formula formula, int step, boolean value) {
    return step >= 0
        ? possible(formula, step, value)
        : possible(past.earlier(formula, value, -step), 0, true);
  }

  private static Formula junction(boolean any, Formula... parts) {
    return any ? Formulas.or(parts) : Formulas.and(parts);
  }

  private Formula valueOf(Atom atom, int step) {
    if (controller.outputs().containsKey(atom)) {
      return unrolling.at(controller.outputs().get(atom), step);
    }
    if (state.containsKey(atom)) {
      return step == 0 ? state.get(atom) : unrolling.at(controller.latches().get(atom), step - 1);
    }
    return Unrolling.copy(atom, step);
  }
}
