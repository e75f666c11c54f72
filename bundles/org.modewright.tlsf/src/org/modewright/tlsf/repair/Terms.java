package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.rewrite.Edits;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Sections;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.SourceText;

/**
 * The conditions that a conflict's repairs are put in: those that its rules contain, as they are
 * written, and the values of the signals that hide behind its definitions and families.
 */
final class Terms {
  private final List<Rule> rules;
  private final Set<Atom> inputs;
  private final Cancellation cancellation;

  /** What each condition without temporal operators means, in the order of the text. */
  private final Map<Atom, Formula> meanings = new LinkedHashMap<>();

  /** The conditions that mean something outside their own entry. */
  private final Set<Atom> portable = new HashSet<>();

  private final SatSolver sat;
  private final Substitution expansion = Substitution.of(meanings);

  Terms(Trials trials) {
    Original original = trials.original();
    cancellation = original.cancellation();
    rules =
        trials.guarantees().stream()
            .flatMap(each -> Rule.of(each, original.source(), original.specification()).stream())
            .toList();
    Map<Atom, Notation> terms = new LinkedHashMap<>();
    for (Rule rule : rules) {
      Parts.atoms(rule.trigger())
          .forEach(atom -> terms.putIfAbsent(atom, Notation.of(rule.statement())));
    }
    for (Rule rule : rules) {
      Parts.atoms(rule.demand())
          .forEach(atom -> terms.putIfAbsent(atom, Notation.of(rule.statement())));
    }
    signals(trials).forEach(atom -> terms.putIfAbsent(atom, Notation.SYMBOLS));
    Specification specification = probe(trials, terms);
    inputs = Set.copyOf(specification.inputAtoms());
    sat = new SatSolver(cancellation);
    specification.requirements().stream()
        .filter(each -> each.implicit() && each.formula().isPredicate())
        .forEach(each -> sat.add(each.formula()));
  }

  List<Rule> rules() {
    return rules;
  }

  /** Each condition of one step and its negation, without two that mean the same. */
  List<Formula> literals() {
    Set<Formula> seen = new HashSet<>();
    return meanings.keySet().stream()
        .flatMap(atom -> Stream.of(atom, Formulas.not(atom)))
        .filter(literal -> seen.add(expansion.apply(literal)))
        .toList();
  }

  /** The conjuncts of the rule's premise that can be quoted in other entries. */
  List<Formula> trigger(Rule rule) {
    return rule.trigger().stream().filter(each -> portable.containsAll(Parts.atoms(each))).toList();
  }

  /** Whether the condition speaks of the inputs of one step alone. */
  boolean isOfInputs(Formula condition) {
    return isOfOneStep(condition) && inputs.containsAll(Parts.atoms(expansion.apply(condition)));
  }

  /** Whether the conditions may hold at once, as far as those of one step tell. */
  boolean canHold(List<Formula> conditions) {
    Set<Formula> all = Set.copyOf(conditions);
    return conditions.stream().noneMatch(each -> all.contains(Formulas.not(each)))
        && sat.allows(conditions.stream().filter(this::isOfOneStep).map(expansion).toList());
  }

  boolean implies(List<Formula> conditions, Formula other) {
    return !canHold(Stream.concat(conditions.stream(), Stream.of(Formulas.not(other))).toList());
  }

  private boolean isOfOneStep(Formula condition) {
    return condition.isPredicate() && meanings.keySet().containsAll(Parts.atoms(condition));
  }

  private static List<Atom> signals(Trials trials) {
    Draft draft = trials.draft();
    Set<Atom> mentioned =
        Parts.atoms(
            Stream.concat(trials.guarantees().stream(), trials.assumptions().stream())
                .map(each -> draft.requirement(each).formula())
                .toList());
    List<Atom> terms = new ArrayList<>();
    for (Signal signal : draft.specification().orElseThrow().signals()) {
      if (signal instanceof Signal.Enumerated type
          && !Collections.disjoint(mentioned, signal.atoms())) {
        type.values()
            .forEach(value -> terms.add(Atom.named(signal.name() + " == " + value.name())));
      } else if (signal instanceof Signal.Bit || signal instanceof Signal.Bus) {
        signal.atoms().stream().filter(mentioned::contains).forEach(terms::add);
      }
    }
    return terms;
  }

  /** Reads the terms as entries of the file, and leaves out those that are errors there. */
  private Specification probe(Trials trials, Map<Atom, Notation> terms) {
    Sections sections = new Sections(SourceText.of(trials.draft().text()));
    List<Atom> left = new ArrayList<>(terms.keySet());
    while (!left.isEmpty()) {
      List<String> entries = left.stream().map(atom -> entry(atom, terms.get(atom))).toList();
      String text =
          Edits.applied(sections.source().text(), sections.append(Section.GUARANTEE, entries));
      Reading reading = trials.original().read(text);
      List<Statement> all =
          new Sections(reading.source())
              .statements().stream().filter(each -> each.section() == Section.GUARANTEE).toList();
      List<Statement> probes = all.subList(all.size() - left.size(), all.size());
      if (reading.specification().isPresent()) {
        List<Requirement> read = reading.specification().get().requirementsIn(Section.GUARANTEE);
        for (int i = 0; i < left.size(); i++) {
          Formula meaning = read.get(read.size() - left.size() + i).formula();
          portable.add(left.get(i));
          if (meaning.isPredicate() && !meaning.isConstant()) {
            meanings.put(left.get(i), meaning);
          }
        }
        return reading.specification().get();
      }
      List<Atom> sound =
          IntStream.range(0, left.size())
              .filter(i -> !hasError(probes.get(i), reading))
              .mapToObj(left::get)
              .toList();
      left = sound.size() < left.size() ? sound : List.of();
    }
    return trials.draft().specification().orElseThrow();
  }

  private static String entry(Atom term, Notation notation) {
    String text = notation.write(term, Binding.UNTIL, Integer::toString);
    return notation == Notation.SENTENCE
        ? "\"the system shall immediately satisfy " + text + "\";"
        : text + ";";
  }

  private static boolean hasError(Statement statement, Reading reading) {
    return reading.problems().stream()
        .filter(Problem::isError)
        .map(problem -> problem.span().offset())
        .anyMatch(offset -> statement.start() <= offset && offset < statement.end());
  }
}
