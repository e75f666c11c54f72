package org.modewright.core.circuit;

/** A circuit, with what helps to model-check it and to read it. */
public record HintedCircuit(Circuit circuit, Hints hints, Legend legend) {
  public HintedCircuit(Circuit circuit) {
    this(circuit, Hints.NONE);
  }

  public HintedCircuit(Circuit circuit, Hints hints) {
    this(circuit, hints, Legend.NONE);
  }
}
