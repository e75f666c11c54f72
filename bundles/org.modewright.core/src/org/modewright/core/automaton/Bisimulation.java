package org.modewright.core.automaton;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.bdd.Bdd;

/**
 * Merges the states of a deterministic automaton that no run tells apart, by Moore's refinement.
 */
final class Bisimulation {
  private Bisimulation() {}

  /** The edges of the merged states; state 0 stays first. */
  static List<Map<BuchiAutomaton.Edge, Bdd>> quotient(List<Map<BuchiAutomaton.Edge, Bdd>> states) {
    int[] classes = new int[states.size()];
    for (int count = 1; ; ) {
      Map<Map<BuchiAutomaton.Edge, Bdd>, Integer> signatures = new LinkedHashMap<>();
      int[] refined = new int[classes.length];
      for (int state = 0; state < classes.length; state++) {
        Map<BuchiAutomaton.Edge, Bdd> signature = new LinkedHashMap<>();
        for (Map.Entry<BuchiAutomaton.Edge, Bdd> each : states.get(state).entrySet()) {
          BuchiAutomaton.Edge edge = each.getKey();
          signature.merge(
              new BuchiAutomaton.Edge(classes[edge.target()], edge.accepting()),
              each.getValue(),
              Bdd::or);
        }
        refined[state] = signatures.computeIfAbsent(signature, unused -> signatures.size());
      }
      // Classes only split, and are numbered by their first states: the same count is the same
      // classes.
      if (signatures.size() == count) {
        return List.copyOf(signatures.keySet());
      }
      count = signatures.size();
      classes = refined;
    }
  }
}
