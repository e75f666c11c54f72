package org.modewright.core.shrink;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.logic.Atom;

/** The BDDs, over the inputs and latches, of circuits that differ only in their gates. */
final class GateFunctions {
  private final Bdds bdds;
  private final List<Atom> latches;

  /** The inputs and latches, each with its variable in an {@link Aig}. */
  private final Map<Atom, Integer> variables = new LinkedHashMap<>();

  GateFunctions(Circuit circuit, Bdds bdds) {
    this.bdds = bdds;
    latches = latches(circuit);
    Iterables.concat(circuit.inputs(), latches)
        .forEach(atom -> variables.put(atom, 1 + variables.size()));
  }

  static List<Atom> latches(Circuit circuit) {
    return IntStream.range(0, circuit.latches().size()).mapToObj(Equations::latch).toList();
  }

  List<Atom> latches() {
    return latches;
  }

  Map<Atom, Integer> variables() {
    return variables;
  }

  /** The function of each output, then of each latch's next value; false outside the domain. */
  List<Bdd> roots(Aig circuit, Bdd domain) {
    Scope scope = bdds.scope();
    Bdd[] functions = new Bdd[circuit.variables()];
    functions[0] = bdds.constant(false);
    variables.forEach((atom, variable) -> functions[variable] = domain.and(bdds.of(atom)));
    IntFunction<Bdd> of =
        literal ->
            literal % 2 == 0 ? functions[literal / 2] : domain.andNot(functions[literal / 2]);
    for (int gate = circuit.firstGate(); gate < functions.length; gate++) {
      int one = circuit.left(gate);
      int other = circuit.right(gate);
      int plain = one % 2 == 0 ? one : other;
      int rest = one % 2 == 0 ? other : one;
      functions[gate] =
          rest % 2 == 0
              ? of.apply(plain).and(functions[rest / 2])
              : of.apply(plain).andNot(functions[rest / 2]);
    }
    bdds.charge(functions.length);
    List<Bdd> roots = IntStream.range(0, circuit.roots()).map(circuit::root).mapToObj(of).toList();
    scope.keepOnly(roots);
    return roots;
  }
}
