package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.importer.model.Variable.Role;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Sentence;

/**
 * Modes that the requirements show. By construction exactly one holds at each step.
 *
 * @param origin says where they come from
 * @param modes the predicate of each
 */
record ModeProposal(String origin, Map<String, String> modes) {
  /** The likeliest first: the modes that scopes name, then the signals that hold a state. */
  static List<ModeProposal> of(List<Item> items, List<Signal> signals, Declarations declarations) {
    List<Sentence> sentences = items.stream().flatMap(item -> item.sentence().stream()).toList();
    List<ModeProposal> proposals = new ArrayList<>();
    // A mode would take the place of a declaration that is a whole scope and has its name.
    Set<String> taken = new HashSet<>();
    sentences.forEach(each -> scopeName(each).ifPresent(taken::add));
    fromScopes(sentences, taken).ifPresent(proposals::add);
    Map<String, List<Expr>> compared = new HashMap<>();
    for (Sentence sentence : sentences) {
      sentence.mode().ifPresent(mode -> addComparisons(mode.expression(), compared));
      sentence.condition().ifPresent(each -> addComparisons(each.expression(), compared));
      if (sentence.response().bare() instanceof Expr.Binary rule && rule.op() == Expr.Op.IMPLIES) {
        addComparisons(rule.left(), compared);
      } else if (sentence.response().bare() instanceof Expr.Conditional rule) {
        addComparisons(rule.condition(), compared);
      }
    }
    signals.stream()
        .filter(signal -> compared.containsKey(signal.name()))
        .sorted(
            Comparator.comparing((Signal signal) -> signal.role() != Role.OUTPUT)
                .thenComparingInt(signal -> -compared.get(signal.name()).size()))
        .forEach(
            signal ->
                fromStates(signal, compared.get(signal.name()), declarations, taken)
                    .ifPresent(proposals::add));
    return proposals;
  }

  /** FRET's modes may overlap, so each gives way to the earlier ones. */
  private static Optional<ModeProposal> fromScopes(List<Sentence> sentences, Set<String> taken) {
    Set<String> names = new LinkedHashSet<>();
    for (Sentence sentence : sentences) {
      if (sentence.mode().filter(Sentence.Mode::named).isPresent()) {
        scopeName(sentence).ifPresent(names::add);
      }
    }
    Map<String, String> modes = new LinkedHashMap<>();
    List<String> earlier = new ArrayList<>();
    for (String name : names) {
      String holds = FormulaText.name(name);

      modes.put(
          fresh(name + "_mode", taken, modes),
          holds + earlier.stream().map(other -> " && " + other).collect(Collectors.joining()));
      earlier.add("!" + holds);
    }
    modes.put(fresh("other", taken, modes), String.join(" && ", earlier));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new ModeProposal("the scopes of the requirements", modes));
  }

  private static Optional<String> scopeName(Sentence sentence) {
    return sentence
        .mode()
        .map(mode -> mode.expression() instanceof Expr.Name name ? name.declared() : null);
  }

  private static void addComparisons(Expr condition, Map<String, List<Expr>> compared) {
    condition.forEach(
        each -> {
          if (each instanceof Expr.Binary equation
              && equation.op() == Expr.Op.EQUAL
              && equation.left().bare() instanceof Expr.Name name) {
            compared
                .computeIfAbsent(name.declared(), key -> new ArrayList<>())
                .add(equation.right().bare());
          }
        });
  }

  private static Optional<ModeProposal> fromStates(
      Signal signal, List<Expr> compared, Declarations declarations, Set<String> taken) {
    List<String> values = Signals.valuesOf(signal.type());
    Set<String> states = new LinkedHashSet<>(values);
    for (Expr each : compared) {
      if (each instanceof Expr.Name name
          && declarations
              .assignment(name.declared())
              .filter(assignment -> Names.in(assignment.expression()).isEmpty())
              .isPresent()) {
        states.add(name.declared());
      }
    }
    if (states.size() < 2 || compared.size() < 2) {
      return Optional.empty();
    }
    String subject = FormulaText.name(signal.name());
    Map<String, String> modes = new LinkedHashMap<>();
    states.forEach(state -> modes.put(state, subject + " == " + FormulaText.name(state)));
    if (values.isEmpty()) {
      modes.put(
          fresh("other", taken, modes),
          states.stream()
              .map(state -> subject + " != " + FormulaText.name(state))
              .collect(Collectors.joining(" && ")));
    }
    return Optional.of(new ModeProposal("the values of " + signal.name(), modes));
  }

  private static String fresh(String wanted, Set<String> names, Map<String, String> modes) {
    String name = wanted;
    while (names.contains(name) || modes.containsKey(name)) {
      name += "_";
    }
    return name;
  }

  ModeProposal without(Set<String> names) {
    Map<String, String> rest = new LinkedHashMap<>(modes);
    rest.keySet().removeAll(names);
    return new ModeProposal(origin, rest);
  }
}
