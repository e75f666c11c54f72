package org.modewright.core.automaton;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * A deterministic automaton that starts in state 0. It accepts a run that always finds an edge, and
 * takes accepting edges infinitely often.
 *
 * @param states the edges that leave each state, with the letters on which each is taken
 */
record BuchiAutomaton(List<Map<Edge, Formula>> states) {
  record Edge(int target, boolean accepting) {}

  /** Keeps the state in registers, as a binary number. */
  Condition encode(Registers registers) {
    List<Atom> bits = registers.number(states.size() - 1);
    for (int i = 0; i < bits.size(); i++) {
      int bit = i;
      registers.define(bits.get(i), taking(bits, edge -> (edge.target() >> bit & 1) == 1));
    }
    boolean safety =
        states.stream().flatMap(edges -> edges.keySet().stream()).allMatch(Edge::accepting);
    return new Condition(
        List.of(taking(bits, edge -> true)),
        safety ? Acceptance.constant(true) : new Acceptance.Inf(taking(bits, Edge::accepting)));
  }

  private Formula taking(List<Atom> bits, Predicate<Edge> chosen) {
    return Binary.select(
        bits,
        states.stream()
            .map(edges -> Formulas.or(Maps.filterKeys(edges, chosen::test).values()))
            .toList());
  }
}
