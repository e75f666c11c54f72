package org.modewright.core.circuit;

/** A circuit, with what helps to model-check it. */
public record HintedCircuit(Circuit circuit, Hints hints) {
  public HintedCircuit(Circuit circuit) {
    this(circuit, Hints.NONE);
  }
}
