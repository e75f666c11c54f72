package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.number.Comparison;

/**
 * What one expansion of a file learns about its numbers.
 *
 * @param numericBuses the names of the buses that are read as numbers
 */
record Pass(
    Thresholds thresholds,
    Divisions divisions,
    List<Comparison> comparisons,
    Set<String> numericBuses) {
  Pass(Thresholds thresholds, Divisions divisions) {
    this(thresholds, divisions, new ArrayList<>(), new HashSet<>());
  }
}
