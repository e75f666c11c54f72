package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.importer.model.Variable;
import org.modewright.importer.model.Variable.Role;
import org.modewright.importer.model.Variable.Type;

/** Decides the inputs and outputs: by the user's answers, else by the export, else by a guess. */
final class Signals {
  private final Declarations declarations;
  private final Answers answers;
  private final Usage usage;

  private Signals(Declarations declarations, Answers answers) {
    this.declarations = declarations;
    this.answers = answers;
    Map<String, Type> known = new HashMap<>(declarations.types());
    answers.types().forEach((name, type) -> known.put(name, kindOf(type)));
    usage = new Usage(known);
  }

  private static Type kindOf(String type) {
    return switch (type) {
      case Signal.BOOLEAN -> Type.BOOLEAN;
      case "real" -> Type.REAL;
      default -> valuesOf(type).isEmpty() ? Type.INTEGER : Type.UNKNOWN;
    };
  }

  /** Those that are needed, and all that the export gives a role. */
  static List<Signal> of(
      Declarations declarations, List<Item> items, Set<String> needed, Answers answers) {
    Signals signals = new Signals(declarations, answers);
    for (Item item : items) {
      item.sentence().ifPresent(each -> signals.usage.add(each, item.entry().assumption()));
    }
    for (String name : needed) {
      declarations
          .assignment(name)
          .ifPresent(
              each -> signals.usage.visit(each.expression(), declarations.types().get(name)));
    }
    Set<String> names = new LinkedHashSet<>();
    declarations
        .variables()
        .forEach(
            (name, variable) -> {
              if (variable.role() == Role.INPUT || variable.role() == Role.OUTPUT) {
                names.add(name);
              }
            });
    names.addAll(needed);
    Set<String> values = new HashSet<>();
    answers.types().values().forEach(type -> values.addAll(valuesOf(type)));
    List<Signal> found = new ArrayList<>();
    for (String name : names) {
      boolean defined =
          declarations.assignment(name).isPresent() && !declarations.isRecursive(name);
      if (!defined && !values.contains(name) && declarations.fault(name).isEmpty()) {
        signals.signal(name).ifPresent(found::add);
      }
    }
    return found;
  }

  /** The values of a type that is an enum; else none. */
  static List<String> valuesOf(String type) {
    return type.startsWith("{")
        ? List.of(type.substring(1, type.length() - 1).strip().split("\\s*,\\s*", 0))
        : List.of();
  }

  private Optional<Signal> signal(String name) {
    Variable variable =
        declarations
            .variables()
            .getOrDefault(name, new Variable(name, Role.UNKNOWN, Type.UNKNOWN, "", ""));
    Optional<Role> role =
        variable.role() == Role.INTERNAL
            ? Optional.of(Role.OUTPUT)
            : Optional.ofNullable(answers.roles().get(name))
                .or(
                    () ->
                        Optional.of(variable.role())
                            .filter(Set.of(Role.INPUT, Role.OUTPUT)::contains));
    Optional<String> type =
        Optional.ofNullable(answers.types().get(name))
            .or(
                () ->
                    Optional.of(variable.type())
                        .filter(t -> t != Type.UNKNOWN)
                        .map(Usage::written));
    List<String> notes = new ArrayList<>();
    if (!variable.name().equals(name)) {
      notes.add("Sentences call it " + variable.name() + ".");
    }
    if (variable.role() == Role.INTERNAL) {
      notes.add("Internal in FRET; an output here, since it remembers its own values.");
    }
    if (variable.type() == Type.REAL && type.flatMap(Answers::range).isPresent()) {
      notes.add("Real in FRET; whole numbers here.");
    }
    notes.add(variable.description());
    return type.or(() -> usage.guess(name))
        .or(() -> role.map(given -> Signal.BOOLEAN))
        .map(
            written ->
                new Signal(
                    name,
                    role.orElse(usage.isDemanded(name) ? Role.OUTPUT : Role.INPUT),
                    role.isEmpty(),
                    written,
                    type.isEmpty(),
                    String.join(" ", notes).strip()));
  }
}
