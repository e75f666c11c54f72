package org.modewright.tlsf.resolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The table of the functions that need no definition. Name resolution, the check of arguments,
 * colours, completion and hovers all read it, for formulas and for sentences.
 */
public enum Builtin {
  NEXT(Where.ANYWHERE, 1, 1, "next(value)", "The value a step later."),
  PREV(
      Where.ANYWHERE,
      1,
      2,
      "prev(value)",
      "The value a step earlier. At the first step it is the present one, and prev(value, i) is i."),
  ROSE(
      Where.ANYWHERE,
      1,
      1,
      "rose(condition)",
      "It holds, and did not a step earlier or this is the first step."),
  FELL(Where.ANYWHERE, 1, 1, "fell(condition)", "It held a step earlier, and does not now."),
  ABS(Where.ANYWHERE, 1, 1, "abs(number)", "The number without its sign.", "absInt", "absReal"),
  MIN(
      Where.ANYWHERE,
      2,
      Integer.MAX_VALUE,
      "min(first, second)",
      "The least of the numbers.",
      "minInt",
      "minReal"),
  MAX(
      Where.ANYWHERE,
      2,
      Integer.MAX_VALUE,
      "max(first, second)",
      "The greatest of the numbers.",
      "maxInt",
      "maxReal"),
  ITE(
      Where.ANYWHERE,
      3,
      3,
      "ite(condition, a, b)",
      "a where the condition holds, and b elsewhere."),
  FTP(Where.SENTENCES, 0, 0, "FTP", "True at the first step only."),
  PRE(
      Where.SENTENCES,
      2,
      2,
      "preBool(first, x)",
      "The value of x one step ago; at the first step, the value given first.",
      "preInt",
      "preReal"),
  PERSISTED(
      Where.SENTENCES,
      2,
      3,
      "persisted(n, p)",
      "p has held from n steps ago to now, all inside the scope's interval. With (k, n, p), to k"
          + " steps ago."),
  OCCURRED(
      Where.SENTENCES,
      2,
      3,
      "occurred(n, p)",
      "p held at some step from n steps ago to now, inside the scope's interval. With (k, n, p), to"
          + " k steps ago."),
  PREVIOUS_OCCURRENCE(
      Where.SENTENCES,
      2,
      2,
      "prevOcc(p, q)",
      "q held at the latest earlier p of the scope's interval; true if there is none."),
  PERSISTS(
      Where.SENTENCES,
      2,
      3,
      "persists(n, p)",
      "p holds from now to n steps later, all inside the scope's interval. With (k, n, p), from k"
          + " steps later."),
  OCCURS(
      Where.SENTENCES,
      2,
      3,
      "occurs(n, p)",
      "p holds at some step from now to n steps later, inside the scope's interval. With (k, n, p),"
          + " from k steps later."),
  NEXT_OCCURRENCE(
      Where.SENTENCES,
      2,
      2,
      "nextOcc(p, q)",
      "q holds at the next later p of the scope's interval; true if there is none.");

  private enum Where {
    ANYWHERE,
    SENTENCES
  }

  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin function : values()) {
      function.names.forEach(name -> BY_NAME.put(name, function));
    }
  }

  private final Where where;
  private final int fewest;
  private final int most;
  private final String parameters;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable.
  private final List<String> names;

  /**
   * A row.
   *
   * @param usage a call, which gives its name
   * @param aliases its further names in sentences, which are FRET's
   */
  Builtin(Where where, int fewest, int most, String usage, String meaning, String... aliases) {
    this.where = where;
    this.fewest = fewest;
    this.most = most;
    this.meaning = meaning;
    int end = usage.contains("(") ? usage.indexOf('(') : usage.length();
    parameters = usage.substring(end);
    List<String> all = new ArrayList<>(List.of(aliases));
    all.add(0, usage.substring(0, end));
    names = List.copyOf(all);
  }

  /** Those that formulas have. */
  public static Stream<Builtin> ofFormulas() {
    return Stream.of(values()).filter(Builtin::isInFormulas);
  }

  public static Optional<Builtin> inFormulas(String name) {
    return inSentences(name).filter(each -> each.isInFormulas() && each.word().equals(name));
  }

  public static Optional<Builtin> inSentences(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  public boolean isInFormulas() {
    return where == Where.ANYWHERE;
  }

  /** Its name, and in formulas the only one. */
  public String word() {
    return names.get(0);
  }

  public List<String> names() {
    return names;
  }

  /** A call under one of its names, as in {@code absInt(number)}. */
  public String usage(String name) {
    return name + parameters;
  }

  public String meaning() {
    return meaning;
  }

  public boolean takes(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  /** Whether all arguments but the last are numbers of steps. */
  public boolean isWindow() {
    return this == PERSISTED || this == OCCURRED || this == PERSISTS || this == OCCURS;
  }

  /** "1 argument", "3 arguments", "1 or 2 arguments" or "2 or more arguments". */
  String arity() {
    if (fewest == most) {
      return most == 1 ? "1 argument" : most + " arguments";
    }
    return fewest + " or " + (most == Integer.MAX_VALUE ? "more" : most) + " arguments";
  }
}
