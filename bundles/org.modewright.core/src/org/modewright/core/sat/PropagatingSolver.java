package org.modewright.core.sat;

import java.util.BitSet;
import org.logicng.datastructures.Tristate;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;

/** LogicNG's incremental MiniSat, which also tells what unit propagation alone derives. */
final class PropagatingSolver extends MiniSat2Solver {
  PropagatingSolver() {
    super(MiniSatConfig.builder().incremental(true).build());
  }

  /** Literals that hold in every solution in which this one does. There must be such a solution. */
  BitSet consequences(int literal) {
    propagate();
    trailLim.push(trail.size());
    if (value(literal) == Tristate.UNDEF) {
      uncheckedEnqueue(literal, null);
      propagate();
    }
    BitSet derived = new BitSet();
    for (int i = 0; i < trail.size(); i++) {
      derived.set(trail.get(i));
    }
    cancelUntil(0);
    return derived;
  }
}
