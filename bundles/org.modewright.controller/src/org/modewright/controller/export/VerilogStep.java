package org.modewright.controller.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.controller.program.Expression;
import org.modewright.controller.program.Program;
import org.modewright.controller.program.Statement;
import org.modewright.controller.program.Type;
import org.modewright.controller.program.Variable;
import org.modewright.controller.program.Variable.Role;
import org.modewright.core.number.Interval;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;

/**
 * Writes the body of the Verilog module. Ports of bits are read and set as they are. A number has a
 * signed variable, which is converted at the border.
 */
final class VerilogStep extends StatementWriter {
  /** The width of a literal that states none. */
  private static final int BITS_OF_INTEGER = 32;

  private static final String ACTIVE = "active_mode";

  private final Program program;
  private final Symbols symbols;
  private final List<Mode> modes;

  /** What the statements have named, and so needs a declaration. */
  private final Set<Variable> named = new LinkedHashSet<>();

  private final Set<Integer> gates = new HashSet<>();
  private final Set<Type> enums = new LinkedHashSet<>();

  VerilogStep(Program program) {
    super(program.netlist(), new Syntax("begin", "end", "case (%s)", "endcase"));
    this.program = program;
    Specification specification = netlist.specification();
    modes = specification.modes();
    List<Port> ports = Port.of(specification.signals());
    symbols =
        new Symbols(
            Identifiers.VERILOG::of,
            ports.stream().map(port -> Identifiers.VERILOG.of(port.name())).toList());
    // Test benches use the constants of listed enums, so those get their names first.
    for (Port port : ports) {
      List<Signal.Value> values = port.listed().map(Signal.Enumerated::values).orElse(List.of());
      IntStream.range(0, values.size()).forEach(code -> listedConstant(port, code));
    }
  }

  /** Whether the statements set the output port itself, which must then be a {@code reg}. */
  static boolean isSetDirectly(Port port) {
    return !port.isTyped();
  }

  String body() {
    indented(this::blocks);
    String blocks = take();
    Set<Integer> results = Set.copyOf(gates);
    indented(this::checks);
    indented(() -> gates(results));
    String rest = take();
    indented(() -> declarations(results));
    return take() + blocks + rest;
  }

  private void checks() {
    program
        .fallback()
        .ifPresent(
            fallback -> {
              line("");
              List<String> wires = new ArrayList<>();
              for (Program.Check check : fallback.checks()) {
                wires.add(symbols.of(check, "keeps_line_" + check.assumption().line()));
                comment(English.line(check.assumption()));
                line(statement("wire " + wires.get(wires.size() - 1) + " = ", check.holds(), ";"));
              }
              line(
                  "assign %s = %s || !(%s);"
                      .formatted(broken(), wasBroken(), String.join(" && ", wires)));
            });
  }

  /** They come last, for the reader's sake. Those that the statements name are declared before. */
  private void gates(Set<Integer> declared) {
    BitSet needed = program.gates();
    program.fallback().ifPresent(fallback -> needed.or(fallback.gates().gates()));
    if (!needed.isEmpty()) {
      line("");
      comment("The gates of the synthesized circuit");
      needed.stream()
          .forEach(
              index ->
                  line(
                      (declared.contains(index) ? "assign " : "wire ")
                          + gate(index)
                          + " = "
                          + conjunction(index)
                          + ";"));
    }
  }

  /** Writes what overrides the statements before it once an assumption is broken. */
  private void takeOver(Function<Program, List<Statement>> statements) {
    List<Statement> gates =
        program.fallback().map(Program.Fallback::gates).map(statements).orElse(List.of());
    if (!gates.isEmpty()) {
      line("");
      comment("Nothing is owed now, and what the controller does has no short form");
      line("if (" + broken() + ") begin");
      indented(() -> allByGates(gates));
      line("end");
    }
  }

  private String broken() {
    return symbols.of("broken", "assumption_broken");
  }

  private String wasBroken() {
    return symbols.of("was broken", "last_assumption_broken");
  }

  private void blocks() {
    if (!program.step().isEmpty()) {
      line("always @* begin");
      indented(
          () -> {
            if (needsStart()) {
              line("if (" + start() + ") ;");
            }
            paragraphs(program.step());
            takeOver(Program::step);
          });
      line("end");
    }
    for (Variable output : nonFlags(netlist.outputs())) {
      Element element = element(output);
      if (!isSetDirectly(element.port())) {
        line(
            "assign "
                + VerilogTypes.slice(element.port(), element.index())
                + " = "
                + stored(output)
                + ";");
      }
    }
    if (!registers().isEmpty() || program.fallback().isPresent()) {
      line("");
      line("always @(posedge clk) begin");
      indented(this::clocked);
      line("end");
    }
  }

