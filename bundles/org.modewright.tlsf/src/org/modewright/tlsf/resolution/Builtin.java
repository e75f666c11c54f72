package org.modewright.tlsf.resolution;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The functions that need no definition. One of the same name hides them. */
public enum Builtin {
  NEXT(1, 1),
  PREV(1, 2),
  ROSE(1, 1),
  FELL(1, 1),
  ABS(1, 1),
  MIN(2, Integer.MAX_VALUE),
  MAX(2, Integer.MAX_VALUE),
  ITE(3, 3);

  private final int fewest;
  private final int most;

  Builtin(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  public static Optional<Builtin> named(String name) {
    return Stream.of(values()).filter(each -> each.word().equals(name)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean takes(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  /** "1 argument", "3 arguments", "1 or 2 arguments" or "2 or more arguments". */
  String arity() {
    return most == 1
        ? "1 argument"
        : fewest == most
            ? most + " arguments"
            : fewest + " or " + (most == 2 ? "2" : "more") + " arguments";
  }
}
