package org.modewright.tlsf.expansion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.sentence.SentenceParser;
import org.modewright.tlsf.sentence.Unit;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;

/** Turns the durations of a file's sentences into steps. */
final class SentenceDurations {
  private static final String CODE = "duration";

  private final Optional<StepLength> step;
  private final Globals globals;
  private final Findings findings;
  private boolean toldOfFret;

  SentenceDurations(Optional<StepLength> step, Globals globals, Findings findings) {
    this.step = step;
    this.globals = globals;
    this.findings = findings;
  }

  int steps(BigDecimal amount, Unit unit, SourceSpan span) {
    boolean timed = unit != Unit.TICK && step.isPresent();
    BigDecimal[] quotient =
        timed
            ? amount.multiply(unit.milliseconds()).divideAndRemainder(step.get().milliseconds())
            : amount.divideAndRemainder(BigDecimal.ONE);
    if (amount.signum() < 0 || quotient[0].compareTo(BigDecimal.valueOf(Limits.WINDOW)) > 0) {
      findings.error(
          CODE, "A duration is from 0 to " + Limits.show(Limits.WINDOW) + " steps.", span);
      throw ExpansionException.reported();
    }
    int steps = quotient[0].intValue();
    if (quotient[1].signum() != 0) {
      reportFraction(steps, unit, timed, span);
      throw ExpansionException.reported();
    }
    if (timed) {
      noteDifference(amount, steps, span);
    } else if (unit != Unit.TICK) {
      List<Fix> fixes = stepping(unit);
      fixes.add(Findings.replace(span, ticks(steps)));
      findings.warning(
          "unit-ignored",
          "INFO has no STEP, so this counts as "
              + count(steps)
              + ", as in FRET. Say how long a step is, as in 'STEP: 100 ms'.",
          span,
          fixes.toArray(Fix[]::new));
    }
    return steps;
  }

  private void reportFraction(int below, Unit unit, boolean timed, SourceSpan span) {
    String shorter = timed ? written(below) : ticks(below);
    String longer = timed ? written(below + 1) : ticks(below + 1);
    List<Fix> fixes = timed || unit == Unit.TICK ? new ArrayList<>() : stepping(unit);
    fixes.addAll(List.of(Findings.replace(span, shorter), Findings.replace(span, longer)));
    findings.error(
        CODE,
        "This is not a whole number of steps"
            + (timed
                ? " of " + step.orElseThrow()
                : unit == Unit.TICK ? "" : ", since INFO has no STEP and so a unit is a step")
            + ". The nearest are "
            + shorter
            + " and "
            + longer
            + ".",
        span,
        fixes.toArray(Fix[]::new));
  }

  /** Once for the file, since nothing is wrong with it. */
  private void noteDifference(BigDecimal amount, int steps, SourceSpan span) {
    if (!toldOfFret && amount.compareTo(BigDecimal.valueOf(steps)) != 0) {
      toldOfFret = true;
      findings.add(
          Problem.info(
              SentenceParser.FRET_DIFFERS,
              "By STEP this is "
                  + count(steps)
                  + ". FRET ignores units, and would count "
                  + amount.toPlainString()
                  + ".",
              span));
    }
  }

  private List<Fix> stepping(Unit unit) {
    List<Fix> fixes = new ArrayList<>();
    globals
        .stepping(unit.compareTo(Unit.SECOND) <= 0 ? StepLength.Unit.S : StepLength.Unit.MIN)
        .ifPresent(fixes::add);
    return fixes;
  }

  /** So many steps as a time, in FRET's words. */
  private String written(int steps) {
    String[] parts = step.orElseThrow().duration(steps).split(" ", 0);
    return parts[0] + " " + Unit.spelled(parts[1]).orElseThrow().plural();
  }

  private static String ticks(int steps) {
    return steps + (steps == 1 ? " tick" : " ticks");
  }

  private static String count(int steps) {
    return steps + (steps == 1 ? " step" : " steps");
  }
}
