package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Past;

/**
 * What a formula asks of a run, once it is translated.
 *
 * @param checks letters that must hold at every step
 */
public record Condition(List<Formula> checks, Acceptance acceptance) {
  public static final Condition NONE = new Condition(List.of(), Acceptance.constant(true));

  public Condition {
    checks = List.copyOf(checks);
  }

  public static Condition all(List<Condition> conditions) {
    List<Formula> checks = new ArrayList<>();
    conditions.forEach(condition -> checks.addAll(condition.checks()));
    return new Condition(
        checks, Acceptance.all(conditions.stream().map(Condition::acceptance).toList()));
  }

  /** The opposite condition. It takes a register that remembers whether a check has failed. */
  public Condition negated() {
    Acceptance failed = new Acceptance.Settles(Past.once(Formulas.not(Formulas.and(checks))));
    return new Condition(List.of(), Acceptance.any(List.of(failed, acceptance.negated())));
  }

  /** Whether only a failed check can break it. */
  public boolean isSafety() {
    return acceptance.equals(Acceptance.constant(true));
  }
}
