package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.controller.program.Variable.Name;
import org.modewright.controller.program.Variable.Role;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;
import org.modewright.core.task.Cancellation;

/** A controller's circuit, with its signals and latches grouped into named variables. */
public final class Netlist {
  /** An enum with more bits is treated as a bus, since its codes would not fit a C int. */
  private static final int WIDEST_ENUM = 15;

  private final Specification specification;
  private final List<Variable> inputs;
  private final List<Variable> outputs;
  private final Optional<Variable> mode;
  private final Optional<Variable> lastMode;
  private final Memory memory;
  private final Circuit circuit;
  private final List<Atom> order;

  /** For each bit of a signal or of memory, the expression that reads it. */
  private final Map<Atom, Expression> readers = new HashMap<>();

  /** For each bit that is set, its literal; of memory, that of the next step. */
  private final Map<Atom, Integer> drivers = new HashMap<>();

  Netlist(Specification specification, Circuit controller, Legend legend, Set<Atom> remembered) {
    this.specification = specification;
    inputs = variables(specification.inputs(), Role.INPUT);
    outputs = variables(specification.outputs(), Role.OUTPUT);
    mode = mode(Role.MODE, "#mode");
    lastMode = mode(Role.LAST_MODE, "#mode#last");
    memory = new Memory(specification, signals(), controller, legend, remembered);
    circuit = extended(controller);
    Map<Atom, Atom> bits = new HashMap<>();
    specification.atoms().forEach(bit -> bits.put(bit, bit));
    for (int i = 0; i < controller.latches().size(); i++) {
      bits.put(Equations.latch(i), memory.latches().get(i));
    }
    order = legend.order().stream().filter(bits::containsKey).map(bits::get).toList();
    Stream.concat(signals().stream(), memory.variables().stream()).forEach(this::addReaders);
  }

  public Specification specification() {
    return specification;
  }

  public List<Variable> inputs() {
    return inputs;
  }

  public List<Variable> outputs() {
    return outputs;
  }

  /** Its code is 0 for no mode, and counts the modes from 1. Absent if there are none. */
  public Optional<Variable> mode() {
    return mode;
  }

  public Optional<Variable> lastMode() {
    return lastMode;
  }

  /** The controller's gates and latches, and after them those that the modes and memory add. */
  public Circuit circuit() {
    return circuit;
  }

  /** What a literal of the circuit is, unless it is a gate's or is negated. */
  public Expression leaf(int literal) {
    return literal == Circuit.FALSE ? Expression.Truth.OFF : readers.get(atom(literal / 2));
  }

