package org.modewright.core.verify;

import com.google.common.collect.Maps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Formula;

/**
 * Finds out which predicates hold at some step of a closed loop, while the other side keeps its
 * checks.
 */
final class Witnesses {
  /** The work that the search may take, besides as much as building the loop took. */
  private static final long BUDGET = 1_000_000;

  private Witnesses() {}

  /** Where the search would take long, a predicate that it cannot rule out counts as holding. */
  static List<Formula> occurring(ClosedLoop loop, List<Formula> assumed, List<Formula> predicates) {
    Set<Formula> never =
        loop.bdds()
            .within(BUDGET + loop.bdds().work(), () -> never(loop, assumed, predicates))
            .orElse(Set.of());
    return predicates.stream().filter(predicate -> !never.contains(predicate)).toList();
  }

  private static Set<Formula> never(
      ClosedLoop loop, List<Formula> assumed, List<Formula> predicates) {
    Bdds bdds = loop.bdds();
    Set<Formula> unseen = new HashSet<>(predicates);
    Bdd all = loop.steps(bdds.constant(true), assumed);
    Bdd steps =
        all.and(loop.into(bdds.fixedPoint(bdds.constant(true), loop.predecessors().through(all))));
    Map<Formula, Bdd> meanings = Maps.toMap(predicates, loop::of);
    Machine machine = loop.machineFor(assumed);
    Scope scope = bdds.scope();
    Bdd reached = machine.start();
    for (Bdd frontier = reached; !frontier.isFalse(); scope.keepOnly(reached, frontier)) {
      Bdd taken = steps.and(frontier);
      unseen.removeIf(predicate -> taken.intersects(meanings.get(predicate)));
      frontier =
          unseen.isEmpty() ? bdds.constant(false) : machine.after(frontier, taken).andNot(reached);
      reached = reached.or(frontier);
    }
    return unseen;
  }
}
