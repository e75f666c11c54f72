package org.modewright.core.automaton;

import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * A long delay that is read off a counter, which remembers only the latest trigger.
 *
 * @param register holds the delayed value, which is right up to and including the first overlap
 * @param overlap the predicate of a trigger that comes while an earlier one still matters
 */
public record Spacing(Atom register, Formula overlap) {}
