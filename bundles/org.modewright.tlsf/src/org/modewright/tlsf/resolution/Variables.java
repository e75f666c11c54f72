package org.modewright.tlsf.resolution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.syntax.Variable;

/** The variables that a statement has declared so far. Each has a slot in its frame. */
final class Variables {
  /** A variable. Its name is kept here, since requirements of one shape share their elements. */
  record Slot(String name, int index, Optional<Extent> inclusiveBound) {}

  private final Map<Variable, Slot> slots = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  int declare(Variable variable, String name, Optional<Extent> inclusiveBound) {
    Slot slot = new Slot(name, slots.size(), inclusiveBound);
    slots.put(variable, slot);
    names.add(name);
    return slot.index();
  }

  /** The variable of that name that the element sees. */
  Optional<Slot> find(String name, EObject element) {
    return names.contains(name)
        ? visibleAt(element).filter(slot -> slot.name().equals(name)).findFirst()
        : Optional.empty();
  }

  List<String> namesAt(EObject element) {
    return visibleAt(element).map(Slot::name).toList();
  }

  private Stream<Slot> visibleAt(EObject element) {
    return LocalNames.at(element).stream().map(slots::get).filter(Objects::nonNull);
  }

  /** Ends a statement, and gives the number of slots that it needs. */
  int finish() {
    int size = slots.size();
    slots.clear();
    names.clear();
    return size;
  }
}
