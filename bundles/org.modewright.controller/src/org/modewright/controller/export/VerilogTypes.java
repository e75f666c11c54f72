package org.modewright.controller.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.modewright.core.spec.Numeric;

/**
 * The Verilog ports of numbers and listed enums, and the way between their values and their codes.
 * A {@code real} is a fixed-point number, and an array has its first element in the lowest bits.
 */
final class VerilogTypes {
  private VerilogTypes() {}

  /** What stands between {@code wire} and the name of a typed port. */
  static String of(Port port) {
    return (port.isSigned() && !port.isArray() ? "signed " : "")
        + "["
        + (port.elements().size() * port.width() - 1)
        + ":0] ";
  }

  /** The bits of the port that hold an element. */
  static String slice(Port port, int index) {
    String name = Identifiers.VERILOG.of(port.name());
    return port.isArray()
        ? name + "[" + ((index + 1) * port.width() - 1) + ":" + index * port.width() + "]"
        : name;
  }

  /** An element of the port, with its sign. */
  static String value(Port port, int index) {
    return port.isArray() && port.isSigned()
        ? "$signed(" + slice(port, index) + ")"
        : slice(port, index);
  }

  /** An element of a port with a range; one out of range gets the nearest. */
  static String nearest(Port port, int index) {
    Numeric number = port.number(index);
    String value = value(port, index);
    long most = (1L << (port.width() - (port.isSigned() ? 1 : 0))) - 1;
    long least = port.isSigned() ? -most - 1 : 0;
    BigDecimal lower = number.value(0);
    BigDecimal upper = number.value(number.lastCode());
    String limit = "%1$s %2$s %3$s ? %3$s : ";
    return (lower.longValue() > least ? limit.formatted(value, "<", constant(port, lower)) : "")
        + (upper.longValue() < most ? limit.formatted(value, ">", constant(port, upper)) : "")
        + value;
  }

  /** A value of the port's type. */
  static String constant(Port port, BigDecimal value) {
    BigInteger scaled = value.movePointRight(port.decimals()).toBigIntegerExact();
    if (port.isSigned() && scaled.bitLength() >= port.width()) {
      throw new TooLargeException(port.name() + " is compared with a number of over 64 bits");
    }
    String digits = port.width() + (port.isSigned() ? "'sd" : "'d") + scaled.abs();
    return scaled.signum() < 0 ? "(-" + digits + ")" : digits;
  }
}
