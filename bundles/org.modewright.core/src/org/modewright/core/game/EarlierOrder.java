package org.modewright.core.game;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.logic.Atom;

/**
 * The order of variables that sifting found for an earlier version of a specification.
 *
 * @param places by the variables' {@link SymbolicAutomaton#lastingNames lasting names}
 * @param work the BDD steps that the earlier version took; no sifting is worth while before then
 */
public record EarlierOrder(Map<Atom, Integer> places, long work) {
  public static final EarlierOrder NONE = new EarlierOrder(Map.of(), 0);

  public EarlierOrder {
    places = Map.copyOf(places);
  }

  /** The graph's order as it stands. */
  static EarlierOrder of(GameGraph graph) {
    Map<Atom, Integer> places = new HashMap<>();
    graph
        .automaton()
        .lastingNames()
        .forEach((register, name) -> places.put(name, graph.bdds().position(register)));
    places.putAll(Maps.toMap(graph.automaton().inputs(), graph.bdds()::position));
    places.putAll(Maps.toMap(graph.automaton().outputs(), graph.bdds()::position));
    return new EarlierOrder(places, graph.bdds().work());
  }

  /** The blocks in this order. One that it does not know stays behind the one before it. */
  List<List<Atom>> arrange(List<List<Atom>> blocks, SymbolicAutomaton automaton) {
    if (places.isEmpty()) {
      return blocks;
    }
    Map<Atom, Atom> lasting = automaton.lastingNames();
    Map<List<Atom>, Integer> ranks = new HashMap<>();
    int rank = -1;
    for (List<Atom> block : blocks) {
      rank =
          block.stream()
              .map(atom -> places.get(lasting.getOrDefault(atom, atom)))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(rank);
      ranks.put(block, rank);
    }
    return blocks.stream().sorted(Comparator.comparing(ranks::get)).toList();
  }
}
