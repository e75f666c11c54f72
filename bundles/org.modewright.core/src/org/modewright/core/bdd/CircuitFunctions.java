package org.modewright.core.bdd;

import java.util.BitSet;
import org.modewright.core.circuit.Circuit;

/** What each signal of a circuit is in one state, as a function of the inputs. */
public final class CircuitFunctions {
  private final Circuit circuit;
  private final Bdds bdds;

  /** By literal, so that a negation is computed once. */
  private final Bdd[] functions;

  public CircuitFunctions(Circuit circuit, Bdds bdds) {
    this.circuit = circuit;
    this.bdds = bdds;
    functions = new Bdd[2 * (1 + circuit.variables())];
    set(Circuit.FALSE, bdds.constant(false));
    for (int i = 0; i < circuit.inputs().size(); i++) {
      set(circuit.inputLiteral(i), bdds.of(circuit.inputs().get(i)));
    }
  }

  /** Moves to the state in which the latches with these indices are on. */
  public void enter(BitSet state) {
    for (int i = 0; i < circuit.latches().size(); i++) {
      set(circuit.latchLiteral(i), bdds.constant(state.get(i)));
    }
    int literal = circuit.gateLiteral(0);
    for (Circuit.Gate gate : circuit.gates()) {
      set(literal, of(gate.left()).and(of(gate.right())));
      literal += 2;
    }
  }

  public Bdd of(int literal) {
    if (functions[literal] == null) {
      functions[literal] = functions[literal - 1].not();
    }
    return functions[literal];
  }

  private void set(int literal, Bdd function) {
    functions[literal] = function;
    functions[literal + 1] = null;
  }
}
