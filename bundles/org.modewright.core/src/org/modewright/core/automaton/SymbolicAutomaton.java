package org.modewright.core.automaton;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Registers that watch the signals, on which {@link Condition}s are judged. They are deterministic
 * and all off at first, so they can serve a controller as its latches. Not thread-safe.
 *
 * @param registers what a step sets each to: a predicate on the signals and the registers
 * @param started the register that is on from the second step
 * @param meanings for the registers that have one, the formula about the past that each equals
 * @param numbers the registers that belong together as the bits of a timer or of an automaton's
 *     state
 * @param ranges what holds of those numbers at every step
 * @param predicates the letters that were announced, as predicates
 * @param lowering turns such a letter, or a Boolean combination of its parts, into a predicate
 */
public record SymbolicAutomaton(
    List<Atom> inputs,
    List<Atom> outputs,
    Map<Atom, Formula> registers,
    Atom started,
    Map<Atom, Formula> meanings,
    List<Timer> timers,
    List<List<Atom>> numbers,
    List<Formula> ranges,
    List<Formula> predicates,
    UnaryOperator<Formula> lowering) {
  public SymbolicAutomaton {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    registers = ImmutableMap.copyOf(registers);
    meanings = Map.copyOf(meanings);
    timers = List.copyOf(timers);
    numbers = List.copyOf(numbers);
    ranges = List.copyOf(ranges);
    predicates = List.copyOf(predicates);
  }

  /** The letter as a predicate on the signals and the registers. */
  public Formula predicate(Formula letter) {
    return lowering.apply(letter);
  }
}
