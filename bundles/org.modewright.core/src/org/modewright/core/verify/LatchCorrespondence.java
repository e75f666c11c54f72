package org.modewright.core.verify;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Composition;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Proves latches equal in all runs, by van Eijk's induction (IEEE TCAD 2000). All start off, so all
 * are first taken to stay off; a class is split while, under that belief, its members would be set
 * differently. A controller's timer and the observer's so become one without counting through them.
 */
final class LatchCorrespondence {
  private LatchCorrespondence() {}

  /** For each latch that equals an earlier one or stays off, that latch or false. */
  static Map<Atom, Bdd> of(Bdds bdds, Map<Atom, Bdd> next) {
    Scope scope = bdds.scope();
    Map<Atom, Formula> leaders = new HashMap<>(Maps.asMap(next.keySet(), unused -> Formula.FALSE));
    // A latch that is always set is off only at the start, so the first step and the later ones are
    // compared apart.
    Set<Atom> started = Maps.filterValues(next, Bdd::isTrue).keySet();
    Composition atStart =
        new Composition(bdds, Maps.toMap(next.keySet(), unused -> bdds.constant(false)));
    while (true) {
      Map<Atom, Bdd> equal = new HashMap<>();
      leaders.forEach(
          (latch, leader) -> {
            if (!latch.equals(leader)) {
              equal.put(latch, bdds.of(leader));
            }
          });
      Map<Atom, Bdd> later = new HashMap<>(equal);
      leaders.forEach(
          (latch, leader) -> {
            if (started.contains(latch) || started.contains(leader)) {
              later.put(latch, bdds.constant(true));
            }
          });
      Composition believed = new Composition(bdds, later);
      Map<List<Object>, Formula> classes =
          new HashMap<>(
              Map.of(
                  List.of(Formula.FALSE, bdds.constant(false), bdds.constant(false)),
                  Formula.FALSE));
      boolean split = false;
      for (Map.Entry<Atom, Bdd> latch : next.entrySet()) {
        Formula before = leaders.get(latch.getKey());
        Formula leader =
            classes.computeIfAbsent(
                List.of(before, atStart.apply(latch.getValue()), believed.apply(latch.getValue())),
                unused -> latch.getKey());
        leaders.put(latch.getKey(), leader);
        split |= !leader.equals(before);
      }
      if (!split) {
        scope.keepOnly(equal.values());
        return equal;
      }
      scope.keepOnly();
    }
  }
}
