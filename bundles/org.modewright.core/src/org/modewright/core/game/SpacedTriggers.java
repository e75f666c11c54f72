package org.modewright.core.game;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Spacing;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.automaton.Timer;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * Proves that the counters which stand in for long shift registers are exact: no trigger comes
 * while its counter is still needed, unless a check fails that makes the counter's level
 * irrelevant.
 */
final class SpacedTriggers {
  /** The search may have to count through the delay once, and to look at all else a few times. */
  private static final long STEPS = 2_000_000;

  private static final long STEPS_PER_COUNT = 2_000;

  private SpacedTriggers() {}

  static boolean hold(GameGraph graph, List<Condition> levels) {
    SymbolicAutomaton automaton = graph.automaton();
    Bdds bdds = graph.bdds();
    long counts = automaton.timers().stream().mapToLong(Timer::steps).sum();
    List<Formula> checks = new ArrayList<>();
    Set<Spacing> unproven = new LinkedHashSet<>(automaton.spacings());
    for (Condition level : levels) {
      checks.addAll(level.checks());
      Set<Atom> read =
          automaton.cone(Iterables.concat(level.checks(), level.acceptance().predicates()));
      List<Spacing> needed =
          unproven.stream().filter(each -> read.contains(each.register())).toList();
      needed.forEach(unproven::remove);
      Formula overlap = Formulas.or(needed.stream().map(Spacing::overlap).toList());
      if (!overlap.isFalse()
          && bdds.within(STEPS + STEPS_PER_COUNT * counts, () -> canOccur(graph, checks, overlap))
              .orElse(true)) {
        return false;
      }
    }
    return unproven.isEmpty();
  }

  private static boolean canOccur(GameGraph graph, List<Formula> checks, Formula predicate) {
    Bdds bdds = graph.bdds();
    Scope scope = bdds.scope();
    Bdd steps =
        graph.passing(graph.domain().and(graph.remembering(graph.invariants(checks))), checks);
    Bdd leading =
        bdds.fixedPoint(
            steps.andExists(bdds.of(predicate), graph.signals()),
            states ->
                graph.start().intersects(states)
                    ? states
                    : states.or(steps.andExists(graph.into(states), graph.signals())));
    boolean occurs = graph.start().intersects(leading);
    scope.keepOnly();
    return occurs;
  }
}
