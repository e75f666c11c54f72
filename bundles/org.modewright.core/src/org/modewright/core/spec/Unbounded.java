package org.modewright.core.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.modewright.core.number.Interval;
import org.modewright.core.number.Interval.Bound;

/**
 * A {@code real} or {@code int}. The constants that it is compared with cut the numbers into
 * intervals within which no requirement can tell them apart, and its code counts those intervals.
 *
 * @param whole whether it is an {@code int}, whose thresholds are whole and inclusive
 * @param thresholds the upper bound of each interval but the last, in {@link #ORDER}
 */
public record Unbounded(String name, boolean whole, List<Bound> thresholds, SourceSpan span)
    implements Numeric {
  /** Of two upper bounds with one value, the exclusive one is the lower. */
  public static final Comparator<Bound> ORDER =
      Comparator.comparing(Bound::value).thenComparing(Bound::inclusive);

  public Unbounded {
    thresholds = List.copyOf(thresholds);
  }

  @Override
  public long lastCode() {
    return thresholds.size();
  }

  /** The value closest to zero among those with the fewest decimals. */
  @Override
  public BigDecimal value(long code) {
    Interval interval = interval(code, code);
    BigDecimal nearest =
        interval.lower().map(Bound::value).orElse(BigDecimal.ZERO).max(BigDecimal.ZERO);
    nearest = interval.upper().map(Bound::value).orElse(nearest).min(nearest);
    for (int decimals = 0; ; decimals++) {
      BigDecimal unit = BigDecimal.ONE.movePointLeft(decimals);
      BigDecimal floor = nearest.setScale(decimals, RoundingMode.FLOOR);
      for (BigDecimal candidate : List.of(floor, floor.add(unit), floor.subtract(unit))) {
        if (cell(candidate) == code) {
          return candidate;
        }
      }
    }
  }

  @Override
  public OptionalLong code(BigDecimal value) {
    return whole && value.stripTrailingZeros().scale() > 0
        ? OptionalLong.empty()
        : OptionalLong.of(cell(value));
  }

  /** How many thresholds the number is beyond. */
  public long cell(BigDecimal value) {
    return thresholds.stream()
        .filter(bound -> value.compareTo(bound.value()) >= (bound.inclusive() ? 1 : 0))
        .count();
  }

  @Override
  public Interval interval(long firstCode, long lastCode) {
    Optional<Bound> lower = Optional.empty();
    if (firstCode > 0) {
      Bound below = thresholds.get((int) firstCode - 1);
      lower =
          Optional.of(
              whole
                  ? new Bound(below.value().add(BigDecimal.ONE), true)
                  : new Bound(below.value(), !below.inclusive()));
    }
    return new Interval(
        lower,
        lastCode < lastCode() ? Optional.of(thresholds.get((int) lastCode)) : Optional.empty());
  }

  @Override
  public String type() {
    return whole ? "int" : "real";
  }
}
