package org.modewright.core.circuit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * What a circuit's latches mean, as far as that is known. It serves readers, and no check relies on
 * it. Latches are named as by {@link Equations#latch}, and the bits of a number come least
 * significant first.
 *
 * @param meanings for single latches, the formula about the signals' past that each equals
 * @param demands for some of those, what a requirement asks of the step at which one is on
 * @param numbers the other latches that belong together, such as the state of an automaton
 * @param turns those that tell which of several eventualities the controller works towards
 * @param breaches those that are on for good once a requirement has been broken
 * @param order as in {@link Hints}; a reader that makes BDDs of the circuit needs it
 */
public record Legend(
    Map<Atom, Formula> meanings,
    Map<Atom, Formula> demands,
    List<Counter> counters,
    List<List<Atom>> numbers,
    List<Turn> turns,
    Map<Atom, Breach> breaches,
    List<Atom> order) {
  public static final Legend NONE = new Legend(Map.of(), List.of(), List.of());

  /**
   * Latches that count steps, up to a largest value.
   *
   * @param event if present, it counts up from the oldest trigger that the event has not answered;
   *     else each trigger sets it to the largest value, and it counts down
   */
  public record Counter(List<Atom> bits, Formula trigger, Optional<Formula> event, int steps) {}

  /**
   * A number that counts through some goals.
   *
   * @param goals for each of its values, the formula about the steps at which it moves on
   */
  public record Turn(List<Atom> bits, List<Formula> goals) {}

  /** What has been broken. */
  public enum Breach {
    ASSUMPTION,
    GUARANTEE,

    /** The premise or the conclusion of an implication between large parts of a guarantee. */
    PART
  }

  public Legend {
    meanings = ImmutableMap.copyOf(meanings);
    demands = ImmutableMap.copyOf(demands);
    counters = List.copyOf(counters);
    numbers = List.copyOf(numbers);
    turns = List.copyOf(turns);
    breaches = ImmutableMap.copyOf(breaches);
    order = List.copyOf(order);
  }

  /** One with no demands, turns, breaches or order. */
  public Legend(Map<Atom, Formula> meanings, List<Counter> counters, List<List<Atom>> numbers) {
    this(meanings, Map.of(), counters, numbers, List.of(), Map.of(), List.of());
  }

  public Legend withOrder(List<Atom> other) {
    return new Legend(meanings, demands, counters, numbers, turns, breaches, other);
  }

  public Legend withDemands(Map<Atom, Formula> other) {
    return new Legend(meanings, other, counters, numbers, turns, breaches, order);
  }

  /** The same with the memory that a strategy adds to the automaton's. */
  public Legend withStrategy(List<Turn> counting, Map<Atom, Breach> broken) {
    return new Legend(meanings, demands, counters, numbers, counting, broken, order);
  }

  /** The same with each formula rewritten. */
  public Legend with(UnaryOperator<Formula> rewriting) {
    return new Legend(
        Maps.transformValues(meanings, rewriting::apply),
        Maps.transformValues(demands, rewriting::apply),
        counters.stream()
            .map(
                each ->
                    new Counter(
                        each.bits(),
                        rewriting.apply(each.trigger()),
                        each.event().map(rewriting),
                        each.steps()))
            .toList(),
        numbers,
        turns.stream()
            .map(each -> new Turn(each.bits(), each.goals().stream().map(rewriting).toList()))
            .toList(),
        breaches,
        order);
  }
}
