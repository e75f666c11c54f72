package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * The modes that are lost if a run begins in them, all judged on one game (see {@link ModeStart}).
 *
 * @param unexamined the names of the modes for which the budget did not suffice
 */
record LostModes(List<Loss> lost, Set<String> unexamined) {
  /**
   * A mode that is lost.
   *
   * @param specification the one that starts in it
   * @param replay of a play that shows how
   * @param isOwn whether it is lost without being left
   */
  record Loss(Mode mode, Specification specification, Optional<Replay> replay, boolean isOwn) {}

  static LostModes of(ModeStart start, List<Mode> modes, WorkBudget budget) {
    List<Loss> lost = new ArrayList<>();
    Set<String> unexamined = new LinkedHashSet<>();
    Optional<SynthesisGame> game =
        modes.isEmpty() ? Optional.empty() : budget.game(start.anywhere());
    Optional<Attractor> attractor =
        game.flatMap(
            each ->
                budget.spend(
                    each.graph().bdds(),
                    () ->
                        new Attractor(each, each.graph().bdds().constant(false), found -> false)));
    for (Mode mode : modes) {
      if (attractor.isEmpty()
          || !examine(start, mode, game.get(), attractor.get(), budget, lost::add)) {
        unexamined.add(mode.name());
      }
    }
    return new LostModes(lost, unexamined);
  }

  /** Hands over the mode's loss if it is lost. Returns false if the budget runs out. */
  private static boolean examine(
      ModeStart start,
      Mode mode,
      SynthesisGame game,
      Attractor attractor,
      WorkBudget budget,
      Consumer<Loss> lost) {
    Bdds bdds = game.graph().bdds();
    Scope scope = bdds.scope();
    Optional<Optional<Loss>> outcome =
        budget.spend(bdds, () -> quickLoss(start, mode, game, attractor, budget.cancellation()));
    scope.keepOnly();
    Optional<Loss> loss = outcome.flatMap(each -> each);
    if (loss.isEmpty() || loss.get().replay().isPresent()) {
      loss.ifPresent(lost);
      return outcome.isPresent();
    }
    // The loss takes for ever, or goes through a broken assumption: it needs a game of its own.
    Specification started = loss.get().specification();
    Optional<Optional<Play>> play =
        budget
            .game(started)
            .flatMap(
                own ->
                    budget.spend(
                        own.graph().bdds(),
                        () -> new PlaySearch(CoreGame.whole(started, own)).fromStart()));
    play.flatMap(each -> each)
        .map(
            each ->
                new Replay(
                    started, UnrealizableCore.candidates(started), each, budget.cancellation()))
        .ifPresent(
            replay ->
                lost.accept(new Loss(mode, started, Optional.of(replay), staysIn(mode, replay))));
    return play.isPresent();
  }

  private static Optional<Loss> quickLoss(
      ModeStart start,
      Mode mode,
      SynthesisGame game,
      Attractor attractor,
      Cancellation cancellation) {
    GameGraph graph = game.graph();
    Specification anywhere = start.anywhere();
    Bdd inMode = graph.holding(mode, anywhere.info().timing());
    Bdd entry = graph.start().and(ModeStart.entering(graph, inMode, game.legal()));
    Predicate<Attractor> isLost = found -> entry.intersects(found.losing(inMode, found.safe()));
    if (!isLost.test(attractor)
        && (game.isSafety() || !entry.intersects(attractor.losing(inMode, game.winning())))) {
      return Optional.empty();
    }
    PlaySearch search = new PlaySearch(CoreGame.whole(anywhere, game));
    // The mode is left by a legal step, or by inputs that select another.
    Bdd leaving =
        game.legal().andNot(inMode).or(inMode.exists(graph.outputs()).not()).andNot(graph.start());
    Optional<Play> own = search.startingIn(inMode, new Attractor(game, leaving, isLost), leaving);
    Specification started = start.in(mode, game);
    Optional<Replay> replay =
        own.or(() -> search.startingIn(inMode, attractor, graph.bdds().constant(false)))
            .map(
                play ->
                    new Replay(started, UnrealizableCore.candidates(started), play, cancellation));
    return Optional.of(new Loss(mode, started, replay, own.isPresent()));
  }

  private static boolean staysIn(Mode mode, Replay replay) {
    int settled = replay.steps().size() - (replay.loopStart().isPresent() ? 0 : 1);
    return IntStream.range(0, settled)
        .allMatch(step -> replay.modeAt(step).equals(Optional.of(mode)));
  }
}
