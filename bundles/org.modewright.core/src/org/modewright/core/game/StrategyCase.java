package org.modewright.core.game;

import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Formula;

/**
 * Some situations of a strategy's first layer, which get gates of their own.
 *
 * @param when a predicate on the registers and on what the player has seen of the step
 * @param preferred the steps to take where the moves allow, the most important first
 */
record StrategyCase(Formula when, List<Bdd> preferred) {
  static final StrategyCase ALWAYS = new StrategyCase(Formula.TRUE, List.of());
}
