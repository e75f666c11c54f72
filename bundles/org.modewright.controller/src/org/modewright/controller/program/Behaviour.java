package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/**
 * A netlist as BDDs over the situations of a step, which are the values of the memory and the
 * inputs. Work on it has a budget in steps. A variable whose BDDs cost too much is not {@link
 * #knows known}, and memory that is not known may have any value.
 */
final class Behaviour {

  /**
   * In BDD steps, of which a second has about ten million. Together they keep an export to seconds.
   */
  private static final long STEPS_FOR_ASSUMPTIONS = 4_000_000;

  private static final long STEPS_FOR_A_GATE = 50_000;
  private static final long STEPS_FOR_GATES = 8_000_000;

  /** A larger function has no short form, and would make all later work slow. */
  private static final int MOST_NODES = 10_000;

  /** A gate that takes more is simplified under the assumptions. */
  private static final long STEPS_FOR_A_PLAIN_GATE = 1_000;

  /** For the reachable states, or for simplifying one output: under a tenth of all the work. */
  private static final long STEPS_FOR_A_SEARCH = 1_500_000;

  /** A release looks at every live BDD, so it is not done for each gate. */
  private static final int GATES_BETWEEN_RELEASES = 512;

  private final Netlist netlist;
  private final Bdds bdds;

  /** The functions of the circuit's outputs, by their literals. */
  private final Map<Integer, Bdd> wires = new HashMap<>();

  /** The function of each bit that is set; of memory, under its primed name. */
  private final Map<Atom, Bdd> functions = new HashMap<>();

  private final Function<Formula, Bdd> encoder;
  private final Machine machine;
  private final Bdd allowed;
  private final Bdd exact;
  private final Bdd states;
  private final Bdd situations;

  /**
   * The behaviour on the runs whose every step meets a condition on the inputs and the memory. The
   * BDDs are exact only there.
   *
   * @param expected what such runs should leave in the memory; {@link #areSituationsInvariant}
   *     tests it
   * @param steps the most work that the gates may take
   */
  Behaviour(
      Netlist netlist,
      Expression condition,
      Expression expected,
      long steps,
      Cancellation cancellation) {
    this.netlist = netlist;
    List<List<Atom>> blocks = BitOrder.of(netlist);
    // In the order that the circuit was made in, each of its gates costs next to nothing.
    bdds =
        netlist.order().isEmpty()
            ? Bdds.reordering(blocks, cancellation)
            : new Bdds(blocks.stream().flatMap(List::stream).toList(), cancellation);
    encoder = bdds.encoder(functions);
    List<Formula> demands = new ArrayList<>(List.of(Meaning.of(condition)));
    netlist.inputs().forEach(input -> demands.add(inRange(input)));
    allowed = affordable(Formulas.and(demands));
    Bdd possible = affordable(Meaning.of(expected));
    exact = allowed.and(possible).pinned();
    evaluateGates(Math.min(steps, STEPS_FOR_GATES));
    Map<Atom, Bdd> next = new LinkedHashMap<>();
    netlist.outputs().forEach(output -> learn(output, output.bits()));
    netlist.mode().ifPresent(mode -> learn(mode, mode.bits()));
    netlist.lastMode().ifPresent(last -> learn(last, netlist.mode().orElseThrow().bits()));
    netlist.memory().forEach(variable -> learn(variable, variable.bits()));
    Stream.concat(netlist.memory().stream(), netlist.lastMode().stream())
        .filter(this::knows)
        .flatMap(variable -> variable.bits().stream())
        .forEach(bit -> next.put(bit, functions.get(Machine.primed(bit))));
    machine = new Machine(bdds, next);
    machine.start().pinned();
    states = bdds.scoped(() -> invariant().and(possible)).pinned();
    situations = states.and(allowed).pinned();
  }

  private Bdd affordable(Formula predicate) {
    return bdds.within(STEPS_FOR_ASSUMPTIONS, () -> bdds.scoped(() -> bdds.of(predicate)))
        .orElseThrow(CapacityException::new)
        .pinned();
  }

  /** That a signal's code is one of its type. A bus with named codes can have any. */
  static Formula inRange(Variable variable) {
    Signal signal = variable.signal().orElseThrow();
    long last =
        signal instanceof Signal.Enumerated enumerated && enumerated.isListed()
            ? enumerated.values().size() - 1L
            : signal instanceof Numeric number ? number.lastCode() : variable.lastCode();
    return last == variable.lastCode()
        ? Formula.TRUE
        : Meaning.of(
            new Expression.Compare(
                new Expression.Read(variable),
                Relation.AT_MOST,
                Expression.constant(variable, last)));
  }

  Netlist netlist() {
    return netlist;
  }

  Bdds bdds() {
    return bdds;
  }

  /** A superset of the situations that the runs get into. */
  Bdd situations() {
    return situations;
  }

  /** Whether the situations include those of the first step and are closed under steps. */
  boolean areSituationsInvariant() {
    // A step may set memory that is not known to anything.
    List<Atom> unknown =
        states.support().stream().filter(bit -> !machine.state().contains(bit)).toList();
    return situations.implies(exact)
        && machine.start().implies(states)
        && situations.implies(machine.into(states.forAll(bdds.variables(unknown))));
  }

  /** Whether there are BDDs for what the variable is set to. */
  boolean knows(Variable variable) {
    return variable.role() == Variable.Role.INPUT || functions.containsKey(set(variable).get(0));
  }

  /** Gives a definition its meaning. */
  void define(Variable definition, Bdd holds) {
    functions.put(definition.bits().get(0), holds.pinned());
  }

  /** The situations in which a condition holds. It must read only what is known, and no wire. */
  Bdd of(Expression condition) {
    return encoder.apply(Meaning.of(condition));
  }

