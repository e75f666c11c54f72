package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** The names in a specification's projections: the user's, and those of helper signals. */
final class ProjectionNames {
  /** In characters. A longer name hinders more than it tells. */
  private static final int LONGEST_STEM = 32;

  private final Specification specification;
  private final Phrasebook phrasebook;
  private final NameSupply supply;
  private final Map<String, Atom> shared = new HashMap<>();
  private final Map<Formula, String> predicates = new LinkedHashMap<>();

  ProjectionNames(Reduction reduction) {
    specification = reduction.reduced();
    phrasebook = new Phrasebook(specification);
    Set<String> taken = new HashSet<>(reduction.original().flatNames().values());
    taken.addAll(specification.flatNames().values());
    supply = new NameSupply(taken);
  }

  /**
   * Learns the user's names for enum values, definitions and comparisons.
   *
   * @param further more of them
   * @param form turns a formula of the specification into the form that the projections have it in
   */
  void learn(List<Abbreviation> further, UnaryOperator<Formula> form) {
    for (Signal signal : specification.signals()) {
      if (signal instanceof Signal.Enumerated enumerated) {
        enumerated
            .values()
            .forEach(
                value ->
                    name(form.apply(value.predicate()), signal.name() + " == " + value.name()));
      }
    }
    specification.abbreviations().stream()
        .filter(each -> each.predicate().isPredicate())
        .forEach(each -> name(form.apply(each.predicate()), each.name()));
    specification
        .comparisons()
        .all()
        .forEach(each -> name(form.apply(each.formula()), each.toString()));
    further.forEach(each -> name(each.predicate(), each.name()));
  }

  /** The predicates that the user has a name for, each with that name as an identifier. */
  Map<Formula, String> predicates() {
    return predicates;
  }

  /** A signal that no other has the name of. */
  Atom fresh(String wanted) {
    return Atom.named(supply.fresh(wanted));
  }

  /** The same signal for the same wanted name, so that all projections agree on it. */
  Atom shared(String wanted) {
    return shared.computeIfAbsent(wanted, this::fresh);
  }

  /** The formula in the user's terms, for a comment. */
  String text(Formula formula) {
    return phrasebook.written(formula);
  }

  /** A part of an identifier that recalls the formula: all of it if it is short, else a signal. */
  String stem(Formula formula) {
    if (predicates.containsKey(formula) && predicates.get(formula).length() <= LONGEST_STEM) {
      return predicates.get(formula);
    }
    // "a W b" asks for a, and may never get b.
    if (formula.is(Operator.WEAK_UNTIL)) {
      return stem(formula.operand(0));
    }
    if (formula.hasFuture() || formula.hasPast()) {
      return stem(formula.parts().get(formula.parts().size() - 1));
    }
    String whole =
        phrasebook.named(formula).length() > LONGEST_STEM ? "" : identifier(text(formula));
    return !whole.isEmpty() && whole.length() <= LONGEST_STEM
        ? whole
        : "rule_on_"
            + identifier(
                Parts.atoms(formula).stream()
                    .findFirst()
                    .map(atom -> atom.name().split("\\[", 2)[0])
                    .orElse("time"));
  }

  /** The names, with "x[2] to x[9]" for each run of three or more bits of a bus. */
  static List<String> inRanges(Collection<Atom> atoms) {
    List<String> names = new ArrayList<>();
    List<Atom> all = List.copyOf(atoms);
    for (int first = 0, end; first < all.size(); first = end) {
      end = first + 1;
      while (end < all.size() && isNextBit(all.get(end - 1), all.get(end))) {
        end++;
      }
      if (end - first > 2) {
        names.add(all.get(first) + " to " + all.get(end - 1));
      } else {
        all.subList(first, end).forEach(atom -> names.add(atom.name()));
      }
    }
    return names;
  }

  private static boolean isNextBit(Atom bit, Atom other) {
    String name = bit.name();
    int open = name.lastIndexOf('[');
    String index = open < 0 ? "" : name.substring(open + 1, name.length() - 1);
    return !index.isEmpty()
        && index.chars().allMatch(Character::isDigit)
        && other.equals(Atom.bit(name.substring(0, open), Integer.parseInt(index) + 1));
  }

  /** Spells out the operators, and drops what else an identifier cannot hold. */
  static String identifier(String phrase) {
    String words = phrase;
    String[] spelling = {
      "<->",
      "iff",
      "->",
      "implies",
      "==",
      "is",
      "!=",
      "is_not",
      "<=",
      "at_most",
      ">=",
      "at_least",
      "<",
      "below",
      ">",
      "above",
      "&&",
      "and",
      "||",
      "or",
      "!",
      "not",
      "+",
      "plus",
      "*",
      "times",
      "-",
      "minus"
    };
    for (int i = 0; i < spelling.length; i += 2) {
      words = words.replace(spelling[i], " " + spelling[i + 1] + " ");
    }
    String joined = words.replaceAll("[^\\w@']+", " ").strip().replace(' ', '_');
    return joined.isEmpty() || joined.matches("[A-Za-z_@].*") ? joined : "_" + joined;
  }

  private void name(Formula predicate, String phrase) {
    if (predicate.length() > 2 && !predicates.containsKey(predicate)) {
      predicates.put(predicate, supply.fresh(identifier(phrase)));
    }
  }
}
