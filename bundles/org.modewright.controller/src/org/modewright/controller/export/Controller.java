package org.modewright.controller.export;

import org.modewright.core.circuit.Circuit;
import org.modewright.core.spec.Specification;

/**
 * A circuit with the specification that it was synthesized from.
 *
 * @param name the specification file's name without its extension
 */
public record Controller(String name, Specification specification, Circuit circuit) {
  public Controller {
    if (!circuit.fits(specification)) {
      throw new IllegalArgumentException("the circuit has other signals than the specification");
    }
  }
}
