package org.modewright.controller.export;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modewright.controller.program.Expression;
import org.modewright.controller.program.Netlist;
import org.modewright.controller.program.Statement;
import org.modewright.controller.program.Type;
import org.modewright.controller.program.Variable;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.number.Interval;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;

/** Writes a program's statements. C and Verilog share their operators, and differ in the rest. */
abstract sealed class StatementWriter permits CStep, VerilogStep {
  static final String INDENT = "  ";
  private static final int COLUMNS = 100;

  /** As many line numbers as fit on the line of a comment. */
  private static final int MOST_REASONS = 8;

  /** A loop takes three lines, so it pays from four assignments on. */
  private static final int SHORTEST_RANGE = 4;

  /** The words around blocks and cases. */
  record Syntax(String open, String close, String switchOn, String endOfSwitch) {}

  /** A port, and the place of a signal among its elements. */
  record Element(Port port, int index) {}

  final Netlist netlist;
  private final Map<String, Element> elements = new HashMap<>();
  private final Syntax syntax;
  private final StringBuilder text = new StringBuilder();
  private String indent = "";
  private boolean marksGates = true;

  StatementWriter(Netlist netlist, Syntax syntax) {
    this.netlist = netlist;
    this.syntax = syntax;
    for (Port port : Port.of(netlist.specification().signals())) {
      for (int i = 0; i < port.elements().size(); i++) {
        elements.put(port.elements().get(i).name(), new Element(port, i));
      }
    }
  }

  abstract String truth(boolean value);

  abstract String number(long value);

  /** Reading the variable. */
  abstract String name(Variable variable);

  /** The start of an assignment to the variable, with its operator. */
  abstract String assignment(Variable target);

  abstract String constant(Expression.Code code);

  abstract String bit(Expression.Bit bit);

  abstract String gate(int index);

  /** The value of the variable's type that has these bits, least significant first. */
  abstract String packed(Variable as, List<String> bits);

  /** That a real or int input is beyond the threshold. */
  abstract String beyond(Variable input, Interval.Bound threshold);

  /** The first operand of the arithmetic, such that its result has the bits that it needs. */
  abstract String widened(String operand, Expression.Arithmetic arithmetic);

  /** Writes the assignment to an element of an array for each index in a range. */
  abstract void range(Statement.Assign first, int from, int to);

  /** Writes a case of a switch, with the body between what opens and closes it. */
  abstract void switchCase(List<String> labels, boolean isDefault, Runnable body);

  /** What tells whether each mode holds, given its predicate. May write lines to prepare that. */
  abstract List<String> modeTests(List<Expression> predicates);

  /** Where a caller finds the signal that a variable is, or that it remembers. */
  final Element element(Variable variable) {
    return elements.get(variable.signal().orElseThrow().name());
  }

  static List<Variable> nonFlags(List<Variable> variables) {
    return variables.stream().filter(variable -> !variable.isFlag()).toList();
  }

  /** The length of an array whose last element this is. */
  static int length(Variable element) {
    return element.name().index().getAsInt() + 1;
  }

  /** What memory holds, in words. */
  static String meaning(Variable memory) {
    return memory.signal().isPresent() ? "at the last step" : memory.meaning();
  }

  /** A bit of a code, by arithmetic. */
  final String shiftedOut(Expression.Bit bit) {
    Variable variable = bit.variable();
    long lower = variable.lower();
    String code = lower == 0 ? name(variable) : "(" + name(variable) + " - " + number(lower) + ")";
    return "((%s >> %d & 1) != 0)".formatted(code, bit.index());
  }

  /** The lines that have been written since the last call. */
  final String take() {
    String taken = text.toString();
    text.setLength(0);
    return taken;
  }

  final void line(String line) {
    text.append(line.isEmpty() ? "" : indent).append(line).append('\n');
  }

  final void indented(Runnable lines) {
    indent += INDENT;
    lines.run();
    indent = indent.substring(INDENT.length());
  }

  /** Any text as a comment, on as many lines as it needs. */
  final void comment(String words) {
    List<String> pieces = List.of(SourceWriter.remark(words).split(" "));
    line("/* " + filled(pieces, " ", 3, "\n" + indent + "   ") + " */");
  }

