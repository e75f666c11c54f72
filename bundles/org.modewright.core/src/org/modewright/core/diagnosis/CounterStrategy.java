package org.modewright.core.diagnosis;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.game.WinningStrategy;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Inputs with which the environment wins, as a machine that can be run.
 *
 * @param next for the graph's registers and the strategy's memory, what a step sets each to
 * @param moves situations; the environment may choose any
 * @param covered the steps after which the moves still win
 */
record CounterStrategy(Map<Atom, Bdd> next, Machine machine, Bdd moves, Bdd covered) {
  /** The quickest win, which has moves only within the attractor and until a check fails. */
  static CounterStrategy quickest(SynthesisGame game, Attractor attractor) {
    GameGraph graph = game.graph();
    return new CounterStrategy(
        encoded(graph, graph.automaton().registers()),
        graph.machine(),
        attractor.attacks(),
        game.legal());
  }

  /**
   * One of the game's strategies for the environment, which has a move whatever the system does.
   */
  static CounterStrategy of(GameGraph graph, WinningStrategy strategy) {
    Bdds bdds = graph.bdds();
    strategy.memory().keySet().stream()
        .filter(register -> !bdds.has(register))
        .forEach(register -> bdds.addOnTop(List.of(register)));
    Map<Atom, Bdd> next = encoded(graph, graph.automaton().registers());
    next.putAll(encoded(graph, strategy.memory()));
    Bdd moves = bdds.constant(false);
    for (WinningStrategy.Layer layer : strategy.layers()) {
      moves = bdds.of(layer.active()).ifThenElse(layer.moves(), moves);
    }
    // Once the system has lost for good, the strategy has no moves, and any inputs do.
    return new CounterStrategy(
        next,
        new Machine(bdds, next),
        moves.or(moves.exists(graph.inputs()).not()),
        bdds.constant(true));
  }

  /** The registers that are on after a step at which these registers and signals are. */
  Set<Atom> after(Set<Atom> on) {
    return Set.copyOf(Maps.filterValues(next, value -> value.holdsFor(on::contains)).keySet());
  }

  /** The state in which just these registers are on. */
  Bdd state(Set<Atom> on) {
    return moves.owner().cube(Maps.asMap(next.keySet(), on::contains));
  }

  private static Map<Atom, Bdd> encoded(GameGraph graph, Map<Atom, Formula> registers) {
    return new LinkedHashMap<>(
        Maps.transformValues(registers, next -> graph.bdds().of(next).pinned()));
  }
}
