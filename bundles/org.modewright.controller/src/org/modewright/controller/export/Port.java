package org.modewright.controller.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.modewright.core.number.Interval;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Unbounded;

/**
 * A declaration of the specification, which generated code has as one field or port.
 *
 * @param elements one signal, unless it is an array of numbers or enums
 */
record Port(String name, List<Signal> elements, boolean isArray) {
  /** The declarations of the signals that have at least one bit. */
  static List<Port> of(List<Signal> signals) {
    Map<String, List<Signal>> elements = new LinkedHashMap<>();
    for (Signal signal : signals) {
      if (!signal.atoms().isEmpty()) {
        String name =
            signal instanceof Signal.Bit ? signal.name() : signal.name().split("\\[", 2)[0];
        elements.computeIfAbsent(name, unused -> new ArrayList<>()).add(signal);
      }
    }
    return elements.entrySet().stream()
        .map(
            each ->
                new Port(
                    each.getKey(),
                    each.getValue(),
                    !each.getValue().get(0).name().equals(each.getKey())))
        .toList();
  }

  /** The first element, whose type all have. */
  Signal signal() {
    return elements.get(0);
  }

  /** Whether it has an integer, real or enum type, and not just bits. */
  boolean isTyped() {
    return signal().asNumber().isPresent() || listed().isPresent();
  }

  Optional<Signal.Enumerated> listed() {
    return signal() instanceof Signal.Enumerated enumerated && enumerated.isListed()
        ? Optional.of(enumerated)
        : Optional.empty();
  }

  /** An element of a typed port as a number; an enum's values count from 0. */
  Numeric number(int index) {
    Signal element = elements.get(index);
    return element
        .asNumber()
        .orElseGet(
            () ->
                new Ranged(
                    element.name(), 0, listed().orElseThrow().values().size() - 1, element.span()));
  }

  /** Whether it can be negative. */
  boolean isSigned() {
    return !(number(0) instanceof Ranged ranged) || ranged.lower() < 0;
  }

  /** How many bits its values take as an integer, with the sign if it has one. */
  int width() {
    if (!(number(0) instanceof Ranged ranged)) {
      return Long.SIZE;
    }
    int magnitude =
        Math.max(
            BigInteger.valueOf(ranged.lower()).bitLength(),
            BigInteger.valueOf(ranged.upper()).bitLength());
    return Math.max(1, magnitude + (isSigned() ? 1 : 0));
  }

  /** How many decimals a fixed-point number needs to lie in each interval of a {@code real}. */
  int decimals() {
    int decimals = 0;
    for (Signal element : elements) {
      if (element instanceof Unbounded number) {
        for (int code = 0; code <= number.lastCode(); code++) {
          decimals = Math.max(decimals, number.value(code).scale());
        }
        for (Interval.Bound threshold : number.thresholds()) {
          decimals = Math.max(decimals, threshold.value().scale());
        }
      }
    }
    return decimals;
  }

  /** The sum that counts the thresholds which the value is beyond. */
  static String thresholdsPassed(
      Unbounded number,
      String value,
      Function<BigDecimal, String> constant,
      UnaryOperator<String> asOne) {
    return number.thresholds().stream()
        .map(
            bound ->
                asOne.apply(
                    value + (bound.inclusive() ? " > " : " >= ") + constant.apply(bound.value())))
        .reduce((left, right) -> left + " + " + right)
        .orElse("0");
  }

  /** The choice, by the code, of a value from each interval. */
  static String representative(
      Unbounded number, String code, Function<BigDecimal, String> constant) {
    StringBuilder choice = new StringBuilder();
    for (long i = 0; i < number.lastCode(); i++) {
      choice.append(code + " == " + i + " ? " + constant.apply(number.value(i)) + " : ");
    }
    return choice + constant.apply(number.value(number.lastCode()));
  }
}