  /** The conjunction that a gate computes. */
  final String conjunction(int gate) {
    Circuit.Gate operands = netlist.circuit().gates().get(gate);
    return wire(operands.left()) + " && " + wire(operands.right());
  }

  /** Writes statements that are all left to the gates, so that none needs to say so. */
  final void allByGates(List<Statement> statements) {
    marksGates = false;
    write(statements);
    marksGates = true;
  }

  /** Top-level statements, with an empty line around the longer ones. */
  final void paragraphs(List<Statement> statements) {
    int start = 0;
    for (int end = 1; end <= statements.size(); end++) {
      if (end == statements.size()
          || !isPlain(statements.get(end - 1))
          || !isPlain(statements.get(end))) {
        if (start > 0) {
          line("");
        }
        write(statements.subList(start, end));
        start = end;
      }
    }
  }

  private void write(List<Statement> statements) {
    for (int i = 0; i < statements.size(); ) {
      int length = 1;
      while (i + length < statements.size()
          && continues(statements.get(i + length - 1), statements.get(i + length))) {
        length++;
      }
      if (length < SHORTEST_RANGE) {
        write(statements.get(i++));
        continue;
      }
      List<Statement.Assign> range =
          Statement.assignments(statements.subList(i, i + length)).toList();
      String note =
          note(
              new Statement.Note(
                  "", range.stream().flatMap(each -> each.note().reasons().stream()).toList()));
      if (!note.isEmpty()) {
        comment(note);
      }
      Statement.Assign first = range.get(0);
      int from = first.target().name().index().getAsInt();
      range(first, from, from + length - 1);
      i += length;
    }
  }

  /** Whether two statements clear, or copy, neighbouring elements of one array. */
  private static boolean continues(Statement one, Statement next) {
    if (!(one instanceof Statement.Assign first
        && next instanceof Statement.Assign second
        && follows(first.target(), second.target()))) {
      return false;
    }
    if (first.value() instanceof Expression.Read from
        && second.value() instanceof Expression.Read to) {
      return follows(from.variable(), to.variable())
          && from.variable().name().index().equals(first.target().name().index());
    }
    return first.value().equals(Expression.Truth.OFF)
        && second.value().equals(Expression.Truth.OFF);
  }

  private static boolean follows(Variable one, Variable next) {
    return one.name().index().isPresent()
        && Symbols.arrayOrSelf(one).equals(Symbols.arrayOrSelf(next))
        && length(next) == length(one) + 1;
  }

  private static boolean isPlain(Statement statement) {
    return statement instanceof Statement.Assign;
  }

