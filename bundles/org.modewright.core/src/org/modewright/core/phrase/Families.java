package org.modewright.core.phrase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Words a run of signals that differ only in their index, such as {@code call[0]} or {@code call0},
 * as "any of call[0..7]", "all of" or "none of".
 */
final class Families {
  /** Fewer members read better one by one. */
  static final int SHORTEST_RUN = 3;

  private static final String ANY = "any of ";
  private static final String ALL = "all of ";
  private static final String NONE = "none of ";

  /** A signal, or a comparison of one with a constant. */
  private static final Pattern MEMBER =
      Pattern.compile("([A-Za-z_][\\w']*?\\[?)(\\d{1,9})(]?)((?: [<>=!]=? -?[\\w.]+)?)");

  /** What the members of a family have in common. */
  private record Family(String stem, String bracket, String comparison, boolean negated) {
    String range(int first, int last) {
      return stem
          + first
          + (bracket.isEmpty() ? " to " + stem : "..")
          + last
          + bracket
          + comparison;
    }
  }

  private record Member(Family family, int index) {}

  private Families() {}

  /** For each whole run of Boolean signals, a definition that says that any is on. */
  static List<Abbreviation> definitions(Specification specification) {
    List<Abbreviation> definitions = new ArrayList<>();
    for (List<Signal> side : List.of(specification.inputs(), specification.outputs())) {
      List<Formula> flags =
          side.stream()
              .filter(each -> each.asNumber().isEmpty() && !(each instanceof Signal.Enumerated))
              .<Formula>flatMap(each -> each.atoms().stream())
              .toList();
      runs(flags)
          .forEach((run, text) -> definitions.add(new Abbreviation(ANY + text, Formulas.or(run))));
    }
    return definitions;
  }

  /** The negation of a phrase, which turns "any" into "none". */
  static Formula negated(Formula phrase) {
    for (List<String> words :
        List.of(List.of(ANY, NONE), List.of(NONE, ANY), List.of(ALL, "not " + ALL))) {
      if (phrase instanceof Atom atom && atom.name().startsWith(words.get(0))) {
        return Atom.named(words.get(1) + atom.name().substring(words.get(0).length()));
      }
    }
    return Formulas.not(phrase);
  }

  /** The junction with one operand for each run of them. */
  static Formula gathered(Formula phrase) {
    if (!phrase.isJunction(Operator.AND) && !phrase.isJunction(Operator.OR)) {
      return phrase;
    }
    Map<Formula, Formula> words = new HashMap<>();
    runs(phrase.operands())
        .forEach(
            (run, text) -> {
              boolean negated = run.get(0).is(Operator.NOT);
              String quantifier =
                  phrase.is(Operator.AND) ? negated ? NONE : ALL : negated ? "not " + ALL : ANY;
              run.forEach(part -> words.put(part, Atom.named(quantifier + text)));
            });
    List<Formula> parts =
        phrase.operands().stream().map(part -> words.getOrDefault(part, part)).distinct().toList();
    return Formulas.apply(phrase.operator(), Indexing.folded(parts, phrase.is(Operator.AND)));
  }

  /** The runs among the parts, each with the text of its range. */
  private static Map<List<Formula>, String> runs(List<Formula> parts) {
    Map<Family, TreeMap<Integer, Formula>> families = new LinkedHashMap<>();
    for (Formula part : parts) {
      member(part)
          .ifPresent(
              member ->
                  families
                      .computeIfAbsent(member.family(), unused -> new TreeMap<>())
                      .put(member.index(), part));
    }
    Map<List<Formula>, String> runs = new LinkedHashMap<>();
    families.forEach(
        (family, members) -> {
          for (SortedMap<Integer, Formula> run : runs(members)) {
            if (run.size() >= SHORTEST_RUN) {
              runs.put(List.copyOf(run.values()), family.range(run.firstKey(), run.lastKey()));
            }
          }
        });
    return runs;
  }

  /** The members, split wherever an index is missing. */
  static List<SortedMap<Integer, Formula>> runs(SortedMap<Integer, Formula> members) {
    List<SortedMap<Integer, Formula>> runs = new ArrayList<>();
    int first = members.firstKey();
    for (int index : members.keySet()) {
      if (!members.containsKey(index + 1)) {
        runs.add(members.subMap(first, index + 1));
        first = index + 1;
      }
    }
    return runs;
  }

  private static Optional<Member> member(Formula part) {
    boolean negated = part.is(Operator.NOT);
    if (!((negated ? part.operand(0) : part) instanceof Atom atom)) {
      return Optional.empty();
    }
    Matcher name = MEMBER.matcher(atom.name());
    // With zeros in front, the range would name signals that do not exist.
    return name.matches() && !name.group(2).matches("0\\d+")
        ? Optional.of(
            new Member(
                new Family(name.group(1), name.group(3), name.group(4), negated),
                Integer.parseInt(name.group(2))))
        : Optional.empty();
  }
}
