package org.modewright.core.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.automaton.Timer;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;

/**
 * Speeds up a player's attractor while it only counts through long timers, in the manner of Heim
 * and Dimitrova's acceleration (POPL 2024). The states that the last k rounds added, with their
 * timers turned back by k, are a guess C at what the next k rounds would add. The guess is cut down
 * until, with A the attractor so far,
 *
 * <pre>
 * C implies CPre(A' || tick && C')
 * </pre>
 *
 * where tick says that one chosen timer runs on. It cannot do so for ever, so C belongs to the
 * attractor. A wrong guess costs time, and never changes the result.
 */
final class Acceleration {
  /**
   * Plain rounds before a guess. Most attractors end sooner, and timers no longer than a few times
   * this need no help.
   */
  private static final int ROUNDS = 8;

  private static final int LONG_TIMER = 8 * ROUNDS;

  /** States that double in size as the span does show that the order is at fault. */
  private static final int GROWTH = 2;

  private final Subgame game;
  private final GameGraph graph;
  private final Bdds bdds;
  private final Player player;
  private final List<Timer> longTimers;

  /** The attractor as it was {@link #span} rounds ago. */
  private Bdd earlier;

  private int span;

  /**
   * By group, the size of the states that the last rounds added, when the order was last looked at.
   */
  private final Map<List<Timer>, Integer> settledSizes = new HashMap<>();

  private int patience = ROUNDS;

  /** For the attractor of the player who does not win by staying in the subgame. */
  Acceleration(Subgame game) {
    this.game = game;
    graph = game.graph();
    bdds = graph.bdds();
    player = game.node().isWinning() ? Player.ENVIRONMENT : Player.SYSTEM;
    earlier = bdds.constant(false);
    longTimers =
        graph.automaton().timers().stream().filter(timer -> timer.steps() > LONG_TIMER).toList();
  }

  /** What must outlive the round. */
  Bdd kept() {
    return earlier;
  }

  /**
   * To be called after each round.
   *
   * @param iterate the subgame's, which holds the system's states
   * @return further states of the attractor, and the player's moves there; for the system they lack
   *     the exits
   */
  Optional<Extraction.Result> afterRound(Bdd iterate) {
    if (longTimers.isEmpty() || ++span < patience) {
      return Optional.empty();
    }
    Bdd before = player == Player.SYSTEM ? iterate : game.bound().andNot(iterate);
    Extraction.Result all = new Extraction.Result(before, bdds.constant(false));
    // The first rounds are unlike the later ones, so they only set the mark.
    List<List<Timer>> groups = earlier.isFalse() ? List.of() : groups(before);
    while (true) {
      Extraction.Result more = all;
      for (List<Timer> group : groups) {
        more = extended(more, group);
      }
      if (more.states().equals(all.states())) {
        break;
      }
      all = more;
      span = (int) Math.min(2L * span, Integer.MAX_VALUE / 2);
    }
    boolean gained = !all.states().equals(before);
    patience = gained || earlier.isFalse() ? ROUNDS : 2 * patience;
    earlier = all.states();
    span = 0;
    return gained
        ? Optional.of(new Extraction.Result(all.states().andNot(before), all.moves()))
        : Optional.empty();
  }

  /**
   * The long timers, in groups of which each alone decides over some of the states that were added
   * since the mark. Those of unrelated parts of a plant must be guessed and ordered apart.
   */
  private List<List<Timer>> groups(Bdd attractor) {
    Scope scope = bdds.scope();
    List<List<Timer>> groups = new ArrayList<>();
    Bdd unexplained = attractor.andNot(earlier);
    Set<Atom> support = Set.copyOf(unexplained.support());
    List<Timer> timers =
        longTimers.stream().filter(timer -> !Collections.disjoint(support, timer.bits())).toList();
    while (!unexplained.isFalse() && groups.size() < timers.size()) {
      Bdd rest = unexplained;
      List<Timer> group =
          MinimalSubset.of(timers, some -> decidedBy(some, attractor).intersects(rest));
      unexplained = scope.keep(rest.andNot(decidedBy(group, attractor)));
      groups.add(group);
    }
    scope.keepOnly();
    groups.removeIf(List::isEmpty);
    return groups;
  }

  /** The states that are in the attractor whatever the other long timers show within the bound. */
  private Bdd decidedBy(List<Timer> timers, Bdd attractor) {
    List<Atom> others =
        longTimers.stream()
            .filter(timer -> !timers.contains(timer))
            .flatMap(timer -> timer.bits().stream())
            .toList();
    Variables hidden = bdds.variables(others);
    return attractor.exists(hidden).andNot(game.bound().andExists(attractor.not(), hidden));
  }

  private Extraction.Result extended(Extraction.Result sofar, List<Timer> timers) {
    Scope scope = bdds.scope();
    Bdd band = decidedBy(timers, sofar.states()).andNot(decidedBy(timers, earlier));
    int settled = settledSizes.getOrDefault(timers, 0);
    if (timers.size() > 1 && band.size() > GROWTH * settled) {
      // Timers that are compared cost a node for each value, unless their bits of equal weight
      // stand together.
      if (settled > 0) {
        bdds.gather(interleaved(timers));
      }
      settledSizes.put(timers, band.size());
    }
    Map<Atom, Bdd> later = new HashMap<>();
    timers.forEach(
        timer -> timer.after(span).forEach((bit, value) -> later.put(bit, bdds.of(value))));
    Bdd guess = band.compose(later).and(game.bound());
    Bdd states = sofar.states();
    Bdd moves = sofar.moves();
    for (Timer timer : timers) {
      Optional<Extraction.Result> proven =
          proven(guess.andNot(states), states, bdds.of(graph.automaton().ticking(timer)));
      if (proven.isPresent()) {
        states = states.or(proven.get().states());
        moves = moves.or(proven.get().moves());
      }
    }
    scope.keepOnly(states, moves);
    return new Extraction.Result(states, moves);
  }

  /** The timers' bits, the most significant first. */
  private static List<Atom> interleaved(List<Timer> timers) {
    List<Atom> bits = new ArrayList<>();
    for (int weight = timers.stream().mapToInt(timer -> timer.bits().size()).max().orElse(0) - 1;
        weight >= 0;
        weight--) {
      for (Timer timer : timers) {
        if (weight < timer.bits().size()) {
          bits.add(timer.bits().get(weight));
        }
      }
    }
    return bits;
  }

  /** The part of the guess that meets the condition, if a few rounds find it. */
  private Optional<Extraction.Result> proven(Bdd guess, Bdd attractor, Bdd tick) {
    Bdd arriving =
        game.into(player == Player.SYSTEM ? attractor : attractor.or(game.bound().not()));
    Bdd states = guess;
    for (int round = 0; round < ROUNDS && !states.isFalse(); round++) {
      Bdd wanted = arriving.or(tick.and(game.into(states)));
      Bdd steps = game.allowed().and(player == Player.SYSTEM ? wanted : wanted.not());
      Bdd answered = game.exit().or(steps.exists(graph.outputs()));
      Bdd forced =
          player == Player.SYSTEM
              ? answered.forAll(graph.inputs())
              : answered.forAll(graph.inputs()).not();
      if (states.implies(forced)) {
        return Optional.of(
            new Extraction.Result(
                states, states.and(player == Player.SYSTEM ? steps : answered.not())));
      }
      states = states.and(forced);
    }
    return Optional.empty();
  }
}
