package org.modewright.core.monitor;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.rules.Duty;
import org.modewright.core.rules.Rule;
import org.modewright.core.spec.Specification;

/**
 * A next-only specification turned to face the past. Registers remember what earlier steps settled,
 * and a rule that looks n steps ahead is checked n steps late, so nothing is promised in advance.
 *
 * @param registers what each register, off at first, is set to by a step
 * @param started the register that is on from the second step
 * @deprecated use {@link org.modewright.core.game.SynthesisGame}, which takes all of LTL
 */
@Deprecated
public record Monitor(
    List<Atom> inputs,
    List<Atom> outputs,
    Map<Atom, Formula> registers,
    Atom started,
    List<Check> checks) {
  public Monitor {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    registers = ImmutableMap.copyOf(registers);
    checks = List.copyOf(checks);
  }

  /** Rules that demand the same thing share one register and one check. */
  public static Monitor compact(Specification mealy) {
    return new MonitorBuilder(mealy).build(true);
  }

  /** Each rule has a check of its own, so that rules can be left out one by one. */
  public static Monitor ruleByRule(Specification mealy) {
    return new MonitorBuilder(mealy).build(false);
  }

  /** Whether the system can still owe something after the first step, with an assumption broken. */
  public boolean owesAfterBreach() {
    return checks.stream()
        .flatMap(check -> check.rules().stream())
        .anyMatch(Monitor::outlastsBreach);
  }

  private static boolean outlastsBreach(Rule rule) {
    boolean first = rule.duty() == Duty.INITIALLY || rule.duty() == Duty.PRESET;
    boolean settledAtOnce = rule.scope() == Rule.Scope.FIRST_STEP && rule.body().isPredicate();
    return rule.duty() == Duty.STRICT_ASSERT || (first && !settledAtOnce);
  }
}
