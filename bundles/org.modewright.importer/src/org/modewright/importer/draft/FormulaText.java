package org.modewright.importer.draft;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Expr.Op;

/** Writes what {@link Lustre} has parsed as a TLSF expression. */
final class FormulaText {
  private FormulaText() {}

  static String of(Expr expression) throws Unusable {
    if (expression instanceof Expr.Name name) {
      return name(name.declared());
    } else if (expression instanceof Expr.Numeral numeral) {
      return numeral
          .value()
          .setScale(Math.max(numeral.value().scale(), numeral.decimal() ? 1 : 0))
          .toPlainString();
    } else if (expression instanceof Expr.Truth truth) {
      return String.valueOf(truth.value());
    } else if (expression instanceof Expr.Unary unary) {
      return unary.op().symbol() + operand(unary.operand());
    } else if (expression instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expression instanceof Expr.Call call) {
      return call(call.function().written(), call.arguments());
    }
    return applied("ite", expression.operands());
  }

  /** In parentheses a name such as {@code X} cannot be taken for an operator. */
  static String name(String name) {
    return Vocabulary.PREFIX.contains(name) || Vocabulary.INFIX.contains(name)
        ? "(" + name + ")"
        : name;
  }

  private static String binary(Expr.Binary binary) throws Unusable {
    Op op = binary.op();
    boolean chain =
        binary.left() instanceof Expr.Binary left
            && left.op() == op
            && (op == Op.AND || op == Op.OR || op == Op.PLUS);
    String left = chain ? of(binary.left()) : operand(binary.left());
    String right = operand(binary.right());
    return switch (op) {
      case XOR -> "!(" + left + " <-> " + right + ")";
      case AND, OR, EQUAL -> left + " " + op.symbol().repeat(2) + " " + right;
      case MODULO -> left + " % " + right;
      default -> left + " " + op.symbol() + " " + right;
    };
  }

  /** TLSF's precedence differs from Lustre's, so each operation gets parentheses. */
  static String operand(Expr expression) throws Unusable {
    boolean compound =
        expression instanceof Expr.Binary
            || (expression instanceof Expr.Unary unary
                && (unary.op() == Op.NEGATE || !(unary.operand() instanceof Expr.Name)));
    return compound ? "(" + of(expression) + ")" : of(expression);
  }

  private static String call(String function, List<Expr> arguments) throws Unusable {
    Builtin builtin =
        Builtin.inSentences(function)
            .filter(each -> each.takes(arguments.size()))
            .orElseThrow(() -> unknown(function));
    return switch (builtin) {
      case FTP -> "(!Y true)";
      case PRE -> applied("prev", List.of(arguments.get(1), arguments.get(0)));
      case ABS, MIN, MAX, ITE, PREV -> applied(builtin.word(), arguments);
      default -> throw unknown(function);
    };
  }

  static Unusable unknown(String function) {
    return new Unusable("It calls " + quote(function) + ", and Modewright has no such function.");
  }

  private static String applied(String function, List<Expr> arguments) throws Unusable {
    List<String> written = new ArrayList<>();
    for (Expr argument : arguments) {
      written.add(of(argument));
    }
    return function + "(" + String.join(", ", written) + ")";
  }
}
