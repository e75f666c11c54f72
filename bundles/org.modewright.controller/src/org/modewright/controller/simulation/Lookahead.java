package org.modewright.controller.simulation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.modewright.core.circuit.Equations;
import org.modewright.core.diagnosis.BoundedUnrolling;
import org.modewright.core.diagnosis.RunMonitor;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Unrolling;

/**
 * Turns temporal formulas into predicates on the inputs of the next few steps, with the
 * controller's answers in place of the outputs. What lies past the horizon counts as met.
 */
final class Lookahead {

  private final Equations controller;
  private final BoundedUnrolling bounded;
  private final Map<Atom, Formula> state = new HashMap<>();
  private final Unrolling unrolling = new Unrolling(this::valueOf);

  Lookahead(Equations controller, BitSet latches, RunMonitor past, int horizon) {

    this.controller = controller;
    bounded = new BoundedUnrolling(this::valueOf, horizon, past.step(), past::earlier);
    for (Atom latch : controller.latches().keySet()) {
      state.put(latch, Formulas.constant(latches.get(state.size())));
    }
  }

  /** When the formula can still come true. */
  Formula possible(Formula formula) {
    return bounded.possible(formula, 0);
  }

  private Formula valueOf(Atom atom, int step) {
    if (controller.outputs().containsKey(atom)) {
      return unrolling.at(controller.outputs().get(atom), step);
    }
    if (state.containsKey(atom)) {
      return step == 0 ? state.get(atom) : unrolling.at(controller.latches().get(atom), step - 1);
    }
    return Unrolling.copy(atom, step);
  }
}
