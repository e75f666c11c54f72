package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Specification;

/** Questions about the assumptions, whose answers tell whether a win is hollow. */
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
    return CoreGame.of(specification, List.of(), true, budget)
        .flatMap(core -> budget.spend(core.graph().bdds(), () -> !canStayCooperative(core)));
  }

  /**
   * Whether the system can keep to states from which some run still meets the assumptions and the
   * guarantees together, unless the environment itself spoils that (Majumdar, Piterman and Schmuck,
   * TACAS 2019, call such strategies non-conflicting).
   */
  private static boolean canStayCooperative(CoreGame core) {
    GameGraph graph = core.graph();
    Bdds bdds = graph.bdds();
    Bdd fault = graph.answerable(core.game().assumed(), keepable(core.game())).not();
    Bdd steps = core.faultless();
    List<Acceptance> goals = new ArrayList<>(core.goals());
    goals.add(promised(core.game()));
    Bdd cooperative =
        bdds.fixedPoint(
            graph.domain(),
            states ->
                bdds.fixedPoint(
                    new FairCycles(graph, steps.and(states)).states(new Acceptance.All(goals)),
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