  /** The same for a predicate on the bits of variables. */
  Bdd of(Formula predicate) {
    return encoder.apply(predicate);
  }

  Optional<Bdd> of(Expression.Wire wire) {
    return Optional.ofNullable(wires.get(wire.literal()));
  }

  /** The situations in which the circuit sets the target to the value. */
  Bdd sets(Variable target, Expression value) {
    return encoder.apply(Meaning.equal(target, set(target), value));
  }

  /** The functions of the bits that the circuit sets a known variable to. */
  List<Bdd> functions(Variable target) {
    return set(target).stream().map(functions::get).toList();
  }

  /** The code that the circuit sets the target to, in the situation with just these atoms on. */
  long codeSet(Variable target, Set<Atom> on) {
    return code(set(target), on);
  }

  /** The code that reading the variable gives there. */
  long codeRead(Variable variable, Set<Atom> on) {
    return code(variable.bits(), on);
  }

  /** A function of the outputs too, as one of the situation alone. */
  Bdd withOutputsSet(Bdd function) {
    Map<Atom, Bdd> outputs = new HashMap<>();
    function.support().stream()
        .filter(functions::containsKey)
        .forEach(bit -> outputs.put(bit, functions.get(bit)));
    return function.compose(outputs);
  }

  private long code(List<Atom> bits, Set<Atom> on) {
    long code = 0;
    for (int i = 0; i < bits.size(); i++) {
      Bdd function = functions.get(bits.get(i));
      boolean value = function == null ? on.contains(bits.get(i)) : function.holdsFor(on::contains);
      code |= value ? 1L << i : 0;
    }
    return code;
  }

  /** The atoms for what is assigned to the variable. */
  private static List<Atom> set(Variable variable) {
    boolean kept =
        variable.role() == Variable.Role.MEMORY || variable.role() == Variable.Role.LAST_MODE;
    return kept ? variable.bits().stream().map(Machine::primed).toList() : variable.bits();
  }

  private void learn(Variable variable, List<Atom> sources) {
    if (sources.stream().map(netlist::driver).allMatch(wires::containsKey)) {
      List<Atom> bits = set(variable);
      for (int i = 0; i < bits.size(); i++) {
        functions.put(bits.get(i), wires.get(netlist.driver(sources.get(i))));
      }
    }
  }

  /** Finds the wires, but for those behind a gate that costs too much. */
  private void evaluateGates(long steps) {
    Circuit circuit = netlist.circuit();
    Scope scope = bdds.scope();
    int firstGate = circuit.gateLiteral(0) / 2;
    Bdd[] values = new Bdd[1 + circuit.variables()];
    int[] readers = new int[values.length];
    for (Circuit.Gate gate : circuit.gates()) {
      readers[gate.left() / 2]++;
      readers[gate.right() / 2]++;
    }
    circuit.drivers().forEach(driver -> readers[driver / 2]++);
    Set<Integer> alive = new HashSet<>(List.of(0));
    values[0] = bdds.constant(false);
    for (int at = 1; at < values.length && bdds.work() < steps; at++) {
      if (at < firstGate) {
        values[at] = bdds.of(netlist.atom(at));
      } else {
        Circuit.Gate gate = circuit.gates().get(at - firstGate);
        Bdd left = literal(values, gate.left());
        Bdd right = literal(values, gate.right());
        if (left != null && right != null) {
          values[at] = bdds.within(STEPS_FOR_A_GATE, () -> conjunction(left, right)).orElse(null);
        }
        IntStream.of(gate.left() / 2, gate.right() / 2)
            .filter(operand -> --readers[operand] == 0)
            .forEach(alive::remove);
      }
      if (values[at] != null) {
        alive.add(at);
      }
      if (at % GATES_BETWEEN_RELEASES == 0) {
        scope.keepOnly(alive.stream().map(each -> values[each]).toList());
      }
    }
    for (int driver : circuit.drivers()) {
      Optional.ofNullable(literal(values, driver))
          .flatMap(wire -> bdds.within(STEPS_FOR_A_SEARCH, () -> wire.given(exact)))
          .filter(wire -> wire.size() <= MOST_NODES)
          .ifPresent(wire -> wires.put(driver, wire.pinned()));
    }
    scope.keepOnly();
  }

  /** Simplifying takes work of its own, so it is for the gates that turn out to be costly. */
  private Bdd conjunction(Bdd left, Bdd right) {
    long before = bdds.work();
    Bdd both = left.and(right);
    return bdds.work() - before > STEPS_FOR_A_PLAIN_GATE ? both.given(exact) : both;
  }

  private static Bdd literal(Bdd[] values, int literal) {
    Bdd value = values[literal / 2];
    return value == null || literal % 2 == 0 ? value : value.not();
  }

  /** The reachable states; if long timers make that search long, those with any timer's value. */
  private Bdd invariant() {
    return bdds.within(STEPS_FOR_A_SEARCH, () -> search(List.of()))
        .or(() -> bdds.within(STEPS_FOR_A_SEARCH, this::withAnyNumbers))
        .orElseGet(() -> machine.reachableAtMost(allowed));
  }

  private Bdd withAnyNumbers() {
    Bdd wide =
        search(
            netlist.memory().stream()
                .filter(variable -> variable.type() instanceof Type.Whole)
                .flatMap(variable -> variable.bits().stream())
                .toList());
    return machine.start().or(machine.after(wide, allowed));
  }

  /** The least set that has the start, is closed under steps, and says nothing of the atoms. */
  private Bdd search(List<Atom> free) {
    Variables forgotten = bdds.variables(free);
    return bdds.fixedPoint(
        machine.start().exists(forgotten),
        reached -> reached.or(machine.after(reached, allowed).exists(forgotten)));
  }
}
