package org.modewright.core.monitor;

import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.rules.Duty;
import org.modewright.core.rules.Rule;

/**
 * What some rules demand of the current step.
 *
 * @param condition a predicate on the signals and the registers
 * @deprecated use {@link org.modewright.core.game.SynthesisGame}, which takes all of LTL
 */
@Deprecated
public record Check(Duty duty, Formula condition, List<Rule> rules, Grip grip) {
  /**
   * How the system can bear on a check. The first two are for assumptions that look at most one
   * step ahead.
   */
  public enum Grip {
    /** Not at all: it speaks only of inputs. */
    NONE,
    /** Through the outputs of the step before, to which the inputs react. */
    REACTION,
    DIRECT
  }

  public Check {
    rules = List.copyOf(rules);
  }

  /** The first rule, which is the only one in a monitor made rule by rule. */
  public Rule rule() {
    return rules.get(0);
  }

  public boolean isInvariant() {
    return rule().isInvariant();
  }
}
