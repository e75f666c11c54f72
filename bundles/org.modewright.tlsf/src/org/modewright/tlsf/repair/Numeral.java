package org.modewright.tlsf.repair;

import java.math.BigDecimal;
import java.util.Optional;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.sentence.Unit;

/**
 * A number in the text that sets a deadline, a hold time, a delay or a threshold.
 *
 * @param span with its sign and its unit
 * @param value in steps if it is a length of time
 * @param unit as it is written; empty if it has none
 * @param constant the parameter or definition whose value it is, if any
 * @param least what it must not fall below
 * @param most what it must not rise above
 * @param unlimited for a deadline, the edit that makes it a mere "eventually"
 */
record Numeral(
    Kind kind,
    SourceSpan span,
    BigDecimal value,
    Optional<String> unit,
    Optional<String> constant,
    Optional<BigDecimal> least,
    Optional<BigDecimal> most,
    Optional<Edit> unlimited) {

  /** What the number is for. */
  enum Kind {
    DEADLINE("deadline"),
    HOLD("hold time"),
    DELAY("delay"),
    THRESHOLD("threshold");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    String noun() {
      return noun;
    }
  }

  Numeral atMost(BigDecimal limit) {
    return new Numeral(kind, span, value, unit, constant, least, Optional.of(limit), unlimited);
  }

  /** Another value, written as this one is. */
  String write(BigDecimal other, Optional<StepLength> step) {
    String number = other.stripTrailingZeros().toPlainString();
    if (unit.isEmpty()) {
      return value.scale() > 0 && other.scale() <= value.scale()
          ? other.setScale(value.scale()).toPlainString()
          : number;
    }
    if (isTimed(unit.get(), step)) {
      return Durations.like(unit.get(), step.orElseThrow().milliseconds().multiply(other));
    }
    return number
        + " "
        + (StepLength.Unit.of(unit.get()).isPresent()
            ? unit.get()
            : Durations.word(unit.get(), other));
  }

  /** Whether the unit is one of time. Without STEP, any unit counts as a step. */
  static boolean isTimed(String unit, Optional<StepLength> step) {
    return step.isPresent() && Unit.spelled(unit).orElseThrow() != Unit.TICK;
  }
}
