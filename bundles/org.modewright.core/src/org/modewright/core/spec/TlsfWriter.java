package org.modewright.core.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.FormulaPrinter;
import org.modewright.core.logic.NameSupply;

/**
 * Writes a specification as TLSF without parameters or modes, and with one signal for each bus bit.
 */
public final class TlsfWriter {
  private static final int COLUMNS = 90;

  private final Map<Atom, String> legend;
  private final StringBuilder text = new StringBuilder();
  private final Map<Atom, String> names;
  private final SharedParts shared;

  private TlsfWriter(Specification specification, Map<Atom, String> legend) {
    this.legend = legend;
    names = new HashMap<>(specification.flatNames());
    shared = new SharedParts(new NameSupply(names.values()), specification.abbreviations());
  }

  /** Basic TLSF: fully parenthesised, with no comments, and with {@link Auxiliaries}. */
  public static String basic(Specification specification) {
    Specification plain = Auxiliaries.addedTo(specification);
    return new TlsfWriter(plain, Map.of()).write(plain, FormulaPrinter::parenthesised, index -> "");
  }

  /** For people: few parentheses, and above each requirement the comment at the same index. */
  public static String commented(Specification specification, List<String> comments) {
    return commented(specification, comments, List.of(), Map.of());
  }

  /**
   * The same, with the specification's abbreviations as definitions.
   *
   * @param notes paragraphs for a comment at the top
   * @param legend comments on signals
   */
  public static String commented(
      Specification specification,
      List<String> comments,
      List<String> notes,
      Map<Atom, String> legend) {
    TlsfWriter writer = new TlsfWriter(specification, legend);
    writer.text.append(
        notes.stream().map(note -> comment("", note)).collect(Collectors.joining("//\n")));
    List<Requirement> abbreviated =
        specification.requirements().stream()
            .map(each -> each.with(writer.shared.abbreviate(each.formula())))
            .toList();
    return writer.write(
        specification.withRequirements(abbreviated),
        (formula, names) ->
            wrapped(FormulaPrinter.readable(formula, names), "(?<=&&|\\|\\||->) ", "      "),
        comments::get);
  }

  private static String comment(String indent, String words) {
    return words
        .lines()
        .map(line -> indent + "// " + wrapped(line, " ", indent + "// ") + "\n")
        .collect(Collectors.joining());
  }

  /** Breaks lines at those of the spaces that the pattern matches. */
  private static String wrapped(String words, String spaces, String indent) {
    StringBuilder result = new StringBuilder();
    int column = 0;
    for (String piece : words.split(spaces, -1)) {
      if (column > 0) {
        boolean full = column + piece.length() > COLUMNS;
        result.append(full ? "\n" + indent : " ");
        column = full ? 0 : column;
      }
      result.append(piece);
      column += piece.length() + 1;
    }
    return result.toString();
  }

  private String write(
      Specification specification,
      BiFunction<Formula, Function<Atom, String>, String> printer,
      IntFunction<String> comments) {
    writeInfo(specification.info());
    writeDefinitions();
    text.append("\nMAIN {\n");
    writeSignals("INPUTS", specification.inputAtoms());
    writeSignals("OUTPUTS", specification.outputAtoms());
    List<Requirement> requirements = specification.requirements();
    for (Section section : Section.values()) {
      int[] members =
          IntStream.range(0, requirements.size())
              .filter(index -> requirements.get(index).section() == section)
              .toArray();
      if (members.length > 0) {
        text.append("  ").append(section).append(" {\n");
        String last = "";
        for (int index : members) {
          String comment = comments.apply(index);
          text.append(comment.equals(last) ? "" : comment("    ", comment));
          last = comment;
          text.append("    ")
              .append(printer.apply(requirements.get(index).formula(), names::get))
              .append(";\n");
        }
        text.append("  }\n");
      }
    }
    return text.append("}\n").toString();
  }

  private void writeInfo(Info info) {
    text.append("INFO {\n  TITLE:       ").append(quoted(info.title()));
    text.append("\n  DESCRIPTION: ").append(quoted(info.description()));
    text.append("\n  SEMANTICS:   ").append(info.timing().keyword());
    text.append(info.strict() ? ",Strict" : "").append(info.finite() ? ",Finite" : "");
    text.append("\n  TARGET:      ").append(info.target().keyword());
    if (!info.tags().isEmpty()) {
      text.append("\n  TAGS:        ")
          .append(info.tags().stream().map(TlsfWriter::tag).collect(Collectors.joining(", ")));
    }
    text.append("\n}\n");
  }

  private void writeDefinitions() {
    if (!shared.definitions().isEmpty()) {
      text.append("\nGLOBAL {\n  DEFINITIONS {\n");
      shared
          .definitions()
          .forEach(
              (name, body) -> {
                names.put(name, name.name());
                text.append("    ")
                    .append(name.name())
                    .append(" = ")
                    .append(FormulaPrinter.readable(body, names::get))
                    .append(";\n");
              });
      text.append("  }\n}\n");
    }
  }

  private void writeSignals(String keyword, List<Atom> atoms) {
    text.append("  ").append(keyword).append(" {\n");
    for (Atom atom : atoms) {
      String meaning =
          legend.containsKey(atom) ? " // " + legend.get(atom).replaceAll("\\R", " ") : "";
      text.append("    ").append(names.get(atom)).append(';').append(meaning).append('\n');
    }
    text.append("  }\n");
  }

  private static String tag(String tag) {
    return tag.matches("[A-Za-z_@][\\w@']*") ? tag : quoted(tag);
  }

  private static String quoted(String string) {
    return '"' + string.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
