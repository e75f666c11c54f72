package org.modewright.core.projection;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.modewright.core.automaton.Binary;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Writes a condition on one step as a list of excluded cases, each in the user's terms: literals,
 * enum values and intervals of numbers.
 */
final class BoxCover {
  private final List<Signal> signals;
  private final Phrasebook phrasebook;
  private final List<Abbreviation> names = new ArrayList<>();

  BoxCover(Specification specification) {
    signals = specification.signals();
    phrasebook = new Phrasebook(specification);
  }

  /** The comparisons that the covers so far have used, each named by its text. */
  List<Abbreviation> names() {
    return names;
  }

  /**
   * A formula that agrees with the function where care holds, if one has at most so many symbols.
   */
  Optional<Formula> of(Bdd function, Bdd care, long room) {
    Bdd allowed = care.and(function);
    Bdd excluded = care.andNot(function);
    if (allowed.isFalse() || excluded.isFalse()) {
      return Optional.of(Formulas.constant(!allowed.isFalse()));
    }
    Set<Atom> support = Set.copyOf(function.given(care).support());
    Optional<Formula> negative = boxes(excluded, allowed, support, room).map(Formulas::noneOf);
    long shorter = negative.map(formula -> Math.min(room, formula.length())).orElse(room) - 1;
    return boxes(allowed, excluded, support, shorter).map(Formulas::or).or(() -> negative);
  }

  /** Conjunctions that cover the first set and avoid the second. */
  private Optional<List<Formula>> boxes(Bdd on, Bdd off, Set<Atom> support, long room) {
    Bdds bdds = on.owner();
    List<Formula> boxes = new ArrayList<>();
    Scope scope = bdds.scope();
    long used = 0;
    for (Bdd left = on; !left.isFalse(); ) {
      Formula box = around(left.pickOn(), off, support);
      used += 1 + box.length();
      if (used > room) {
        return Optional.empty();
      }
      boxes.add(box);
      left = scope.keep(left.andNot(bdds.of(box)));
    }
    return Optional.of(MinimalSubset.of(boxes, some -> on.implies(bdds.of(Formulas.or(some)))));
  }

  /**
   * Drops what the point says of as many signals as it can, and widens what it says of the others.
   */
  private Formula around(Set<Atom> point, Bdd off, Set<Atom> support) {
    Map<Signal, Formula> parts = new LinkedHashMap<>();
    for (Signal signal : signals) {
      boolean coded = signal instanceof Signal.Enumerated || signal.asNumber().isPresent();
      for (Signal unit : coded ? List.of(signal) : bits(signal)) {
        // Where just one of many is on, to name that one says more than to deny the others.
        if (unit.atoms().stream()
            .anyMatch(atom -> support.contains(atom) || point.contains(atom))) {
          parts.put(unit, Formulas.cube(Maps.toMap(unit.atoms(), point::contains)));
        }
      }
    }
    Predicate<Collection<Formula>> avoids =
        some -> !off.intersects(off.owner().of(Formulas.and(some)));
    List<Signal> preferred =
        parts.keySet().stream()
            .sorted(Comparator.comparing(unit -> Collections.disjoint(point, unit.atoms())))
            .toList();
    parts
        .keySet()
        .retainAll(
            MinimalSubset.of(preferred, some -> avoids.test(Lists.transform(some, parts::get))));
    for (Signal unit : List.copyOf(parts.keySet())) {
      Predicate<Formula> fits =
          wider -> {
            Map<Signal, Formula> changed = new LinkedHashMap<>(parts);
            changed.put(unit, wider);
            return avoids.test(changed.values());
          };
      if (unit instanceof Signal.Enumerated enumerated) {
        List<Formula> values =
            enumerated.values().stream().map(Signal.Value::predicate).filter(fits).toList();
        Formula named = Formulas.or(values);
        boolean covers = off.owner().of(named).holdsFor(point::contains);
        parts.put(unit, covers ? named : parts.get(unit));
      } else {
        unit.asNumber().ifPresent(number -> parts.put(unit, interval(number, point, fits)));
      }
    }
    return Formulas.and(parts.values());
  }

  private Formula interval(Numeric number, Set<Atom> point, Predicate<Formula> fits) {
    long code = Math.min(number.code(point), number.lastCode());
    long low = furthest(code, 0, bound -> fits.test(between(number, bound, code)));
    long high = furthest(code, number.lastCode(), bound -> fits.test(between(number, low, bound)));
    Formula interval = between(number, low, high);
    names.add(new Abbreviation(phrasebook.written(interval), interval));
    return interval;
  }

  /** By bisection, the value nearest to the limit that passes; the start must pass. */
  private static long furthest(long start, long limit, LongPredicate passes) {
    long good = start;
    for (long bad = limit + Long.signum(limit - start); Math.abs(bad - good) > 1; ) {
      long middle = good + (bad - good) / 2;
      if (passes.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  /** A code beyond the last counts as the last. */
  private static Formula between(Numeric number, long low, long high) {
    return Formulas.and(
        Binary.atLeast(number.atoms(), low),
        high == number.lastCode()
            ? Formula.TRUE
            : Formulas.not(Binary.atLeast(number.atoms(), high + 1)));
  }

  private static List<Signal> bits(Signal signal) {
    return signal.atoms().stream()
        .<Signal>map(atom -> new Signal.Bit(atom.name(), signal.span()))
        .toList();
  }
}
