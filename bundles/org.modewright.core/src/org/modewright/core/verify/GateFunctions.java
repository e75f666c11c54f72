package org.modewright.core.verify;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.logic.Atom;

/**
 * A circuit as BDDs. A gate that reads the gate of an output reads that output's variable instead,
 * which keeps each function about as small as its own logic.
 *
 * @param definitions together they tie every output to the inputs and the latches
 * @param simple the outputs whose functions are so small that they stand in for their variables
 * @param latches what each is set to
 */
record GateFunctions(List<Bdd> definitions, Map<Atom, Bdd> simple, Map<Atom, Bdd> latches) {
  private static final int SIMPLE_NODES = 8;
  private static final int GATES_BETWEEN_RELEASES = 1024;

  /** All BDDs of the result are pinned. */
  static GateFunctions of(Circuit circuit, Bdds bdds) {
    Scope scope = bdds.scope();
    int firstGate = circuit.gateLiteral(0) / 2;
    int[] lastUse = new int[1 + circuit.variables()];
    for (int i = 0; i < circuit.gates().size(); i++) {
      lastUse[circuit.gates().get(i).left() / 2] = firstGate + i;
      lastUse[circuit.gates().get(i).right() / 2] = firstGate + i;
    }
    circuit.latches().forEach(literal -> lastUse[literal / 2] = lastUse.length);
    Map<Integer, List<Integer>> driven =
        IntStream.range(0, circuit.outputs().size())
            .boxed()
            .collect(Collectors.groupingBy(output -> circuit.drivers().get(output) / 2));
    Bdd[] values = new Bdd[lastUse.length];
    List<Integer> alive = new ArrayList<>();
    List<Bdd> definitions = new ArrayList<>();
    Map<Atom, Bdd> simple = new HashMap<>();
    for (int variable = 0, released = 0; variable < values.length; variable++) {
      if (variable >= firstGate) {
        Circuit.Gate gate = circuit.gates().get(variable - firstGate);
        values[variable] = literal(values, gate.left()).and(literal(values, gate.right()));
      } else if (variable > circuit.inputs().size()) {
        values[variable] = bdds.of(Equations.latch(variable - 1 - circuit.inputs().size()));
      } else {
        values[variable] =
            variable == 0 ? bdds.constant(false) : bdds.of(circuit.inputs().get(variable - 1));
      }
      for (int output : driven.getOrDefault(variable, List.of())) {
        int driver = circuit.drivers().get(output);
        Bdd function = literal(values, driver);
        Bdd signal = bdds.of(circuit.outputs().get(output));
        definitions.add(signal.iff(function).pinned());
        if (function.size() <= SIMPLE_NODES) {
          simple.put(circuit.outputs().get(output), function.pinned());
        } else {
          values[variable] = driver % 2 == 0 ? signal : signal.not();
        }
      }
      alive.add(variable);
      if (variable - released > Math.max(GATES_BETWEEN_RELEASES, alive.size() / 2)) {
        int now = variable;
        alive.removeIf(each -> lastUse[each] <= now);
        scope.keepOnly(Lists.transform(alive, each -> values[each]));
        released = variable;
      }
    }
    Map<Atom, Bdd> latches = new LinkedHashMap<>();
    circuit
        .latches()
        .forEach(
            next -> latches.put(Equations.latch(latches.size()), literal(values, next).pinned()));
    scope.keepOnly();
    return new GateFunctions(definitions, simple, latches);
  }

  private static Bdd literal(Bdd[] values, int literal) {
    return literal % 2 == 0 ? values[literal / 2] : values[literal / 2].not();
  }
}
