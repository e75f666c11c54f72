package org.modewright.core.diagnosis;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;

/** Tells which conditions no run meets. */
public final class Occurrences {
  private Occurrences() {}

  /**
   * The keys of the conditions that hold at no step of any run along the given steps. The search
   * goes forwards, so a long timer can exhaust the budget; then only those count that no step at
   * all meets.
   */
  public static <K> Set<K> never(
      GameGraph graph, Bdd steps, Map<K, Bdd> conditions, WorkBudget budget) {
    Bdds bdds = graph.bdds();
    Set<K> nowhere =
        new LinkedHashSet<>(
            Maps.filterValues(conditions, each -> !each.intersects(steps)).keySet());
    Set<K> unseen = new LinkedHashSet<>(Sets.difference(conditions.keySet(), nowhere));
    Scope scope = bdds.scope();
    // Sifting is not counted in the budget, and would cost many times the search.
    bdds.keepingOrder(
            () ->
                budget.spend(
                    bdds,
                    () -> {
                      Bdd reached = graph.start();
                      for (Bdd frontier = reached;
                          !frontier.isFalse() && !unseen.isEmpty();
                          scope.keepOnly(reached, frontier)) {
                        Bdd taken = steps.and(frontier);
                        unseen.removeIf(key -> taken.intersects(conditions.get(key)));
                        if (!unseen.isEmpty()) {
                          frontier = graph.machine().after(frontier, taken).andNot(reached);
                          reached = reached.or(frontier);
                        }
                      }
                      return unseen;
                    }))
        .ifPresent(nowhere::addAll);
    scope.keepOnly();
    return nowhere;
  }

  /** The steps at which no requirement is broken, whether or not the system can still win. */
  public static Bdd keeping(SynthesisGame game) {
    // Further levels belong to a guarantee, which is not broken when one of their checks fails.
    return game.levels().size() == Levels.COUNT
        ? game.legal()
        : game.graph()
            .passing(
                game.assumed(), Condition.all(game.levels().subList(0, Levels.COUNT)).checks());
  }
}
