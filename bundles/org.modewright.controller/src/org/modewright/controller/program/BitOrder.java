package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.VariableOrder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.modes.Applicability;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/** The order with which the BDDs of a netlist start. */
final class BitOrder {
  private BitOrder() {}

  /** The circuit's own as far as it is known, and a signal's last value beside the signal. */
  static List<List<Atom>> of(Netlist netlist) {
    Specification specification = netlist.specification();
    Memory memory = netlist.meanings();
    List<Set<Atom>> groups = new ArrayList<>();
    for (Requirement requirement : specification.requirements()) {
      Applicability.invariants(requirement, specification.comparisons())
          .forEach(rule -> groups.add(Parts.atoms(rule)));
    }
    Map<Atom, List<Atom>> numbers = new HashMap<>();
    for (Variable signal : netlist.signals()) {
      List<Atom> bits = highestFirst(signal);
      bits.forEach(bit -> numbers.put(bit, bits));
    }
    for (List<Atom> bits : specification.comparisons().interleavedBits()) {
      bits.forEach(bit -> numbers.put(bit, bits));
    }
    Set<Atom> proven = new LinkedHashSet<>(netlist.order());
    Set<Atom> lastValues = new HashSet<>();
    numbers.keySet().forEach(bit -> lastValues.add(Memory.last(bit)));
    Set<Atom> order = new LinkedHashSet<>();
    Stream.concat(netlist.lastMode().stream(), memory.variables().stream())
        .flatMap(variable -> highestFirst(variable).stream())
        .filter(bit -> !proven.contains(bit))
        .forEach(order::add);
    order.addAll(proven);
    if (!order.containsAll(numbers.keySet())) {
      VariableOrder.of(groups, specification.atoms())
          .forEach(bit -> order.addAll(order.contains(bit) ? List.of() : numbers.get(bit)));
    }
    order.removeAll(lastValues);
    return order.stream()
        .map(
            bit ->
                numbers.containsKey(bit)
                    ? List.of(Memory.last(bit), Machine.primed(Memory.last(bit)), bit)
                    : List.of(bit, Machine.primed(bit)))
        .toList();
  }

  private static List<Atom> highestFirst(Variable variable) {
    List<Atom> bits = new ArrayList<>(variable.bits());
    Collections.reverse(bits);
    return bits;
  }
}
