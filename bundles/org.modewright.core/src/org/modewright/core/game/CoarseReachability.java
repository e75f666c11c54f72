package org.modewright.core.game;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formulas;

/**
 * Finds a superset of the reachable states in a few rounds, however long the timers are. It tells
 * of a timer only whether it runs, and nothing of a wide number: widening, as in abstract
 * interpretation. That is enough to see, for one, that no two of some timers ever run together.
 */
final class CoarseReachability {
  /** A number of so few bits, such as an enum, is followed value by value. */
  private static final int NARROW = 3;

  private CoarseReachability() {}

  /** States that include the start, and that the steps do not leave. */
  static Bdd of(GameGraph graph, Bdd steps) {
    Bdds bdds = graph.bdds();
    SymbolicAutomaton automaton = graph.automaton();
    Set<Atom> wide =
        automaton.numbers().stream()
            .filter(bits -> bits.size() > NARROW)
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    Variables forgotten =
        bdds.variables(
            Maps.filterValues(automaton.registers(), next -> wide.contains(next)).keySet());
    List<Variables> timers =
        automaton.timers().stream().map(timer -> bdds.variables(timer.bits())).toList();
    List<Bdd> running =
        automaton.timers().stream().map(timer -> bdds.of(Formulas.or(timer.bits()))).toList();
    return bdds.fixedPoint(
        graph.start(),
        reached -> {
          Bdd more = graph.machine().after(reached, steps).exists(forgotten);
          for (int timer = 0; timer < timers.size(); timer++) {
            Bdd runs = running.get(timer);
            more = runs.ifThenElse(more.andExists(runs, timers.get(timer)), more);
          }
          return reached.or(more);
        });
  }
}
