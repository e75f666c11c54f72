package org.modewright.core.shrink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.circuit.Circuit;

/** Runs small circuits on all inputs, 64 at a time, through a conformance check. */
final class Simulation {
  static final int MAX_INPUTS = 9;

  /** A state of the circuit and an input that matters there. */
  record Sample(long state, int input) {}

  private record Pair(long state, int position) {}

  private static final int MAX_STATES = 300;
  private static final int WORD_INPUTS = 6;
  private static final long[] PATTERNS = {
    0xAAAAAAAAAAAAAAAAL,
    0xCCCCCCCCCCCCCCCCL,
    0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L,
    0xFFFF0000FFFF0000L,
    0xFFFFFFFF00000000L
  };

  private long budget;

  /** The budget counts the steps that are checked. */
  Simulation(long budget) {
    this.budget = budget;
  }

  static boolean fits(Circuit circuit) {
    return circuit.inputs().size() <= MAX_INPUTS
        && circuit.outputs().size() <= Long.SIZE
        && circuit.latches().size() <= Long.SIZE;
  }

  boolean isExhausted() {
    return budget <= 0;
  }

  void charge(long work) {
    budget -= work;
  }

  /**
   * Everything that the circuit does while it matters; empty if it is rejected or too much work.
   */
  Optional<List<Sample>> run(Circuit circuit, Conformance conformance) {
    List<Sample> samples = new ArrayList<>();
    Deque<Pair> open = new ArrayDeque<>(List.of(new Pair(0, 0)));
    Set<Pair> seen = new HashSet<>(open);
    long[] values = new long[1 + circuit.variables()];
    while (!open.isEmpty()) {
      Pair pair = open.remove();
      for (int input = 0; input < 1 << circuit.inputs().size(); input++) {
        if (input % Long.SIZE == 0) {
          load(circuit, values, pair.state(), input);
          propagate(circuit, values);
        }
        int ruling =
            conformance.rule(pair.position(), input, column(values, circuit.drivers(), input));
        if (ruling == Conformance.REJECTED || --budget < 0 || seen.size() > MAX_STATES) {
          return Optional.empty();
        }
        samples.add(new Sample(pair.state(), input));
        Pair next = new Pair(column(values, circuit.latches(), input), ruling);
        if (ruling != Conformance.RELEASED && seen.add(next)) {
          open.add(next);
        }
      }
    }
    return Optional.of(samples);
  }

  /** Computes each gate's word from those of the inputs and latches. */
  static void propagate(Circuit circuit, long[] values) {
    int variable = circuit.gateLiteral(0) / 2;
    for (Circuit.Gate gate : circuit.gates()) {
      values[variable++] = word(values, gate.left()) & word(values, gate.right());
    }
  }

  static long word(long[] values, int literal) {
    return values[literal / 2] ^ -(literal % 2);
  }

  private static void load(Circuit circuit, long[] values, long state, int firstInput) {
    for (int i = 0; i < circuit.inputs().size(); i++) {
      values[circuit.inputLiteral(i) / 2] = i < WORD_INPUTS ? PATTERNS[i] : -(firstInput >> i & 1);
    }
    for (int i = 0; i < circuit.latches().size(); i++) {
      values[circuit.latchLiteral(i) / 2] = -(state >> i & 1);
    }
  }

  private static long column(long[] values, List<Integer> literals, int input) {
    long bits = 0;
    for (int i = 0; i < literals.size(); i++) {
      bits |= (word(values, literals.get(i)) >>> (input % Long.SIZE) & 1) << i;
    }
    return bits;
  }
}
