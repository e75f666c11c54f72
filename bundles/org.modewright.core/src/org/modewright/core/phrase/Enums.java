package org.modewright.core.phrase;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Recognises values of enum signals in conjunctions of their bits. */
final class Enums {
  private final Map<Atom, Signal.Enumerated> owners = new HashMap<>();
  private final Bdds bdds;

  Enums(Specification specification) {
    List<Atom> bits = new ArrayList<>();
    for (Signal signal : specification.signals()) {
      if (signal instanceof Signal.Enumerated enumerated) {
        bits.addAll(signal.atoms());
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
        signal.values().stream()
            .filter(value -> bits.intersects(bdds.of(value.predicate())))
            .toList();
    boolean exact =
        !values.isEmpty()
            && values.stream().allMatch(value -> bdds.of(value.predicate()).implies(bits));
    return exact ? Optional.of(values) : Optional.empty();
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
    return owners.values().stream()
        .allMatch(
            other -> other.name().equals(signal.name()) || !other.type().equals(signal.type()));
  }
}
