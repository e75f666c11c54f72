package org.modewright.core.automaton;

import org.modewright.core.logic.Formula;

/**
 * Something that must happen, by a deadline or at all. Both parts are letters.
 *
 * @param pending it is owed at this step, whether or not it happens then
 */
public record Eventuality(Formula pending, Formula event) {}
