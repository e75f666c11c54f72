package org.modewright.core.projection;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.phrase.SignalCover;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;

/**
 * What the game of the whole specification tells about entering and leaving each mode, as far as it
 * can be said briefly of the signals of one step.
 *
 * @param conditions by mode, what every step in the mode meets after which the system can still
 *     win: false if there is none, and empty if that is not known or too long to write
 * @param targets by mode, modes that are enough to hand over to; empty if that is not known
 * @param names the intervals of numbers in the conditions
 */
record EntryConditions(
    List<Optional<Formula>> conditions,
    List<Optional<List<Integer>>> targets,
    List<Abbreviation> names) {
  /** Conditions may add so many symbols even to the projection of a very short specification. */
  private static final int LEAST_ROOM = 20;

  /** Nobody reads more. */
  private static final int MOST_ROOM = 1000;

  static EntryConditions unknown(int modes) {
    return new EntryConditions(
        Collections.nCopies(modes, Optional.empty()),
        Collections.nCopies(modes, Optional.empty()),
        List.of());
  }

  /**
   * Solves the game, as far as that is still to be done.
   *
   * @param game of the specification with its declared entries
   */
  static EntryConditions of(Specification specification, SynthesisGame game) {
    // Once the game is solved, sifting would use up the budget for BDDs that are soon dropped.
    return game.isWonWithoutBreach()
        ? game.graph().bdds().keepingOrder(() -> ofWon(specification, game))
        : unknown(specification.modes().size());
  }

  private static EntryConditions ofWon(Specification specification, SynthesisGame game) {
    List<Mode> modes = specification.modes();
    GameGraph graph = game.graph();
    Bdds bdds = graph.bdds();
    Bdd winning = game.winningSteps();
    List<Bdd> holding = modes.stream().map(mode -> bdds.of(mode.predicate())).toList();
    Bdd legalLetters = game.legal().exists(graph.registers());
    Bdd winningLetters = winning.exists(graph.registers());
    List<Bdd> answers =
        holding.stream().map(each -> winning.andExists(each, graph.outputs())).toList();
    List<Optional<Formula>> conditions = new ArrayList<>();
    List<Optional<List<Integer>>> targets = new ArrayList<>();
    // Each projection states the conditions of all modes.
    long room = Math.min(LEAST_ROOM + specification.length() / 2, MOST_ROOM);
    SignalCover cover = new SignalCover(specification);
    for (int mode = 0; mode < modes.size(); mode++) {
      Scope scope = bdds.scope();
      Optional<Formula> condition =
          cover.of(winningLetters, legalLetters.and(holding.get(mode)), room);
      room -= condition.filter(formula -> !formula.isConstant()).map(Formula::length).orElse(0L);
      conditions.add(condition);
      targets.add(
          game.isSafety()
              ? Optional.of(targets(graph, winning.and(holding.get(mode)), answers, mode))
              : Optional.empty());
      scope.keepOnly();
    }
    return new EntryConditions(conditions, targets, cover.names());
  }

  boolean isNeverEntered(int mode) {
    return conditions.get(mode).filter(Formula::isFalse).isPresent();
  }

  /**
   * As few modes as answer all that may follow the steps and that the mode itself cannot answer.
   */
  private static List<Integer> targets(GameGraph graph, Bdd steps, List<Bdd> answers, int mode) {
    Bdds bdds = graph.bdds();
    Bdd unanswered =
        graph.machine().afterAtMost(bdds.constant(true), steps).andNot(answers.get(mode));
    // Taking answers away from a small set is far cheaper than joining those of many modes.
    List<Integer> useful = new ArrayList<>();
    Bdd left = unanswered;
    for (int other = 0; other < answers.size() && !left.isFalse(); other++) {
      if (left.intersects(answers.get(other))) {
        useful.add(other);
        left = left.andNot(answers.get(other));
      }
    }
    Bdd needed = unanswered.andNot(left);
    return MinimalSubset.of(
        useful,
        some -> Lists.transform(some, answers::get).stream().reduce(needed, Bdd::andNot).isFalse());
  }
}