  private void write(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      String note =
          assign.isByGates() && marksGates
              ? join("as gates", note(assign.note()))
              : note(assign.note());
      noted(statement(assignment(assign.target()), assign.value(), ";"), note);
    } else if (statement instanceof Statement.If choice) {
      branches(choice.branches());
    } else if (statement instanceof Statement.Switch choice) {
      cases(choice);
    } else {
      findMode((Statement.FindMode) statement);
    }
  }

  private void branches(List<Statement.Branch> branches) {
    for (int i = 0; i < branches.size(); i++) {
      Statement.Branch branch = branches.get(i);
      Runnable body =
          () -> {
            String note = branchNote(branch);
            if (!note.isEmpty()) {
              comment(note);
            }
            write(branch.body());
          };
      if (branches.size() == 1) {
        body.run();
        return;
      }
      String otherwise = i == 0 ? "" : syntax.close() + " else ";
      line(
          i == branches.size() - 1
              ? otherwise + syntax.open()
              : statement(otherwise + "if (", branch.condition(), ") " + syntax.open()));
      indented(body);
    }
    line(syntax.close());
  }

  private void cases(Statement.Switch choice) {
    Variable subject = choice.subject();
    line(syntax.switchOn().formatted(name(subject)));
    List<Statement.Case> cases = choice.cases();
    for (int i = 0; i < cases.size(); i++) {
      Statement.Case each = cases.get(i);
      boolean last = i == cases.size() - 1;
      List<String> labels =
          each.codes().stream().map(code -> constant(new Expression.Code(subject, code))).toList();
      Runnable body =
          () -> {
            if (subject.role() == Variable.Role.LAST_MODE && each.codes().equals(List.of(0L))) {
              comment("The first step, or one after a step in no mode");
            }
            write(each.body());
          };
      indented(() -> switchCase(labels, last, body));
    }
    line(syntax.endOfSwitch());
  }

  private void findMode(Statement.FindMode find) {
    List<String> tests = modeTests(find.predicates());
    int count = tests.size();
    for (int i = 0; i <= count; i++) {
      String otherwise = i == 0 ? "" : syntax.close() + " else ";
      line(otherwise + (i == count ? "" : "if (" + tests.get(i) + ") ") + syntax.open());
      String mode = constant(new Expression.Code(find.mode(), (i + 1) % (count + 1)));
      indented(() -> line(assignment(find.mode()) + mode + ";"));
    }
    line(syntax.close());
  }

  /** The comment goes at the end of the statement if it fits there. */
  final void noted(String statement, String note) {
    String trailing = " /* " + SourceWriter.remark(note) + " */";
    if (!note.isEmpty() && indent.length() + statement.length() + trailing.length() <= COLUMNS) {
      line(statement + trailing);
      return;
    }
    if (!note.isEmpty()) {
      comment(note);
    }
    line(statement);
  }

  private static String branchNote(Statement.Branch branch) {
    Statement.Note note = branch.note();
    boolean unasked =
        !note.move().isEmpty()
            && note.reasons().isEmpty()
            && branch.body().stream().allMatch(StatementWriter::isPlain);
    return unasked ? note.move() + ", which no one requirement demands" : note(note);
  }

  private static String note(Statement.Note note) {
    List<Requirement> reasons = note.reasons();
    if (reasons.isEmpty()) {
      return note.move();
    }
    List<Integer> lines = reasons.stream().map(Requirement::line).distinct().toList();
    String more = lines.size() > MOST_REASONS ? ", among others" : "";
    return join(
        note.move(), English.lines(lines.stream().limit(MOST_REASONS).toList(), reasons) + more);
  }

  private static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + ": " + second;
  }

  /** An expression between two texts, on several lines if it is long. */
  final String statement(String before, Expression expression, String after) {
    int column = indent.length() + before.length();
    return before + laidOut(expression, column + after.length(), indent + INDENT + INDENT) + after;
  }

  private String laidOut(Expression expression, int column, String continuation) {
    String flat = text(expression);
    if (column + flat.length() <= COLUMNS) {
      return flat;
    }
    if (expression instanceof Expression.Not not && !not.operand().parts().isEmpty()) {
      return "!(" + laidOut(not.operand(), column + 2, continuation + INDENT) + ")";
    }
    if (expression instanceof Expression.Packed || expression instanceof Expression.AtMostOne) {
      return filled(List.of(flat.split("(?<=[,|+]) ")), " ", column, "\n" + continuation);
    }
    if (!(expression instanceof Expression.Junction junction)) {
      return flat;
    }
    List<String> parts = new ArrayList<>();
    for (Expression part : junction.parts()) {
      String inner = laidOut(part, continuation.length() + 5, continuation + INDENT + INDENT);
      parts.add((parts.isEmpty() ? "" : symbol(junction) + " ") + enclosed(part, inner, junction));
    }
    return filled(parts, " ", column - indent.length(), "\n" + continuation);
  }

  /** Joins the pieces, and breaks the line wherever the next one would not fit. */
  private String filled(List<String> pieces, String separator, int used, String lineBreak) {
    StringBuilder filled = new StringBuilder();
    int column = indent.length() + used;
    for (String piece : pieces) {
      if (!filled.isEmpty()) {
        boolean fits = column + separator.length() + piece.length() + 3 <= COLUMNS;
        filled.append(fits ? separator : lineBreak);
        column = fits ? column + separator.length() : lineBreak.length() - 1;
      }
      filled.append(piece);
      column += piece.length();
    }
    return filled.toString();
  }

  /** An expression on one line. */
  final String text(Expression expression) {
    if (expression instanceof Expression.Junction junction) {
      return junction.parts().stream()
          .map(part -> enclosed(part, text(part), junction))
          .collect(Collectors.joining(" " + symbol(junction) + " "));
    }
    if (expression instanceof Expression.Not not) {
      return "!" + enclosed(not.operand(), text(not.operand()), not);
    }
    if (expression instanceof Expression.Compare compare) {
      return comparison(compare);
    }
    if (expression instanceof Expression.Arithmetic arithmetic) {
      return arithmetic(arithmetic);
    }
    if (expression instanceof Expression.AtMostOne) {
      return expression.parts().stream()
          .map(this::text)
          .collect(Collectors.joining(" + ", "", " <= 1"));
    }
    if (expression instanceof Expression.Packed packed) {
      return packed(packed.as(), packed.parts().stream().map(this::text).toList());
    }
    return leaf(expression);
  }

  private String leaf(Expression expression) {
    if (expression instanceof Expression.Truth truth) {
      return truth(truth.value());
    }
    if (expression instanceof Expression.Literal literal) {
      return number(literal.value());
    }
    if (expression instanceof Expression.Code code) {
      return constant(code);
    }
    if (expression instanceof Expression.Read read) {
      return name(read.variable());
    }
    return expression instanceof Expression.Bit bit
        ? bit(bit)
        : wire(((Expression.Wire) expression).literal());
  }

  /** A literal of the circuit. */
  final String wire(int literal) {
    if (literal <= Circuit.TRUE) {
      return truth(literal == Circuit.TRUE);
    }
    int firstGate = netlist.circuit().gateLiteral(0);
    return (literal % 2 == 1 ? "!" : "")
        + (literal >= firstGate
            ? gate((literal - firstGate) / 2)
            : leaf(netlist.leaf(literal & ~1)));
  }

  private String comparison(Expression.Compare compare) {
    if (compare.left() instanceof Expression.Read read
        && read.variable().role() == Variable.Role.INPUT
        && read.variable().type() instanceof Type.Bands bands
        && compare.right() instanceof Expression.Code code
        && code.code() >= 1
        && code.code() <= bands.number().lastCode()
        && (compare.relation() == Relation.AT_LEAST || compare.relation() == Relation.LESS)) {
      String beyond =
          beyond(read.variable(), bands.number().thresholds().get((int) code.code() - 1));
      // Not the opposite operator, so that a NaN is below every threshold here too.
      return compare.relation() == Relation.AT_LEAST ? beyond : "!(" + beyond + ")";
    }
    return compare.parts().stream()
        .map(side -> enclosed(side, text(side), compare))
        .collect(Collectors.joining(" " + compare.relation().symbol() + " "));
  }

  private String arithmetic(Expression.Arithmetic arithmetic) {
    List<String> parts = new ArrayList<>();
    arithmetic.parts().forEach(part -> parts.add(enclosed(part, text(part), arithmetic)));
    parts.set(0, widened(parts.get(0), arithmetic));
    String first = parts.get(0);
    String last = parts.get(parts.size() - 1);
    return switch (arithmetic.kind()) {
      case ABS -> "(%1$s < 0 ? -%1$s : %1$s)".formatted(first);
      case MIN -> "(%1$s < %2$s ? %1$s : %2$s)".formatted(first, last);
      case MAX -> "(%1$s > %2$s ? %1$s : %2$s)".formatted(first, last);
      case NEGATE -> "-" + first;
      default -> String.join(" " + arithmetic.kind().symbol() + " ", parts);
    };
  }

  /** With parentheses wherever a reader or a compiler's warnings want them. */
  private static String enclosed(Expression part, String text, Expression whole) {
    boolean bare;
    if (part instanceof Expression.Arithmetic inner) {
      bare =
          whole instanceof Expression.Compare
              || isConditional(inner)
              || (whole instanceof Expression.Arithmetic outer
                  && isConditional(outer)
                  && outer.kind() != Quantity.Kind.ABS);
    } else if (part instanceof Expression.Literal literal) {
      bare = literal.value() >= 0 || whole instanceof Expression.Compare;
    } else if (part instanceof Expression.Not
        || part instanceof Expression.Compare
        || part instanceof Expression.AtMostOne) {
      bare = whole instanceof Expression.Junction;
    } else {
      bare = !(part instanceof Expression.Junction);
    }
    return bare ? text : "(" + text + ")";
  }

  /** Whether it is written with ?:, in parentheses. */
  private static boolean isConditional(Expression.Arithmetic arithmetic) {
    return EnumSet.of(Quantity.Kind.ABS, Quantity.Kind.MIN, Quantity.Kind.MAX)
        .contains(arithmetic.kind());
  }

  private static String symbol(Expression.Junction junction) {
    return junction.all() ? "&&" : "||";
  }
}
