package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.phrase.English;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Specification;

/** Words what holds of the signals at one step, in the names that the specification has for it. */
final class ConditionWording {
  private static final String THAT = "that ";

  /** In characters. A longer formula would bury the sentence that quotes it. */
  private static final int LONGEST_QUOTE = 100;

  private static final Pattern CONNECTIVE = Pattern.compile("&&|\\|\\||->");
  private static final Pattern NAME = Pattern.compile("(!?)([\\w@'\\[\\]]+)");
  private static final Pattern STATE = Pattern.compile("(\\S+) is (on|off)");
  private static final Pattern EQUATION = Pattern.compile("(\\S+) (==|!=) (\\S+)");

  private final Specification specification;
  private final Phrasebook phrasebook;
  private final Set<Atom> numberBits = new HashSet<>();
  private final Map<Formula, Optional<String>> clauses = new HashMap<>();

  ConditionWording(Specification specification) {
    this.specification = specification;
    phrasebook = new Phrasebook(specification);
    specification.signals().stream()
        .filter(Numeric.class::isInstance)
        .forEach(signal -> numberBits.addAll(signal.atoms()));
  }

  /** Clauses that are true when just these signals are on, and that make the predicates so. */
  List<String> reasons(List<Formula> predicates, Set<Atom> on) {
    Set<String> found = new LinkedHashSet<>();
    Substitution values = new Substitution(atom -> Formulas.constant(on.contains(atom)));
    predicates.forEach(predicate -> collect(predicate, values, on, found));
    return List.copyOf(found);
  }

  /** The clauses as one: "a and b are on and c is off". */
  static String joined(List<String> clauses) {
    Map<String, List<String>> subjects = new LinkedHashMap<>();
    for (String clause : clauses) {
      Matcher state = STATE.matcher(clause);
      subjects
          .computeIfAbsent(state.matches() ? state.group(2) : clause, unused -> new ArrayList<>())
          .add(state.matches() ? state.group(1) : "");
    }
    List<String> parts = new ArrayList<>();
    subjects.forEach(
        (state, names) ->
            parts.add(
                names.contains("")
                    ? state
                    : English.list(names) + (names.size() == 1 ? " is " : " are ") + state));
    return English.list(parts);
  }

  /** A clause such as "x is on" or "level > 3", if the predicate is a single name or comparison. */
  private Optional<String> clause(Formula predicate) {
    return clauses.computeIfAbsent(
        predicate,
        unused -> {
          String text = phrasebook.written(predicate);
          Matcher name = NAME.matcher(text);
          Matcher equation = EQUATION.matcher(text);
          if (name.matches()) {
            boolean holds = name.group(1).isEmpty();
            boolean signal = specification.atoms().contains(Atom.named(name.group(2)));
            return Optional.of(
                name.group(2)
                    + (signal
                        ? holds ? " is on" : " is off"
                        : holds ? " holds" : " does not hold"));
          }
          if (equation.matches() && !text.startsWith("!")) {
            return Optional.of(
                equation.group(1)
                    + (equation.group(2).equals("==") ? " is " : " is not ")
                    + equation.group(3));
          }
          return CONNECTIVE.matcher(text).find() ? Optional.empty() : Optional.of(text);
        });
  }

  /** A clause for any predicate: "x is on", or else that its text holds. */
  String of(Formula predicate, Bdds bdds) {
    Bdd condition = bdds.of(predicate);
    return clause(predicate)
        .or(
            () ->
                quoted(predicate).filter(text -> !condition.isCube()).map(text -> text + " holds"))
        .orElseGet(() -> of(condition));
  }

  /** The same for a condition that has no text of its own. */
  String of(Bdd condition) {
    String demand = phrasebook.demand(condition);
    if (condition.isCube()
        && demand.equals(THAT + English.list(phrasebook.clauses(condition.forced())))) {
      return joined(phrasebook.clauses(condition.forced()));
    }
    if (demand.startsWith(THAT)) {
      return demand.substring(THAT.length());
    }
    return condition.isCube() ? joined(phrasebook.clauses(condition.forced())) : demand + " holds";
  }

  /** What follows "demands". */
  String demand(Bdd condition) {
    String demand = phrasebook.demand(condition);
    return NAME.matcher(demand).matches() ? demand : THAT + of(condition);
  }

  /** The formula as the user would write it, unless that is too long for a sentence. */
  Optional<String> quoted(Formula formula) {
    return Optional.of(withEdges(phrasebook.named(formula)).toString())
        .filter(text -> text.length() <= LONGEST_QUOTE);
  }

  /** The formula with {@code rose(p)} and {@code fell(p)} for what they stand for. */
  private static Formula withEdges(Formula formula) {
    if (!formula.hasPast() || formula.length() > LONGEST_QUOTE) {
      return formula;
    }
    List<Formula> parts = new ArrayList<>(formula.parts());
    if (formula.isJunction(Operator.AND)) {
      for (Formula part : formula.parts()) {
        if (parts.remove(Formulas.not(Formula.of(Operator.YESTERDAY, part)))) {
          Collections.replaceAll(parts, part, Atom.named("rose(" + part + ")"));
        } else if (part.is(Operator.NOT)
            && parts.remove(Formula.of(Operator.YESTERDAY, part.operand(0)))) {
          Collections.replaceAll(parts, part, Atom.named("fell(" + Formulas.not(part) + ")"));
        }
      }
    }
    return formula.with(parts.stream().map(ConditionWording::withEdges).toList());
  }

  /** Adds why the predicate has the value that it has. */
  private void collect(Formula predicate, Substitution values, Set<Atom> on, Set<String> found) {
    if (specification.comparisons().contains(predicate)
        || numberBits.containsAll(Parts.atoms(predicate))) {
      Parts.atoms(predicate).forEach(bit -> valueOf(bit, on).ifPresent(found::add));
      return;
    }
    boolean holds = values.apply(predicate).isTrue();
    Optional<String> named =
        (predicate instanceof Atom atom ? valueOf(atom, on) : Optional.<String>empty())
            .or(
                () ->
                    predicate.is(Operator.NOT)
                        ? Optional.empty()
                        : clause(holds ? predicate : Formulas.not(predicate)));
    if (predicate.is(Operator.NOT) && !(predicate.operand(0) instanceof Atom)) {
      named = clause(holds ? predicate : predicate.operand(0));
    }
    if (named.isPresent()) {
      found.add(named.get());
      return;
    }
    List<Formula> parts =
        predicate.is(Operator.IMPLIES)
            ? List.of(Formulas.not(predicate.operand(0)), predicate.operand(1))
            : predicate.operands();
    boolean oneDecides =
        predicate.is(Operator.AND)
            ? !holds
            : holds && !predicate.is(Operator.IFF) && !predicate.is(Operator.NOT);
    parts.stream()
        .filter(part -> !part.isConstant() && (!oneDecides || values.apply(part).isTrue() == holds))
        .limit(oneDecides ? 1 : parts.size())
        .forEach(part -> collect(part, values, on, found));
  }

  /** A bit of an enum or a number says nothing to a reader; its signal's value does. */
  private Optional<String> valueOf(Atom bit, Set<Atom> on) {
    return specification.signals().stream()
        .filter(signal -> bit.name().startsWith(signal.name() + "["))
        .findFirst()
        .flatMap(signal -> signal.valueName(on).map(value -> signal.name() + " is " + value));
  }
}
