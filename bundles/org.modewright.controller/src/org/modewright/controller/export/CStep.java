package org.modewright.controller.export;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.controller.program.Expression;
import org.modewright.controller.program.Program;
import org.modewright.controller.program.Statement;
import org.modewright.controller.program.Type;
import org.modewright.controller.program.Variable;
import org.modewright.controller.program.Variable.Role;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.number.Interval;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Unbounded;

/**
 * Writes the state and the step in C. Flags are read and set where they are. Any other signal has a
 * local variable, which is converted at the border.
 */
final class CStep extends StatementWriter {
  private static final String BROKEN = "assumption_broken";
  private static final int BITS_OF_INT = 16;
  private static final int BITS_OF_LONG = 32;

  /**
   * An optimising compiler takes about a second for so many statements in one function, and minutes
   * for fifty times as many. Nobody reads them one by one either.
   */
  private static final int MOST_SINGLE_GATES = 1_000;

  /** As many as fit into 100 columns when wires have six digits. */
  private static final int GATES_PER_LINE = 5;

  private final Program program;
  private final String unit;
  private final CTypes types;
  private final Symbols fields;
  private final Symbols locals;

  /** The type of all whole numbers, which holds every intermediate result. */
  private final String whole;

  /** What the statements have named, and so needs a declaration. */
  private final Set<Variable> named = new HashSet<>();

  private final Set<Type> enums = new LinkedHashSet<>();

  /** For the circuit's variables, their places among the wires of this function's table. */
  private final Map<Integer, Integer> wires = new HashMap<>();

  CStep(Program program, String unit, CTypes types) {
    super(program.netlist(), new Syntax("{", "}", "switch (%s) {", "}"));
    this.program = program;
    this.unit = unit;
    this.types = types;
    fields = new Symbols(Identifiers.C::of, List.of("mode", Variable.LATCHES, BROKEN));
    // A local must hide none of the file's own names, nor those of stdint.h.
    locals =
        new Symbols(
            name ->
                Identifiers.C.of(
                    name.startsWith(unit + "_") || name.matches(".*_t|U?INT.*")
                        ? "the_" + name
                        : name),
            List.of("memory", "last", "in", "out", "i", "wire", "operands"));
    int width = program.width();
    whole = width <= BITS_OF_INT ? "int" : width <= BITS_OF_LONG ? "long" : "long long";
  }

  static String modeConstant(String unit, String mode) {
    return unit + "_MODE_" + Identifiers.part(mode);
  }

  /** The fields of the state. */
  String fields() {
    indented(
        () -> {
          int latches = latches();
          line(
              "bool %s[%d]; /* %s */"
                  .formatted(
                      Variable.LATCHES,
                      Math.max(1, latches),
                      latches == 0 ? "not used" : "memory with no name in the specification"));
          if (netlist.mode().isPresent()) {
            line(unit + "_mode mode; /* the mode that held at the last step */");
          }
          if (program.fallback().isPresent()) {
            line(
                "bool "
                    + BROKEN
                    + "; /* some step has broken an assumption that is tested below */");
          }
          for (Variable variable : namedMemory()) {
            String size = variable.name().index().isEmpty() ? "" : "[" + length(variable) + "]";
            noted(type(variable) + " " + field(variable) + size + ";", meaning(variable));
          }
        });
    return take();
  }

  /** The body of the function that starts a run. */
  String init() {
    indented(
        () -> {
          clear(Variable.LATCHES, Math.max(1, latches()));
          if (netlist.mode().isPresent()) {
            line("memory->mode = " + unit + "_NO_MODE;");
          }
          if (program.fallback().isPresent()) {
            line("memory->" + BROKEN + " = false;");
          }
          for (Variable variable : namedMemory()) {
            if (variable.name().index().isPresent()) {
              clear(field(variable), length(variable));
            } else {
              line("memory->" + field(variable) + " = " + initial(variable) + ";");
            }
          }
        });
    return take();
  }

