package org.modewright.core.diagnosis;

import org.modewright.core.logic.Formula;

/**
 * Something that the environment did.
 *
 * @param condition a predicate on the inputs, which holds at the step
 */
public record Move(int step, Formula condition) {}
