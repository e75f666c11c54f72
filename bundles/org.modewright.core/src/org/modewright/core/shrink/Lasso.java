package org.modewright.core.shrink;

import java.util.List;
import java.util.Set;
import org.modewright.core.logic.Atom;

/**
 * An endless sequence of inputs: the stem, then the loop again and again. Each step is the set of
 * the atoms that are on. Without a loop, only the stem matters.
 */
record Lasso(List<Set<Atom>> stem, List<Set<Atom>> loop) {
  Set<Atom> at(int step) {
    if (step < stem.size()) {
      return stem.get(step);
    }
    return loop.isEmpty() ? Set.of() : loop.get((step - stem.size()) % loop.size());
  }
}
