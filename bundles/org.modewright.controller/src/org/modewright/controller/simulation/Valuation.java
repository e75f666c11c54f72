package org.modewright.controller.simulation;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Unbounded;

/**
 * The values of some signals at a step.
 *
 * @param on the bits that are on
 * @param numbers by name, the values of {@code real} and {@code int} signals, whose bits tell only
 *     an interval
 */
public record Valuation(Set<Atom> on, Map<String, BigDecimal> numbers) {
  public Valuation {
    on = Set.copyOf(on);
    numbers = Map.copyOf(numbers);
  }

  public static Valuation of(Set<Atom> on) {
    return new Valuation(on, Map.of());
  }

  /** The values of all the signals of the parts. */
  public static Valuation union(Collection<Valuation> parts) {
    Set<Atom> on = new HashSet<>();
    Map<String, BigDecimal> numbers = new HashMap<>();
    for (Valuation part : parts) {
      on.addAll(part.on);
      numbers.putAll(part.numbers);
    }
    return new Valuation(on, numbers);
  }

  /** The signal with this value, unless it cannot have it. */
  public static Optional<Valuation> of(Numeric signal, BigDecimal value) {
    return signal.code(value).stream()
        .mapToObj(
            code ->
                new Valuation(
                    signal.bits(code).entrySet().stream()
                        .filter(Map.Entry::getValue)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()),
                    signal instanceof Unbounded ? Map.of(signal.name(), value) : Map.of()))
        .findFirst();
  }

  /** The signal's value: as it was given, or else one that its bits stand for. */
  public BigDecimal value(Numeric signal) {
    return Optional.ofNullable(numbers.get(signal.name()))
        .orElseGet(() -> signal.value(signal.code(on)));
  }
}
