package org.modewright.tlsf.sentence;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The unit of a duration in a sentence. */
public enum Unit {
  TICK("0", "ticks", "tick", "steps", "step"),
  MICROSECOND("0.001", "microseconds", "microsecond", "microsecs", "microsec"),
  MILLISECOND("1", "milliseconds", "millisecond", "millisecs", "millisec", "ms"),
  SECOND("1000", "seconds", "second", "secs", "sec", "s"),
  MINUTE("60000", "minutes", "minute", "min"),
  HOUR("3600000", "hours", "hour", "h");

  private final BigDecimal milliseconds;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Unit(String milliseconds, String... spellings) {
    this.milliseconds = new BigDecimal(milliseconds);
    this.spellings = List.of(spellings);
  }

  public static Optional<Unit> spelled(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(unit -> unit.spellings.contains(lower)).findFirst();
  }

  /** Its length; zero for a tick, which is as long as a step. */
  public BigDecimal milliseconds() {
    return milliseconds;
  }

  public String plural() {
    return spellings.get(0);
  }
}
