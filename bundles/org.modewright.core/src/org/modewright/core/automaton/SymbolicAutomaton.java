package org.modewright.core.automaton;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;

/**
 * Registers that watch the signals, on which {@link Condition}s are judged. They are deterministic
 * and all off at first, so they can serve a controller as its latches. Not thread-safe.
 *
 * @param registers what a step sets each to: a predicate on the signals and the registers
 * @param started the register that is on from the second step
 * @param meanings for the registers that have one, the formula about the past that each equals
 * @param numbers the bits that belong together: of a timer, of an automaton's state, or of numbers
 *     that are compared
 * @param ranges what holds of those numbers at every step
 * @param eventualities those of the guarantees that a controller can work towards
 * @param spacings what must be proved before the registers can be trusted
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
    List<Eventuality> eventualities,
    List<Spacing> spacings,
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
    spacings = List.copyOf(spacings);
    eventualities = List.copyOf(eventualities);
    predicates = List.copyOf(predicates);
  }

  /** The letter as a predicate on the signals and the registers. */
  public Formula predicate(Formula letter) {
    return lowering.apply(letter);
  }

  /** The legend of a circuit that has some of the registers as latches, under these names. */
  public Legend legend(Map<Atom, Atom> names) {
    Substitution renaming = Substitution.of(names);
    Map<Atom, Formula> single = new LinkedHashMap<>();
    for (Atom register : registers.keySet()) {
      if (names.containsKey(register)
          && meanings.containsKey(register)
          && isOnSignals(meanings.get(register))) {
        single.put(names.get(register), meanings.get(register));
      }
    }
    Set<List<Atom>> others = new LinkedHashSet<>(numbers);
    others.removeIf(bits -> bits.isEmpty() || !names.keySet().containsAll(bits));
    List<Legend.Counter> counters = new ArrayList<>();
    for (Timer timer : timers) {
      if (isOnSignals(timer.trigger()) && others.remove(timer.bits())) {
        Optional<Formula> event =
            timer instanceof Timer.Deadline deadline
                ? Optional.of(renaming.apply(deadline.event()))
                : Optional.empty();
        counters.add(
            new Legend.Counter(
                timer.bits().stream().map(names::get).toList(),
                timer.trigger(),
                event,
                timer.steps()));
      }
    }
    Map<Atom, Formula> demands = new LinkedHashMap<>();
    for (Formula check : predicates) {
      if (check.is(Operator.IMPLIES)
          && check.operand(0) instanceof Atom register
          && names.containsKey(register)
          && isOnSignals(check.operand(1))) {
        demands.putIfAbsent(names.get(register), check.operand(1));
      }
    }
    return new Legend(
            single,
            counters,
            others.stream().map(bits -> bits.stream().map(names::get).toList()).toList())
        .withDemands(demands);
  }

  /**
   * Names for the registers that have a meaning. Unlike their numbers, these outlast an edit
   * elsewhere. No two are the same.
   */
  public Map<Atom, Atom> lastingNames() {
    Map<Atom, Integer> hashes = new HashMap<>(Maps.transformValues(meanings, Formula::hashCode));
    for (Timer timer : timers) {
      timer
          .bits()
          .forEach(
              bit ->
                  hashes.put(
                      bit,
                      Objects.hash(timer.trigger(), timer.steps(), timer.bits().indexOf(bit))));
    }
    Set<Integer> taken = new HashSet<>();
    Map<Atom, Atom> names = new HashMap<>();
    for (Atom register : registers.keySet()) {
      if (hashes.containsKey(register) && taken.add(hashes.get(register))) {
        names.put(register, Atom.named("#means" + hashes.get(register)));
      }
    }
    return names;
  }

  /** The steps of the longest timer; 0 if there is none. */
  public int longestTimer() {
    return timers.stream().mapToInt(Timer::steps).max().orElse(0);
  }

  private boolean isOnSignals(Formula letter) {
    return Collections.disjoint(registers.keySet(), Parts.atoms(letter));
  }

  /**
   * The signals and registers on which the letters depend, at this step or through earlier ones.
   */
  public Set<Atom> cone(Iterable<Formula> letters) {
    Set<Atom> cone = new HashSet<>();
    List<Formula> frontier = new ArrayList<>();
    letters.forEach(letter -> frontier.add(predicate(letter)));
    while (!frontier.isEmpty()) {
      Set<Atom> read = Parts.atoms(frontier);
      frontier.clear();
      read.stream()
          .filter(cone::add)
          .map(registers::get)
          .filter(Objects::nonNull)
          .forEach(frontier::add);
    }
    return cone;
  }

  /** The same with further registers, each with the predicate that a step sets it to. */
  public SymbolicAutomaton withRegisters(Map<Atom, Formula> more) {
    Map<Atom, Formula> all = new LinkedHashMap<>(registers);
    all.putAll(more);
    return new SymbolicAutomaton(
        inputs,
        outputs,
        all,
        started,
        meanings,
        timers,
        numbers,
        ranges,
        eventualities,
        spacings,
        predicates,
        lowering);
  }

  /**
   * The predicate of the steps that bring the timer nearer to its end. No run has only such steps
   * from some point on.
   */
  public Formula ticking(Timer timer) {
    return timer instanceof Timer.Deadline
        ? Formulas.or(timer.bits().stream().map(registers::get).toList())
        : Formulas.and(Formulas.or(timer.bits()), Formulas.not(predicate(timer.trigger())));
  }
}
