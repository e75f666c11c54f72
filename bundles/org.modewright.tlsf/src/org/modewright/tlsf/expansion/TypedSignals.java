package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.number.Interval;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Unbounded;
import org.modewright.tlsf.extended.Domain;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.syntax.EnumValue;

/** Makes the signals that are declared with a colon: numbers, enums without codes, and arrays. */
final class TypedSignals {
  private TypedSignals() {}

  /** The number with this range. */
  static Ranged ranged(String name, long lower, long upper, SourceSpan span, Extent extent) {
    if (lower > upper) {
      throw new ExpansionException(
          "arithmetic",
          "The range " + lower + ".." + upper + " is empty: the lower bound comes first.",
          extent);
    }
    if (BigInteger.valueOf(upper).subtract(BigInteger.valueOf(lower)).bitLength()
        > Numeric.WIDEST) {
      throw ExpansionException.limit(
          "The range of a signal may take at most %s bits.", Numeric.WIDEST, extent);
    }
    return new Ranged(name, lower, upper, span);
  }

  static Signal.Enumerated listed(String name, Domain domain, SourceSpan span) {
    return Signal.Enumerated.listing(
        name, domain.getValues().stream().map(EnumValue::getName).toList(), span);
  }

  /** What the signal's name stands for in an expression. */
  static Value valueOf(Signal signal, boolean assumedInRange) {
    if (signal instanceof Ranged ranged) {
      return new Value.Amount(
          assumedInRange
              ? Quantity.signalInRange(
                  signal.name(),
                  signal.atoms(),
                  BigInteger.valueOf(ranged.lower()),
                  BigInteger.valueOf(ranged.upper()))
              : quantity(signal, ranged.lower(), ranged.upper()));
    }
    Quantity code = quantity(signal, 0, lastCode(signal));
    return signal instanceof Unbounded unbounded
        ? new Value.Real(unbounded, code)
        : new Value.Choice(
            code, ((Signal.Enumerated) signal).values().stream().map(Signal.Value::name).toList());
  }

  /** That the signal's bits have the code of one of its values. */
  static Formula constraint(Signal signal) {
    return quantity(signal, 0, (1L << signal.atoms().size()) - 1)
        .compare(Relation.AT_MOST, Quantity.constant(lastCode(signal)));
  }

  private static long lastCode(Signal signal) {
    return signal instanceof Numeric number
        ? number.lastCode()
        : ((Signal.Enumerated) signal).values().size() - 1;
  }

  private static Quantity quantity(Signal signal, long lower, long upper) {
    return Quantity.signal(
        signal.name(), signal.atoms(), BigInteger.valueOf(lower), BigInteger.valueOf(upper));
  }

  /**
   * The fix that puts a round range around the thresholds in place of {@code real} or {@code int}.
   */
  static Fix ranging(Unbounded signal, SourceSpan type) {
    List<BigDecimal> thresholds = signal.thresholds().stream().map(Interval.Bound::value).toList();
    BigDecimal farthest =
        thresholds.stream().map(BigDecimal::abs).reduce(BigDecimal.TEN, BigDecimal::max);
    BigDecimal bound = BigDecimal.TEN.pow(farthest.setScale(0, RoundingMode.CEILING).precision());
    // A threshold of -1 is how an int is compared with 0.
    boolean signed = thresholds.stream().anyMatch(value -> value.signum() <= 0);
    String range = (signed ? bound.negate() : BigDecimal.ZERO) + ".." + bound;
    return new Fix(
        "Give " + quote(signal.name()) + " the range " + range + ", to be adjusted",
        new Edit(type.offset(), type.length(), range));
  }
}
