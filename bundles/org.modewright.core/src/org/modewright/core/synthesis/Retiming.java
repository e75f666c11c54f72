package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Timing;

/** Makes the controller that TARGET asks for from one for the specification's Mealy form. */
final class Retiming {
  private Retiming() {}

  static HintedCircuit toTarget(HintedCircuit hinted, Info info) {
    if (info.target() == Timing.MEALY) {
      return hinted;
    }
    Circuit mealy = hinted.circuit();
    CircuitBuilder builder = new CircuitBuilder(mealy.inputs());
    Map<Atom, Integer> delays = new HashMap<>();
    List<Integer> outputs;
    if (info.timing() == Timing.MOORE) {
      outputs =
          builder.embed(
              mealy,
              input ->
                  delays.computeIfAbsent(input, unused -> builder.delayed(builder.input(input))));
    } else {
      outputs = builder.embed(mealy, builder::input).stream().map(builder::delayed).toList();
      IntStream.range(0, outputs.size())
          .forEach(i -> delays.put(mealy.outputs().get(i), outputs.get(i)));
    }
    // The circuit's own latches come first and keep their names. Each new one goes beside its
    // signal.
    // The invariant is half a step off now, so only the order is kept.
    Map<Integer, Atom> names = new HashMap<>();
    builder.latchesOf(outputs).forEach(latch -> names.put(latch, Equations.latch(names.size())));
    List<Atom> order = new ArrayList<>();
    for (Atom atom : hinted.hints().order()) {
      Optional.ofNullable(delays.get(atom)).map(names::get).ifPresent(order::add);
      if (!hinted.hints().history().containsKey(atom)) {
        order.add(atom);
      }
    }
    return new HintedCircuit(
        builder.build(mealy.outputs(), outputs),
        new Hints(order, Map.of(), Formula.TRUE),
        legend(hinted, info));
  }

  private static Legend legend(HintedCircuit mealy, Info info) {
    Legend legend = mealy.legend();
    if (info.timing() == Timing.MEALY) {
      // The outputs come a step late, so what the game calls an output is that of the next step.
      Set<Atom> outputs = Set.copyOf(mealy.circuit().outputs());
      return legend.with(
          new Substitution(atom -> outputs.contains(atom) ? Formulas.next(atom) : atom));
    }
    Set<Atom> inputs = Set.copyOf(mealy.circuit().inputs());
    return legend.with(
        new Substitution(atom -> inputs.contains(atom) ? Past.earlier(1, atom) : atom));
  }
}
