package org.modewright.core.bdd;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;

/**
 * The order with which the BDDs of a state machine start, before any sifting. A register that holds
 * a signal's last value stays beside that signal for good, and each state variable beside its
 * {@link Machine#primed} twin. The bits of a number start side by side, the highest first, each
 * with its earlier values.
 */
public final class InitialOrder {
  private static final int SMALL = VariableOrder.SMALL;

  /** As in {@code valve3}, where there is no array. */
  private static final Pattern INDEX_IN_NAME = Pattern.compile("(\\d{1,9})");

  private final Map<Atom, Atom> units = new HashMap<>();
  private final Map<Formula, Optional<Set<Atom>>> supports = new HashMap<>();
  private final List<Set<Atom>> groups = new ArrayList<>();

  private InitialOrder() {}

  /**
   * The blocks for {@link Bdds#reordering}.
   *
   * @param signals all variables that are no registers
   * @param registers what each is set to; the first goes on top
   * @param numbers registers, or signals, that belong together, least significant first
   * @param predicates what else will be encoded
   * @param primed the variables that get a primed twin, besides the registers
   */
  public static List<List<Atom>> of(
      List<Atom> signals,
      Map<Atom, Formula> registers,
      List<List<Atom>> numbers,
      List<Formula> predicates,
      Set<Atom> primed) {
    InitialOrder order = new InitialOrder();
    Map<Atom, List<List<Atom>>> blocks = new LinkedHashMap<>();
    Map<Atom, List<Atom>> own = new LinkedHashMap<>();
    signals.forEach(
        signal ->
            own.put(
                signal,
                primed.contains(signal) ? twins(signal) : new ArrayList<>(List.of(signal))));
    for (List<Atom> bits : numbers) {
      bits.forEach(bit -> order.units.put(bit, bits.get(0)));
    }
    // For each bit of a signal's number, and each register that starts beside one, that bit.
    Map<Atom, Atom> homes = new HashMap<>();
    signals.stream().filter(order.units::containsKey).forEach(bit -> homes.put(bit, bit));
    ListMultimap<Atom, List<Atom>> older = ArrayListMultimap.create();
    registers.forEach(
        (register, next) -> {
          if (order.units.containsKey(register)) {
            own.put(register, twins(register));
          } else if (next instanceof Atom signal && !registers.containsKey(signal)) {
            order.units.put(register, order.units.getOrDefault(signal, signal));
            own.get(signal).addAll(0, twins(register));
            if (homes.containsKey(signal)) {
              homes.put(register, signal);
            }
          } else {
            own.put(register, twins(register));
            bitOfSameWeight(next, homes, registers)
                .ifPresent(
                    bit -> {
                      order.units.put(register, order.units.get(bit));
                      older.get(bit).add(0, twins(register));
                      homes.put(register, bit);
                    });
          }
        });
    own.forEach(
        (atom, block) -> {
          if (!order.units.containsKey(atom)) {
            blocks.put(atom, List.of(block));
          }
        });
    numbers.stream()
        .filter(bits -> !bits.isEmpty())
        .forEach(
            bits ->
                blocks.put(
                    bits.get(0),
                    Lists.reverse(bits).stream()
                        .flatMap(
                            bit -> Stream.concat(older.get(bit).stream(), Stream.of(own.get(bit))))
                        .toList()));
    registers.forEach((register, next) -> order.add(Formulas.iff(next, register)));
    predicates.forEach(order::add);
    Set<Atom> sequence = new LinkedHashSet<>();
    registers.keySet().stream()
        .limit(1)
        .map(first -> order.units.getOrDefault(first, first))
        .forEach(sequence::add);
    sequence.addAll(
        VariableOrder.of(order.groups, blocks.keySet(), order.indices(signals, registers)));
    return sequence.stream().flatMap(unit -> blocks.get(unit).stream()).toList();
  }

  /**
   * For a register that is calculated from numbers and their earlier values alone, the bit of its
   * weight. That is the one nearest to the formula's top, since a carry lies deeper.
   */
  private static Optional<Atom> bitOfSameWeight(
      Formula next, Map<Atom, Atom> homes, Map<Atom, Formula> registers) {
    List<Atom> read = new ArrayList<>();
    Set<Formula> seen = new HashSet<>();
    for (Deque<Formula> open = new ArrayDeque<>(List.of(next));
        !homes.isEmpty() && !open.isEmpty(); ) {
      Formula part = open.remove();
      // The register that is set to true only tells the first step.
      if (part instanceof Atom atom && !Formula.TRUE.equals(registers.get(atom))) {
        if (!homes.containsKey(atom)) {
          return Optional.empty();
        }
        read.add(atom);
      }
      part.operands().stream().filter(seen::add).forEach(open::add);
    }
    return read.stream().anyMatch(registers::containsKey)
        ? Optional.of(homes.get(read.get(0)))
        : Optional.empty();
  }

  private static List<Atom> twins(Atom atom) {
    return new ArrayList<>(List.of(atom, Machine.primed(atom)));
  }

  private void add(Formula formula) {
    if (formula.length() > SMALL) {
      smallSupport(formula);
    }
    Set<Atom> atoms = Parts.atoms(formula);
    groups.add(Collections.disjoint(units.keySet(), atoms) ? atoms : unitsOf(atoms));
  }

  /** The formula's variables if they are few. If not, its largest parts with few become groups. */
  private Optional<Set<Atom>> smallSupport(Formula formula) {
    if (formula.length() <= SMALL) {
      return Optional.of(unitsOf(Parts.atoms(formula)));
    }
    Optional<Set<Atom>> result = supports.get(formula);
    if (result == null) {
      List<Optional<Set<Atom>>> parts =
          formula.operands().stream().map(this::smallSupport).toList();
      Set<Atom> all = new LinkedHashSet<>();
      parts.forEach(part -> part.ifPresent(all::addAll));
      boolean small = all.size() <= SMALL && parts.stream().allMatch(Optional::isPresent);
      if (!small) {
        parts.forEach(part -> part.filter(atoms -> atoms.size() > 1).ifPresent(groups::add));
      }
      result = small ? Optional.of(all) : Optional.empty();
      supports.put(formula, result);
    }
    return result;
  }

  private Set<Atom> unitsOf(Set<Atom> atoms) {
    Set<Atom> result = new LinkedHashSet<>();
    atoms.forEach(atom -> result.add(units.getOrDefault(atom, atom)));
    return result;
  }

  /**
   * The index of each signal that is an element of an array, and of each register that watches one
   * element.
   */
  private Map<Atom, Integer> indices(List<Atom> signals, Map<Atom, Formula> registers) {
    Map<Atom, Integer> indices = new HashMap<>();
    for (Atom signal : signals) {
      Matcher index =
          (signal.name().contains("[") ? Atom.INDEX : INDEX_IN_NAME).matcher(signal.name());
      // A number's last index is that of a bit.
      if (index.find() && !(units.containsKey(signal) && index.end() == signal.name().length())) {
        indices.putIfAbsent(units.getOrDefault(signal, signal), Integer.valueOf(index.group(1)));
      }
    }
    registers.forEach(
        (register, next) -> {
          Set<Integer> watched =
              unitsOf(Parts.atoms(next)).stream()
                  .filter(indices::containsKey)
                  .map(indices::get)
                  .collect(Collectors.toSet());
          if (watched.size() == 1) {
            indices.putIfAbsent(units.getOrDefault(register, register), watched.iterator().next());
          }
        });
    return indices;
  }
}
