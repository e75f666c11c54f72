package org.modewright.core.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.monitor.Monitor;

/**
 * A circuit under construction that can read a monitor's registers. Unread ones cost nothing.
 *
 * @deprecated use {@link StrategyCircuit}, which takes all of LTL
 */
@Deprecated
public final class Netlist {
  private final Monitor monitor;
  private final CircuitBuilder builder;
  private final Map<Atom, Integer> state = new HashMap<>();
  private final ToIntFunction<Formula> conditions;

  public Netlist(Monitor monitor) {
    this.monitor = monitor;
    builder = new CircuitBuilder(monitor.inputs());
    monitor.inputs().forEach(input -> state.put(input, builder.input(input)));
    monitor.registers().keySet().forEach(register -> state.put(register, builder.latch()));
    conditions = builder.translator(state::get);
  }

  public Monitor monitor() {
    return monitor;
  }

  public CircuitBuilder builder() {
    return builder;
  }

  /** The literal of a predicate on the registers and the inputs. */
  public int condition(Formula predicate) {
    return conditions.applyAsInt(predicate);
  }

  /**
   * Turns into gates predicates on the registers, the inputs and the outputs that the map holds.
   */
  public ToIntFunction<Formula> translator(Map<Atom, Integer> outputs) {
    return builder.translator(
        atom -> outputs.containsKey(atom) ? outputs.get(atom) : state.get(atom));
  }

  /** Feeds the monitor's outputs, which have these literals, to the registers. */
  public Circuit close(List<Integer> drivers) {
    Map<Atom, Integer> outputs = new HashMap<>();
    for (int i = 0; i < drivers.size(); i++) {
      outputs.put(monitor.outputs().get(i), drivers.get(i));
    }
    ToIntFunction<Formula> gates = translator(outputs);
    monitor
        .registers()
        .forEach((register, next) -> builder.setNext(state.get(register), gates.applyAsInt(next)));
    return builder.build(monitor.outputs(), drivers);
  }
}