  List<Variable> signals() {
    return Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  List<Variable> memory() {
    return memory.variables();
  }

  /** The memory that has one of the controller's own latches. */
  List<Variable> controllerMemory() {
    return memory().stream()
        .filter(variable -> !memory.added().keySet().containsAll(variable.bits()))
        .toList();
  }

  /** Bits of signals and of memory, in the order of the BDDs that the circuit was made from. */
  List<Atom> order() {
    return order;
  }

  /** What is known of the memory. */
  Memory meanings() {
    return memory;
  }

  /** The expression that reads a bit of a signal or of memory. */
  Optional<Expression> reader(Atom bit) {
    return Optional.ofNullable(readers.get(bit));
  }

  /** The bit of an input or of memory that is this variable of the circuit. */
  Atom atom(int variable) {
    int latch = variable - 1 - circuit.inputs().size();
    return latch < 0 ? circuit.inputs().get(variable - 1) : memory.latches().get(latch);
  }

  /** The literal that a bit of an output, of the mode or of memory is set to. */
  int driver(Atom bit) {
    return drivers.get(bit);
  }

  /** The predicate of each mode. */
  List<Expression> modeWires() {
    return IntStream.range(0, specification.modes().size())
        .<Expression>mapToObj(index -> new Expression.Wire(driver(predicate(index))))
        .toList();
  }

  /** The assignment that leaves a variable to the gates. */
  Statement.Assign byGates(Variable target) {
    List<Expression> wires =
        target.bits().stream().<Expression>map(bit -> new Expression.Wire(driver(bit))).toList();
    Expression value = target.isFlag() ? wires.get(0) : new Expression.Packed(target, wires);
    return new Statement.Assign(target, value, Statement.Note.NONE);
  }

  /** The variables that the expressions read, through gates too. */
  public Set<Variable> readBy(List<Expression> expressions) {
    Set<Variable> read = new LinkedHashSet<>();
    expressions.forEach(each -> each.reads().forEach(read::add));
    cone(expressions.stream()).stream()
        .filter(variable -> 2 * variable < circuit.gateLiteral(0))
        .forEach(variable -> leaf(2 * variable).reads().forEach(read::add));
    return read;
  }

  BitSet gatesOf(Stream<Expression> expressions) {
    return cone(expressions).get(circuit.gateLiteral(0) / 2, 1 + circuit.variables());
  }

  private BitSet cone(Stream<Expression> expressions) {
    BitSet cone = new BitSet();
    expressions
        .flatMap(Expression::walk)
        .filter(Expression.Wire.class::isInstance)
        .forEach(wire -> cone.set(((Expression.Wire) wire).literal() / 2));
    int firstGate = circuit.gateLiteral(0) / 2;
    for (int at = cone.length() - 1; at >= firstGate; at = cone.previousSetBit(at - 1)) {
      Circuit.Gate gate = circuit.gates().get(at - firstGate);
      cone.set(gate.left() / 2);
      cone.set(gate.right() / 2);
    }
    return cone;
  }

  /** The controller with an output for each bit that is set. Its latches are the memory's. */
  private Circuit extended(Circuit controller) {
    CircuitBuilder builder = new CircuitBuilder(controller.inputs());
    Map<Atom, Integer> literals = new HashMap<>();
    controller.inputs().forEach(input -> literals.put(input, builder.input(input)));
    List<Atom> latches = memory.latches();
    latches.forEach(latch -> literals.put(latch, builder.latch()));
    for (int i = 0; i < controller.latches().size(); i++) {
      literals.put(Equations.latch(i), literals.get(latches.get(i)));
    }
    ToIntFunction<Formula> gates = builder.translator(literals::get);
    Equations equations = Equations.of(controller);
    Map<Atom, Integer> set = new LinkedHashMap<>();
    equations.outputs().forEach((output, value) -> set.put(output, gates.applyAsInt(value)));
    literals.putAll(set);
    for (int i = 0; i < latches.size(); i++) {
      Atom latch = latches.get(i);
      Formula next =
          i < controller.latches().size()
              ? equations.latches().get(Equations.latch(i))
              : memory.added().get(latch);
      set.put(latch, gates.applyAsInt(next));
      builder.setNext(literals.get(latch), set.get(latch));
      // Keeps the latch, and with it the numbering, even if nothing reads it.
      set.put(Machine.primed(latch), literals.get(latch));
    }
    mode.ifPresent(variable -> addModes(variable, builder, gates, set));
    Circuit built = builder.build(List.copyOf(set.keySet()), List.copyOf(set.values()));
    for (int i = 0; i < set.size(); i++) {
      drivers.put(built.outputs().get(i), built.drivers().get(i));
    }
    return built;
  }

  private void addModes(
      Variable variable,
      CircuitBuilder builder,
      ToIntFunction<Formula> gates,
      Map<Atom, Integer> set) {
    List<Atom> bits = variable.bits();
    bits.forEach(bit -> set.put(bit, Circuit.FALSE));
    for (int index = specification.modes().size() - 1; index >= 0; index--) {
      int holds = gates.applyAsInt(specification.modes().get(index).predicate());
      set.put(predicate(index), holds);
      for (int i = 0; i < bits.size(); i++) {
        int value = ((index + 1) >> i) & 1;
        set.put(bits.get(i), builder.ifThenElse(holds, value, set.get(bits.get(i))));
      }
    }
  }

  private static Atom predicate(int mode) {
    return Atom.named("#when" + mode);
  }

  private void addReaders(Variable variable) {
    for (int i = 0; i < variable.bits().size(); i++) {
      readers.put(
          variable.bits().get(i),
          variable.isFlag() ? new Expression.Read(variable) : new Expression.Bit(variable, i));
    }
  }

  private Optional<Variable> mode(Role role, String atoms) {
    List<Mode> modes = specification.modes();
    if (modes.isEmpty()) {
      return Optional.empty();
    }
    Map<Long, String> names = new HashMap<>();
    modes.forEach(each -> names.put(names.size() + 1L, each.name()));
    List<Atom> bits =
        IntStream.range(0, Signal.widthOf(modes.size()))
            .mapToObj(index -> Atom.bit(atoms, index))
            .toList();
    return Optional.of(
        new Variable(
            role, Name.of("mode"), new Type.Choice("mode", names), bits, Optional.empty(), ""));
  }

  /** A variable for each signal; for a plain bus, one for each bit. */
  private static List<Variable> variables(List<Signal> signals, Role role) {
    List<Variable> variables = new ArrayList<>();
    for (Signal signal : signals) {
      List<Atom> bits = signal.atoms();
      Optional<Signal> owner = Optional.of(signal);
      Optional<Type> type = type(signal);
      if (type.isPresent()) {
        variables.add(new Variable(role, Name.of(signal.name()), type.get(), bits, owner, ""));
        continue;
      }
      for (int i = 0; i < bits.size(); i++) {
        Name name = new Name(signal.name(), OptionalInt.of(i));
        variables.add(new Variable(role, name, new Type.Flag(), List.of(bits.get(i)), owner, ""));
      }
    }
    return List.copyOf(variables);
  }

  private static Optional<Type> type(Signal signal) {
    if (signal instanceof Signal.Bit) {
      return Optional.of(new Type.Flag());
    }
    if (signal instanceof Signal.Enumerated enumerated) {
      boolean fits = enumerated.isListed() || enumerated.width() <= WIDEST_ENUM;
      return fits && enumerated.width() > 0 ? Optional.of(choice(enumerated)) : Optional.empty();
    }
    return signal
        .asNumber()
        .map(
            number ->
                number instanceof Ranged ranged
                    ? new Type.Whole(ranged.lower())
                    : new Type.Bands((Unbounded) number));
  }

  /** A value with several codes gives its name to the lowest. */
  private static Type choice(Signal.Enumerated signal) {
    List<Atom> bits = signal.atoms();
    List<Atom> highestFirst = new ArrayList<>(bits);
    Collections.reverse(highestFirst);
    Bdds bdds = new Bdds(highestFirst, Cancellation.create());
    Map<Long, String> names = new HashMap<>();
    for (Signal.Value value : signal.values()) {
      Bdd codes = bdds.of(value.predicate());
      if (!codes.isFalse()) {
        names.putIfAbsent(
            codes.pickOn().stream().mapToLong(bit -> 1L << bits.indexOf(bit)).sum(), value.name());
      }
    }
    return new Type.Choice(signal.isListed() ? signal.name() : signal.type(), names);
  }
}
