package org.modewright.tlsf.lexer;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The words of expressions, by the part that they can play. */
public final class Vocabulary {
  /** The only words that can never be names. */
  public static final Set<String> LITERALS = Set.of("true", "false", "otherwise", "_");

  public static final Set<String> INFIX =
      Set.of(
          "AND",
          "OR",
          "IMPLIES",
          "EQUIV",
          "W",
          "U",
          "R",
          "S",
          "T",
          "MUL",
          "DIV",
          "MOD",
          "PLUS",
          "MINUS",
          "SETMINUS",
          "CAP",
          "CUP",
          "EQ",
          "NEQ",
          "LE",
          "LEQ",
          "GE",
          "GEQ",
          "IN",
          "ELEM");

  public static final Set<String> PREFIX =
      Set.of("NOT", "X", "Y", "G", "F", "H", "O", "SIZEOF", "SIZE", "MIN", "MAX");

  public static final Set<String> EQUALITIES = Set.of("==", "!=", "/=", "EQ", "NEQ");

  /** The prefix operators that take a number of steps in square brackets. */
  public static final Set<String> TEMPORAL = Set.of("X", "Y", "G", "F", "H", "O");

  /** The operators that take ranges in square brackets. */
  public static final Set<String> FOLDS =
      Set.of(
          "&&", "AND", "FORALL", "||", "OR", "EXISTS", "+", "SUM", "*", "PROD", "(+)", "CUP", "(*)",
          "CAP");

  /** The units of a duration, each under every name that people give it. */
  public static final Map<String, String> UNITS =
      units(
          "ms msec millisecond milliseconds",
          "s sec secs second seconds",
          "min mins minute minutes",
          "h hr hour hours");

  /** The types of numbers without a range. */
  public static final Set<String> UNBOUNDED = Set.of("real", "int");

  /** What operators are called in speech. */
  private static final Map<String, String> SPOKEN =
      Map.of(
          "always",
          "G",
          "globally",
          "G",
          "eventually",
          "F",
          "finally",
          "F",
          "next",
          "X",
          "until",
          "U",
          "release",
          "R",
          "iff",
          "EQUIV");

  private Vocabulary() {}

  private static Map<String, String> units(String... rows) {
    Map<String, String> units = new HashMap<>();
    for (String row : rows) {
      String[] names = row.split(" ", 0);
      Stream.of(names).forEach(name -> units.put(name, names[0]));
    }
    return Map.copyOf(units);
  }

  public static boolean startsName(char c) {
    return Character.isLetter(c) || c == '_' || c == '@';
  }

  /**
   * The keywords that a word stands for if it spells one out, miscases it or runs some together.
   */
  public static Optional<String> keywordsMeantBy(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    String lower = word.toLowerCase(Locale.ROOT);
    if (LITERALS.contains(lower)) {
      return Optional.of(lower);
    }
    if (SPOKEN.containsKey(lower)) {
      return Optional.of(SPOKEN.get(lower));
    }
    if (INFIX.contains(upper) || PREFIX.contains(upper) || FOLDS.contains(upper)) {
      return upper.equals(word) ? Optional.empty() : Optional.of(upper);
    }
    boolean joined = word.length() < 20 && upper.matches("[GFX]{2,}");
    return joined ? Optional.of(String.join(" ", upper.split("", 0))) : Optional.empty();
  }
}
