package org.modewright.core.phrase;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.spec.Numeric;

/**
 * Writes a function as a few boxes: conjunctions of literals and of intervals. As in Espresso's
 * EXPAND, each grows from a point that is not yet covered until it would meet the off-set.
 */
final class BoxCover {

  /**
   * A number at some step.
   *
   * @param step 1 for the next step, -1 for the one before
   * @param bits the variables that stand for its bits
   */
  record Axis(Numeric signal, int step, List<Atom> bits) {
    /** That the code is at least, or at most, the given one. */
    Bdd bound(Bdds bdds, long code, boolean lower) {
      Bdd holds = bdds.constant(true);
      for (int i = 0; i < bits.size(); i++) {
        Bdd bit = lower ? bdds.of(bits.get(i)) : bdds.of(bits.get(i)).not();
        holds = (((code >> i) & 1) == 1) == lower ? bit.and(holds) : bit.or(holds);
      }
      return holds;
    }

    Bdd within(Bdds bdds, Codes codes) {
      return bound(bdds, codes.first(), true).and(bound(bdds, codes.last(), false));
    }

    long code(Set<Atom> on) {
      return IntStream.range(0, bits.size())
          .mapToLong(i -> on.contains(bits.get(i)) ? 1L << i : 0)
          .sum();
    }
  }

  /** One of the user's comparisons between several numbers, or its negation. */
  record Fact(Formula phrase, Bdd meaning) {}

  record Box(Map<Atom, Boolean> literals, Map<Axis, Codes> intervals, List<Fact> facts) {}

  private final Bdds bdds;
  private final List<Atom> flags;
  private final List<Axis> axes;

  /** For functions of these Boolean variables and numbers. */
  BoxCover(Bdds bdds, List<Atom> flags, List<Axis> axes) {
    this.bdds = bdds;
    this.flags = flags;
    this.axes = axes;
  }

  /** At most so many boxes that cover the first set and avoid the second, or none. */
  Optional<List<Box>> boxes(Bdd on, Bdd off, List<Fact> facts, int most) {
    return boxes(on, off, facts, most, box -> 1);
  }

  /** The same, for boxes that take up some of the room each. In both sets all codes are valid. */
  Optional<List<Box>> boxes(
      Bdd on, Bdd off, List<Fact> facts, long room, ToLongFunction<Box> size) {
    List<Box> boxes = new ArrayList<>();
    Scope scope = bdds.scope();
    long used = 0;
    for (Bdd left = on; !left.isFalse(); ) {
      Box box = expand(left.pickOn(), off, facts);
      used += size.applyAsLong(box);
      if (used > room) {
        return Optional.empty();
      }
      boxes.add(box);
      left = scope.keep(left.andNot(meaning(box)));
    }
    return Optional.of(
        MinimalSubset.of(
            boxes, some -> on.implies(bdds.or(some.stream().map(this::meaning).toList()))));
  }

  private Box expand(Set<Atom> point, Bdd off, List<Fact> facts) {
    Box box = new Box(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());

    axes.forEach(axis -> box.intervals.put(axis, new Codes(axis.code(point), axis.code(point))));
    facts.stream().filter(fact -> fact.meaning.holdsFor(point::contains)).forEach(box.facts::add);
    // What is on says more than what is off, so it is given up last.
    Bdd near = off.and(meaning(box));
    List<Atom> preferred =
        Lists.reverse(flags.stream().sorted(Comparator.comparing(point::contains)).toList());
    Set<Atom> needed =
        Set.copyOf(
            MinimalSubset.of(
                preferred, some -> !near.intersects(bdds.cube(Maps.toMap(some, point::contains)))));
    flags.stream()
        .filter(needed::contains)
        .forEach(flag -> box.literals.put(flag, point.contains(flag)));
    for (Axis axis : axes) {
      Codes codes = box.intervals.remove(axis);
      Bdd danger = off.and(meaning(box));
      if (!danger.isFalse()) {
        box.intervals.put(
            axis,
            codes.widened(
                axis.signal.lastCode(), wider -> !danger.intersects(axis.within(bdds, wider))));
      }
    }
    for (Fact fact : List.copyOf(box.facts)) {
      box.facts.remove(fact);
      if (off.intersects(meaning(box))) {
        box.facts.add(fact);
      }
    }
    return box;
  }

  private Bdd meaning(Box box) {
    List<Bdd> parts = new ArrayList<>(List.of(bdds.cube(box.literals)));
    box.intervals.forEach((axis, codes) -> parts.add(axis.within(bdds, codes)));
    box.facts.forEach(fact -> parts.add(fact.meaning));
    return bdds.and(parts);
  }
}
