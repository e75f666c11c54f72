package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Arranges the parts of a step into as few switches as the order of their reading allows. */
final class Schedule {
  /**
   * Statements for each code of the subject that can occur. Without a subject there is one list.
   */
  record Part(Optional<Variable> subject, Map<Long, List<Statement>> cases) {
    static Part of(Statement statement) {
      return new Part(Optional.empty(), Map.of(0L, List.of(statement)));
    }

    List<Statement> statements() {
      return cases.values().stream().flatMap(List::stream).toList();
    }

    Stream<Variable> reads() {
      return Stream.concat(
          subject.stream(), Statement.expressions(statements()).flatMap(Expression::reads));
    }
  }

  private final List<Part> groups =
      new ArrayList<>(List.of(new Part(Optional.empty(), new LinkedHashMap<>())));

  /** The group that sets each variable that others can read. */
  private final Map<Variable, Integer> setIn = new HashMap<>();

  /** Flags that are never left to a default, since their every assignment tells of a mode. */
  private final Set<Variable> explicit;

  Schedule(Set<Variable> explicit) {
    this.explicit = explicit;
  }

  boolean sets(Variable variable) {
    return setIn.containsKey(variable);
  }

  /** Adds a part to the first group of its kind in which all that it reads is set. */
  void add(Part part) {
    int index = part.reads().mapToInt(read -> setIn.getOrDefault(read, 0)).max().orElse(0);
    while (index < groups.size() && !groups.get(index).subject().equals(part.subject())) {
      index++;
    }
    if (index == groups.size()) {
      groups.add(new Part(part.subject(), new LinkedHashMap<>()));
    }
    Map<Long, List<Statement>> cases = groups.get(index).cases();
    part.cases()
        .forEach(
            (code, body) -> cases.computeIfAbsent(code, unused -> new ArrayList<>()).addAll(body));
    for (Statement statement : Statement.walk(part.statements()).toList()) {
      if (statement instanceof Statement.FindMode find) {
        setIn.put(find.mode(), index);
      } else if (statement instanceof Statement.Assign assign
          && assign.target().role() != Variable.Role.MEMORY) {
        setIn.put(assign.target(), index);
      }
    }
  }

  List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    for (Part group : groups) {
      if (group.subject().isEmpty()) {
        statements.addAll(group.statements());
        continue;
      }
      Map<Variable, Statement.Note> defaults = defaults(group.statements());
      defaults.forEach(
          (flag, note) -> statements.add(new Statement.Assign(flag, Expression.Truth.OFF, note)));
      Map<List<Statement>, List<Long>> alike = new LinkedHashMap<>();
      group
          .cases()
          .forEach(
              (code, body) ->
                  alike
                      .computeIfAbsent(
                          without(defaults.keySet(), body), unused -> new ArrayList<>())
                      .add(code));
      List<Statement.Case> cases = new ArrayList<>();
      alike.forEach((body, codes) -> cases.add(new Statement.Case(codes, body)));
      // The last case is also the default.
      cases.sort(
          Comparator.comparing((Statement.Case each) -> each.codes().contains(0L))
              .thenComparing(each -> each.body().isEmpty()));
      statements.add(new Statement.Switch(group.subject().get(), cases));
    }
    return statements;
  }

  /** The flags that are mostly off, with the reasons for that. They are set before the switch. */
  private Map<Variable, Statement.Note> defaults(List<Statement> statements) {
    Map<Variable, List<Statement.Assign>> assignments = new LinkedHashMap<>();
    Statement.assignments(statements)
        .filter(assign -> !explicit.contains(assign.target()))
        .forEach(
            assign ->
                assignments
                    .computeIfAbsent(assign.target(), unused -> new ArrayList<>())
                    .add(assign));
    Map<Variable, Statement.Note> defaults = new LinkedHashMap<>();
    assignments.forEach(
        (target, all) -> {
          List<Statement.Assign> off =
              all.stream().filter(assign -> assign.value().equals(Expression.Truth.OFF)).toList();
          if (off.size() > 1 && 2 * off.size() > all.size()) {
            defaults.put(
                target,
                off.stream()
                    .map(Statement.Assign::note)
                    .reduce(Statement.Note.NONE, Statement.Note::and));
          }
        });
    return defaults;
  }

  private static List<Statement> without(Set<Variable> off, List<Statement> statements) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.If choice) {
        kept.add(
            new Statement.If(
                choice.branches().stream()
                    .map(
                        each ->
                            new Statement.Branch(
                                each.condition(), without(off, each.body()), each.note()))
                    .toList()));
      } else if (!(statement instanceof Statement.Assign assign
          && off.contains(assign.target())
          && assign.value().equals(Expression.Truth.OFF))) {
        kept.add(statement);
      }
    }
    return kept;
  }
}
