package org.modewright.core.phrase;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.modewright.core.automaton.Binary;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.phrase.BoxCover.Axis;
import org.modewright.core.phrase.BoxCover.Box;
import org.modewright.core.phrase.BoxCover.Fact;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Writes a condition on one step as a formula that a user could have written: a list of cases, or
 * of excluded ones, each of literals, enum values and intervals of numbers.
 */
public final class SignalCover {
  private final List<Signal> signals;
  private final Phrasebook phrasebook;
  private final List<Abbreviation> names = new ArrayList<>();

  public SignalCover(Specification specification) {
    signals = specification.signals();
    phrasebook = new Phrasebook(specification);
  }

  /** The comparisons that the covers so far have used, each named by its text. */
  public List<Abbreviation> names() {
    return names;
  }

  /**
   * A formula that agrees with the function where care holds, if one has at most so many symbols.
   */
  public Optional<Formula> of(Bdd function, Bdd care, long room) {
    Bdds bdds = function.owner();
    Set<Atom> support = Set.copyOf(function.given(care).support());
    // Where just one of many is on, to name that one says more than to deny the others.
    Set<Atom> known = Sets.union(support, Set.copyOf(care.support()));
    List<Atom> flags = new ArrayList<>();
    List<Axis> axes = new ArrayList<>();
    List<Signal.Enumerated> enums = new ArrayList<>();
    List<Fact> exclusions = new ArrayList<>();
    Bdd valid = care;
    for (Signal signal : signals) {
      if (Collections.disjoint(known, signal.atoms())) {
        continue;
      }
      if (signal.asNumber().isPresent()) {
        Axis axis = new Axis(signal.asNumber().get(), 0, signal.atoms());
        axes.add(axis);
        valid = valid.and(axis.bound(bdds, axis.signal().lastCode(), false));
      } else if (signal instanceof Signal.Enumerated each
          && care.implies(bdds.of(anyOf(each.values())))) {
        enums.add(each);
        each.values().forEach(value -> exclusions.add(exclusion(value, bdds)));
      } else {
        signal.atoms().stream().filter(known::contains).forEach(flags::add);
      }
    }
    Bdd allowed = valid.and(function);
    Bdd excluded = valid.andNot(function);
    if (allowed.isFalse() || excluded.isFalse()) {
      return Optional.of(Formulas.constant(!allowed.isFalse()));
    }
    BoxCover cover = new BoxCover(bdds, flags, axes);
    Function<Box, Formula> formula = box -> formula(box, enums, bdds);
    ToLongFunction<Box> symbols = box -> 1 + formula.apply(box).length();
    Optional<Formula> negative =
        cover
            .boxes(excluded, allowed, exclusions, room, symbols)
            .map(boxes -> Formulas.noneOf(Lists.transform(boxes, formula::apply)));
    long shorter = negative.map(each -> Math.min(room, each.length())).orElse(room) - 1;
    return cover
        .boxes(allowed, excluded, exclusions, shorter, symbols)
        .map(boxes -> Formulas.or(Lists.transform(boxes, formula::apply)))
        .or(() -> negative);
  }

  private Formula formula(Box box, List<Signal.Enumerated> enums, Bdds bdds) {
    List<Formula> parts = new ArrayList<>();
    box.literals().forEach((flag, on) -> parts.add(Formulas.literal(flag, on)));
    for (Signal.Enumerated signal : enums) {
      List<Signal.Value> left =
          signal.values().stream()
              .filter(value -> !box.facts().contains(exclusion(value, bdds)))
              .toList();
      parts.add(left.size() == signal.values().size() ? Formula.TRUE : anyOf(left));
    }
    box.intervals().forEach((axis, codes) -> parts.add(interval(axis.signal(), codes)));
    return Formulas.and(parts);
  }

  private static Fact exclusion(Signal.Value value, Bdds bdds) {
    return new Fact(Formula.TRUE, bdds.of(value.predicate()).not());
  }

  private static Formula anyOf(List<Signal.Value> values) {
    return Formulas.or(values.stream().map(Signal.Value::predicate).toList());
  }

  /** A code beyond the last counts as the last. */
  private Formula interval(Numeric number, Codes codes) {
    Formula interval =
        Formulas.and(
            Binary.atLeast(number.atoms(), codes.first()),
            codes.last() == number.lastCode()
                ? Formula.TRUE
                : Formulas.not(Binary.atLeast(number.atoms(), codes.last() + 1)));
    names.add(new Abbreviation(phrasebook.written(interval), interval));
    return interval;
  }
}
