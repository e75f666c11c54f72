package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;

/** The shortest ways to some steps, found backwards from them. */
final class Rings {
  /** For each k, the steps from which a target is at most k steps further. */
  private final List<Bdd> rings = new ArrayList<>();

  private final Bdd states;

  /**
   * Searches along the given steps.
   *
   * @param from the search stops as soon as it reaches one of these states
   */
  Rings(Machine machine, Variables signals, Bdd steps, Bdd targets, Bdd from) {
    Bdds bdds = steps.owner();
    Bdd ring = targets;
    Bdd reached = ring.exists(signals);
    rings.add(ring);
    while (!reached.intersects(from)) {
      Scope scope = bdds.scope();
      Bdd wider = ring.or(steps.and(machine.into(reached)));
      if (wider.equals(ring)) {
        break;
      }
      ring = wider;
      reached = ring.exists(signals);
      rings.add(ring);
      scope.keepOnly(ring, reached);
    }
    states = reached;
  }

  /** The states that have a way. */
  Bdd states() {
    return states;
  }

  /** Those of the options that are nearest to a target; all of them if none has a way. */
  Bdd nearest(Bdd options) {
    int index = Bisection.first(rings.size(), k -> rings.get(k).intersects(options));
    return index < rings.size() ? options.and(rings.get(index)) : options;
  }
}
