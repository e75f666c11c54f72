package org.modewright.core.diagnosis;

import static org.modewright.core.diagnosis.SystemPolicy.preferring;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/** Plays the environment's win in a {@link CoreGame}, against a system that does its best. */
final class PlaySearch {
  private final Specification specification;
  private final CoreGame core;
  private final SynthesisGame game;
  private final GameGraph graph;
  private final Bdd none;

  PlaySearch(CoreGame core) {
    specification = core.specification();
    this.core = core;
    game = core.game();
    graph = core.graph();
    none = graph.bdds().constant(false);
  }

  /** The play from the first step; empty if the system wins. */
  Optional<Play> fromStart() {
    Attractor attractor = new Attractor(game, none, found -> !graph.start().implies(found.safe()));
    Optional<Play> quick = Optional.empty();
    if (!graph.start().implies(attractor.safe())) {
      quick =
          finish(
              new Playout(core, CounterStrategy.quickest(game, attractor)),
              new SystemPolicy.LongestSurvival(core, attractor),
              none);
    }
    if (quick.isPresent() || game.isWon()) {
      return quick;
    }
    CounterStrategy strategy = CounterStrategy.of(graph, game.strategy());
    return finish(new Playout(core, strategy), strategy, attractor);
  }

  /**
   * A play that takes a shortest way into the mode, breaking nothing, and is lost from there. Empty
   * if there is none.
   *
   * @param ends whether to look for a play that ends. Where the mode itself is lost only in the
   *     limit, such a play would rest on a mistake that the system made on its way there.
   */
  Optional<Play> byWayOf(Mode mode, boolean ends) {
    Attractor attractor = new Attractor(game, none, found -> false);
    Bdd inMode = graph.holding(mode, specification.info().timing());
    Bdd faultless = core.faultless();
    Bdd entering = ModeStart.entering(graph, inMode, faultless);
    SystemPolicy.LongestSurvival policy = new SystemPolicy.LongestSurvival(core, attractor);
    Bdd soon = entering.and(attractor.losing(inMode, attractor.safe()));
    for (Bdd entry : ends ? List.of(soon.and(policy.towardsClash()), soon) : List.<Bdd>of()) {
      Playout playout = new Playout(core, CounterStrategy.quickest(game, attractor));
      if (leadIn(playout, faultless, entry)) {
        open(playout, entry, inMode, attractor, policy);
        Optional<Play> play = finish(playout, policy, none);
        if (play.isPresent()) {
          return play;
        }
      }
    }
    Bdd entry = entering.and(attractor.losing(inMode, game.winning()));
    if (entry.isFalse()) {
      return Optional.empty();
    }
    CounterStrategy strategy = CounterStrategy.of(graph, game.counterStrategy());
    Playout playout = new Playout(core, strategy);
    if (!leadIn(playout, faultless, entry)) {
      return Optional.empty();
    }
    playout.step(
        playout.state().and(entry),
        options -> preferring(preferring(options, faultless), graph.into(attractor.safe())));
    return finish(playout, strategy, attractor);
  }

  /**
   * The quickest play whose first step is in the mode, if the attractor holds one.
   *
   * @param escapes the steps that the attractor counts as won
   */
  Optional<Play> startingIn(Bdd inMode, Attractor attractor, Bdd escapes) {
    Bdd entry =
        graph
            .start()
            .and(ModeStart.entering(graph, inMode, game.legal()))
            .and(attractor.losing(inMode, attractor.safe()));
    if (entry.isFalse()) {
      return Optional.empty();
    }
    SystemPolicy policy = new SystemPolicy.LongestSurvival(core, attractor);
    Playout playout = new Playout(core, CounterStrategy.quickest(game, attractor));
    open(playout, entry, inMode, attractor, policy);
    return finish(playout, policy, escapes);
  }

  private boolean leadIn(Playout playout, Bdd steps, Bdd entry) {
    Rings way = new Rings(graph.machine(), graph.signals(), steps, entry, graph.start());
    boolean found = way.states().intersects(graph.start());
    if (found) {
      playout.leadIn(way, entry);
    }
    return found;
  }

  /** Takes the entering step from which the environment wins soonest. */
  private void open(
      Playout playout, Bdd entry, Bdd inMode, Attractor attractor, SystemPolicy policy) {
    Bdd state = playout.state();
    Bdd options = state.and(entry);
    List<Bdd> surviving = attractor.surviving();
    int rank =
        Bisection.first(
            surviving.size(), k -> options.intersects(attractor.losing(inMode, surviving.get(k))));
    playout.step(
        options.and(attractor.losing(inMode, surviving.get(rank))),
        open -> policy.best(state, open));
  }

  private Optional<Play> finish(Playout playout, CounterStrategy strategy, Attractor attractor) {
    return finish(
        playout,
        SystemPolicy.Cycling.of(core, strategy, playout.state())
            .orElseGet(() -> new SystemPolicy.LongestSurvival(core, attractor)),
        none);
  }

  private Optional<Play> finish(Playout playout, SystemPolicy policy, Bdd escapes) {
    return playout
        .finish(policy, escapes)
        .map(
            play ->
                specification.info().timing() == Timing.MEALY
                    ? play
                    : (play.loopStart().isPresent() ? play : playout.continued())
                        .withEarlierInputs(Set.copyOf(specification.inputAtoms())))
        .map(Play::shortest);
  }
}