  /** The function that takes a step, and those that it calls. */
  String step(String signature) {
    if (program.fallback().isEmpty()) {
      return function(signature, () -> statements(program), true);
    }
    Program.Fallback fallback = program.fallback().get();
    String keeps =
        "static bool %1$s_keeps_assumptions(const %1$s_state *memory, const %1$s_inputs *in)"
            .formatted(unit);
    String gates = "static " + signature.replaceFirst("_step\\(", "_step_by_gates(");
    return keeps
        + ";\n"
        + gates
        + ";\n\n"
        + function(
            signature,
            () -> {
              takeOver();
              statements(program);
            },
            true)
        + function(keeps, () -> checks(fallback.checks()), false)
        + "/* The synthesized circuit as it stands. */\n"
        + function(gates, () -> statements(fallback.gates()), true);
  }

  private String function(String signature, Runnable body, boolean setsOutputs) {
    named.clear();
    wires.clear();
    enums.clear();
    indented(body);
    String statements = take();
    indented(() -> declarations(statements, setsOutputs));
    String declarations = take();
    return signature
        + " {\n"
        + declarations
        + (declarations.isEmpty() ? "" : "\n")
        + statements
        + "}\n\n";
  }

  private void takeOver() {
    comment(
        "Once an assumption is broken nothing is owed, and what the controller does has no short form");
    line("if (memory->%s || !%s_keeps_assumptions(memory, in)) {".formatted(BROKEN, unit));
    indented(
        () -> {
          line("memory->" + BROKEN + " = true;");
          line(unit + "_step_by_gates(memory, in, out);");
          line("return;");
        });
    line("}");
    line("");
  }

  private void checks(List<Program.Check> checks) {
    for (Program.Check check : checks) {
      comment(English.line(check.assumption()));
      line(statement("if (", check.holds().negated(), ") {"));
      indented(() -> line("return false;"));
      line("}");
    }
    line("return true;");
  }

  private void statements(Program part) {
    BitSet gates = part.gates();
    if (gates.cardinality() > MOST_SINGLE_GATES) {
      table(gates);
    } else {
      gates.stream()
          .forEach(index -> line("const bool " + gate(index) + " = " + conjunction(index) + ";"));
    }
    if (!gates.isEmpty()) {
      line("");
    }
    Consumer<List<Statement>> write = part.equals(program) ? this::paragraphs : this::allByGates;
    write.accept(part.step());
    List<Variable> converted = nonFlags(netlist.outputs());
    if (!converted.isEmpty()) {
      line("");
      converted.forEach(output -> store(output, part.overflowing().contains(output)));
    }
    if (!part.update().isEmpty()) {
      line("");
      comment("What the next step needs to know of this one");
      write.accept(part.update());
    }
  }

  /** Writes the gates as data, and a loop that computes them. */
  private void table(BitSet gates) {
    Circuit circuit = netlist.circuit();
    List<Circuit.Gate> needed = gates.stream().mapToObj(circuit.gates()::get).toList();
    List<Integer> leaves =
        needed.stream()
            .flatMap(gate -> Stream.of(gate.left() / 2, gate.right() / 2))
            .filter(variable -> variable < circuit.gateLiteral(0) / 2)
            .distinct()
            .sorted()
            .toList();
    leaves.forEach(variable -> wires.put(variable, wires.size()));
    gates.stream().forEach(index -> wires.put(circuit.gateLiteral(index) / 2, wires.size()));
    IntUnaryOperator operand = literal -> 2 * wires.get(literal / 2) + literal % 2;
    comment(
        "Each gate is the conjunction of two wires: 2n stands for wire n, and 2n + 1 for its negation");
    line("static const unsigned long operands[%d][2] = {".formatted(needed.size()));
    for (List<Circuit.Gate> row : Lists.partition(needed, GATES_PER_LINE)) {
      line(
          row.stream()
              .map(
                  gate ->
                      "{"
                          + operand.applyAsInt(gate.left())
                          + ", "
                          + operand.applyAsInt(gate.right())
                          + "},")
              .collect(Collectors.joining(" ", INDENT, "")));
    }
    line("};");
    line("bool wire[" + wires.size() + "];");
    leaves.forEach(
        variable -> line("wire[" + wires.get(variable) + "] = " + wire(2 * variable) + ";"));
    line("for (long i = 0; i < " + needed.size() + "; i++) {");
    indented(
        () -> {
          line("wire[" + leaves.size() + " + i] = wire[operands[i][0] / 2] != operands[i][0] % 2");
          line(INDENT + INDENT + "&& wire[operands[i][1] / 2] != operands[i][1] % 2;");
        });
    line("}");
  }

