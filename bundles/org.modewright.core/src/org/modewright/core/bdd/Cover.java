package org.modewright.core.bdd;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;

/** Writes a function as a few short conjunctions, which people read more easily than decisions. */
public final class Cover {
  private static final int MAX_CUBES = 12;
  private static final int MAX_LITERALS = 16;

  private final Bdds bdds;
  private final Set<Atom> support;
  private final Bdd on;
  private final Bdd off;

  private Cover(Bdd on, Bdd off, Set<Atom> support) {
    bdds = on.owner();
    this.on = on;
    this.off = off;
    this.support = support;
  }

  /** A formula that agrees with the function where care holds: short if possible. */
  public static Formula formula(Bdd function, Bdd care) {
    return shortest(function, care, Formulas::cube)
        .orElseGet(() -> Factoring.of(function.smallestGiven(care)));
  }

  /** The function itself, as a formula that splits wherever its BDD does. */
  public static Formula factored(Bdd function) {
    return Factoring.of(function);
  }

  /** The shorter of the covers of the function and of its negation, if either has few cubes. */
  public static Optional<Formula> shortest(
      Bdd function, Bdd care, Function<Map<Atom, Boolean>, Formula> cube) {
    Bdd on = care.and(function);
    Bdd off = care.andNot(function);
    if (on.isFalse() || off.isFalse()) {
      return Optional.of(Formulas.constant(!on.isFalse()));
    }
    Set<Atom> support = new HashSet<>(function.support());
    Optional<List<Formula>> direct =
        new Cover(on, off, support)
            .cubes(MAX_CUBES)
            .map(cubes -> cubes.stream().map(cube).toList());
    // Negations are harder to read, so they have to save a cube.
    Optional<Formula> negated =
        new Cover(off, on, support)
            .cubes(direct.map(cubes -> cubes.size() - 1).orElse(MAX_CUBES))
            .map(cubes -> Formulas.noneOf(cubes.stream().map(cube).toList()));
    return Stream.concat(direct.map(Formulas::or).stream(), negated.stream())
        .min(Comparator.comparingLong(Formula::length));
  }

  private Optional<List<Map<Atom, Boolean>>> cubes(int most) {
    List<Map<Atom, Boolean>> cubes = new ArrayList<>();
    for (Bdd left = on;
        !left.isFalse();
        left = left.andNot(bdds.cube(cubes.get(cubes.size() - 1)))) {
      Optional<Map<Atom, Boolean>> cube =
          cubes.size() < most ? cubeAround(left.pickOn()) : Optional.empty();
      if (cube.isEmpty()) {
        return Optional.empty();
      }
      cubes.add(cube.get());
    }
    return Optional.of(
        MinimalSubset.of(
            cubes, some -> on.implies(bdds.or(some.stream().map(bdds::cube).toList()))));
  }

  /**
   * The best of a few tries. Starting from the variables that are on finds "c3" for "!c1 && !c2"
   * where just one is on, even if only care speaks of c3.
   */
  private Optional<Map<Atom, Boolean>> cubeAround(Set<Atom> point) {
    Set<Atom> own = ImmutableSet.copyOf(Sets.intersection(point, support));
    Optional<Map<Atom, Boolean>> best = cubeAround(point, own, MAX_LITERALS);
    for (Set<Atom> first : Sets.difference(ImmutableSet.of(Set.<Atom>of(), point), Set.of(own))) {
      Optional<Map<Atom, Boolean>> other =
          cubeAround(
              point, first, best.map(cube -> first.size() + cube.size() + 1).orElse(MAX_LITERALS));
      best =
          other.isPresent() && (best.isEmpty() || isBetter(other.get(), best.get())) ? other : best;
    }
    return best;
  }

  /** Covering more is worth one literal, and no more. */
  private boolean isBetter(Map<Atom, Boolean> cube, Map<Atom, Boolean> rival) {
    return cube.size() - (coversMore(cube, rival) ? 2 : 0)
        < rival.size() - (coversMore(rival, cube) ? 2 : 0);
  }

  private boolean coversMore(Map<Atom, Boolean> cube, Map<Atom, Boolean> rival) {
    Bdd mine = bdds.cube(cube);
    Bdd theirs = bdds.cube(rival);
    return !on.intersects(theirs.andNot(mine)) && on.intersects(mine.andNot(theirs));
  }

  /** Adds literals of the point until no counterexample is left, then drops those not needed. */
  private Optional<Map<Atom, Boolean>> cubeAround(Set<Atom> point, Set<Atom> first, int most) {
    Map<Atom, Boolean> cube =
        new LinkedHashMap<>(Maps.toMap(Iterables.limit(first, MAX_LITERALS / 2), unused -> true));
    while (off.intersects(bdds.cube(cube))) {
      if (cube.size() >= most) {
        return Optional.empty();
      }
      Set<Atom> counterexample = off.pickOn(bdds.cube(cube));
      Atom differing =
          (first.isEmpty()
                  ? Sets.symmetricDifference(counterexample, point)
                  : Sets.symmetricDifference(point, counterexample))
              .stream().filter(support::contains).findFirst().orElseThrow();
      cube.put(differing, point.contains(differing));
    }
    for (Atom atom : Lists.reverse(List.copyOf(cube.keySet()))) {
      if (!off.intersects(bdds.cube(Maps.filterKeys(cube, other -> !other.equals(atom))))) {
        cube.remove(atom);
      }
    }
    return Optional.of(cube);
  }
}
