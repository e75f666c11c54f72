package org.modewright.core.projection;

import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Requirement;

/**
 * A conjunct of a requirement, without past operators.
 *
 * @param always whether the body holds at every step, and not just at the first
 */
record ModeRule(Requirement source, boolean always, Formula body) {
  boolean isAssumption() {
    return source.section().isAssumption();
  }

  /** Whether it holds at every step and looks at no later one. */
  boolean isInvariant() {
    return always && !body.hasFuture();
  }
}
