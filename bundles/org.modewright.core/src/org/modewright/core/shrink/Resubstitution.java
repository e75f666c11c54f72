package org.modewright.core.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;

/**
 * Replaces a gate or latch by a constant, another signal or one new gate, wherever the conformance
 * accepts the result. The signals that behave most like it are tried first.
 */
final class Resubstitution {
  private static final int WORDS = 2;
  private static final int SINGLES = 5;
  private static final int PAIRS = 4;
  private static final int DIVISORS = 24;

  /** {@code left && right}, negated or not, and in how many samples it differs. */
  private record Substitute(int left, int right, boolean negated, int distance) {}

  private final Conformance conformance;
  private final Simulation simulation;
  private final boolean moore;
  private final long[][] signatures = new long[WORDS][];
  private Circuit circuit;

  private Resubstitution(Conformance conformance, Simulation simulation, boolean moore) {
    this.conformance = conformance;
    this.simulation = simulation;
    this.moore = moore;
  }

  /** The smallest circuit found; empty if the conformance does not accept the given one. */
  static Optional<Circuit> improve(
      Circuit circuit, Conformance conformance, Simulation simulation, boolean moore) {
    Resubstitution search = new Resubstitution(conformance, simulation, moore);
    if (!search.adopt(circuit)) {
      return Optional.empty();
    }
    for (int size = Integer.MAX_VALUE; search.circuit.size() < size; ) {
      size = search.circuit.size();
      search.sweep();
    }
    return Optional.of(search.circuit);
  }

  /** From the outputs down, since a replacement there frees the most. */
  private void sweep() {
    for (int variable = circuit.variables();
        variable > circuit.inputs().size() && !simulation.isExhausted();
        variable = Math.min(variable - 1, circuit.variables())) {
      for (Substitute substitute : substitutes(2 * variable)) {
        Circuit candidate = replaced(2 * variable, substitute);
        simulation.charge(circuit.size() / 4);
        if (candidate.size() < circuit.size() && adopt(candidate)) {
          break;
        }
      }
    }
  }

  private boolean adopt(Circuit candidate) {
    if (moore && candidate.outputsReadInputs()) {
      return false;
    }
    Optional<List<Simulation.Sample>> samples = simulation.run(candidate, conformance);
    samples.ifPresent(
        all -> {
          circuit = candidate;
          sign(all);
        });
    return samples.isPresent();
  }

  /** Simulates samples spread evenly over all of them. */
  private void sign(List<Simulation.Sample> samples) {
    for (int word = 0; word < WORDS; word++) {
      long[] values = new long[1 + circuit.variables()];
      for (int bit = 0; bit < Long.SIZE; bit++) {
        // A prime stride, or it would keep meeting the same inputs.
        Simulation.Sample sample = samples.get((word * Long.SIZE + bit) * 8191 % samples.size());
        for (int i = 0; i < circuit.inputs().size(); i++) {
          values[circuit.inputLiteral(i) / 2] |= (long) (sample.input() >> i & 1) << bit;
        }
        for (int i = 0; i < circuit.latches().size(); i++) {
          values[circuit.latchLiteral(i) / 2] |= (sample.state() >> i & 1) << bit;
        }
      }
      Simulation.propagate(circuit, values);
      signatures[word] = values;
    }
  }

  private List<Substitute> substitutes(int target) {
    List<Substitute> singles = new ArrayList<>();
    for (int literal = 2; literal < target; literal++) {
      keepBest(singles, substitute(target, literal, Circuit.TRUE, false), SINGLES);
    }
    List<Substitute> pairs = new ArrayList<>();
    for (boolean negated : new boolean[] {false, true}) {
      List<Integer> divisors = divisors(target, negated);
      for (int i = 0; i < divisors.size(); i++) {
        for (int j = 0; j < i; j++) {
          keepBest(pairs, substitute(target, divisors.get(i), divisors.get(j), negated), PAIRS);
        }
      }
    }
    List<Substitute> constants =
        List.of(
            substitute(target, Circuit.FALSE, Circuit.TRUE, false),
            substitute(target, Circuit.TRUE, Circuit.TRUE, false));
    return Stream.of(constants, singles, pairs).flatMap(List::stream).toList();
  }

  /** The earlier literals that are on most nearly wherever the target, or its negation, is. */
  private List<Integer> divisors(int target, boolean negated) {
    List<Substitute> best = new ArrayList<>();
    for (int literal = 2; literal < target; literal++) {
      int missed = 0;
      int extra = 0;
      for (long[] values : signatures) {
        long wanted = Simulation.word(values, negated ? target + 1 : target);
        missed += Long.bitCount(wanted & ~Simulation.word(values, literal));
        extra += Long.bitCount(~wanted & Simulation.word(values, literal));
      }
      keepBest(
          best,
          new Substitute(literal, Circuit.TRUE, negated, missed * WORDS * Long.SIZE + extra),
          DIVISORS);
    }
    return best.stream().map(Substitute::left).toList();
  }

  private Substitute substitute(int target, int left, int right, boolean negated) {
    int distance = 0;
    for (long[] values : signatures) {
      distance +=
          Long.bitCount(
              Simulation.word(values, negated ? target + 1 : target)
                  ^ (Simulation.word(values, left) & Simulation.word(values, right)));
    }
    return new Substitute(left, right, negated, distance);
  }

  private static void keepBest(List<Substitute> best, Substitute candidate, int count) {
    int at = best.size();
    while (at > 0 && best.get(at - 1).distance() > candidate.distance()) {
      at--;
    }
    if (at < count) {
      best.add(at, candidate);
      best.subList(Math.min(count, best.size()), best.size()).clear();
    }
  }

  private Circuit replaced(int target, Substitute substitute) {
    CircuitBuilder builder = new CircuitBuilder(circuit.inputs());
    int[] literals = new int[1 + circuit.variables()];
    IntUnaryOperator mapped = literal -> literals[literal / 2] ^ (literal % 2);
    int firstLatch = circuit.latchLiteral(0) / 2;
    int firstGate = circuit.gateLiteral(0) / 2;
    for (int variable = 1; variable < literals.length; variable++) {
      if (variable == target / 2) {
        literals[variable] =
            builder.and(mapped.applyAsInt(substitute.left()), mapped.applyAsInt(substitute.right()))
                ^ (substitute.negated() ? 1 : 0);
      } else if (variable >= firstGate) {
        Circuit.Gate gate = circuit.gates().get(variable - firstGate);
        literals[variable] =
            builder.and(mapped.applyAsInt(gate.left()), mapped.applyAsInt(gate.right()));
      } else {
        literals[variable] =
            variable >= firstLatch
                ? builder.latch()
                : builder.input(circuit.inputs().get(variable - 1));
      }
    }
    for (int latch = firstLatch; latch < firstGate; latch++) {
      if (latch != target / 2) {
        builder.setNext(
            literals[latch], mapped.applyAsInt(circuit.latches().get(latch - firstLatch)));
      }
    }
    return builder.build(
        circuit.outputs(), circuit.drivers().stream().map(mapped::applyAsInt).toList());
  }
}
