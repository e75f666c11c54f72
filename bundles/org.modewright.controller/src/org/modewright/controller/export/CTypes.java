package org.modewright.controller.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;

/** The C types of numbers and listed enums, and their ranges. */
final class CTypes {
  private static final List<String> FIXED_NAMES =
      List.of(
          "inputs",
          "outputs",
          "state",
          "mode",
          "init",
          "step",
          "mode_name",
          "step_by_gates",
          "keeps_assumptions",
          "NO_MODE",
          "inputs_in_range",
          "DECLARATIONS_ONLY");

  private final Map<String, String> enumTypes = new HashMap<>();
  private final Map<String, List<String>> enumConstants = new HashMap<>();

  /** Names the enums so that they differ from all else that starts with the unit's name. */
  CTypes(String unit, Specification specification) {
    NameSupply names =
        new NameSupply(
            Stream.concat(
                    FIXED_NAMES.stream(),
                    specification.modes().stream()
                        .map(mode -> "MODE_" + Identifiers.part(mode.name())))
                .toList());
    for (Port port : Port.of(specification.signals())) {
      port.listed()
          .ifPresent(
              signal -> {
                String prefix = Identifiers.part(port.name()) + "_";
                enumConstants.put(
                    port.name(),
                    signal.values().stream()
                        .map(
                            value ->
                                unit + "_" + names.fresh(prefix + Identifiers.part(value.name())))
                        .toList());
                enumTypes.put(port.name(), unit + "_" + names.fresh(prefix + "value"));
              });
    }
  }

  /** The constants of a listed enum, by code. */
  List<String> constants(Port port) {
    return enumConstants.get(port.name());
  }

  /** The type of a typed port, or of its elements. */
  String of(Port port) {
    if (port.listed().isPresent()) {
      return enumTypes.get(port.name());
    }
    if (port.number(0) instanceof Unbounded number && !number.whole()) {
      return "double";
    }
    return (port.isSigned() ? "int" : "uint") + storage(port) + "_t";
  }

  private static int storage(Port port) {
    return Math.max(Byte.SIZE, Integer.highestOneBit(2 * port.width() - 1));
  }

  /**
   * A value of a port with a range, as one of the given type; one out of range gets the nearest.
   */
  String nearest(Port port, String value, String type) {
    Ranged number = (Ranged) port.number(0);
    if (port.listed().isPresent()) {
      return above(port, value).orElseThrow()
          + " ? "
          + constants(port).get((int) number.upper())
          + " : "
          + value;
    }
    return below(port, value).map(test -> test + " ? " + integer(number.lower()) + " : ").orElse("")
        + above(port, value).map(test -> test + " ? " + integer(number.upper()) + " : ").orElse("")
        + "("
        + type
        + ") "
        + value;
  }

  /** The ways in which a value of the port's type can be out of its range. */
  List<String> outOfRange(Port port, String value) {
    if (port.number(0) instanceof Unbounded number) {
      return number.whole() ? List.of() : List.of(value + " != " + value);
    }
    return Stream.concat(below(port, value).stream(), above(port, value).stream()).toList();
  }

  // Compilers warn of a comparison that the type decides.
  private static Optional<String> below(Port port, String value) {
    long lower = ((Ranged) port.number(0)).lower();
    long least = port.isSigned() ? -1L << (storage(port) - 1) : 0;
    return lower > least ? Optional.of(value + " < " + integer(lower)) : Optional.empty();
  }

  private static Optional<String> above(Port port, String value) {
    long upper = ((Ranged) port.number(0)).upper();
    if (port.listed().isPresent()) {
      return Optional.of("(unsigned) " + value + " > " + upper + "u");
    }
    int bits = storage(port) - (port.isSigned() ? 1 : 0);
    return BigInteger.valueOf(upper).add(BigInteger.ONE).equals(BigInteger.ONE.shiftLeft(bits))
        ? Optional.empty()
        : Optional.of(value + " > " + integer(upper));
  }

  /** A constant of a {@code real} or {@code int}. */
  static String constant(Unbounded number, BigDecimal value) {
    if (!number.whole()) {
      return value.setScale(Math.max(1, value.scale())).toPlainString();
    }
    if (value.toBigInteger().bitLength() >= Long.SIZE) {
      throw new TooLargeException(number.name() + " is compared with a number of over 64 bits");
    }
    return integer(value.longValue());
  }

  static String integer(long value) {
    return value == Long.MIN_VALUE ? "INT64_MIN" : Long.toString(value);
  }
}
