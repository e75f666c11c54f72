package org.modewright.tlsf.expansion;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.modewright.core.number.Interval.Bound;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Unbounded;

/**
 * The constants that each {@code real} or {@code int} is compared with. They decide its bits, but
 * are known only after expansion, so a file is expanded again until it adds none.
 */
final class Thresholds {
  private final Map<String, SortedSet<Bound>> bounds = new HashMap<>();
  private boolean grown;

  /** Those found so far. */
  List<Bound> of(String signal) {
    return List.copyOf(bounds.getOrDefault(signal, Collections.emptySortedSet()));
  }

  /** Notes what it takes to decide the comparison. */
  void add(Unbounded signal, Relation relation, BigDecimal value) {
    if (relation.holds(-1) != relation.holds(0)) {
      BigDecimal below = value.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
      add(signal, signal.whole() ? new Bound(below, true) : new Bound(value, false));
    }
    if (relation.holds(0) != relation.holds(1)) {
      add(signal, new Bound(signal.whole() ? value.setScale(0, RoundingMode.FLOOR) : value, true));
    }
  }

  private void add(Unbounded signal, Bound bound) {
    grown |=
        bounds.computeIfAbsent(signal.name(), unused -> new TreeSet<>(Unbounded.ORDER)).add(bound);
  }

  /** Whether one has been added since this was last asked. */
  boolean haveGrown() {
    boolean answer = grown;
    grown = false;
    return answer;
  }
}
