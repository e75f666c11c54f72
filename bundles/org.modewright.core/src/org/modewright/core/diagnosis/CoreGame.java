package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * The game in which the system owes only some of its guarantees, the core, on a graph that also
 * tells whether it keeps the others.
 */
final class CoreGame {
  private final Specification specification;
  private final Specification mealy;
  private final Set<Requirement> core;
  private final SynthesisGame game;
  private final Condition others;

  private CoreGame(
      Specification specification, List<Requirement> core, SynthesisGame game, Condition others) {
    this.specification = specification;
    mealy = specification.retimed(Timing.MEALY);
    this.core = new HashSet<>(core);
    this.core.addAll(specification.withRequirements(core).retimed(Timing.MEALY).requirements());
    this.game = game;
    this.others = others;
  }

  /** The specification's own game, whose core is all its guarantees. */
  static CoreGame whole(Specification specification, SynthesisGame game) {
    return new CoreGame(
        specification, UnrealizableCore.candidates(specification), game, Condition.NONE);
  }

  /**
   * Builds the game.
   *
   * @param foresight false leaves the other guarantees out of the graph. That is cheaper, but a run
   *     can then keep them only step by step, without looking ahead.
   */
  static Optional<CoreGame> of(
      Specification specification, List<Requirement> core, boolean foresight, WorkBudget budget) {
    List<Requirement> rest = new ArrayList<>(UnrealizableCore.candidates(specification));
    rest.removeIf(each -> !foresight || core.contains(each));
    List<Formula> formulas =
        specification.withRequirements(rest).retimed(Timing.MEALY).requirements().stream()
            .map(Requirement::onRun)
            .toList();
    List<Condition> others = new ArrayList<>();
    return budget
        .game(
            UnrealizableCore.restricted(specification, core),
            translation -> others.add(translation.of(formulas)))
        .map(game -> new CoreGame(specification, core, game, others.get(0)));
  }

  /** The whole specification, with its own timing. */
  Specification specification() {
    return specification;
  }

  /** Whether the system loses the play of the game that goes round this loop. */
  boolean isLost(List<Set<Atom>> steps, int loopStart) {
    return !new Lasso(steps, loopStart)
        .holds(UnrealizableCore.restricted(mealy, core).formula(), 0);
  }

  /** The whole specification, with Mealy timing. */
  Specification mealy() {
    return mealy;
  }

  /** Whether the system owes this requirement, in either timing. */
  boolean owes(Requirement requirement) {
    return core.contains(requirement)
        || (requirement.implicit() && !requirement.section().isAssumption());
  }

  SynthesisGame game() {
    return game;
  }

  GameGraph graph() {
    return game.graph();
  }

  /** The steps that break nothing, in the core or outside it. */
  Bdd faultless() {
    return graph().passing(game.legal(), others.checks());
  }

  /** The steps that keep what a broken assumption does not excuse: PRESET, and strict ASSERT. */
  Bdd unexcused() {
    return graph()
        .passing(
            graph().domain(),
            Condition.all(
                    List.of(
                        game.levels().get(Levels.PRESET), game.levels().get(Levels.STRICT_ASSERT)))
                .checks());
  }

  /** What the guarantees ask in the limit, part by part; those outside the core first. */
  List<Acceptance> goals() {
    return Stream.of(others.acceptance(), game.levels().get(Levels.GUARANTEES).acceptance())
        .flatMap(
            each -> each instanceof Acceptance.All all ? all.parts().stream() : Stream.of(each))
        .toList();
  }
}
