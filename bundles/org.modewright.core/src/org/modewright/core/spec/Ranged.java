package org.modewright.core.spec;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.modewright.core.number.Interval;

/**
 * A whole number from {@code lower} to {@code upper}, whose code is its distance from {@code
 * lower}. An array has one for each element, named as in {@code level[2]}.
 */
public record Ranged(String name, long lower, long upper, SourceSpan span) implements Numeric {
  @Override
  public long lastCode() {
    return upper - lower;
  }

  @Override
  public BigDecimal value(long code) {
    return BigDecimal.valueOf(lower + code);
  }

  @Override
  public OptionalLong code(BigDecimal value) {
    boolean fits =
        value.compareTo(value(0)) >= 0
            && value.compareTo(value(lastCode())) <= 0
            && value.stripTrailingZeros().scale() <= 0;
    return fits ? OptionalLong.of(value.longValueExact() - lower) : OptionalLong.empty();
  }

  @Override
  public Interval interval(long firstCode, long lastCode) {
    boolean point = firstCode == lastCode;
    return new Interval(
        bound(firstCode, point || firstCode > 0), bound(lastCode, point || lastCode < lastCode()));
  }

  private Optional<Interval.Bound> bound(long code, boolean stated) {
    return stated ? Optional.of(new Interval.Bound(value(code), true)) : Optional.empty();
  }

  @Override
  public String type() {
    return lower + ".." + upper;
  }
}
