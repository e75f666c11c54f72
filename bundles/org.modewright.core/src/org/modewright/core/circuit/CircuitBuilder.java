package org.modewright.core.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Builds a {@link Circuit}. Equal gates are shared, constants fold, and what no output depends on
 * is dropped. Latches and gates may be made in any order; literals are valid in this builder only.
 */
public final class CircuitBuilder {
  /** The literals of a copied circuit's outputs, and of what its latches are set to. */
  public record Step(List<Integer> outputs, List<Integer> next) {}

  private final List<Atom> inputs;
  private final Map<Atom, Integer> inputLiterals = new HashMap<>();

  /** By variable; null for the constant, the inputs and the latches. */
  private final List<Circuit.Gate> gates = new ArrayList<>();

  private final Map<Long, Integer> shared = new HashMap<>();
  private final Map<Integer, Integer> latches = new LinkedHashMap<>();

  public CircuitBuilder(List<Atom> inputs) {
    this.inputs = List.copyOf(inputs);
    add(null);
    inputs.forEach(input -> inputLiterals.put(input, add(null)));
  }

  public int input(Atom input) {
    return Objects.requireNonNull(inputLiterals.get(input), input.name());
  }

  /** A new latch, which stays 0 unless {@link #setNext} says otherwise. */
  public int latch() {
    int literal = add(null);
    latches.put(literal, Circuit.FALSE);
    return literal;
  }

  public void setNext(int latch, int next) {
    if (latches.replace(latch, next) == null) {
      throw new IllegalArgumentException("not a latch: " + latch);
    }
  }