  private void declarations(String statements, boolean setsOutputs) {
    for (Type type : enums) {
      List<String> constants = new ArrayList<>();
      Symbols.valueNames(type)
          .forEach(
              (code, name) -> constants.add(locals.of(List.of(type, code), name) + " = " + code));
      line("enum {");
      indented(() -> String.join(",\n", constants).lines().forEach(this::line));
      line("};");
    }
    boolean remembers =
        named.stream()
            .anyMatch(each -> each.role() == Role.MEMORY || each.role() == Role.LAST_MODE);
    if (remembers) {
      line("const " + unit + "_state last = *memory;");
    }
    for (Variable input : nonFlags(netlist.inputs())) {
      if (named.contains(input)) {
        line("const %s %s = %s;".formatted(type(input), name(input), loaded(input)));
      }
    }
    for (Variable output : setsOutputs ? nonFlags(netlist.outputs()) : List.<Variable>of()) {
      line("%s %s = %s;".formatted(type(output), name(output), initial(output)));
    }
    for (String parameter :
        setsOutputs ? List.of("memory", "in", "out") : List.of("memory", "in")) {
      boolean used =
          parameter.equals("memory")
              ? remembers
              : parameter.equals("in")
                  && nonFlags(netlist.inputs()).stream().anyMatch(named::contains);
      if (!used && !Pattern.compile("\\b" + parameter + "->\\w").matcher(statements).find()) {
        line("(void) " + parameter + ";");
      }
    }
  }

  private String loaded(Variable input) {
    Element element = element(input);
    Port port = element.port();
    if (!port.isTyped()) {
      return packed(input, bitsOf("in->", port));
    }
    String value = border("in->", input);
    if (input.type() instanceof Type.Bands bands) {
      return Port.thresholdsPassed(
          bands.number(),
          value,
          bound -> CTypes.constant(bands.number(), bound),
          test -> "(" + test + ")");
    }
    return types.nearest(port, value, type(input));
  }

  private void store(Variable output, boolean overflows) {
    Element element = element(output);
    Port port = element.port();
    if (!port.isTyped()) {
      List<String> bits = bitsOf("out->", port);
      for (int i = 0; i < bits.size(); i++) {
        line(bits.get(i) + " = " + bit(new Expression.Bit(output, i)) + ";");
      }
      return;
    }
    String value = name(output);
    Numeric number = port.number(element.index());
    if (number instanceof Unbounded unbounded) {
      if (unbounded.thresholds().isEmpty()) {
        // With one interval to choose from, nothing reads the code.
        line("(void) " + value + ";");
      }
      value = Port.representative(unbounded, value, each -> CTypes.constant(unbounded, each));
    } else {
      if (overflows) {
        String last = text(Expression.constant(output, number.lastCode()));
        value = "(%1$s < %2$s ? %1$s : %2$s)".formatted(value, last);
      }
      value = port.listed().isPresent() ? value : "(" + types.of(port) + ") " + value;
    }
    line(border("out->", output) + " = " + value + ";");
  }

  private static List<String> bitsOf(String owner, Port port) {
    return IntStream.range(0, port.signal().atoms().size())
        .mapToObj(i -> owner + Identifiers.C.of(port.name()) + "[" + i + "]")
        .toList();
  }

  /** The field that a caller sees. */
  private String border(String owner, Variable signal) {
    Element element = element(signal);
    return owner
        + Identifiers.C.of(element.port().name())
        + (element.port().isArray() ? "[" + element.index() + "]" : "")
        + Symbols.subscript(signal);
  }

  private void clear(String array, int length) {
    if (length == 1) {
      line("memory->" + array + "[0] = false;");
    } else {
      line("for (long i = 0; i < " + length + "; i++) {");
      indented(() -> line("memory->" + array + "[i] = false;"));
      line("}");
    }
  }

  private int latches() {
    return program.memory().stream()
        .filter(Variable::isAnonymous)
        .mapToInt(StatementWriter::length)
        .max()
        .orElse(0);
  }

  private List<Variable> namedMemory() {
    return Symbols.declarations(
        program.memory().stream().filter(each -> !each.isAnonymous()).toList());
  }

  private String field(Variable memory) {
    return memory.isAnonymous() ? Variable.LATCHES : fields.of(memory, "", "");
  }

