package org.modewright.core.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Formula;
import org.modewright.core.task.Cancellation;

/**
 * The games of a chain of conditions, c0 && !(c1 && !(c2 ...)), which the environment wants true.
 *
 * <p>Once a check of level n has failed, that level and the later ones no longer matter. So layer n
 * is the game on levels 0 to n - 1, and a step that fails a check leaves for an earlier layer,
 * which is solved first. A play starts in the last layer. No register has to remember a failure.
 */
final class Layers {
  /**
   * The work that finding the reachable states may take, besides as much as building the game took.
   */
  private static final long SEARCH_BUDGET = 1_000_000;

  /** The same for a superset of them, which is mostly found at once or not for long. */
  private static final long COARSE_BUDGET = 300_000;

  private final GameGraph graph;
  private final Bdds bdds;
  private final List<Condition> levels;
  private final Cancellation cancellation;

  /** By layer: its states, and the steps that stay in it. */
  private final List<Bdd> domains = new ArrayList<>();

  private final List<Bdd> staying = new ArrayList<>();

  private final Map<Integer, Bdd> failing = new HashMap<>();

  private final Map<Integer, ZielonkaTree> trees = new HashMap<>();
  private final Map<Integer, Bdd> played = new HashMap<>();
  private final Map<Integer, UnaryOperator<Bdd>> successors = new HashMap<>();
  private final Map<Integer, Bdd> goals = new HashMap<>();
  private final Map<Integer, Bdd> won = new HashMap<>();
  private final Map<List<Object>, Bdd> settled = new HashMap<>();

  Layers(GameGraph graph, List<Condition> levels, Cancellation cancellation) {
    this.graph = graph;
    this.levels = levels;
    this.cancellation = cancellation;
    bdds = graph.bdds();
    domains.add(graph.domain());
    staying.add(graph.domain());
    for (int level = 0; level < levels.size(); level++) {
      Scope scope = bdds.scope();
      List<Formula> checks = levels.get(level).checks();
      Bdd invariants = graph.invariants(checks);
      Bdd remembered = graph.remembering(invariants);
      Bdd before = staying.get(level).and(remembered);
      Bdd kept =
          graph.passing(before.and(invariants), checks.stream().filter(Formula::hasPast).toList());
      domains.add(domains.get(level).and(remembered));
      staying.add(kept);

      scope.keepOnly(domains.get(level + 1), kept);
    }
  }

  /** The layer in which a play starts. */
  int main() {
    return levels.size();
  }

  Bdd domain(int layer) {
    return domains.get(layer);
  }

  Bdd staying(int layer) {
    return staying.get(layer);
  }

  /** The steps at which the level is the first to fail. */
  Bdd failing(int level) {
    return remembered(
        failing, level, () -> staying(level).and(domain(level + 1)).andNot(staying(level + 1)));
  }

  /** The steps that leave the layer for a state that the system wins. */
  Bdd goal(int layer) {
    return remembered(goals, layer, () -> leavingFor(layer, this::won));
  }

  /** The states that the system wins. */
  Bdd won(int layer) {
    return remembered(
        won,
        layer,
        () -> solve(layer, staying(layer), goal(layer), domain(layer), bdds.constant(false)));
  }

  /** The same, or a superset without the start. */
  Bdd wonOrWithoutStart() {
    if (won.containsKey(main())) {
      return won(main());
    }
    Bdd states = solve(main(), staying(main()), goal(main()), domain(main()), graph.start());
    if (graph.start().implies(states)) {
      won.put(main(), states.pinned());
    }
    return states;
  }

  /** Solves the layer's condition on other steps. See {@link Subgame#solve(Bdd)}. */
  Bdd solve(int layer, Bdd allowed, Bdd goal, Bdd bound, Bdd needed) {
    Scope scope = bdds.scope();
    Subgame game = game(layer, allowed, goal, bound);
    if (game.isLeaf()) {
      return scope.keep(game.solve(needed));
    }
    // What is lost within a number of steps is found far more cheaply by itself.
    Bdd safe = game.safety().solve(needed);
    return scope.keep(needed.implies(safe) ? game.within(safe).solve(needed) : safe);
  }

  Subgame game(int layer, Bdd allowed, Bdd goal, Bdd bound) {
    Bdd played = played(layer);
    UnaryOperator<Bdd> into =
        successors.computeIfAbsent(
            layer, unused -> graph.machine().intoAmong(staying(layer).and(played)));
    return new Subgame(
        graph,
        into,
        tree(layer).root(),
        allowed.and(played),
        goal.andExists(played, graph.outputs()),
        bound.and(played));
  }

  /** The layer's states, or those of them that a play can be in. Its steps do not leave them. */
  Bdd played(int layer) {
    return remembered(
        played,
        layer,
        () -> {
          if (layer < main()) {
            return graph.machine().latchedBy(() -> failing(layer));
          }
          Machine machine = graph.machine();
          // Below a deep tree, each state that no play reaches may keep a colour alive, and so
          // whole branches.
          Optional<Bdd> reached =
              UndecidedPart.isDeep(tree(layer).root())
                  ? bdds.within(SEARCH_BUDGET + bdds.work(), () -> machine.search(staying(layer)))
                  : Optional.empty();
          return reached
              .or(
                  () ->
                      bdds.within(
                          COARSE_BUDGET + bdds.work() / 2,
                          () -> CoarseReachability.of(graph, staying(layer))))
              .orElseGet(() -> machine.neverLatchedBy(staying(layer)));
        });
  }

  /** States from which the player wins whatever anybody does. */
  Bdd settled(int layer, Player player) {
    return remembered(
        settled,
        List.of(layer, player),
        () -> {
          ZielonkaTree tree = tree(layer);
          if (!tree.isConstant() || tree.root().isWinning() != (player == Player.SYSTEM)) {
            return bdds.constant(false);
          }
          Bdd leaving = leavingFor(layer, earlier -> settled(earlier, player));
          return bdds.fixedPoint(
              domain(layer),
              states -> leaving.or(staying(layer).and(graph.into(states))).forAll(graph.signals()));
        });
  }

  /** The steps that leave the layer for the given states of an earlier one. */
  Bdd leavingFor(int layer, IntFunction<Bdd> targets) {
    Bdd steps = bdds.constant(false);
    for (int level = 0; level < layer; level++) {
      Bdd target =
          staying(level).and(domain(level + 1)).implies(staying(level + 1))
              ? bdds.constant(false)
              : targets.apply(level);
      if (!target.isFalse()) {
        steps = steps.or(graph.into(target).and(domain(layer)).and(failing(level)));
      }
    }
    return steps;
  }

  private ZielonkaTree tree(int layer) {
    return trees.computeIfAbsent(
        layer,
        unused -> {
          Acceptance inner = Acceptance.constant(false);
          for (int level = layer - 1; level >= 0; level--) {
            inner = Acceptance.all(List.of(levels.get(level).acceptance(), inner.negated()));
          }
          return new ZielonkaTree(graph, inner.negated(), cancellation);
        });
  }

  private <K> Bdd remembered(Map<K, Bdd> results, K key, Supplier<Bdd> work) {
    if (!results.containsKey(key)) {
      results.put(key, bdds.scoped(work).pinned());
    }
    return results.get(key);
  }
}
