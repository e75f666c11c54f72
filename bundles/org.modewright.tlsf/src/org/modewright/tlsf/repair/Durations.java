package org.modewright.tlsf.repair;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.sentence.Unit;

/** Writes lengths of time in the manner of one that the user wrote. */
final class Durations {
  private Durations() {}

  /** As a sentence has it, such as "3 seconds". */
  static String spoken(StepLength step, long steps) {
    return like("seconds", step.milliseconds().multiply(BigDecimal.valueOf(steps)));
  }

  /**
   * In the given unit if the number stays short, and else in the next smaller one in which it does.
   */
  static String like(String unit, BigDecimal milliseconds) {
    Unit own = Unit.spelled(unit).orElseThrow();
    boolean symbol = StepLength.Unit.of(unit).isPresent();
    for (Unit each :
        Lists.reverse(
            List.of(Unit.values())
                .subList(
                    Unit.MILLISECOND.ordinal(),
                    Math.max(own.ordinal(), Unit.MILLISECOND.ordinal()) + 1))) {
      BigDecimal amount =
          milliseconds.divide(each.milliseconds(), 9, RoundingMode.DOWN).stripTrailingZeros();
      int decimals = each == Unit.SECOND ? 3 : 1;
      if (each == Unit.MILLISECOND
          || (amount.scale() <= decimals && amount.compareTo(BigDecimal.ONE) >= 0)) {
        return amount.toPlainString() + " " + (symbol ? symbol(each) : word(each.plural(), amount));
      }
    }
    throw new IllegalStateException("milliseconds fit every duration");
  }

  /** The word, in the singular or the plural. */
  static String word(String written, BigDecimal amount) {
    String singular = written.replaceFirst("s$", "");
    return amount.compareTo(BigDecimal.ONE) == 0 ? singular : singular + "s";
  }

  private static String symbol(Unit unit) {
    return StepLength.Unit.values()[unit.ordinal() - Unit.MILLISECOND.ordinal()].symbol();
  }
}