  private String type(Variable variable) {
    if (variable.isFlag()) {
      return "bool";
    }
    return listed(variable)
        .map(types::of)
        .orElse(variable.type() instanceof Type.Whole ? whole : "int");
  }

  /** The value with code 0, in terms that need no local constant. */
  private String initial(Variable variable) {
    boolean local =
        !variable.isFlag()
            && !(variable.type() instanceof Type.Whole)
            && listed(variable).isEmpty();
    return local ? "0" : text(Expression.constant(variable, 0));
  }

  private Optional<Port> listed(Variable variable) {
    return variable
        .signal()
        .map(unused -> element(variable).port())
        .filter(port -> port.listed().isPresent());
  }

  @Override
  String truth(boolean value) {
    return Boolean.toString(value);
  }

  @Override
  String number(long value) {
    return CTypes.integer(value);
  }

  @Override
  String name(Variable variable) {
    named.add(variable);
    return switch (variable.role()) {
      case INPUT -> variable.isFlag() ? border("in->", variable) : locals.of(variable, "", "");
      case OUTPUT -> variable.isFlag() ? border("out->", variable) : locals.of(variable, "", "");
      case DEFINITION -> locals.of(variable, "", "");
      case MEMORY -> "last." + field(variable) + Symbols.subscript(variable);
      case MODE -> "memory->mode";
      case LAST_MODE -> "last.mode";
    };
  }

  @Override
  String assignment(Variable target) {
    if (target.role() == Role.MEMORY) {
      return "memory->" + field(target) + Symbols.subscript(target) + " = ";
    }
    return (target.role() == Role.DEFINITION ? "const bool " : "") + name(target) + " = ";
  }

  @Override
  String constant(Expression.Code code) {
    Variable of = code.of();
    if (of.role() == Role.MODE || of.role() == Role.LAST_MODE) {
      String mode = ((Type.Choice) of.type()).names().get(code.code());
      return mode == null ? unit + "_NO_MODE" : modeConstant(unit, mode);
    }
    Optional<Port> listed = listed(of);
    if (listed.isPresent()) {
      List<String> constants = types.constants(listed.get());
      return code.code() < constants.size()
          ? constants.get((int) code.code())
          : "(" + type(of) + ") " + code.code();
    }
    String name = Symbols.valueNames(of.type()).get(code.code());
    if (name == null) {
      return Long.toString(code.code());
    }
    enums.add(of.type());
    return locals.of(List.of(of.type(), code.code()), name);
  }

  @Override
  String bit(Expression.Bit bit) {
    return shiftedOut(bit);
  }

  @Override
  String gate(int index) {
    Integer wire = wires.get(netlist.circuit().gateLiteral(index) / 2);
    return wire == null ? locals.of(index, "gate" + index) : "wire[" + wire + "]";
  }

  @Override
  String packed(Variable as, List<String> bits) {
    String type = as.type() instanceof Type.Whole ? whole : "int";
    String code =
        IntStream.range(0, bits.size())
            .mapToObj(i -> "((%s) %s << %d)".formatted(type, bits.get(i), i))
            .collect(Collectors.joining(" | "));
    if (as.lower() != 0) {
      return number(as.lower()) + " + (" + code + ")";
    }
    return listed(as).isPresent() ? "(" + type(as) + ") (" + code + ")" : code;
  }

  @Override
  String beyond(Variable input, Interval.Bound threshold) {
    Unbounded number = ((Type.Bands) input.type()).number();
    return border("in->", input)
        + (threshold.inclusive() ? " > " : " >= ")
        + CTypes.constant(number, threshold.value());
  }

  @Override
  String widened(String operand, Expression.Arithmetic arithmetic) {
    return operand;
  }

  @Override
  void range(Statement.Assign first, int from, int to) {
    line("for (long i = %d; i <= %d; i++) {".formatted(from, to));
    String each = assignment(first.target()) + text(first.value()) + ";";
    indented(() -> line(each.replace("[" + from + "]", "[i]")));
    line("}");
  }

  @Override
  void switchCase(List<String> labels, boolean isDefault, Runnable body) {
    labels.forEach(label -> line("case " + label + ":"));
    if (isDefault) {
      line("default:");
    }
    indented(
        () -> {
          body.run();
          line("break;");
        });
  }

  @Override
  List<String> modeTests(List<Expression> predicates) {
    return predicates.stream().map(predicate -> statement("", predicate, "")).toList();
  }
}
