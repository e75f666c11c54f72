package org.modewright.core.graph;

import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Requirement;

/**
 * What a requirement demands of every step, given the steps before.
 *
 * @param letter a formula without future operators
 * @param predicate the same on the signals and the registers
 * @param isInvariant whether it reads no register
 */
record RuleCheck(Requirement source, Formula letter, Formula predicate, boolean isInvariant) {
  /** Whether it is a given, which the system is never said to be forced by. */
  boolean isGiven() {
    return source.section().isAssumption() || source.implicit();
  }
}
