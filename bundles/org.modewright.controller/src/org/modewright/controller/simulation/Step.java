package org.modewright.controller.simulation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Requirement;

/**
 * One step of a run.
 *
 * @param on the inputs and outputs that are on
 * @param mode the name of the first mode whose predicate holds
 * @param broken the assumptions that this step breaks, in the order of the text; in a {@link
 *     CounterPlay} also the guarantees
 * @param numbers as in a {@link Valuation}
 * @param pending what is still awaited after it, in the order of the text
 */
public record Step(
    Set<Atom> on,
    Optional<String> mode,
    List<Requirement> broken,
    Map<String, BigDecimal> numbers,
    List<Pending> pending) {
  public Step {
    on = Set.copyOf(on);
    broken = List.copyOf(broken);
    numbers = Map.copyOf(numbers);
    pending = List.copyOf(pending);
  }

  public Step(Set<Atom> on, Optional<String> mode, List<Requirement> broken) {
    this(on, mode, broken, Map.of(), List.of());
  }

  /** The values of its signals. */
  public Valuation values() {
    return new Valuation(on, numbers);
  }

  /** The lines on which the broken assumptions start, each once. */
  public List<Integer> brokenLines() {
    return broken.stream().map(Requirement::line).distinct().sorted().toList();
  }
}
