package org.modewright.core.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How long a step takes, which gives durations their number of steps. */
public record StepLength(BigDecimal milliseconds) {
  /** The units of a duration, shortest first. */
  public enum Unit {
    MS(1),
    S(1_000),
    MIN(60_000),
    H(3_600_000);

    private final long milliseconds;

    Unit(long milliseconds) {
      this.milliseconds = milliseconds;
    }

    public static Optional<Unit> of(String symbol) {
      return Stream.of(values()).filter(unit -> unit.symbol().equals(symbol)).findFirst();
    }

    public String symbol() {
      return name().toLowerCase(Locale.ROOT);
    }

    public BigDecimal inMilliseconds(BigDecimal amount) {
      return amount.multiply(BigDecimal.valueOf(milliseconds));
    }
  }

  public StepLength {
    if (milliseconds.signum() <= 0) {
      throw new IllegalArgumentException("a step of " + milliseconds + " ms");
    }
    milliseconds = milliseconds.stripTrailingZeros();
  }

  /** How many whole steps fit into so many milliseconds. */
  public BigDecimal stepsIn(BigDecimal duration) {
    return duration.divide(milliseconds, 0, RoundingMode.FLOOR);
  }

  /** Whether so many milliseconds are a whole number of steps. */
  public boolean divides(BigDecimal duration) {
    return duration.remainder(milliseconds).signum() == 0;
  }

  /** So many steps as a duration, such as "300 ms", "1.5 s" or "2 min". */
  public String duration(long steps) {
    BigDecimal total = milliseconds.multiply(BigDecimal.valueOf(steps));
    Unit best = Unit.MS;
    for (Unit unit : Unit.values()) {
      BigDecimal one = unit.inMilliseconds(BigDecimal.ONE);
      if (total.compareTo(one) >= 0 && (unit == Unit.S || total.remainder(one).signum() == 0)) {
        best = unit;
      }
    }
    BigDecimal amount = total.divide(best.inMilliseconds(BigDecimal.ONE));
    return amount.stripTrailingZeros().toPlainString() + " " + best.symbol();
  }

  @Override
  public String toString() {
    return duration(1);
  }
}
