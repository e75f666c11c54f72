package org.modewright.tlsf.sentence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The functions of sentences. A declaration of the same name hides one. */
public enum SentenceFunction {
  FTP(0, 0, "FTP", "True at the first step only.", "FTP"),
  ABS(1, 1, "abs(x)", "The absolute value of x.", "abs", "absInt", "absReal"),
  MIN(2, 2, "min(x, y)", "The smaller of x and y.", "min", "minInt", "minReal"),
  MAX(2, 2, "max(x, y)", "The larger of x and y.", "max", "maxInt", "maxReal"),
  ITE(3, 3, "ite(c, a, b)", "a where c holds, and b elsewhere.", "ite"),
  PRE(
      2,
      2,
      "preBool(first, x)",
      "The value of x one step ago; at the first step, the value given first.",
      "preBool",
      "preInt",
      "preReal"),
  PREV(1, 2, "prev(x)", "The value of x one step ago; at the first step, x itself.", "prev"),
  NEXT(1, 1, "next(x)", "The value of x one step later.", "next"),
  ROSE(1, 1, "rose(p)", "p holds, and did not one step ago.", "rose"),
  FELL(1, 1, "fell(p)", "p does not hold, and did one step ago.", "fell"),
  PERSISTED(
      2,
      3,
      "persisted(n, p)",
      "p has held from n steps ago to now, all inside the scope's interval. With (k, n, p), to k"
          + " steps ago.",
      "persisted"),
  OCCURRED(
      2,
      3,
      "occurred(n, p)",
      "p held at some step from n steps ago to now, inside the scope's interval. With (k, n, p), to"
          + " k steps ago.",
      "occurred"),
  PREVIOUS_OCCURRENCE(
      2,
      2,
      "prevOcc(p, q)",
      "q held at the latest earlier p of the scope's interval; true if there is none.",
      "prevOcc"),
  PERSISTS(
      2,
      3,
      "persists(n, p)",
      "p holds from now to n steps later, all inside the scope's interval. With (k, n, p), from k"
          + " steps later.",
      "persists"),
  OCCURS(
      2,
      3,
      "occurs(n, p)",
      "p holds at some step from now to n steps later, inside the scope's interval. With (k, n, p),"
          + " from k steps later.",
      "occurs"),
  NEXT_OCCURRENCE(
      2,
      2,
      "nextOcc(p, q)",
      "q holds at the next later p of the scope's interval; true if there is none.",
      "nextOcc");

  private final int fewest;
  private final int most;
  private final String usage;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  SentenceFunction(int fewest, int most, String usage, String meaning, String... names) {
    this.fewest = fewest;
    this.most = most;
    this.usage = usage;
    this.meaning = meaning;
    this.names = List.of(names);
  }

  public static Optional<SentenceFunction> named(String name) {
    return Arrays.stream(values()).filter(each -> each.names.contains(name)).findFirst();
  }

  public List<String> names() {
    return names;
  }

  public boolean takes(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  /** A call under one of its names, as in {@code absInt(x)}. */
  public String usage(String name) {
    return this == FTP ? usage : name + usage.substring(usage.indexOf('('));
  }

  public String meaning() {
    return meaning;
  }

  /** Whether all arguments but the last are numbers of steps. */
  public boolean isWindow() {
    return this == PERSISTED || this == OCCURRED || this == PERSISTS || this == OCCURS;
  }
}
