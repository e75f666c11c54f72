package org.modewright.tlsf.parser;

import org.modewright.tlsf.syntax.Expression;

/**
 * A requirement. Those that differ only in names and numbers share their elements.
 *
 * @param shape the first such requirement
 * @param shift how many tokens after that one it stands
 */
public record Occurrence(Expression shape, Extent extent, int shift) {}
