package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Specification;

/** Questions about the assumptions, whose answers tell whether a win is vacuous. */
public final class Promises {
  private Promises() {}

  /** Whether some run keeps all the assumptions; empty if the budget runs out. */
  public static Optional<Boolean> canBeKept(SynthesisGame game, WorkBudget budget) {
    return budget.spend(game.graph().bdds(), () -> game.graph().start().implies(keepable(game)));
  }

  /**
   * Whether every controller, in some run, makes an assumption fail or leaves the environment no
   * way to keep one. Empty if the budget runs out.
   *
   * @param game the specification's, which the system wins
   */
  public static Optional<Boolean> mustBeBroken(
      Specification specification, SynthesisGame game, WorkBudget budget) {
    Optional<Boolean> atSomeStep =
        budget.spend(game.graph().bdds(), () -> !game.isWonWithoutBreach());
    if (atSomeStep.orElse(true) || !game.canBeStarved()) {
      return atSomeStep;
    }
    if (game.levels().size() == Levels.COUNT) {
      Acceptance all = Condition.all(game.levels()).acceptance();
      return budget.spend(
          game.graph().bdds(), () -> !canStayCooperative(game, game.winningSteps(), all));
    }
    // Further levels split a guarantee into cases, so this takes a graph that has it whole.
    return CoreGame.of(specification, List.of(), true, budget)
        .flatMap(
            core -> {
              List<Acceptance> goals = new ArrayList<>(core.goals());
              goals.add(promised(core.game()));
              return budget.spend(
                  core.graph().bdds(),
                  () ->
                      !canStayCooperative(
                          core.game(), core.faultless(), new Acceptance.All(goals)));
            });
  }

  /**
   * Whether the system can keep to the steps, and to states from which some run along them still
   * meets the goals, unless the environment itself spoils that. Majumdar, Piterman and Schmuck
   * (TACAS 2019) call such strategies non-conflicting. That one strategy both does this and wins is
   * not checked, so a yes may be wrong, but never a no.
   *
   * @param goals the eventualities of the assumptions and of the guarantees
   */
  private static boolean canStayCooperative(SynthesisGame game, Bdd steps, Acceptance goals) {
    GameGraph graph = game.graph();
    Bdds bdds = graph.bdds();
    Bdd fault = graph.answerable(game.assumed(), keepable(game)).not();
    Bdd cooperative =
        bdds.fixedPoint(
            graph.domain(),
            states ->
                bdds.fixedPoint(
                    new FairCycles(graph, steps.and(states)).states(goals),
                    safe ->
                        safe.and(fault.or(graph.answerable(steps, safe)).forAll(graph.inputs()))));
    return graph.start().implies(cooperative);
  }

  /** The states from which some run keeps the assumptions. */
  private static Bdd keepable(SynthesisGame game) {
    Acceptance promised = promised(game);
    return promised.equals(Acceptance.constant(true))
        ? game.viable()
        : new FairCycles(game.graph(), game.assumed()).states(promised);
  }

  private static Acceptance promised(SynthesisGame game) {
    return Acceptance.all(
        IntStream.range(0, Levels.COUNT)
            .filter(Levels::isAssumption)
            .mapToObj(level -> game.levels().get(level).acceptance())
            .toList());
  }
}
