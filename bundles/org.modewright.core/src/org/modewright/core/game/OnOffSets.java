package org.modewright.core.game;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;

/**
 * Where a function must be true, and where false. The two are disjoint, and elsewhere it is free.
 */
record OnOffSets(Bdd on, Bdd off) {
  /** One of the functions that they allow. */
  Bdd function() {
    return on.smallestGiven(on.or(off));
  }

  /**
   * Larger sets over fewer variables, none of which could go as well. The order keeps related
   * variables together, so those far from the signal go first.
   */
  OnOffSets narrowed(Atom signal) {
    Bdds bdds = on.owner();
    Set<Atom> needed = on.separatingFrom(off);
    BitSet kept = new BitSet();
    needed.forEach(atom -> kept.set(bdds.position(atom)));
    OnOffSets enough = onEnough(kept);
    int place = bdds.position(signal);
    return enough.without(
        kept.stream()
            .mapToObj(bdds.order()::get)
            .filter(atom -> !needed.contains(atom))
            .sorted(Comparator.comparingInt(atom -> -Math.abs(bdds.position(atom) - place)))
            .toList());
  }

  /**
   * The sets over the variables at these levels, and at as many further ones as keep them apart.
   * Each round takes a point of either set that the variables confuse, and adds those in which the
   * points differ. It adds ever more of their neighbours too, so that the rounds are few.
   */
  private OnOffSets onEnough(BitSet kept) {
    Bdds bdds = on.owner();
    List<Atom> order = bdds.order();
    for (int reach = 1; ; reach *= 2) {
      Variables dropped =
          bdds.variables(order.stream().filter(atom -> !kept.get(bdds.position(atom))).toList());
      Bdd wider = on.exists(dropped);
      if (!wider.intersects(off)) {
        return new OnOffSets(wider, off.exists(dropped));
      }
      Set<Atom> offPoint = off.pickOn(wider);
      Bdd alike =
          bdds.cube(Maps.toMap(kept.stream().mapToObj(order::get).toList(), offPoint::contains));
      for (Atom atom : Sets.symmetricDifference(on.pickOn(alike, offPoint), offPoint)) {
        int level = bdds.position(atom);
        kept.set(Math.max(0, level - reach), Math.min(order.size(), level + reach + 1));
      }
    }
  }

  /** Drops all the variables if it can, and else as many of each half. */
  private OnOffSets without(List<Atom> variables) {
    Variables dropped = on.owner().variables(variables);
    Bdd wider = on.exists(dropped);
    if (!wider.intersects(off)) {
      return new OnOffSets(wider, off.exists(dropped));
    }
    int half = variables.size() / 2;
    return half == 0
        ? this
        : without(variables.subList(0, half)).without(variables.subList(half, variables.size()));
  }
}
