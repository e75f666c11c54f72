package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.number.Comparison;
import org.modewright.tlsf.resolution.Symbol;

/**
 * What one expansion of a file learns about its numbers.
 *
 * @param assumedInRange whether a signal is an input whose codes beyond its range cannot matter
 * @param numericBuses the names of the buses that are read as numbers
 */
record Pass(
    Thresholds thresholds,
    Divisions divisions,
    Predicate<Symbol> assumedInRange,
    List<Comparison> comparisons,
    Set<String> numericBuses) {
  Pass(Thresholds thresholds, Divisions divisions, Predicate<Symbol> assumedInRange) {
    this(thresholds, divisions, assumedInRange, new ArrayList<>(), new HashSet<>());
  }
}
