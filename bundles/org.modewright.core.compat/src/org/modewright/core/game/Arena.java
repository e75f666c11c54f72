package org.modewright.core.game;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.VariableOrder;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Check;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * A monitor as BDDs. A state is a value of the registers; a step adds inputs and outputs.
 *
 * @deprecated use {@link GameGraph}, which takes all of LTL
 */
@Deprecated
public final class Arena {
  private final Monitor monitor;
  private final Bdds bdds;
  private final Machine machine;
  private final Variables inputs;
  private final Variables outputs;
  private final Variables signals;
  private final Variables registers;
  private final Substitution atStart;
  private final Substitution later;

  /**
   * Encodes the monitor.
   *
   * @param predicates further formulas that the variable order should suit
   */
  public Arena(Monitor monitor, List<Formula> predicates, Cancellation cancellation) {
    this(monitor, cancellation, VariableOrder.of(groups(monitor, predicates), signals(monitor)));
  }

  private Arena(Monitor monitor, Cancellation cancellation, List<Atom> order) {
    this.monitor = monitor;
    // Inputs get successors too, for speaking of the next step's inputs.
    Set<Atom> doubled = new HashSet<>(monitor.registers().keySet());
    doubled.addAll(monitor.inputs());
    List<Atom> startedFirst =
        Stream.concat(Stream.of(monitor.started()), order.stream()).distinct().toList();
    bdds = new Bdds(Machine.withSuccessors(startedFirst, doubled), cancellation);
    atStart = Substitution.fixing(Maps.asMap(monitor.registers().keySet(), unused -> false));
    later = Substitution.fixing(Map.of(monitor.started(), true));
    machine = new Machine(bdds, Maps.transformValues(monitor.registers(), bdds::of));
    inputs = bdds.variables(monitor.inputs());
    outputs = bdds.variables(monitor.outputs());
    signals = bdds.variables(signals(monitor));
    registers = bdds.variables(monitor.registers().keySet());
  }

  /** Encodes the monitor with its signals, all of which the given order holds, in that order. */
  public static Arena following(Monitor monitor, List<Atom> order, Cancellation cancellation) {
    List<Atom> proven = order.stream().filter(Set.copyOf(signals(monitor))::contains).toList();
    return new Arena(
        monitor, cancellation, VariableOrder.following(proven, groups(monitor, List.of())));
  }

  private static List<Set<Atom>> groups(Monitor monitor, List<Formula> predicates) {
    List<Set<Atom>> groups = new ArrayList<>();
    monitor
        .registers()
        .forEach((register, next) -> groups.add(Parts.atoms(List.of(next, register))));
    monitor.checks().forEach(check -> groups.add(Parts.atoms(check.condition())));
    predicates.forEach(predicate -> groups.add(Parts.atoms(predicate)));
    return groups;
  }

  private static List<Atom> signals(Monitor monitor) {
    return Stream.concat(monitor.inputs().stream(), monitor.outputs().stream()).toList();
  }

  public Monitor monitor() {
    return monitor;
  }

  public Bdds bdds() {
    return bdds;
  }

  public Machine machine() {
    return machine;
  }

  public Variables inputs() {
    return inputs;
  }

  public Variables outputs() {
    return outputs;
  }

  public Variables signals() {
    return signals;
  }

  public Variables registers() {
    return registers;
  }

  /**
   * The steps in the mode. A Moore specification's inputs arrive a step late, so there it is the
   * steps whose outputs allow the mode.
   */
  public Bdd holding(Mode mode, Timing timing) {
    Bdd holds = bdds.of(mode.predicate());
    return timing == Timing.MOORE ? holds.exists(inputs) : holds;
  }

  /** The steps that pass the chosen checks. */
  public Bdd passing(Predicate<Check> chosen) {
    return passing(monitor.checks().stream().filter(chosen).toList());
  }

  public Bdd passing(List<Check> checks) {
    Map<Boolean, List<Formula>> conditions =
        checks.stream()
            .collect(
                Collectors.partitioningBy(
                    Check::isInvariant, Collectors.mapping(Check::condition, Collectors.toList())));
    // Taken together, the first step's rules and the later ones would multiply.
    Formula temporal = Formulas.and(conditions.get(false));
    return bdds.of(monitor.started())
        .ifThenElse(bdds.of(later.apply(temporal)), bdds.of(atStart.apply(temporal)))
        .and(bdds.of(Formulas.and(conditions.get(true))));
  }

  /** The states and inputs for which one of the steps leads into the target. */
  public Bdd answerable(Bdd steps, Bdd target) {
    return steps.andExists(machine.into(target), outputs);
  }

  /**
   * The states from which, whatever the input, the exit is open or a step leads into the target.
   */
  public Bdd controllable(Bdd exit, Bdd steps, Bdd target) {
    return exit.or(answerable(steps, target)).forAll(inputs);
  }

  /** The states from which the system can keep to the steps for ever, or until the exit opens. */
  public Bdd safe(Bdd exit, Bdd steps) {
    return greatest(states -> controllable(exit, steps, states));
  }

  /** The greatest fixed point of a monotone function on sets of states. */
  public Bdd greatest(UnaryOperator<Bdd> function) {
    Bdd states = bdds.constant(true);
    Bdd fewer = function.apply(states);
    while (!fewer.equals(states)) {
      states = fewer;
      fewer = function.apply(states);
    }
    return states;
  }
}
