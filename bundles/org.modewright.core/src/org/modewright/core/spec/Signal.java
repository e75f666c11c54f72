package org.modewright.core.spec;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;

/** A declared input or output. */
public sealed interface Signal {
  String name();

  SourceSpan span();

  /** Its Boolean signals, by index. */
  List<Atom> atoms();

  /** The name of its enum value when just these atoms are on, if it has one. */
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

  /** The signals {@code name[0]} to {@code name[width - 1]}. */
  record Bus(String name, int width, SourceSpan span) implements Signal {
    @Override
    public List<Atom> atoms() {
      return bits(name, width);
    }
  }

  /** A bus whose codes have names. */
  record Enumerated(String name, String type, int width, List<Value> values, SourceSpan span)
      implements Signal {
    public Enumerated {
      values = List.copyOf(values);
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
