package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Machine;
import org.modewright.core.game.GameGraph;
import org.modewright.core.logic.Atom;

/**
 * Chooses the steps of a system that cannot win but does its best. Where the inputs leave a choice,
 * it also chooses those that let it.
 */
interface SystemPolicy {
  /** The best of the steps that are open in this state; never none. */
  Bdd best(Bdd state, Bdd options);

  /** Its own memory after a step at which these registers and signals were on. */
  default int after(Set<Atom> on) {
    return 0;
  }

  /** Those of the options that meet the wish, or all if none does. */
  static Bdd preferring(Bdd options, Bdd wish) {
    return options.intersects(wish) ? options.and(wish) : options;
  }

  /** For a play that the environment ends: break nothing until then, and hold out longest. */
  final class LongestSurvival implements SystemPolicy {
    private final GameGraph graph;
    private final Attractor attractor;
    private final Bdd legal;
    private final Bdd faultless;
    private final Bdd towardsClash;

    LongestSurvival(CoreGame game, Attractor attractor) {
      graph = game.graph();
      this.attractor = attractor;
      legal = game.game().legal();
      faultless = game.faultless();
      Bdd attacks = attractor.attacks();
      Bdd stuck = attacks.andNot(legal.exists(graph.outputs()));
      Bdd steps = attacks.and(faultless);
      Bdd states =
          graph
              .bdds()
              .fixedPoint(
                  stuck.exists(graph.inputs()),
                  found -> found.or(steps.andExists(graph.into(found), graph.signals())));
      towardsClash = stuck.or(faultless.and(graph.into(states)));
    }

    /** The steps of the plays that end in a clash of the core with nothing broken before. */
    Bdd towardsClash() {
      return towardsClash;
    }

    @Override
    public Bdd best(Bdd state, Bdd options) {
      Bdd kept = preferring(preferring(preferring(options, towardsClash), legal), faultless);
      List<Bdd> surviving = attractor.surviving();
      int rank = Bisection.first(surviving.size(), k -> !surviving.get(k).intersects(state));
      for (int k = Math.min(rank, surviving.size()) - 2; k > 0; k--) {
        Bdd longest = kept.and(graph.into(surviving.get(k)));
        if (!longest.isFalse()) {
          return longest;
        }
      }
      return kept;
    }
  }

  /** For a play without end: break nothing, and meet as many goals as possible, in turn. */
  final class Cycling implements SystemPolicy {
    private final Bdd staying;
    private final List<Bdd> goals;
    private final Rings approach;
    private final List<Rings> ways = new ArrayList<>();
    private int turn;

    private Cycling(
        GameGraph graph, Machine machine, Bdd steps, FairCycles.Cycles cycles, Bdd state) {
      Bdd nowhere = graph.bdds().constant(false);
      staying = cycles.staying().and(machine.into(cycles.states()));
      goals = cycles.recurring().stream().map(staying::and).toList();
      approach = new Rings(machine, graph.signals(), steps, staying, state);
      goals.forEach(goal -> ways.add(new Rings(machine, graph.signals(), staying, goal, nowhere)));
    }

    /** Empty if the strategy leaves no run from the state that breaks nothing for ever. */
    static Optional<SystemPolicy> of(CoreGame game, CounterStrategy strategy, Bdd state) {
      for (Supplier<Bdd> kept :
          List.<Supplier<Bdd>>of(game::faultless, game.game()::legal, game::unexcused)) {
        Bdd steps = kept.get().and(strategy.moves());
        Optional<FairCycles.Cycles> cycles =
            new FairCycles(game.graph(), strategy.machine(), steps).best(state, game.goals());
        if (cycles.isPresent()) {
          return Optional.of(
              new Cycling(game.graph(), strategy.machine(), steps, cycles.get(), state));
        }
      }
      return Optional.empty();
    }

    @Override
    public Bdd best(Bdd state, Bdd options) {
      if (!options.intersects(staying) || goals.isEmpty()) {
        return approach.nearest(options);
      }
      Bdd best = ways.get(turn).nearest(options.and(staying));
      // The more goals a step meets, the shorter the loop.
      for (int i = 1; i < goals.size(); i++) {
        best = preferring(best, goals.get((turn + i) % goals.size()));
      }
      return best;
    }

    @Override
    public int after(Set<Atom> on) {
      for (int i = 0; i < goals.size() && goals.get(turn).holdsFor(on::contains); i++) {
        turn = (turn + 1) % goals.size();
      }
      return turn;
    }
  }
}
