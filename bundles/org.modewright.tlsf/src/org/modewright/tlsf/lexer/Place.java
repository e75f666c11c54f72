package org.modewright.tlsf.lexer;

import java.util.List;
import java.util.Map;

/** The kinds of block in a file. What a word means depends on the one it stands in. */
public enum Place {
  TOP,
  INFO,
  GLOBAL,
  /** PARAMETERS or DEFINITIONS. */
  DEFINITIONS,
  MAIN,
  /** INPUTS or OUTPUTS. */
  SIGNALS,
  /** ASSERT, GUARANTEE and the like. */
  REQUIREMENTS,
  MODES,
  MODE;

  /** The older names of sections, each with the name that it stands for. */
  public static final Map<String, String> ALIASES =
      Map.of(
          "REQUIREMENTS",
          "REQUIRE",
          "INVARIANTS",
          "ASSERT",
          "ASSUMPTIONS",
          "ASSUME",
          "GUARANTEES",
          "GUARANTEE");

  /** The keywords that start the entries of this block, if they start with keywords. */
  public List<String> keywords() {
    return switch (this) {
      case TOP -> List.of("INFO", "GLOBAL", "MAIN", "MODES");
      case INFO -> List.of("TITLE", "DESCRIPTION", "SEMANTICS", "TARGET", "TAGS", "STEP");
      case GLOBAL -> List.of("PARAMETERS", "DEFINITIONS");
      case MAIN ->
          List.of(
              "INPUTS",
              "OUTPUTS",
              "INITIALLY",
              "PRESET",
              "REQUIRE",
              "ASSERT",
              "ASSUME",
              "GUARANTEE",
              "REQUIREMENTS",
              "INVARIANTS",
              "ASSUMPTIONS",
              "GUARANTEES");
      case MODES -> List.of("MODE");
      case MODE -> List.of("WHEN", "ENTRY");
      case DEFINITIONS, SIGNALS, REQUIREMENTS -> List.of();
    };
  }

  /** Whether semicolons separate its entries. */
  public boolean hasStatements() {
    return this == DEFINITIONS || this == SIGNALS || this == REQUIREMENTS || this == MODE;
  }

  public Place parent() {
    return switch (this) {
      case TOP, INFO, GLOBAL, MAIN, MODES -> TOP;
      case DEFINITIONS -> GLOBAL;
      case SIGNALS, REQUIREMENTS -> MAIN;
      case MODE -> MODES;
    };
  }

  /** The block that a word opens, or null if it opens none. */
  public static Place openedBy(String word) {
    return switch (word) {
      case "INFO", "GLOBAL", "MAIN", "MODES", "MODE" -> valueOf(word);
      case "PARAMETERS", "DEFINITIONS" -> DEFINITIONS;
      case "INPUTS", "OUTPUTS" -> SIGNALS;
      default -> MAIN.keywords().contains(word) ? REQUIREMENTS : null;
    };
  }
}
