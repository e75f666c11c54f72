package org.modewright.controller.program;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.modewright.core.spec.Unbounded;

/** The values of a variable. Each is a code: the unsigned number in the variable's bits. */
public sealed interface Type {
  /** On or off. */
  record Flag() implements Type {}

  /** A whole number, which is {@code lower} plus its code. */
  record Whole(long lower) implements Type {}

  /**
   * One of an enum's values, or of the modes.
   *
   * @param names by code; a code may have none
   */
  record Choice(String name, Map<Long, String> names) implements Type {
    public Choice {
      names = Collections.unmodifiableSortedMap(new TreeMap<>(names));
    }
  }

  /** A real or int, whose code counts the thresholds that it is beyond. */
  record Bands(Unbounded number) implements Type {}
}
