package org.modewright.core.phrase;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Recognises values of enum signals in conjunctions of their bits. */
final class Enums {
  private final Map<Atom, Signal.Enumerated> owners = new HashMap<>();
  private final List<Signal.Enumerated> listed = new ArrayList<>();
  private final Bdds bdds;

  Enums(Specification specification) {
    List<Atom> bits = new ArrayList<>();
    for (Signal signal : specification.signals()) {
      if (signal instanceof Signal.Enumerated enumerated) {
        bits.addAll(signal.atoms());
        if (enumerated.isListed()) {
          listed.add(enumerated);
        }
        signal.atoms().forEach(bit -> owners.put(bit, enumerated));
      }
    }
    bdds = new Bdds(bits, Cancellation.create());
  }

  Optional<Signal.Enumerated> owner(Atom bit) {
    return Optional.ofNullable(owners.get(bit));
  }

  /** The values that the cube's bits of the signal leave, if they say no more than that. */
  Optional<List<Signal.Value>> values(Signal.Enumerated signal, Map<Atom, Boolean> cube) {
    Bdd bits = bdds.cube(Maps.filterKeys(cube, atom -> signal.equals(owners.get(atom))));
    List<Signal.Value> values =
        signal.values().stream().filter(value -> bits.intersects(meaning(signal, value))).toList();
    boolean exact =
        !values.isEmpty()
            && values.stream().allMatch(value -> meaning(signal, value).implies(bits));
    return exact ? Optional.of(values) : Optional.empty();
  }

  /** The values with which a predicate on the signal's bits holds. */
  List<Signal.Value> values(Signal.Enumerated signal, Formula predicate) {
    return signal.values().stream()
        .filter(value -> bdds.of(predicate).intersects(meaning(signal, value)))
        .toList();
  }

  /** The last value of a listed enum also stands for the unused codes, which say nothing. */
  private Bdd meaning(Signal.Enumerated signal, Signal.Value value) {
    return signal.isListed()
        ? bdds.cube(code(signal, signal.values().indexOf(value), UnaryOperator.identity()))
        : bdds.of(value.predicate());
  }

  private static Map<Atom, Boolean> code(
      Signal.Enumerated signal, int position, UnaryOperator<Atom> variable) {
    Map<Atom, Boolean> code = new HashMap<>();
    signal
        .atoms()
        .forEach(bit -> code.put(variable.apply(bit), ((position >> code.size()) & 1) == 1));
    return code;
  }

  /** The listed enums in the function, primed or not. The last argument words a set of values. */
  List<NumberPhrases.Choice> choices(
      Bdd function, BiFunction<Signal.Enumerated, List<Signal.Value>, Formula> oneOf) {
    Bdds family = function.owner();
    Set<Atom> support = listed.isEmpty() ? Set.of() : Set.copyOf(function.support());
    List<NumberPhrases.Choice> choices = new ArrayList<>();
    for (boolean later : new boolean[] {false, true}) {
      UnaryOperator<Atom> variable = later ? Machine::primed : UnaryOperator.identity();
      for (Signal.Enumerated signal : listed) {
        List<Atom> bits = signal.atoms().stream().map(variable).toList();
        if (!Collections.disjoint(support, bits) && bits.stream().allMatch(family::has)) {
          List<Bdd> values =
              IntStream.range(0, signal.values().size())
                  .mapToObj(position -> family.cube(code(signal, position, variable)))
                  .toList();
          choices.add(
              new NumberPhrases.Choice(
                  bits,
                  values,
                  positions -> {
                    Formula phrase =
                        oneOf.apply(signal, positions.stream().map(signal.values()::get).toList());
                    return later ? Formulas.next(phrase) : phrase;
                  }));
        }
      }
    }
    return choices;
  }

  /** That no listed enum in the function has an unused code. */
  Bdd valid(Bdd function) {
    Bdds family = function.owner();
    return family.and(
        choices(function, (signal, values) -> Formula.TRUE).stream()
            .map(choice -> family.or(choice.values()))
            .toList());
  }

  /**
   * The cube with the further bits that care fixes of its enum signals, so that a phrase lists no
   * value that cannot occur.
   */
  Map<Atom, Boolean> sharpened(Map<Atom, Boolean> cube, Bdd care) {
    List<Atom> open =
        cube.keySet().stream()
            .flatMap(atom -> owner(atom).stream())
            .flatMap(signal -> signal.atoms().stream())
            .filter(bit -> !cube.containsKey(bit) && care.owner().has(bit))
            .toList();
    if (open.isEmpty()) {
      return cube;
    }
    Map<Atom, Boolean> forced = care.and(care.owner().cube(cube)).forced();
    Map<Atom, Boolean> sharper = new LinkedHashMap<>(cube);
    open.stream().filter(forced::containsKey).forEach(bit -> sharper.put(bit, forced.get(bit)));
    return sharper;
  }

  /** Whether the value's name alone tells which signal is meant. */
  boolean isOnlyOfItsType(Signal.Enumerated signal) {
    Set<String> names =
        signal.values().stream().map(Signal.Value::name).collect(Collectors.toSet());
    return owners.values().stream()
        .allMatch(
            other ->
                other.name().equals(signal.name())
                    || other.values().stream().noneMatch(value -> names.contains(value.name())));
  }
}
