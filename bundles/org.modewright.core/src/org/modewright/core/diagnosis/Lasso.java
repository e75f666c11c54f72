package org.modewright.core.diagnosis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;

/** Evaluates LTL with past operators on a run that ends in a loop. Not thread-safe. */
final class Lasso {
  /** A formula's value at each step; from {@code start} on, the values repeat with the loop. */
  private record Values(BitSet bits, int start) {}

  private final List<Set<Atom>> steps;
  private final int loopStart;
  private final int period;
  private final Map<Formula, Values> done = new HashMap<>();

  Lasso(List<Set<Atom>> steps, int loopStart) {
    this.steps = steps;
    this.loopStart = loopStart;
    period = steps.size() - loopStart;
  }

  boolean holds(Formula formula, int step) {
    return at(values(formula), step);
  }

  /** The last step at which the formula holds, or -1; empty if it holds again and again. */
  OptionalInt lastHolding(Formula formula) {
    Values values = values(formula);
    int last = values.bits().length() - 1;
    return last < values.start() ? OptionalInt.of(last) : OptionalInt.empty();
  }

  /** After so many steps the values of the formula and its parts repeat. */
  int length(Formula formula) {
    return values(formula).start() + period;
  }

  private boolean at(Values values, int step) {
    int start = values.start();
    return step >= 0 && values.bits().get(step < start ? step : start + (step - start) % period);
  }

  private Values values(Formula formula) {
    Values values = done.get(formula);
    if (values == null) {
      values = compute(formula);
      done.put(formula, values);
    }
    return values;
  }

  private Values compute(Formula formula) {
    if (formula instanceof Atom || formula.isConstant()) {
      return tabulated(loopStart, step -> formula.isTrue() || steps.get(step).contains(formula));
    }
    List<Values> parts = formula.parts().stream().map(this::values).toList();
    int start = parts.stream().mapToInt(Values::start).max().orElseThrow();
    Values left = parts.get(0);
    Values right = parts.get(parts.size() - 1);
    if (formula instanceof Window window) {
      return window(window, left);
    }
    return switch (formula.operator()) {
      case NOT -> tabulated(start, step -> !at(left, step));
      case AND -> tabulated(start, step -> parts.stream().allMatch(part -> at(part, step)));
      case OR -> tabulated(start, step -> parts.stream().anyMatch(part -> at(part, step)));
      case IMPLIES -> tabulated(start, step -> !at(left, step) || at(right, step));
      case IFF -> tabulated(start, step -> at(left, step) == at(right, step));
      case NEXT, STRONG_NEXT -> tabulated(start, step -> at(left, step + 1));
      case YESTERDAY -> tabulated(start + 1, step -> at(left, step - 1));
      default -> fixedPoint(formula, left, right, start);
    };
  }

  /** Two rounds of the loop settle an unbounded operator, forwards for the past, else backwards. */
  private Values fixedPoint(Formula formula, Values left, Values right, int start) {
    Operator operator = formula.operator();
    boolean all =
        Set.of(Operator.GLOBALLY, Operator.RELEASE, Operator.HISTORICALLY, Operator.TRIGGERED)
            .contains(operator);
    boolean unary = formula.operands().size() == 1;
    int length = start + 2 * period;
    BitSet bits = new BitSet();
    boolean value = all || operator == Operator.WEAK_UNTIL;
    for (int i = 0; i < length; i++) {
      int step = operator.isPast() ? i : length - 1 - i;
      value =
          all
              ? at(right, step) && (value || (!unary && at(left, step)))
              : at(right, step) || (value && (unary || at(left, step)));
      bits.set(step, value);
    }
    return tabulated(operator.isPast() ? start + period : start, bits::get);
  }

  private Values window(Window window, Values body) {
    boolean past = window.kind().isPast();
    boolean any = window.kind().junction() == Operator.OR;
    int start = body.start() + (past ? window.to() : 0);
    int[] heldBefore = new int[start + period + window.to() + 1];
    for (int step = 1; step < heldBefore.length; step++) {
      heldBefore[step] = heldBefore[step - 1] + (at(body, step - 1) ? 1 : 0);
    }
    return tabulated(
        start,
        step -> {
          int first = past ? step - window.to() : step + window.from();
          int last = past ? step - window.from() : step + window.to();
          int held = heldBefore[Math.max(0, last + 1)] - heldBefore[Math.max(0, first)];
          return any ? held > 0 : held == last - first + 1;
        });
  }

  private Values tabulated(int start, IntPredicate value) {
    BitSet bits = new BitSet();
    IntStream.range(0, start + period).filter(value).forEach(bits::set);
    return new Values(bits, start);
  }
}
