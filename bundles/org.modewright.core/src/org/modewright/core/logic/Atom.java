package org.modewright.core.logic;

import java.util.List;
import java.util.regex.Pattern;

/** One Boolean signal, named as the user writes it: {@code reset} or {@code counter[3]}. */
public final class Atom extends Formula {
  /** An index in a name, as {@link #bit} writes it. Group 1 is the number. */
  public static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");

  private final String name;

  private Atom(String name) {
    super(Operator.ATOM, name, List.of());
    this.name = name;
  }

  public static Atom named(String name) {
    return (Atom) SHARED.intern(new Atom(name));
  }

  public static Atom bit(String bus, int index) {
    return named(bus + "[" + index + "]");
  }

  public String name() {
    return name;
  }

  /** The name outside TLSF, where bit {@code i} of bus {@code x} is {@code x_i}. */
  public String flatName() {
    return name.replace('[', '_').replace("]", "");
  }
}
