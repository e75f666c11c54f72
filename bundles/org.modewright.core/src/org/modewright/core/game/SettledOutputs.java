package org.modewright.core.game;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;

/**
 * Finds the outputs whose own rules leave them no choice, such as the bits of a count. Their gates
 * can be read off the few variables of those rules, once for all modes, and not off all the winning
 * moves.
 */
final class SettledOutputs {
  /** The search is a shortcut, which may take this and half as much as all before it. */
  private static final long BUDGET = 500_000;

  /**
   * An output whose rules speak of more variables is mostly one of many that exclude each other.
   */
  private static final int MOST_NEIGHBOURS = 64;

  private SettledOutputs() {}

  /**
   * For each, a predicate that it equals at all the steps.
   *
   * @param steps legal ones of the game
   * @param sequence the outputs to try; the predicate of each reads none of the later ones
   */
  static Map<Atom, Formula> of(SynthesisGame game, Bdd steps, List<Atom> sequence) {
    Bdds bdds = steps.owner();
    Set<Atom> later = new HashSet<>(sequence);
    SetMultimap<Atom, Atom> neighbours = HashMultimap.create();
    for (Formula check : game.levels().get(Levels.GUARANTEES).checks()) {
      Set<Atom> atoms = Parts.atoms(game.graph().automaton().predicate(check));
      for (Atom output : Sets.intersection(atoms, later)) {
        if (neighbours.get(output).size() <= MOST_NEIGHBOURS) {
          neighbours.putAll(output, atoms);
        }
      }
    }
    Map<Atom, Formula> settled = new HashMap<>();
    Map<Set<Atom>, Bdd> views = new HashMap<>();
    Scope scope = bdds.scope();
    bdds.within(
        BUDGET + bdds.work() / 2,
        () -> {
          for (Atom output : sequence) {
            later.remove(output);
            if (neighbours.get(output).size() > MOST_NEIGHBOURS) {
              continue;
            }
            Bdd view =
                views.computeIfAbsent(
                    Set.copyOf(neighbours.get(output)), kept -> onto(steps, kept));
            value(output, view.exists(bdds.variables(later)))
                .ifPresent(value -> settled.put(output, value));
          }
          return settled;
        });
    scope.keepOnly();
    return Map.copyOf(settled);
  }

  private static Bdd onto(Bdd steps, Set<Atom> kept) {
    Bdds bdds = steps.owner();
    return steps.exists(
        bdds.variables(bdds.order().stream().filter(atom -> !kept.contains(atom)).toList()));
  }

  private static Optional<Formula> value(Atom output, Bdd steps) {
    Bdds bdds = steps.owner();
    Bdd on = steps.given(bdds.of(output));
    Bdd off = steps.given(bdds.of(output).not());
    return on.intersects(off)
        ? Optional.empty()
        : Optional.of(new Interpolation(bdds, steps.size(), 1).between(output, on, off));
  }
}
