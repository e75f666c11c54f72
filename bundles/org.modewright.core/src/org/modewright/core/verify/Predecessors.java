package org.modewright.core.verify;

import java.util.function.UnaryOperator;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Variables;

/**
 * Goes back one step of a closed loop.
 *
 * @param into gives the steps that lead into some states
 * @param choices all variables of a step but those of its state
 */
record Predecessors(UnaryOperator<Bdd> into, Variables choices) {
  /** The states with one of the steps into the target. */
  Bdd of(Bdd steps, Bdd target) {
    return steps.andExists(into.apply(target), choices);
  }
}
