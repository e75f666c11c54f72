package org.modewright.core.game;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Snapshot;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Picks one of a set of moves in each situation. The signals are decided one by one, each from the
 * registers, the other player's signals and those decided before it (Jiang, Lin and Hung, ICCAD
 * 2009). Where a signal is free it stays off in a quiet controller; else the freedom keeps its
 * decision small. The work is done on BDDs of its own, so any thread can do it.
 *
 * @param moves the moves, and then steps to prefer among them, the most important first
 * @param sequence the player's signals that the moves read, in the order in which they are decided
 * @param skipped those of them that get no decision here, as they get theirs elsewhere
 * @param registers those that the moves read, in groups: the likeliest to be needless first
 * @param budget the work that looking for small decisions may take
 */
record Determinisation(
    Snapshot moves,
    List<Atom> sequence,
    Set<Atom> skipped,
    List<List<Atom>> registers,
    Preference preference,
    long budget) {
  /**
   * The value of each signal that is not always off.
   *
   * @param work the BDD steps that it took
   */
  record Result(Map<Atom, Formula> values, long work) {
    /** For two {@link #parts}. */
    Result with(Result other) {
      Map<Atom, Formula> both = new HashMap<>(values);
      both.putAll(other.values);
      return new Result(Map.copyOf(both), work + other.work);
    }
  }

  /**
   * Nodes times signals, from which on a second thread saves more than its copy of the moves costs.
   */
  private static final long WORTH_SHARING = 100_000;

  /** Itself or, if it is large, two that decide every other signal. They can run side by side. */
  List<Determinisation> parts() {
    List<Atom> open = sequence.stream().filter(signal -> !skipped.contains(signal)).toList();
    if ((long) moves.size() * (open.size() - 1) < WORTH_SHARING) {
      return List.of(this);
    }
    List<Determinisation> parts = new ArrayList<>();
    for (int first = 0; first < 2; first++) {
      Set<Atom> others = new HashSet<>(skipped);
      for (int index = first; index < open.size(); index += 2) {
        others.add(open.get(index));
      }
      parts.add(new Determinisation(moves, sequence, others, registers, preference, budget / 2));
    }
    return parts;
  }

  Result run() {
    Bdd all = preferred(moves.restore());
    Bdds bdds = all.owner();
    Map<Atom, Boolean> forced =
        Map.copyOf(Maps.filterKeys(all.forced(), Set.copyOf(sequence)::contains));
    Map<Atom, Formula> decided = new HashMap<>();
    Maps.filterValues(forced, on -> on)
        .keySet()
        .forEach(signal -> decided.put(signal, Formula.TRUE));
    Bdd rest = all.given(bdds.cube(forced));
    decided.putAll(
        decide(
            preference == Preference.QUIET
                ? rest
                : SupportMinimisation.narrow(rest, bdds.variables(sequence), registers)));
    return new Result(Map.copyOf(decided), bdds.work());
  }

  private Bdd preferred(List<Bdd> functions) {
    Bdd best = functions.get(0);
    Variables chosen = best.owner().variables(sequence);
    Scope scope = best.owner().scope();
    for (Bdd wanted : functions.subList(1, functions.size())) {
      best = scope.keep(best.preferring(wanted, chosen));
    }
    return best;
  }

  /** The last signal goes first, since the others must be decided without it. */
  private Map<Atom, Formula> decide(Bdd given) {
    Bdds bdds = given.owner();
    Interpolation interpolation = new Interpolation(bdds, given.size(), budget);
    Map<Atom, Formula> decided = new HashMap<>();
    Set<Atom> open = Set.copyOf(given.support());
    List<Atom> passed = new ArrayList<>();
    Scope scope = bdds.scope();
    Bdd allowed = given;
    for (Atom signal : Lists.reverse(sequence)) {
      if (skipped.contains(signal)) {
        passed.add(signal);
      } else if (open.contains(signal)) {
        allowed = allowed.exists(bdds.variables(passed));
        passed.clear();
        Bdd canBeOn = allowed.given(bdds.of(signal));
        Bdd canBeOff = allowed.given(bdds.of(signal).not());
        allowed = canBeOn.or(canBeOff);
        Bdd off = preference == Preference.QUIET ? canBeOff : canBeOff.andNot(canBeOn);
        decided.put(signal, interpolation.between(signal, canBeOn.andNot(canBeOff), off));
        scope.keepOnly(allowed);
      }
    }
    return decided;
  }
}
