package org.modewright.core.rules;

import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Requirement;

/**
 * One conjunct of a next-only requirement.
 *
 * @param body has no temporal operator but X
 * @deprecated use {@link org.modewright.core.automaton.Levels.Entry}
 */
@Deprecated
public record Rule(Requirement source, Duty duty, Scope scope, Formula body) {
  /** The steps at which a rule's body must hold. */
  public enum Scope {
    FIRST_STEP,
    ALWAYS,
    /** Each step up to which REQUIRE has held, that step included. */
    WHILE_REQUIRED
  }

  /** Whether it is free of X and holds at every step of a run in which nobody breaks anything. */
  public boolean isInvariant() {
    return scope == Scope.ALWAYS && body.isPredicate();
  }
}
