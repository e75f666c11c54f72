package org.modewright.controller.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Unbounded;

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

  /** The code of an element, as wide as its value; one out of range gets the nearest. */
  static String code(Port port, int index) {
    String value =
        port.isArray() && port.isSigned()
            ? "$signed(" + slice(port, index) + ")"
            : slice(port, index);
    if (port.number(index) instanceof Unbounded number) {
      return Port.thresholdsPassed(
          number, value, bound -> constant(port, bound), test -> "(" + test + " ? 64'd1 : 64'd0)");
    }
    Ranged number = (Ranged) port.number(index);
    String lower = constant(port, number.value(0));
    return (number.lower() == 0 ? "" : value + " < " + lower + " ? " + unsigned(port, 0) + " : ")
        + value
        + " >= "
        + constant(port, number.value(number.lastCode()))
        + " ? "
        + unsigned(port, number.lastCode())
        + " : "
        + value
        + (number.lower() == 0 ? "" : " - " + lower);
  }

  /** The value of a code that is as wide. One beyond the last gets the last. */
  static String value(Port port, int index, String code) {
    if (port.number(index) instanceof Unbounded number) {
      return Port.representative(number, code, value -> constant(port, value));
    }
    Ranged number = (Ranged) port.number(index);
    String valid = "%1$s < %2$s ? %1$s : %2$s".formatted(code, unsigned(port, number.lastCode()));
    return number.lower() == 0 ? valid : "(" + valid + ") + " + constant(port, number.value(0));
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

  private static String unsigned(Port port, long value) {
    return port.width() + "'d" + value;
  }
}
