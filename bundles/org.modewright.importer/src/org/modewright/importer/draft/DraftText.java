package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Texts;
import org.modewright.importer.model.Variable;
import org.modewright.importer.model.Variable.Role;
import org.modewright.tlsf.text.ImportMarks;

/** Writes the file, and remembers what each line is for. Foreign text passes {@link Texts}. */
final class DraftText {
  private static final int WIDTH = 100;
  private static final String INDENT = "    ";

  private final Declarations declarations;
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, Integer> itemOnLine = new HashMap<>();
  private final Map<Integer, String> nameOnLine = new HashMap<>();

  DraftText(
      Component component,
      Declarations declarations,
      List<Item> items,
      Set<String> needed,
      List<Signal> signals,
      Optional<String> step) {
    this.declarations = declarations;
    info(component, step);
    definitions(needed);
    lines.add("MAIN {");
    signals("INPUTS", Role.INPUT, signals);
    signals("OUTPUTS", Role.OUTPUT, signals);
    unused(needed, signals);
    // Were it a guarantee, the system could break an equation in order to break an assumption.
    Set<String> assumed =
        declarations.needs(
            Declarations.expressions(
                items.stream().filter(item -> item.entry().assumption()).toList()));
    List<Signal> internal =
        signals.stream().filter(each -> declarations.assignment(each.name()).isPresent()).toList();
    equations("PRESET", internal.stream().filter(each -> assumed.contains(each.name())).toList());
    equations(
        "GUARANTEE", internal.stream().filter(each -> !assumed.contains(each.name())).toList());
    requirements("ASSUME", items, true);
    requirements("GUARANTEE", items, false);
    lines.add("}");
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  /** The text, followed by the modes. Mode {@code i} is on line {@link #lineOfMode}. */
  String text(ModeProposal proposal) {
    return text()
        + "\n// Proposed from "
        + proposal.origin()
        + ". Modes never change what the requirements mean.\nMODES {\n"
        + proposal.modes().entrySet().stream()
            .map(mode -> "  MODE " + mode.getKey() + " { WHEN " + mode.getValue() + "; }\n")
            .collect(Collectors.joining())
        + "}\n";
  }

  int lineOfMode(int index) {
    return lines.size() + 4 + index;
  }

  /** The index of the requirement on a line, which counts from 1. */
  Optional<Integer> itemOn(int line) {
    return Optional.ofNullable(itemOnLine.get(line));
  }

  /** The name that a line declares or defines. */
  Optional<String> nameOn(int line) {
    return Optional.ofNullable(nameOnLine.get(line));
  }

  private void info(Component component, Optional<String> step) {
    component.notes().forEach(note -> comment("", note));
    String project = component.project().isBlank() ? "" : ", project " + component.project();
    lines.add("INFO {");
    lines.add("  TITLE:       \"" + Texts.escaped(component.name()) + "\"");
    lines.add(
        "  DESCRIPTION: \"Imported from "
            + Texts.escaped(component.origin().getFileName() + project)
            + ".\"");
    lines.add("  SEMANTICS:   Mealy");
    lines.add("  TARGET:      Mealy");
    step.ifPresent(length -> lines.add("  STEP:        " + length));
    lines.add("}");
    lines.add("");
  }

  private void definitions(Set<String> needed) {
    List<String> names =
        declarations.variables().keySet().stream()
            .filter(name -> needed.contains(name) && declarations.assignment(name).isPresent())
            .filter(name -> !declarations.isRecursive(name))
            .toList();
    if (names.isEmpty()) {
      return;
    }
    lines.addAll(List.of("GLOBAL {", "  DEFINITIONS {"));
    for (String name : names) {
      Variable variable = declarations.variables().get(name);
      comment(
          INDENT,
          variable.description().equals(variable.assignment()) ? "" : variable.description());
      declare(name, name + " = " + declarations.assignment(name).orElseThrow().text() + ";");
    }
    lines.addAll(List.of("  }", "}", ""));
  }

  private void signals(String keyword, Role role, List<Signal> signals) {
    lines.add("  " + keyword + " {");
    for (Signal signal : signals) {
      if (signal.role() == role) {
        comment(INDENT, signal.note());
        String type = signal.type().equals(Signal.BOOLEAN) ? "" : " : " + signal.type();
        declare(signal.name(), signal.name() + type + ";" + guess(signal));
      }
    }
    lines.add("  }");
  }

  private static String guess(Signal signal) {
    String what =
        !signal.typeGuessed()
            ? "its role"
            : signal.roleGuessed() ? "its role and type" : "its type";
    return signal.isGuessed() ? " " + ImportMarks.GUESS + what : "";
  }

  private void unused(Set<String> needed, List<Signal> signals) {
    Set<String> declared = signals.stream().map(Signal::name).collect(Collectors.toSet());
    boolean first = true;
    for (Map.Entry<String, Variable> each : declarations.variables().entrySet()) {
      if (!needed.contains(each.getKey()) && !declared.contains(each.getKey())) {
        if (first) {
          lines.addAll(List.of("", "  // Variables that no imported requirement uses:"));
          first = false;
        }
        Variable variable = each.getValue();
        String assignment = variable.assignment().isEmpty() ? "" : " = " + variable.assignment();
        comment("  ", "- " + variable.name() + assignment + "\n" + variable.description());
      }
    }
  }

  private void equations(String keyword, List<Signal> internal) {
    if (internal.isEmpty()) {
      return;
    }
    lines.addAll(List.of("", "  // The assignments of internal variables.", "  " + keyword + " {"));
    for (Signal signal : internal) {
      String equals = signal.type().equals(Signal.BOOLEAN) ? " <-> (" : " == (";
      String value = declarations.assignment(signal.name()).orElseThrow().text();
      declare(
          signal.name(),
          "[assignment of "
              + signal.name()
              + "] G ("
              + FormulaText.name(signal.name())
              + equals
              + value
              + "));");
    }
    lines.add("  }");
  }

  private void requirements(String keyword, List<Item> items, boolean assumptions) {
    if (items.stream().noneMatch(item -> item.entry().assumption() == assumptions)) {
      return;
    }
    lines.addAll(List.of("", "  " + keyword + " {"));
    int start = lines.size();
    boolean afterSingle = false;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (item.entry().assumption() != assumptions) {
        continue;
      }
      boolean single = item.isKept() && item.entry().notes().isEmpty();
      if (lines.size() > start && !(single && afterSingle)) {
        lines.add("");
      }
      afterSingle = single;
      item.entry().notes().forEach(note -> comment(INDENT, note));
      if (item.isKept()) {
        String name = item.id().isEmpty() ? "" : "[" + item.id() + "] ";
        lines.add(INDENT + name + "\"" + item.entry().escaped() + "\";");
        itemOnLine.put(lines.size(), i);
      } else {
        lines.add(
            INDENT + ImportMarks.LEFT_OUT + "[" + item.label() + "]: " + Texts.line(item.reason()));
        if (!item.entry().text().isBlank()) {
          lines.add(INDENT + "//   " + Texts.line(item.entry().text()));
        }
      }
    }
    lines.add("  }");
  }

  private void declare(String name, String statement) {
    lines.add(INDENT + statement);
    nameOnLine.put(lines.size(), name);
  }

  /** Line comments, which nothing but a line end closes, wrapped at spaces. */
  private void comment(String indent, String text) {
    for (String paragraph : text.split("\\R", 0)) {
      String line = Texts.line(paragraph);
      for (int start = 0; start < line.length(); ) {
        int limit = start + WIDTH - indent.length() - 3;
        int end = limit >= line.length() ? line.length() : line.lastIndexOf(' ', limit);
        end = end > start ? end : line.indexOf(' ', limit);
        end = end < 0 ? line.length() : end;
        String written = "// " + line.substring(start, end);
        // Foreign text must not pass for one of the import's own marks.
        boolean mark =
            written.startsWith(ImportMarks.LEFT_OUT) || written.startsWith(ImportMarks.GUESS);
        lines.add(indent + (mark ? written.replaceFirst(" ", " - ") : written));
        start = end + 1;
      }
    }
  }
}
