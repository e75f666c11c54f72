package org.modewright.core.spec;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;

/** A declared input or output. */
public sealed interface Signal permits Signal.Bit, Signal.Bus, Signal.Enumerated, Numeric {
  String name();

  SourceSpan span();

  /** Its Boolean signals, by index. */
  List<Atom> atoms();

  /** The bits that it takes to count from 0 to the code; at least one. */
  static int widthOf(long lastCode) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(lastCode));
  }

  /** The signal as a number, if the specification reads it as one. */
  default Optional<Numeric> asNumber() {
    return Optional.empty();
  }

  /** Its enum value or number when just these atoms are on, if it has one. */
  default Optional<String> valueName(Set<Atom> on) {
    return Optional.empty();
  }

  /** The indices of its bits that are on, as in <code>{0,2}</code>. */
  default String bitsOn(Set<Atom> on) {
    List<Atom> bits = atoms();
    return IntStream.range(0, bits.size())
        .filter(index -> on.contains(bits.get(index)))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** A single Boolean signal. */
  record Bit(String name, SourceSpan span) implements Signal {
    @Override
    public List<Atom> atoms() {
      return List.of(Atom.named(name));
    }
  }

  /**
   * The signals {@code name[0]} to {@code name[width - 1]}.
   *
   * @param numeric whether the specification also reads it as an unsigned number
   */
  record Bus(String name, int width, SourceSpan span, boolean numeric) implements Signal {
    public Bus(String name, int width, SourceSpan span) {
      this(name, width, span, false);
    }

    @Override
    public Optional<Numeric> asNumber() {
      return numeric && width > 0 && width <= Numeric.WIDEST
          ? Optional.of(new Ranged(name, 0, (1L << width) - 1, span))
          : Optional.empty();
    }

    @Override
    public Optional<String> valueName(Set<Atom> on) {
      return asNumber().flatMap(number -> number.valueName(on));
    }

    @Override
    public List<Atom> atoms() {
      return bits(name, width);
    }
  }

  /**
   * A bus whose codes have names.
   *
   * @param type the name of its enum; empty if the declaration lists the values, whose codes are
   *     then their positions
   */
  record Enumerated(String name, String type, int width, List<Value> values, SourceSpan span)
      implements Signal {
    public Enumerated {
      values = List.copyOf(values);
    }

    /** The signal of a declaration such as <code>state : {IDLE, RUN}</code>. */
    public static Enumerated listing(String name, List<String> names, SourceSpan span) {
      int width = widthOf(names.size() - 1L);
      Quantity code =
          Quantity.signal(
              name, bits(name, width), BigInteger.ZERO, BigInteger.valueOf(names.size() - 1L));
      List<Value> values =
          IntStream.range(0, names.size())
              .mapToObj(
                  i -> new Value(names.get(i), code.compare(Relation.EQUAL, Quantity.constant(i))))
              .toList();
      return new Enumerated(name, "", width, values, span);
    }

    /** Whether its declaration lists the values, without codes. */
    public boolean isListed() {
      return type.isEmpty();
    }

    @Override
    public Optional<String> valueName(Set<Atom> on) {
      Substitution valuation = new Substitution(atom -> Formulas.constant(on.contains(atom)));
      return values.stream()
          .filter(value -> valuation.apply(value.predicate()).isTrue())
          .findFirst()
          .map(Value::name);
    }

    @Override
    public List<Atom> atoms() {
      return bits(name, width);
    }
  }

  /** An enum value, and what comparing the signal with it expands to. */
  record Value(String name, Formula predicate) {}

  private static List<Atom> bits(String bus, int width) {
    return IntStream.range(0, width).mapToObj(index -> Atom.bit(bus, index)).toList();
  }
}
