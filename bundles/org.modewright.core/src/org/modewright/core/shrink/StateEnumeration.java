package org.modewright.core.shrink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.CircuitFunctions;
import org.modewright.core.bdd.StateList;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.task.Cancellation;

/** Lists the states that a circuit reaches while the specification still asks something of it. */
final class StateEnumeration {
  /** Each watched register can double the states, for a few more inputs that do not matter. */
  private static final int MAX_WATCHED = 6;

  /**
   * Listing pays for a small machine, and for a one-hot one of any size, which a binary code
   * shrinks.
   */
  private static final int SPARE_STATES = 256;

  private static final int STATES_PER_LATCH = 3;

  /** Some hundredths of a second, besides one pass over the gates for each latch. */
  private static final long BDD_BUDGET = 600_000;

  private final Circuit circuit;
  private final Bdds bdds;
  private final boolean moore;
  private final Cancellation cancellation;

  /**
   * The registers that tell when the assumptions are broken; they follow the latches in a state.
   */
  private final List<Atom> watched;

  private final List<Bdd> watchedNext;
  private final Bdd settled;
  private final int maxStates;
  private final StateList states = new StateList();
  private final CircuitFunctions functions;

  StateEnumeration(Circuit circuit, SynthesisGame game, boolean moore, Cancellation cancellation) {
    this.circuit = circuit;
    this.moore = moore;
    this.cancellation = cancellation;
    SymbolicAutomaton monitor = game.graph().automaton();
    bdds = game.graph().bdds();
    Bdd exact = game.released();
    List<Atom> cone = cone(exact, monitor);
    watched = cone.size() <= MAX_WATCHED ? cone : List.of(monitor.started());
    settled =
        exact.forAll(
            bdds.variables(cone.stream().filter(register -> !watched.contains(register)).toList()));
    watchedNext =
        watched.stream().map(register -> bdds.of(monitor.registers().get(register))).toList();
    maxStates = SPARE_STATES + STATES_PER_LATCH * circuit.latches().size();
    functions = new CircuitFunctions(circuit, bdds);
  }

  /** The machine, which starts in state 0; empty if it is too large to list. */
  Optional<List<MealyState>> rows() {
    return bdds.within(BDD_BUDGET + (long) circuit.size() * circuit.latches().size(), this::explore)
        .flatMap(rows -> rows);
  }

  private Optional<List<MealyState>> explore() {
    List<MealyState> rows = new ArrayList<>();
    while (rows.size() < states.size()) {
      cancellation.check();
      functions.enter(states.get(rows.size()));
      Optional<MealyState> row = row(states.get(rows.size()));
      if (row.isEmpty() || states.size() > maxStates) {
        return Optional.empty();
      }
      rows.add(row.get());
    }
    return Optional.of(rows);
  }

  private Optional<MealyState> row(BitSet state) {
    Map<Atom, Bdd> known = new HashMap<>();
    for (int i = 0; i < watched.size(); i++) {
      known.put(watched.get(i), bdds.constant(state.get(circuit.latches().size() + i)));
    }
    Bdd care = settled.compose(known).not();
    Map<Integer, Bdd> outputs = new TreeMap<>();
    for (int i = 0; i < circuit.drivers().size(); i++) {
      Bdd output = functions.of(circuit.drivers().get(i));
      known.put(circuit.outputs().get(i), output);
      outputs.put(i, moore ? output : output.and(care));
    }
    outputs.values().removeIf(Bdd::isFalse);
    List<Bdd> next = new ArrayList<>();
    circuit.latches().forEach(literal -> next.add(functions.of(literal)));
    watchedNext.forEach(function -> next.add(function.compose(known)));
    Map<Integer, Bdd> successors = new TreeMap<>();
    boolean whole =
        states.split(
            care,
            next,
            (target, inputs) -> {
              successors.put(target, inputs);
              return successors.size() <= SPARE_STATES + 1;
            });
    return whole ? Optional.of(new MealyState(care, outputs, successors)) : Optional.empty();
  }

  private List<Atom> cone(Bdd function, SymbolicAutomaton monitor) {
    Set<Atom> cone = new LinkedHashSet<>();
    Deque<Atom> open = new ArrayDeque<>(function.support());
    while (!open.isEmpty()) {
      Atom atom = open.pop();
      if (monitor.registers().containsKey(atom) && cone.add(atom)) {
        open.addAll(Parts.atoms(monitor.registers().get(atom)));
      }
    }
    return List.copyOf(cone);
  }
}
