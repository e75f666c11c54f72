package org.modewright.core.circuit;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * A circuit as predicates on its inputs and latches.
 *
 * @param latches what each latch is set to; no signal can have a latch's name
 */
public record Equations(Map<Atom, Formula> outputs, Map<Atom, Formula> latches) {
  public Equations {
    outputs = ImmutableMap.copyOf(outputs);
    latches = ImmutableMap.copyOf(latches);
  }

  public static Equations of(Circuit circuit) {
    List<Atom> state =
        IntStream.range(0, circuit.latches().size()).mapToObj(index -> latch(index)).toList();
    List<Formula> variables = new ArrayList<>(List.of(Formula.FALSE));
    variables.addAll(circuit.inputs());
    variables.addAll(state);
    for (Circuit.Gate gate : circuit.gates()) {
      variables.add(
          Formulas.and(literal(variables, gate.left()), literal(variables, gate.right())));
    }
    return new Equations(
        zip(circuit.outputs(), circuit.drivers(), variables),
        zip(state, circuit.latches(), variables));
  }

  /** The atom for the latch with this index. */
  public static Atom latch(int index) {
    return Atom.named("#latch" + index);
  }

  private static Map<Atom, Formula> zip(
      List<Atom> atoms, List<Integer> literals, List<Formula> variables) {
    Map<Atom, Formula> functions = new LinkedHashMap<>();
    for (int i = 0; i < atoms.size(); i++) {
      functions.put(atoms.get(i), literal(variables, literals.get(i)));
    }
    return functions;
  }

  private static Formula literal(List<Formula> variables, int literal) {
    return literal % 2 == 0 ? variables.get(literal / 2) : Formulas.not(variables.get(literal / 2));
  }
}
