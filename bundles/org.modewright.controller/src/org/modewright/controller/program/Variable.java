package org.modewright.controller.program;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;

/** Something that a program reads or sets. Variables are compared by identity. */
public final class Variable {
  /** Where a variable's value comes from. */
  public enum Role {
    INPUT,
    OUTPUT,

    /** Kept from step to step. Reading it gives the old value, whatever has been assigned. */
    MEMORY,

    /** The user's name for a condition. */
    DEFINITION,

    /** The first mode whose predicate holds, at this step. */
    MODE,

    /** The same at the step before. */
    LAST_MODE
  }

  /**
   * What a variable is called; the language may have to change the text.
   *
   * @param index its place, if it is an element of an array of flags
   */
  public record Name(String text, OptionalInt index) {
    static Name of(String text) {
      return new Name(text, OptionalInt.empty());
    }
  }

  /** The name of the array that holds the latches with no known meaning. */
  public static final String LATCHES = "latch";

  private final Role role;
  private final Name name;
  private final Type type;
  private final List<Atom> bits;
  private final Optional<Signal> signal;
  private final String meaning;

  Variable(
      Role role, Name name, Type type, List<Atom> bits, Optional<Signal> signal, String meaning) {
    this.role = role;
    this.name = name;
    this.type = type;
    this.bits = List.copyOf(bits);
    this.signal = signal;
    this.meaning = meaning;
  }

  public Role role() {
    return role;
  }

  public Name name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** Least significant first. */
  public List<Atom> bits() {
    return bits;
  }

  /** The signal that it is, or is part of; for memory, the one whose last value it holds. */
  public Optional<Signal> signal() {
    return signal;
  }

  /** What it holds, in words; empty if its name says all that is known. */
  public String meaning() {
    return meaning;
  }

  public boolean isFlag() {
    return type instanceof Type.Flag;
  }

  /** Whether it is an element of {@link #LATCHES}. */
  public boolean isAnonymous() {
    return role == Role.MEMORY && signal.isEmpty() && name.index().isPresent();
  }

  /** The number that code 0 stands for; 0 unless it is a whole number. */
  public long lower() {
    return type instanceof Type.Whole whole ? whole.lower() : 0;
  }

  /** The greatest code that its bits can hold. */
  public long lastCode() {
    return (1L << bits.size()) - 1;
  }

  @Override
  public String toString() {
    return role + " " + name.text() + (name.index().isEmpty() ? "" : name.index().getAsInt());
  }
}
