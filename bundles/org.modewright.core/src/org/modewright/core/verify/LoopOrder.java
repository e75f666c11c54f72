package org.modewright.core.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.InitialOrder;
import org.modewright.core.bdd.Machine;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.Hints;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;

/** The order with which the BDDs of a circuit and its observer start. */
final class LoopOrder {
  private LoopOrder() {}

  static List<List<Atom>> of(Contract contract, Circuit circuit, Hints hints) {
    List<Atom> latches =
        IntStream.range(0, circuit.latches().size() + hints.history().size())
            .mapToObj(Equations::latch)
            .toList();
    if (!hints.order().isEmpty()) {
      return following(hints.order(), Set.copyOf(latches), contract);
    }
    // A circuit without hints comes from an explicit machine, whose state is best read first.
    List<List<Atom>> blocks = new ArrayList<>(latches.stream().map(LoopOrder::twins).toList());
    Observer observer = contract.observer();
    blocks.addAll(
        InitialOrder.of(
            ImmutableList.copyOf(
                Iterables.concat(contract.specification().atoms(), contract.guesses())),
            observer.latches(),
            Stream.concat(
                    observer.counters().stream(),
                    contract.specification().comparisons().interleavedBits().stream()
                        .map(Lists::reverse))
                .toList(),
            List.copyOf(predicates(contract)),
            Set.of()));
    return blocks;
  }

  /**
   * Puts each of the observer's variables beside the lowest that it is set from, or occurs with.
   */
  private static List<List<Atom>> following(
      List<Atom> proven, Set<Atom> latches, Contract contract) {
    Map<Atom, Integer> places = new HashMap<>();
    List<List<List<Atom>>> slots = new ArrayList<>(List.of(new ArrayList<>()));
    for (Atom atom : proven) {
      places.put(atom, slots.size());
      slots.add(
          new ArrayList<>(
              List.of(latches.contains(atom) ? twins(atom) : new ArrayList<>(List.of(atom)))));
    }
    ToIntFunction<Formula> lowest =
        formula ->
            Parts.atoms(formula).stream()
                .mapToInt(atom -> places.getOrDefault(atom, 0))
                .max()
                .orElse(0);
    Observer observer = contract.observer();
    Set<Atom> guesses = Set.copyOf(contract.guesses());
    if (!guesses.isEmpty()) {
      Iterables.concat(predicates(contract), observer.latches().values())
          .forEach(
              formula -> {
                int place = lowest.applyAsInt(formula);
                Sets.intersection(Parts.atoms(formula), guesses).stream()
                    .filter(guess -> place > 0)
                    .forEach(guess -> places.putIfAbsent(guess, place));
              });
      contract
          .guesses()
          .forEach(
              guess ->
                  slots.get(places.getOrDefault(guess, 0)).add(new ArrayList<>(List.of(guess))));
    }
    Map<Atom, List<Atom>> counters = new HashMap<>();
    observer.counters().forEach(bits -> bits.forEach(bit -> counters.put(bit, bits)));
    observer
        .latches()
        .forEach(
            (latch, next) -> {
              if (!places.containsKey(latch)) {
                int place = lowest.applyAsInt(next);
                for (Atom bit : Lists.reverse(counters.getOrDefault(latch, List.of(latch)))) {
                  places.put(bit, place);
                  if (next instanceof Atom source
                      && place > 0
                      && slots.get(place).get(0).contains(source)
                      && !observer.latches().containsKey(source)) {
                    slots.get(place).get(0).addAll(0, twins(bit));
                  } else {
                    slots.get(place).add(twins(bit));
                  }
                }
              }
            });
    return slots.stream().flatMap(List::stream).toList();
  }

  private static Set<Formula> predicates(Contract contract) {
    Set<Formula> all = new LinkedHashSet<>();
    contract.queries().forEach(query -> all.addAll(query.predicates()));
    return all;
  }

  private static List<Atom> twins(Atom latch) {
    return new ArrayList<>(List.of(latch, Machine.primed(latch)));
  }
}
