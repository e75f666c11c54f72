package org.modewright.tlsf.sentence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/**
 * An infinite trace that ends in a loop, on which formulas are evaluated from the definition. It is
 * written out for 64 steps, a bit each, by when the tests' past operators repeat with the loop.
 */
final class LassoTrace {
  private final Map<String, String> written;
  private final Map<String, Long> signals = new HashMap<>();
  private final int period;

  /** Takes a string of 0 and 1 for each signal; the last {@code period} steps repeat. */
  LassoTrace(Map<String, String> written, int period) {
    this.written = new TreeMap<>(written);
    this.period = period;
    for (String name : written.keySet()) {
      long bits = 0;
      for (int step = 0; step < Long.SIZE; step++) {
        bits |= value(name, step) ? 1L << step : 0;
      }
      signals.put(name, bits);
    }
  }

  /** Each signal has its own chances to rise and to fall, so long and short stretches occur. */
  static LassoTrace random(Random random, List<String> names) {
    int length = 1 + random.nextInt(14);
    double[] chances = {0.1, 0.3, 0.9};
    Map<String, String> signals = new HashMap<>();
    for (String name : names) {
      double rise = chances[random.nextInt(3)];
      double fall = chances[random.nextInt(3)];
      StringBuilder steps = new StringBuilder();
      for (boolean on = random.nextBoolean(); steps.length() < length; ) {
        steps.append(on ? '1' : '0');
        on ^= random.nextDouble() < (on ? fall : rise);
      }
      signals.put(name, steps.toString());
    }
    return new LassoTrace(signals, 1 + random.nextInt(Math.min(length, 4)));
  }

  /** The same trace, but that the signal holds at the step and at no other. */
  LassoTrace withPulse(String signal, int step) {
    Map<String, String> others = new HashMap<>(written);
    others.put(signal, "0".repeat(step) + "1" + "0".repeat(period));
    return new LassoTrace(others, period);
  }

  boolean value(String signal, int step) {
    String steps = written.get(signal);
    int length = steps.length();
    return steps.charAt(step < length ? step : length - period + (step - length) % period) == '1';
  }

  boolean satisfies(Formula formula) {
    return (of(formula) & 1) == 1;
  }

  private long of(Formula formula) {
    List<Formula> operands = formula.operands();
    long a = operands.isEmpty() ? 0 : of(operands.get(0));
    long b = operands.size() < 2 ? 0 : of(operands.get(1));
    return switch (formula.operator()) {
      case TRUE -> -1;
      case FALSE -> 0;
      case ATOM -> signals.get(((Atom) formula).name());
      case NOT -> ~a;
      case AND, OR -> junction(formula, a, b);
      case IMPLIES -> ~a | b;
      case IFF -> ~(a ^ b);
      case NEXT, STRONG_NEXT -> next(a);
      case YESTERDAY -> a << 1;
      case ONCE -> since(-1, a);
      case HISTORICALLY -> ~since(-1, ~a);
      case SINCE -> since(a, b);
      case TRIGGERED -> ~since(~a, ~b);
      case FINALLY -> until(-1, a);
      case GLOBALLY -> ~until(-1, ~a);
      case UNTIL -> until(a, b);
      case WEAK_UNTIL -> ~until(~b, ~a & ~b);
      case RELEASE -> ~until(~a, ~b);
    };
  }

  private long junction(Formula formula, long first, long second) {
    boolean all = formula.is(Operator.AND);
    long result = all ? first & second : first | second;
    for (Formula more : formula.operands().subList(2, formula.operands().size())) {
      result = all ? result & of(more) : result | of(more);
    }
    return result;
  }

  private long next(long a) {
    return a >>> 1 | (a >>> (Long.SIZE - period)) << (Long.SIZE - 1);
  }

  private long until(long a, long b) {
    return leastFixedPoint(v -> b | (a & next(v)));
  }

  private static long since(long a, long b) {
    return leastFixedPoint(v -> b | (a & v << 1));
  }

  private static long leastFixedPoint(LongUnaryOperator step) {
    long value = 0;
    while (step.applyAsLong(value) != value) {
      value = step.applyAsLong(value);
    }
    return value;
  }

  @Override
  public String toString() {
    return written + ", the last " + period + " repeating";
  }
}
