package org.modewright.core.game;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Snapshot;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Picks one of a set of moves in each situation. The signals are decided one by one, each from the
 * registers, the other player's signals and those decided before it (Jiang, Lin and Hung, ICCAD
 * 2009). Where a signal is free it stays off in a quiet controller; else the freedom keeps its
 * decision small. The work is done on BDDs of its own, so any thread can do it.
 *
 * @param sequence the player's signals that the moves read, in the order in which they are decided
 * @param registers those that the moves read, in groups: the likeliest to be needless first
 * @param budget the work that looking for small decisions may take
 */
record Determinisation(
    Snapshot moves,
    List<Atom> sequence,
    List<List<Atom>> registers,
    Preference preference,
    long budget) {
  /**
   * The value of each signal that is not always off.
   *
   * @param work the BDD steps that it took
   */
  record Result(Map<Atom, Formula> values, long work) {}

  Result run() {
    Bdd all = moves.restore();
    Bdds bdds = all.owner();
    boolean quiet = preference == Preference.QUIET;
    Interpolation interpolation = new Interpolation(bdds, budget);
    Scope scope = bdds.scope();
    Map<Atom, Formula> decided = new HashMap<>();
    Map<Atom, Boolean> forced =
        Map.copyOf(Maps.filterKeys(all.forced(), Set.copyOf(sequence)::contains));
    Maps.filterValues(forced, on -> on)
        .keySet()
        .forEach(signal -> decided.put(signal, Formula.TRUE));
    Bdd rest = all.given(bdds.cube(forced));
    Bdd allowed =
        quiet ? rest : SupportMinimisation.narrow(rest, bdds.variables(sequence), registers);
    Set<Atom> open = Set.copyOf(allowed.support());
    for (Atom signal : Lists.reverse(sequence)) {
      if (open.contains(signal)) {
        Bdd canBeOn = allowed.given(bdds.of(signal));
        Bdd canBeOff = allowed.given(bdds.of(signal).not());
        allowed = canBeOn.or(canBeOff);
        decided.put(
            signal,
            interpolation.between(
                signal, canBeOn.andNot(canBeOff), quiet ? canBeOff : canBeOff.andNot(canBeOn)));
        scope.keepOnly(allowed);
      }
    }
    return new Result(Map.copyOf(decided), bdds.work());
  }
}
