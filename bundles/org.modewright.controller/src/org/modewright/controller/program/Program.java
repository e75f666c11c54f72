package org.modewright.controller.program;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Legend;
import org.modewright.core.number.Quantity;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;

/**
 * A controller as statements in the user's names. On every run, whether or not it keeps the
 * assumptions, it gives the outputs of the circuit that it was made from.
 *
 * @param netlist the variables, and the circuit that a {@link Expression.Wire} refers to
 * @param memory the part of the netlist's that is needed
 * @param step sets the definitions, the outputs and the mode
 * @param update sets the memory, all but the last mode
 * @param overflowing the outputs whose code may be beyond their range, once an assumption is broken
 * @param fallback if present, the statements are for the steps before the first that fails one of
 *     its checks
 */
public record Program(
    Netlist netlist,
    List<Variable> memory,
    List<Statement> step,
    List<Statement> update,
    Set<Variable> overflowing,
    Optional<Fallback> fallback) {

  /** What a step must satisfy, of the inputs and the memory, to keep an assumption. */
  public record Check(Requirement assumption, Expression holds) {}

  /** The program that takes over for good, with the same memory, at a step that fails a check. */
  public record Fallback(List<Check> checks, Program gates) {
    public Fallback {
      checks = List.copyOf(checks);
    }

    /** That all checks hold. */
    public Expression condition() {
      return Expression.junction(true, checks.stream().map(Check::holds).toList());
    }
  }

  public Program {
    memory = List.copyOf(memory);
    step = List.copyOf(step);
    update = List.copyOf(update);
    overflowing = Set.copyOf(overflowing);
  }

  /**
   * The program, proved equal to the circuit. Parts with no short form are left as gates, and all
   * is if the time runs out. Needs a deep stack.
   *
   * @param legend only suggests names, so a wrong one cannot make the program wrong
   */
  public static Program of(
      Specification specification, Circuit circuit, Legend legend, Cancellation cancellation) {
    Candidates candidates = new Candidates(specification, circuit, legend, cancellation);
    try {
      return candidates.best();
    } catch (StoppedException e) {
      if (!e.timedOut()) {
        throw e;
      }
      return candidates.gates();
    }
  }

  /** The circuit as it stands. */
  static Program ofGates(Netlist netlist) {
    List<Statement> step = new ArrayList<>();
    netlist.outputs().forEach(output -> step.add(netlist.byGates(output)));
    netlist.mode().ifPresent(mode -> step.add(new Statement.FindMode(mode, netlist.modeWires())));
    List<Variable> memory = netlist.controllerMemory();
    return new Program(
        netlist,
        memory,
        step,
        memory.stream().<Statement>map(netlist::byGates).toList(),
        netlist.outputs().stream()
            .filter(output -> !Behaviour.inRange(output).isTrue())
            .collect(Collectors.toSet()),
        Optional.empty());
  }

  /** The step and then the update. */
  public List<Statement> statements() {
    return Stream.concat(step.stream(), update.stream()).toList();
  }

  /**
   * The bits, with the sign, that any whole number in it fits into, any of their codes, and any sum
   * on the way from left to right.
   */
  public int width() {
    Stream<Expression> variables =
        Stream.concat(netlist.signals().stream(), memory.stream())
            .filter(variable -> variable.type() instanceof Type.Whole)
            .flatMap(
                number ->
                    Stream.of(
                        new Expression.Read(number), new Expression.Literal(number.lastCode())));
    Stream<Expression> results =
        Stream.concat(
                Statement.expressions(statements()), fallback.map(Fallback::condition).stream())
            .flatMap(Expression::walk)
            .filter(
                each ->
                    each instanceof Expression.Arithmetic || each instanceof Expression.Literal);
    return Stream.concat(variables, results).mapToInt(Program::widthOnTheWay).max().orElse(0);
  }

  /** Terms of opposite signs can make a whole sum narrower than its first part. */
  private static int widthOnTheWay(Expression number) {
    int width = number.width();
    if (number instanceof Expression.Arithmetic sum && sum.kind() == Quantity.Kind.PLUS) {
      BigInteger least = BigInteger.ZERO;
      BigInteger most = BigInteger.ZERO;
      for (Expression part : sum.parts()) {
        Quantity term = Meaning.quantity(part);
        least = least.add(term.min().toBigIntegerExact());
        most = most.add(term.max().toBigIntegerExact());
        width = Math.max(width, 1 + Math.max(least.bitLength(), most.bitLength()));
      }
    }
    return width;
  }

  /** The outputs that are left to the gates in some mode, or in all. */
  public List<String> outputsByGates() {
    return Statement.assignments(step)
        .filter(Statement.Assign::isByGates)
        .map(assign -> assign.target().name().text())
        .distinct()
        .toList();
  }

  /** The indices of the circuit's gates that the statements need, in the order of evaluation. */
  public BitSet gates() {
    return netlist.gatesOf(Statement.expressions(statements()));
  }
}
