package org.modewright.core.projection;

import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Mode;

/**
 * A mode's share of the game.
 *
 * @param predicate what the mode's controller must keep true
 * @param steps the steps that it may take, as long as the ambient assumptions hold
 * @param states where those steps lead
 */
record Region(Mode mode, Formula predicate, Bdd steps, Bdd states) {}
