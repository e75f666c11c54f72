package org.modewright.tlsf.ide.assist;

import java.util.List;
import java.util.stream.Stream;
import org.modewright.tlsf.ide.document.Block;
import org.modewright.tlsf.ide.view.Glossary;
import org.modewright.tlsf.resolution.Builtin;

/** The templates, by the place at which they can start an entry. */
public final class Templates {
  private static final String SPECIFICATION =
      """
      INFO {
        TITLE:       "%s"
        DESCRIPTION: "Runs from a start until a stop."
        SEMANTICS:   Mealy
        TARGET:      Mealy
      }

      MAIN {
        INPUTS  { start; stop; }
        OUTPUTS { running; }

        // At the first step.
        PRESET { !running; }

        // At every step. X means "at the next step".
        ASSERT {
          !running && start -> X running;
          !running && !start -> X !running;
          running && stop -> X !running;
          running && !stop -> X running;
        }
      }

      // Exactly one mode holds at each step.
      MODES {
        MODE idle   { WHEN !running; }
        MODE active { WHEN running; }
      }
      """;

  private static final List<Template> RULES =
      List.of(
          new Template("when", "A response in the same step.", "${trigger} -> ${response}"),
          new Template("next", "A response at the next step.", "${trigger} -> X ${response}"),
          new Template(
              "within", "A response within some steps.", "${trigger} -> F[0:${steps}] ${response}"),
          new Template(
              "hold",
              "A signal stays on until it is released.",
              "${signal} && !${release} -> X ${signal}"),
          new Template(
              "rate",
              "A number changes by at most so much in a step.",
              "abs(next(${number}) - ${number}) <= ${change}"),
          new Template("never", "Two things exclude each other.", "!(${first} && ${second})"));

  private static final Template SENTENCE =
      new Template(
          "sentence",
          "A requirement in English. Complete again between the quotes.",
          "\"${cursor}\";");

  /** The templates that can stand for an operand. */
  static final List<Template> OPERANDS =
      Stream.concat(
              Builtin.ofFormulas()
                  .map(function -> call(function.word() + "()", function, function.word())),
              Stream.of(
                  new Template(
                      "all", "Holds for each index.", "&&[0 <= ${i} < SIZEOF ${bus}] ${bus}[${i}]"),
                  new Template(
                      "some",
                      "Holds for some index.",
                      "||[0 <= ${i} < SIZEOF ${bus}] ${bus}[${i}]")))
          .toList();

  private Templates() {}

  /** A call of the function under one of its names, with a blank for each argument. */
  static Template call(String label, Builtin function, String name) {
    return new Template(
        label, function.meaning(), function.usage(name).replaceAll("\\w+(?=[,)])", "\\${$0}"));
  }

  /** A small, correct specification to start from. */
  public static String specification(String title) {
    return SPECIFICATION.replace("%s", title.replace("\\", "\\\\").replace("\"", "\\\""));
  }

  static Template wholeFile() {
    return new Template("specification", "A whole file to start from.", specification("${title}"));
  }

  /** The template of a block, field or clause. */
  static Template ofKeyword(String keyword) {
    String pattern =
        switch (keyword) {
          case "INFO" ->
              """
              INFO {
                TITLE:       "${title}"
                DESCRIPTION: "${description}"
                SEMANTICS:   Mealy
                TARGET:      Mealy
              }\
              """;
          case "MAIN" ->
              """
              MAIN {
                INPUTS  { ${input}; }
                OUTPUTS { ${output}; }

                ASSERT {
                  ${cursor}
                }
              }\
              """;
          case "MODES" ->
              """
              MODES {
                MODE ${first} { WHEN ${condition}; }
                MODE ${second} { WHEN !(${condition}); }
              }\
              """;
          case "TITLE", "DESCRIPTION", "TAGS" -> keyword + ": \"${text}\"";
          case "SEMANTICS", "TARGET" -> keyword + ": ${Mealy}";
          case "STEP" -> "STEP: ${100} ms";
          case "MODE" -> "MODE ${name} { WHEN ${condition}; }";
          case "WHEN", "ENTRY" -> keyword + " ${condition};";
          default -> keyword + " {\n  ${cursor}\n}";
        };
    return new Template(keyword, Glossary.meaningOf(keyword).orElse(""), pattern);
  }

  /** The templates for an entry of the block, besides those of its keywords. */
  static List<Template> entriesOf(Block block) {
    return switch (block.keyword().symbol()) {
      case "PARAMETERS" -> List.of(new Template("parameter", "A number.", "${N} = ${value};"));
      case "DEFINITIONS" ->
          List.of(
              new Template("definition", "A name for a formula.", "${name} = ${formula};"),
              new Template(
                  "function",
                  "A definition with cases.",
                  "${name}(${x}) =\n  ${guard} : ${value}\n  otherwise : ${other};"),
              new Template(
                  "enum",
                  "Named values.",
                  "enum ${name} =\n  ${FIRST}: 00\n  ${SECOND}: 01\n  ${THIRD}: 10;"));
      case "INPUTS", "OUTPUTS" ->
          List.of(
              new Template("number", "A whole number within a range.", "${name} : ${0}..${100};"),
              new Template("enum", "One of some named values.", "${name} : {${FIRST}, ${SECOND}};"),
              new Template("real", "Any number, to be compared with constants.", "${name} : real;"),
              new Template("bus", "Several signals.", "${name}[${width}];"));
      case "MODES" ->
          List.of(
              new Template(
                  "family",
                  "A mode for each index.",
                  "MODE ${name}[0 <= ${i} < SIZEOF ${bus}] { WHEN ${bus}[${i}]; }"));
      case "REQUIRE", "REQUIREMENTS", "ASSERT", "INVARIANTS" -> rules("", ";");
      case "ASSUME", "ASSUMPTIONS", "GUARANTEE", "GUARANTEES" -> rules("G (", ");");
      default -> List.of();
    };
  }

  private static List<Template> rules(String before, String after) {
    Stream<Template> formulas =
        RULES.stream()
            .map(
                rule ->
                    new Template(
                        rule.label(), rule.description(), before + rule.pattern() + after));
    return Stream.concat(Stream.of(SENTENCE), formulas).toList();
  }
}
