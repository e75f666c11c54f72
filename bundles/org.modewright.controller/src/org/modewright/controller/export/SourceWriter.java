package org.modewright.controller.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** What writing C and writing Verilog have in common: their expressions and comments are alike. */
abstract sealed class SourceWriter permits CWriter, VerilogWriter {
  private static final long LONGEST_PREDICATE = 1_000_000;
  private static final int LONGEST_COMMENT = 200;

  /**
   * How a language spells the constants, and what comes before the name of each kind of value, and
   * a bit of a code.
   */
  record Spelling(
      Identifiers identifiers,
      String off,
      String on,
      String input,
      String output,
      String local,
      String bit) {}

  final Specification specification;
  final Circuit circuit;
  final String unit;
  private final Spelling spelling;
  private final Map<Atom, String> references = new HashMap<>();
  private final Map<String, String> codes = new HashMap<>();
  private final Set<Atom> coded = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  SourceWriter(Controller controller, Spelling spelling) {
    this.specification = controller.specification();
    this.spelling = spelling;
    this.unit = spelling.identifiers().ofFile(controller.name());
    // Rebuilt, because compilers warn of gates that nothing reads.
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    List<Integer> drivers = builder.embed(controller.circuit(), builder::input);
    this.circuit = builder.build(specification.outputAtoms(), drivers);
    Port.of(specification.inputs()).forEach(port -> refer(port, spelling.input()));
    Port.of(specification.outputs()).forEach(port -> refer(port, spelling.output()));
  }

  final String text() {
    return text.toString();
  }

  /** Adds a line. The user's text must come as an argument, mapped or made a {@link #remark}. */
  final void line(String template, Object... arguments) {
    text.append(String.format(Locale.ROOT, template, arguments)).append('\n');
  }

  /** Opens the comment at the top of the file. */
  final void heading() {
    line("/*");
    line(" * Controller for \"%s\", written by Modewright.", remark(specification.info().title()));
    line(" * To change it, change the specification and synthesize again.");
    line(" *");
  }

  final String identifier(Port port) {
    return spelling.identifiers().of(port.name());
  }

  /** The local variable that holds the code of an element of a typed port. */
  final String code(Signal element) {
    return codes.get(element.name());
  }

  /** Adds the comments that go before a declaration: the real name, the range, the enum's codes. */
  final void describe(Port port, String indent) {
    if (!identifier(port).equals(port.name())) {
      line("%s/* \"%s\" in the specification */", indent, remark(port.name()));
    }
    if (port.signal() instanceof Ranged ranged) {
      line("%s/* From %d to %d */", indent, ranged.lower(), ranged.upper());
    }
    if (port.signal() instanceof Signal.Enumerated enumerated && !enumerated.isListed()) {
      for (Signal.Value value : enumerated.values()) {
        String meaning = port.name() + " == " + value.name() + " is " + value.predicate();
        line("%s/* Value: %s */", indent, remark(meaning));
      }
    }
  }

  final String reference(Atom atom) {
    return references.get(atom);
  }

  /** The expression for a literal of the circuit. */
  final String literal(int literal) {
    if (literal <= Circuit.TRUE) {
      return literal == Circuit.TRUE ? spelling.on() : spelling.off();
    }
    String sign = literal % 2 == 1 ? "!" : "";
    if (literal < circuit.latchLiteral(0)) {
      return sign + reference(circuit.inputs().get(literal / 2 - 1));
    }
    boolean latch = literal < circuit.gateLiteral(0);
    int first = latch ? circuit.latchLiteral(0) : circuit.gateLiteral(0);
    return sign + spelling.local() + (latch ? "latch" : "gate") + (literal - first) / 2;
  }

  /**
   * Adds a line for each gate and each Boolean output; a template takes a name and its expression.
   */
  final void logic(String gateTemplate, String outputTemplate) {
    for (int i = 0; i < circuit.gates().size(); i++) {
      Circuit.Gate gate = circuit.gates().get(i);
      String conjunction = literal(gate.left()) + " && " + literal(gate.right());
      line(gateTemplate, literal(circuit.gateLiteral(i)), conjunction);
    }
    for (int i = 0; i < circuit.outputs().size(); i++) {
      if (!coded.contains(circuit.outputs().get(i))) {
        line(
            outputTemplate, reference(circuit.outputs().get(i)), literal(circuit.drivers().get(i)));
      }
    }
  }

  /** The expression for each bit of an output's code. */
  final List<String> drivers(Signal output) {
    return output.atoms().stream()
        .map(bit -> literal(circuit.drivers().get(circuit.outputs().indexOf(bit))))
        .toList();
  }

  /** The expression for a mode's WHEN predicate. */
  final String condition(Mode mode) {
    if (mode.predicate().length() > LONGEST_PREDICATE) {
      throw new TooLargeException(
          "the predicate of mode " + mode.name() + " has over a million operators");
    }
    return expression(mode.predicate());
  }

  /** Makes any text safe inside a block comment, and inside a string. */
  static String remark(String text) {
    String shown =
        text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) + "..." : text;
    return shown.replaceAll("\\s+", " ").replaceAll("[^ -~]|[*?\"\\\\`]", "_");
  }

  private String expression(Formula predicate) {
    List<String> operands = new ArrayList<>();
    for (Formula operand : predicate.operands()) {
      String inner = expression(operand);
      boolean bare =
          operand.operands().isEmpty()
              || (operand.operands().size() == 1 && predicate.operands().size() > 1);
      operands.add(bare ? inner : "(" + inner + ")");
    }
    return switch (predicate.operator()) {
      case TRUE -> spelling.on();
      case FALSE -> spelling.off();
      case ATOM -> reference((Atom) predicate);
      case NOT -> "!" + operands.get(0);
      case AND -> String.join(" && ", operands);
      case OR -> String.join(" || ", operands);
      case IMPLIES -> "!(" + operands.get(0) + ") || " + operands.get(1);
      case IFF -> "!(" + operands.get(0) + " ^ " + operands.get(1) + ")";
      default -> throw new IllegalArgumentException("not a predicate: " + predicate);
    };
  }

  private void refer(Port port, String owner) {
    for (Signal signal : port.elements()) {
      List<Atom> atoms = signal.atoms();
      String name = owner + identifier(port);
      if (port.isTyped()) {
        codes.put(signal.name(), spelling.local() + "code" + codes.size());
        coded.addAll(atoms);
      }
      for (int i = 0; i < atoms.size(); i++) {
        references.put(
            atoms.get(i),
            port.isTyped()
                ? String.format(Locale.ROOT, spelling.bit(), code(signal), i)
                : signal instanceof Signal.Bit ? name : name + "[" + i + "]");
      }
    }
  }
}
