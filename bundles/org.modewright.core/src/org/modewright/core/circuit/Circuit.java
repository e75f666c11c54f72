package org.modewright.core.circuit;

import java.util.BitSet;
import java.util.List;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;

/**
 * An immutable controller: an and-inverter graph whose latches start at 0.
 *
 * <p>Literals are those of AIGER: 0 is false, 1 is true, {@code 2v} is variable {@code v} and
 * {@code 2v + 1} its negation. Variables count from 1 through the inputs, the latches and the
 * gates, and a gate reads only earlier variables.
 *
 * @param latches the literal that each latch takes at the next step
 * @param drivers the literal of each output
 */
public record Circuit(
    List<Atom> inputs,
    List<Atom> outputs,
    List<Integer> latches,
    List<Gate> gates,
    List<Integer> drivers) {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** The conjunction of two literals. */
  public record Gate(int left, int right) {}

  /** What one step gives: the outputs that are on, and the latches that are on afterwards. */
  public record Reaction(BitSet outputs, BitSet state) {}

  public Circuit {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    latches = List.copyOf(latches);
    gates = List.copyOf(gates);
    drivers = List.copyOf(drivers);
  }

  public int inputLiteral(int index) {
    return 2 * (1 + index);
  }

  public int latchLiteral(int index) {
    return inputLiteral(inputs.size() + index);
  }

  public int gateLiteral(int index) {
    return latchLiteral(latches.size() + index);
  }

  /** The highest variable. */
  public int variables() {
    return inputs.size() + size();
  }

  /** Gates plus latches. */
  public int size() {
    return gates.size() + latches.size();
  }

  /** Whether its inputs and outputs are the specification's, in their order. */
  public boolean fits(Specification specification) {
    return inputs.equals(specification.inputAtoms()) && outputs.equals(specification.outputAtoms());
  }

  /** Whether a path of gates leads from an input to an output. */
  public boolean outputsReadInputs() {
    BitSet reads = new BitSet();
    reads.set(1, 1 + inputs.size());
    for (int i = 0; i < gates.size(); i++) {
      Gate gate = gates.get(i);
      reads.set(gateLiteral(i) / 2, reads.get(gate.left() / 2) || reads.get(gate.right() / 2));
    }
    return drivers.stream().anyMatch(driver -> reads.get(driver / 2));
  }

  /** Runs one step. Bits are indexed like the inputs, the latches and the outputs. */
  public Reaction step(BitSet state, BitSet input) {
    boolean[] values = new boolean[1 + variables()];
    input.stream().forEach(index -> values[inputLiteral(index) / 2] = true);
    state.stream().forEach(index -> values[latchLiteral(index) / 2] = true);
    int variable = gateLiteral(0) / 2;
    for (Gate gate : gates) {
      values[variable++] = value(values, gate.left()) && value(values, gate.right());
    }
    return new Reaction(values(values, drivers), values(values, latches));
  }

  private static boolean value(boolean[] values, int literal) {
    return values[literal / 2] ^ (literal % 2 == 1);
  }

  private static BitSet values(boolean[] values, List<Integer> literals) {
    BitSet bits = new BitSet();
    for (int i = 0; i < literals.size(); i++) {
      bits.set(i, value(values, literals.get(i)));
    }
    return bits;
  }
}
