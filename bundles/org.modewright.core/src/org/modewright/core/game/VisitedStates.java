package org.modewright.core.game;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;

/**
 * Narrows the system's strategy to the states that one choice among its moves visits. The others
 * then cost no gates.
 */
final class VisitedStates {
  private VisitedStates() {}

  /**
   * The strategy on those states, with all its moves that stay among them.
   *
   * @param choice a predicate that picks a move in each situation
   */
  static WinningStrategy of(SynthesisGame game, WinningStrategy strategy, Formula choice) {
    GameGraph graph = game.graph();
    Bdds bdds = graph.bdds();
    Map<Atom, Bdd> next = new LinkedHashMap<>();
    for (Map<Atom, Formula> registers : List.of(graph.automaton().registers(), strategy.memory())) {
      registers.forEach(
          (register, value) -> {
            if (bdds.has(register)) {
              next.put(register, bdds.of(value));
            }
          });
    }
    Machine machine = new Machine(bdds, next);
    Bdd moves = strategy.main().moves();
    List<Bdd> taken = new ArrayList<>(List.of(moves.and(game.legal())));
    Parts.conjuncts(choice).forEach(part -> taken.add(bdds.of(part)));
    Bdd visited = machine.search(bdds.and(taken));
    return strategy.within(
        visited, moves.and(visited).and(machine.into(visited).or(game.legal().not())));
  }
}