  /** The value that the literal had one step ago; false at the first step. */
  public int delayed(int literal) {
    int latch = latch();
    setNext(latch, literal);
    return latch;
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public int and(int left, int right) {
    int low = Math.min(left, right);
    int high = Math.max(left, right);
    if (low == Circuit.FALSE || low == not(high)) {
      return Circuit.FALSE;
    }
    if (low == Circuit.TRUE || low == high) {
      return high;
    }
    // The odd factor spreads the keys' hashes and keeps the keys distinct.
    long key = ((long) high << 32 | low) * 0x9E3779B97F4A7C15L;
    return shared.computeIfAbsent(key, unused -> add(new Circuit.Gate(high, low)));
  }

  /** A balanced tree, so that long conjunctions stay shallow. */
  public int and(List<Integer> literals) {
    if (literals.size() < 2) {
      return literals.isEmpty() ? Circuit.TRUE : literals.get(0);
    }
    int half = Integer.highestOneBit(literals.size() - 1);
    return and(and(literals.subList(0, half)), and(literals.subList(half, literals.size())));
  }

  public int or(int left, int right) {
    return not(and(not(left), not(right)));
  }

  public int or(List<Integer> literals) {
    return not(and(literals.stream().map(CircuitBuilder::not).toList()));
  }

  public int ifThenElse(int condition, int then, int otherwise) {
    if (then == otherwise) {
      return then;
    }
    if (then == Circuit.TRUE) {
      return or(condition, otherwise);
    }
    if (otherwise == Circuit.TRUE) {
      return or(not(condition), then);
    }
    return or(and(condition, then), and(not(condition), otherwise));
  }

  /** Turns predicates into gates, given the literal of each atom. It remembers shared parts. */
  public ToIntFunction<Formula> translator(ToIntFunction<Atom> atoms) {
    Map<Formula, Integer> done = new HashMap<>();
    return predicate -> translate(predicate, atoms, done);
  }

  /** Copies what a circuit does at its first step, and returns the literals of its outputs. */
  public List<Integer> firstStep(Circuit circuit, ToIntFunction<Atom> inputValues) {
    return mapped(copy(circuit, inputValues, latch -> Circuit.FALSE), circuit.drivers());
  }

  /** Copies what a circuit does in one step, given the literals of its inputs and of each latch. */
  public Step step(Circuit circuit, ToIntFunction<Atom> inputValues, IntUnaryOperator state) {
    int[] literals = copy(circuit, inputValues, state);
    return new Step(mapped(literals, circuit.drivers()), mapped(literals, circuit.latches()));
  }

  /** The literal here of each of the circuit's variables, given those of its inputs and latches. */
  private int[] copy(Circuit circuit, ToIntFunction<Atom> inputValues, IntUnaryOperator state) {
    int[] literals = new int[1 + circuit.variables()];
    int variable = 1;
    for (Atom input : circuit.inputs()) {
      literals[variable++] = inputValues.applyAsInt(input);
    }
    for (int latch = 0; latch < circuit.latches().size(); latch++) {
      literals[variable++] = state.applyAsInt(latch);
    }
    for (Circuit.Gate gate : circuit.gates()) {
      literals[variable++] = and(mapped(literals, gate.left()), mapped(literals, gate.right()));
    }
    return literals;
  }

  /** Copies a circuit with latches of its own, and returns the literals of its outputs. */
  public List<Integer> embed(Circuit circuit, ToIntFunction<Atom> inputValues) {
    int[] state = IntStream.range(0, circuit.latches().size()).map(unused -> latch()).toArray();
    int[] literals = copy(circuit, inputValues, index -> state[index]);
    for (int i = 0; i < state.length; i++) {
      setNext(state[i], mapped(literals, circuit.latches().get(i)));
    }
    return mapped(literals, circuit.drivers());
  }

  /** The circuit whose outputs have these literals. */
  public Circuit build(List<Atom> outputs, List<Integer> drivers) {
    if (outputs.size() != drivers.size()) {
      throw new IllegalArgumentException("each output needs one driver");
    }
    BitSet live = coneOf(drivers);
    int[] literals = new int[gates.size()];
    int variable = 1;
    for (; variable <= inputs.size(); variable++) {
      literals[variable] = 2 * variable;
    }
    List<Integer> nextState = new ArrayList<>();
    for (Map.Entry<Integer, Integer> latch : latches.entrySet()) {
      if (live.get(latch.getKey() / 2)) {
        literals[latch.getKey() / 2] = 2 * variable++;
        nextState.add(latch.getValue());
      }
    }
    List<Circuit.Gate> kept = new ArrayList<>();
    for (int old = live.nextSetBit(0); old >= 0; old = live.nextSetBit(old + 1)) {
      Circuit.Gate gate = gates.get(old);
      if (gate != null) {
        literals[old] = 2 * variable++;
        kept.add(new Circuit.Gate(mapped(literals, gate.left()), mapped(literals, gate.right())));
      }
    }
    return new Circuit(
        inputs, outputs, mapped(literals, nextState), kept, mapped(literals, drivers));
  }

  /** The latches that {@link #build} keeps for these drivers, in the circuit's order. */
  public List<Integer> latchesOf(List<Integer> drivers) {
    BitSet live = coneOf(drivers);
    return latches.keySet().stream().filter(latch -> live.get(latch / 2)).toList();
  }

  private BitSet coneOf(List<Integer> roots) {
    BitSet live = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      int variable = open.pop() / 2;
      if (!live.get(variable)) {
        live.set(variable);
        Circuit.Gate gate = gates.get(variable);
        if (gate == null) {
          open.push(latches.getOrDefault(2 * variable, Circuit.FALSE));
        } else {
          open.push(gate.left());
          open.push(gate.right());
        }
      }
    }
    return live;
  }

  private int translate(Formula predicate, ToIntFunction<Atom> atoms, Map<Formula, Integer> done) {
    Integer known = done.get(predicate);
    if (known != null) {
      return known;
    }
    List<Integer> operands = new ArrayList<>();
    for (Formula operand : predicate.operands()) {
      operands.add(translate(operand, atoms, done));
    }
    int literal =
        switch (predicate.operator()) {
          case TRUE -> Circuit.TRUE;
          case FALSE -> Circuit.FALSE;
          case ATOM -> atoms.applyAsInt((Atom) predicate);
          case NOT -> not(operands.get(0));
          case AND -> and(operands);
          case OR -> or(operands);
          case IMPLIES -> or(not(operands.get(0)), operands.get(1));
          case IFF -> ifThenElse(operands.get(0), operands.get(1), not(operands.get(1)));
          default -> throw new IllegalArgumentException("not a predicate: " + predicate.operator());
        };
    done.put(predicate, literal);
    return literal;
  }

  private int add(Circuit.Gate gate) {
    gates.add(gate);
    return 2 * (gates.size() - 1);
  }

  private static int mapped(int[] literals, int literal) {
    return literals[literal / 2] ^ (literal % 2);
  }

  private static List<Integer> mapped(int[] literals, List<Integer> old) {
    return old.stream().map(literal -> mapped(literals, literal)).toList();
  }
}
