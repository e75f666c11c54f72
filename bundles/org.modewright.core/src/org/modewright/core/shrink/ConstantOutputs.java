package org.modewright.core.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

/** Solves a game again with as many outputs held constant as still let the system win. */
final class ConstantOutputs {
  private ConstantOutputs() {}

  /** A controller of the last game that was won within the budget; empty if that is the given. */
  static Optional<HintedCircuit> controller(
      SynthesisGame game, Circuit known, Budget budget, Cancellation cancellation) {
    Bdds bdds = game.graph().bdds();
    // The rest of the budget is for the strategy.
    Budget solving = budget.part(budget.left() / 2);
    List<Formula> held = new ArrayList<>();
    List<Formula> open = new ArrayList<>();
    for (int i = 0; i < known.outputs().size(); i++) {
      Atom output = known.outputs().get(i);
      int driver = known.drivers().get(i);
      if (driver > Circuit.TRUE) {
        open.addAll(List.of(Formulas.not(output), output));
      } else {
        held.add(driver == Circuit.TRUE ? output : Formulas.not(output));
      }
    }
    Optional<SynthesisGame> best = Optional.empty();
    for (Formula literal : open) {
      if (!held.contains(Formulas.not(literal))) {
        held.add(literal);
        SynthesisGame last = best.orElse(game);
        Optional<SynthesisGame> won =
            solving
                .attempt(bdds, () -> won(last, literal, held, cancellation))
                .flatMap(Function.identity());
        if (won.isEmpty()) {
          held.remove(literal);
        }
        best = won.isPresent() ? won : best;
      }
    }
    return best.flatMap(
        each -> budget.attempt(bdds, () -> StrategyCircuit.of(each.graph(), each.strategy())));
  }

  private static Optional<SynthesisGame> won(
      SynthesisGame game, Formula literal, List<Formula> held, Cancellation cancellation) {
    GameGraph graph = game.graph();
    Bdd holding = graph.of(literal);
    // Most outputs fail at once: somewhere the rules demand the opposite.
    Bdd answerable = game.winningFailures().or(game.legal()).andExists(holding, graph.outputs());
    if (!graph.start().implies(answerable)) {
      return Optional.empty();
    }
    List<Condition> levels = new ArrayList<>(game.levels());
    Condition constant = new Condition(held, Acceptance.constant(true));
    levels.set(Levels.PRESET, Condition.all(List.of(levels.get(Levels.PRESET), constant)));
    return Optional.of(new SynthesisGame(graph, levels, cancellation))
        .filter(each -> game.isWonWithoutBreach() ? each.isWonWithoutBreach() : each.isWon());
  }
}
