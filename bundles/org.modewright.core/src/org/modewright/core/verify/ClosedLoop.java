package org.modewright.core.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.task.Cancellation;

/** A circuit and the observer of its contract, as one state machine. Its results are pinned. */
final class ClosedLoop {
  /** Finding equal latches is a shortcut, which may cost this much for each. */
  private static final long CORRESPONDENCE_STEPS = 20_000;

  private final Bdds bdds;
  private final GateFunctions gates;
  private final List<Atom> free;
  private final Variables signals;
  private final Function<Formula, Bdd> encoder;
  private final Map<Atom, Bdd> next = new LinkedHashMap<>();
  private final Machine machine;
  private final List<Atom> turns;
  private final Optional<Bdd> hinted;

  private final Map<List<Object>, Bdd> restricted = new HashMap<>();
  private final Map<Set<Atom>, Machine> parts = new HashMap<>();

  ClosedLoop(Contract contract, Circuit circuit, Hints hints, Cancellation cancellation) {
    bdds = Bdds.reordering(LoopOrder.of(contract, circuit, hints), cancellation);
    free =
        ImmutableList.copyOf(
            Iterables.concat(contract.specification().atoms(), contract.guesses()));
    signals = bdds.variables(free);
    gates = GateFunctions.of(circuit, bdds);
    Scope scope = bdds.scope();
    Map<Atom, Formula> watching = new LinkedHashMap<>(hints.history());
    watching.putAll(contract.observer().latches());
    Map<Atom, Bdd> all = new LinkedHashMap<>(gates.latches());
    Function<Formula, Bdd> likeGates = bdds.encoder(gates.simple());
    watching.forEach((latch, function) -> all.put(latch, likeGates.apply(function)));
    Map<Atom, Bdd> equal =
        Map.copyOf(
            Maps.filterKeys(
                bdds.within(
                        CORRESPONDENCE_STEPS * all.size(), () -> LatchCorrespondence.of(bdds, all))
                    .orElse(Map.of()),
                watching::containsKey));
    equal.values().forEach(Bdd::pinned);
    encoder = bdds.encoder(equal);
    next.putAll(gates.latches());
    watching.forEach(
        (latch, function) -> {
          if (!equal.containsKey(latch)) {
            next.put(latch, encoder.apply(function).pinned());
          }
        });
    turns = hints.turns().stream().filter(next::containsKey).toList();
    machine = new Machine(bdds, next);
    machine.start().pinned();
    hinted =
        Optional.of(hints.invariant())
            .filter(formula -> !formula.isTrue())
            .map(this::of)
            .filter(start()::implies)
            .map(Bdd::pinned);
    scope.keepOnly();
  }

  /** The states in which the maker of the circuit believes that it stays; not to be trusted. */
  Optional<Bdd> hinted() {
    return hinted;
  }

  Bdds bdds() {
    return bdds;
  }

  /** The latches in which the maker of the circuit says that it counts its turns. */
  List<Atom> turns() {
    return turns;
  }

  /** What the variable is set to; empty if it is no latch. */
  Optional<Bdd> next(Atom variable) {
    return Optional.ofNullable(next.get(variable));
  }

  /** The inputs, the outputs and the guesses. */
  Variables signals() {
    return signals;
  }

  Bdd start() {
    return machine.start();
  }

  Bdd into(Bdd states) {
    return machine.into(states);
  }

  /** For steps as {@link #steps} gives them. */
  Predecessors predecessors() {
    return new Predecessors(machine::into, bdds.variables(List.of()), signals);
  }

  /** For steps as the part's {@link Machine#relation} gives them. */
  Predecessors predecessors(Machine part) {
    return new Predecessors(
        part::primed, signals, bdds.variables(part.state().stream().map(Machine::primed).toList()));
  }

  /** A predicate of the contract. This result is not pinned. */
  Bdd of(Formula predicate) {
    return encoder.apply(predicate);
  }

  /** The steps that the circuit takes from the states, and that pass the checks. */
  Bdd steps(Bdd states, List<Formula> checks) {
    List<Object> key = List.of(states.pinned(), checks);
    if (!restricted.containsKey(key)) {
      // Where a check fails the circuit may do anything, which takes many nodes. So the checks go
      // first.
      Scope scope = bdds.scope();
      restricted.put(
          key,
          scope
              .keep(
                  bdds.and(
                      Lists.asList(
                          passing(states, checks), gates.definitions().toArray(Bdd[]::new))))
              .pinned());
    }
    return restricted.get(key);
  }

  /** Those of the steps that pass the checks. This result is not pinned. */
  Bdd passing(Bdd steps, List<Formula> checks) {
    Scope scope = bdds.scope();
    List<Bdd> all = new ArrayList<>(List.of(steps));
    checks.forEach(check -> all.add(bdds.scoped(() -> of(check))));
    return scope.keep(bdds.and(all));
  }

  /**
   * The machine of the circuit's latches and turns, and of the observer's that bear on the
   * predicates.
   */
  Machine machineFor(Iterable<Formula> predicates) {
    Set<Atom> cone = new HashSet<>();
    Deque<Atom> open = new ArrayDeque<>(gates.latches().keySet());
    open.addAll(turns);
    Parts.atoms(ImmutableList.copyOf(predicates)).forEach(atom -> open.addAll(of(atom).support()));
    while (!open.isEmpty()) {
      Atom atom = open.pop();
      if (next.containsKey(atom) && cone.add(atom)) {
        open.addAll(next.get(atom).support());
      }
    }
    Machine part =
        parts.computeIfAbsent(
            cone, unused -> new Machine(bdds, Maps.filterKeys(next, cone::contains)));
    part.start().pinned();
    return part;
  }
}