  private void clocked() {
    line("if (rst) begin");
    indented(() -> registers().forEach(each -> line(whole(each) + " <= " + initial(each) + ";")));
    program.fallback().ifPresent(unused -> indented(() -> line(wasBroken() + " <= 1'b0;")));
    line("end else begin");
    indented(
        () -> {
          netlist
              .mode()
              .ifPresent(
                  mode -> line(assignment(netlist.lastMode().orElseThrow()) + name(mode) + ";"));
          program.fallback().ifPresent(unused -> line(wasBroken() + " <= " + broken() + ";"));
          paragraphs(program.update());
          takeOver(Program::update);
        });
    line("end");
  }

  /** A simulator runs a block only when something that it reads changes, as an input does. */
  private boolean needsStart() {
    return Statement.expressions(program.step())
        .flatMap(Expression::reads)
        .noneMatch(variable -> variable.role() == Role.INPUT);
  }

  private String start() {
    return Identifiers.INTERNAL + "start";
  }

  private void declarations(Set<Integer> results) {
    IntStream.range(0, modes.size())
        .forEach(i -> line("localparam " + modeConstant(i + 1) + " = " + i + ";"));
    if (!modes.isEmpty()) {
      line("localparam " + modeConstant(0) + " = " + modes.size() + ";");
    }
    for (Port port : Port.of(netlist.specification().signals())) {
      int values = port.listed().map(signal -> signal.values().size()).orElse(0);
      for (int code = 0; code < values; code++) {
        line("localparam %s = %d'd%d;".formatted(listedConstant(port, code), port.width(), code));
      }
    }
    for (Type type : enums) {
      Symbols.valueNames(type)
          .forEach(
              (code, name) ->
                  line("localparam " + symbols.of(List.of(type, code), name) + " = " + code + ";"));
    }
    line("");
    for (Variable register : registers()) {
      noted(
          "reg " + type(register) + whole(register) + " = " + initial(register) + ";",
          meaning(register));
    }
    for (Variable variable : List.copyOf(named)) {
      if (variable.role() == Role.INPUT && isConverted(variable)) {
        line("wire " + type(variable) + name(variable) + " = " + loaded(variable) + ";");
      } else if (variable.role() == Role.DEFINITION
          || variable.role() == Role.MODE
          || (variable.role() == Role.OUTPUT && isConverted(variable))) {
        line("reg " + type(variable) + name(variable) + ";");
      }
    }
    if (program.fallback().isPresent()) {
      line("reg " + wasBroken() + " = 1'b0;");
      noted(
          "wire " + broken() + ";", "this step or an earlier one breaks one that is tested below");
    }
    results.stream().sorted().forEach(index -> line("wire " + gate(index) + ";"));
    if (!program.step().isEmpty() && needsStart()) {
      noted("wire " + start() + " = 1'b1;", "makes a simulator run the block below at time 0");
    }
    line("");
  }

  private List<Variable> registers() {
    return Symbols.declarations(
        Stream.concat(netlist.lastMode().stream(), program.memory().stream()).toList());
  }

  private String loaded(Variable input) {
    Element element = element(input);
    Port port = element.port();
    if (input.type() instanceof Type.Bands bands) {
      return Port.thresholdsPassed(
          bands.number(),
          VerilogTypes.value(port, element.index()),
          bound -> VerilogTypes.constant(port, bound),
          test -> "(" + test + " ? 1 : 0)");
    }
    return VerilogTypes.nearest(port, element.index());
  }

  private String stored(Variable output) {
    Element element = element(output);
    Numeric number = element.port().number(element.index());
    if (number instanceof Unbounded unbounded) {
      return Port.representative(
          unbounded, name(output), each -> VerilogTypes.constant(element.port(), each));
    }
    return program
            .fallback()
            .map(Program.Fallback::gates)
            .orElse(program)
            .overflowing()
            .contains(output)
        ? "%1$s < %2$s ? %1$s : %2$s"
            .formatted(name(output), text(Expression.constant(output, number.lastCode())))
        : name(output);
  }

  private boolean isConverted(Variable signal) {
    return element(signal).port().isTyped();
  }

  private String type(Variable variable) {
    if (variable.type() instanceof Type.Whole) {
      return "signed [" + (new Expression.Read(variable).width() - 1) + ":0] ";
    }
    if (variable.isFlag()) {
      return variable.name().index().isPresent() ? "[" + (length(variable) - 1) + ":0] " : "";
    }
    return "[" + (variable.bits().size() - 1) + ":0] ";
  }

  private String initial(Variable register) {
    if (register.name().index().isPresent()) {
      return length(register) + "'d0";
    }
    boolean plain =
        register.role() == Role.MEMORY
            && !register.isFlag()
            && !(register.type() instanceof Type.Whole);
    return plain ? register.bits().size() + "'d0" : text(Expression.constant(register, 0));
  }

