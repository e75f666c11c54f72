package org.modewright.core.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.modewright.core.circuit.Circuit;

/** Small faults for a model checker to find. */
public final class Damage {
  private Damage() {}

  /** The circuit with one wire negated. */
  public static Circuit oneWire(Circuit circuit, Random random) {
    List<Circuit.Gate> gates = new ArrayList<>(circuit.gates());
    List<Integer> latches = new ArrayList<>(circuit.latches());
    List<Integer> drivers = new ArrayList<>(circuit.drivers());
    int at = random.nextInt(gates.size() + latches.size() + drivers.size());
    if (at < gates.size()) {
      gates.set(at, new Circuit.Gate(gates.get(at).left() ^ 1, gates.get(at).right()));
    } else {
      List<Integer> wires = at < circuit.size() ? latches : drivers;
      int index = at - (at < circuit.size() ? gates.size() : circuit.size());
      wires.set(index, wires.get(index) ^ 1);
    }
    return new Circuit(circuit.inputs(), circuit.outputs(), latches, gates, drivers);
  }
}
