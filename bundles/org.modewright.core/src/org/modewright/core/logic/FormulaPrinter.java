package org.modewright.core.logic;

import java.util.List;
import java.util.function.Function;

/** Writes formulas in TLSF syntax. */
public final class FormulaPrinter {
  private final StringBuilder text = new StringBuilder();
  private final Function<Atom, String> names;
  private final boolean fully;

  private FormulaPrinter(Function<Atom, String> names, boolean fully) {
    this.names = names;
    this.fully = fully;
  }

  /** Leaves out the parentheses that no reader, human or tool, needs. */
  public static String readable(Formula formula, Function<Atom, String> names) {
    FormulaPrinter printer = new FormulaPrinter(names, false);
    printer.write(formula);
    return printer.text.toString();
  }

  /** Puts every subformula in parentheses, as basic TLSF asks; a chain nests to the left. */
  public static String parenthesised(Formula formula, Function<Atom, String> names) {
    FormulaPrinter printer = new FormulaPrinter(names, true);
    printer.write(formula, true);
    return printer.text.toString();
  }

  private void write(Formula formula, boolean enclosed) {
    text.append(enclosed ? "(" : "");
    write(formula);
    text.append(enclosed ? ")" : "");
  }

  private void write(Formula formula) {
    List<Formula> operands = formula.operands();
    String symbol = formula.operator().symbol();
    if (formula instanceof Atom atom) {
      text.append(names.apply(atom));
    } else if (formula instanceof Window window && !fully) {
      text.append(window.symbol()).append(' ');
      writeOperand(formula, window.body());
    } else if (formula instanceof Window) {
      writeOut(formula);
    } else if (operands.isEmpty()) {
      text.append(symbol);
    } else if (operands.size() == 1) {
      text.append(symbol).append(formula.is(Operator.NOT) && !fully ? "" : " ");
      writeOperand(formula, operands.get(0));
    } else {
      text.append(fully ? "(".repeat(operands.size() - 2) : "");
      writeOperand(formula, operands.get(0));
      for (int i = 1; i < operands.size(); i++) {
        text.append(' ').append(symbol).append(' ');
        writeOperand(formula, operands.get(i));
        text.append(fully && i < operands.size() - 1 ? ")" : "");
      }
    }
  }

  /** A loop, since a long window nests deeper than any stack. */
  private void writeOut(Formula window) {
    Formula rest = window;
    int open = 0;
    for (; rest instanceof Window; open++) {
      List<Formula> operands = rest.operands();
      if (operands.size() == 2) {
        write(operands.get(0), true);
        text.append(' ');
      }
      text.append(rest.operator().symbol()).append(" (");
      rest = operands.get(operands.size() - 1);
    }
    write(rest);
    text.append(")".repeat(open));
  }

  private void writeOperand(Formula parent, Formula operand) {
    write(operand, fully || needsParentheses(parent, operand));
  }

  private boolean needsParentheses(Formula parent, Formula operand) {
    if (operand instanceof Atom atom) {
      // A name may stand for a phrase such as "state == IDLE".
      return parent.parts().size() == 1 && names.apply(atom).contains(" ");
    }
    if (operand.parts().size() < 2) {
      boolean scopeSurprises =
          operand.is(Operator.GLOBALLY)
              || operand.is(Operator.FINALLY)
              || (operand instanceof Window window && window.from() < window.to());
      return scopeSurprises && parent.parts().size() > 1;
    }
    boolean junction = operand.is(Operator.AND) || operand.is(Operator.OR);
    return parent instanceof Window
        || !(junction && (parent.is(Operator.IMPLIES) || parent.is(operand.operator())));
  }
}