  /** The variable, or the vector that it is a bit of. */
  private String whole(Variable variable) {
    return switch (variable.role()) {
      case INPUT, OUTPUT ->
          isConverted(variable)
              ? symbols.of(variable, "", "_value")
              : Identifiers.VERILOG.of(element(variable).port().name());
      case DEFINITION, MODE -> symbols.of(variable, "", "");
      case MEMORY, LAST_MODE -> symbols.of(variable, variable.isAnonymous() ? "" : "last_", "");
    };
  }

  private String modeConstant(long code) {
    return code == 0
        ? symbols.of("NO_MODE", "NO_MODE")
        : "MODE_" + Identifiers.part(modes.get((int) code - 1).name());
  }

  private String listedConstant(Port port, int code) {
    String value = port.listed().orElseThrow().values().get(code).name();
    return symbols.of(List.of(port.name(), code), port.name() + "_" + value);
  }

  @Override
  String truth(boolean value) {
    return value ? "1'b1" : "1'b0";
  }

  @Override
  String number(long value) {
    String digits = BigInteger.valueOf(value).abs().toString();
    return (value < 0 ? "-" : "") + (isInteger(value) ? "" : "64'sd") + digits;
  }

  private static boolean isInteger(long value) {
    return value > Integer.MIN_VALUE && value <= Integer.MAX_VALUE;
  }

  @Override
  String name(Variable variable) {
    named.add(variable);
    return whole(variable) + Symbols.subscript(variable);
  }

  @Override
  String assignment(Variable target) {
    boolean kept = target.role() == Role.MEMORY || target.role() == Role.LAST_MODE;
    return name(target) + (kept ? " <= " : " = ");
  }

  @Override
  String constant(Expression.Code code) {
    Variable of = code.of();
    if (of.role() == Role.MODE || of.role() == Role.LAST_MODE) {
      return modeConstant(code.code());
    }
    String name = Symbols.valueNames(of.type()).get(code.code());
    if (name == null) {
      return of.bits().size() + "'d" + code.code();
    }
    Port port = element(of).port();
    if (port.listed().isPresent()) {
      return listedConstant(port, (int) code.code());
    }
    enums.add(of.type());
    return symbols.of(List.of(of.type(), code.code()), name);
  }

  @Override
  String bit(Expression.Bit bit) {
    return bit.variable().lower() != 0
        ? shiftedOut(bit)
        : name(bit.variable()) + "[" + bit.index() + "]";
  }

  @Override
  String gate(int index) {
    gates.add(index);
    return Identifiers.INTERNAL + "gate" + index;
  }

  @Override
  String packed(Variable as, List<String> bits) {
    List<String> highestFirst = new ArrayList<>(bits);
    Collections.reverse(highestFirst);
    String code = String.join(", ", highestFirst);
    return as.lower() != 0
        ? number(as.lower()) + " + $signed({1'b0, " + code + "})"
        : "{" + code + "}";
  }

  @Override
  String beyond(Variable input, Interval.Bound threshold) {
    Element element = element(input);
    return VerilogTypes.value(element.port(), element.index())
        + (threshold.inclusive() ? " > " : " >= ")
        + VerilogTypes.constant(element.port(), threshold.value());
  }

  /** Verilog computes with as many bits as the widest operand has. */
  @Override
  String widened(String operand, Expression.Arithmetic arithmetic) {
    int natural =
        arithmetic.parts().stream()
            .mapToInt(
                part ->
                    part instanceof Expression.Literal literal
                        ? isInteger(literal.value()) ? BITS_OF_INTEGER : Long.SIZE
                        : part.width())
            .max()
            .orElseThrow();
    return arithmetic.width() <= natural
        ? operand
        : "(" + operand + " + " + arithmetic.width() + "'sd0)";
  }

  @Override
  void range(Statement.Assign first, int from, int to) {
    String value =
        first.value().equals(Expression.Truth.OFF) ? (to - from + 1) + "'d0" : text(first.value());
    line(
        (assignment(first.target()) + value + ";")
            .replace("[" + from + "]", "[" + to + ":" + from + "]"));
  }

  @Override
  void switchCase(List<String> labels, boolean isDefault, Runnable body) {
    String all = String.join(", ", labels);
    line(isDefault ? "default: begin /* " + all + " */" : all + ": begin");
    indented(body);
    line("end");
  }

  @Override
  List<String> modeTests(List<Expression> predicates) {
    List<String> tests = new ArrayList<>();
    for (Expression predicate : predicates) {
      tests.add(ACTIVE + "[" + modeConstant(tests.size() + 1L) + "]");
      line(statement(tests.get(tests.size() - 1) + " = ", predicate, ";"));
    }
    return tests;
  }
}
