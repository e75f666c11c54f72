package org.modewright.controller.export;

import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Legend;
import org.modewright.core.spec.Specification;

/**
 * A circuit with the specification that it was synthesized from.
 *
 * @param name the specification file's name without its extension
 * @param legend what the latches mean, from which C and Verilog take their names
 */
public record Controller(String name, Specification specification, Circuit circuit, Legend legend) {
  /** One of whose latches nothing is known. */
  public Controller(String name, Specification specification, Circuit circuit) {
    this(name, specification, circuit, Legend.NONE);
  }

  public Controller {
    if (!circuit.fits(specification)) {
      throw new IllegalArgumentException("the circuit has other signals than the specification");
    }
  }
}
