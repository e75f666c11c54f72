package org.modewright.tlsf.expansion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Quantity;

/** Builds formulas within the budget. It folds constants, and otherwise keeps what was written. */
final class Connectives {
  /** From this height on, a && within a && is merged with it, so that it can go on growing. */
  private static final int MERGING_HEIGHT = 1_000;

  private final Budget budget;
  private final boolean finite;

  Connectives(Budget budget, boolean finite) {
    this.budget = budget;
    this.finite = finite;
  }

  Formula unary(Operator operator, Formula operand) {
    if (operator == Operator.NOT && operand instanceof Atom) {
      return Formulas.not(operand);
    }
    // Only a finite trace has a last step, at which X false holds and X[!] true does not.
    Operator meant = operator == Operator.STRONG_NEXT && !finite ? Operator.NEXT : operator;
    boolean folds = operand.isConstant() && !(finite && meant == Operator.NEXT);
    return budget.built(
        folds ? Formulas.apply(meant, List.of(operand)) : Formula.of(meant, operand));
  }

  /** The operand at the steps {@code from} to {@code to}, taken with X or Y and joined. */
  Formula window(Operator step, Operator junction, int from, int to, Formula operand) {
    if (!finite) {
      Operator meant = step == Operator.STRONG_NEXT ? Operator.NEXT : step;
      return budget.built(Window.of(Window.Kind.of(meant, junction), from, to, operand));
    }
    // A Window is about infinite traces, which have neither a last step nor a strong next.
    Formula formula = operand;
    for (int i = to; i > from; i--) {
      formula = junction(junction, List.of(operand, unary(step, formula)));
    }
    for (int i = 0; i < from; i++) {
      formula = unary(step, formula);
    }
    return formula;
  }

  /** The operand a step earlier, and the initial formula at the first step. */
  Formula previous(Formula operand, Formula initial) {
    return budget.built(Quantity.previous(operand, initial));
  }

  Formula binary(Operator operator, Formula left, Formula right) {
    Formula formula = Formulas.apply(operator, List.of(left, right));
    return formula.isConstant() ? formula : budget.built(formula);
  }

  Formula junction(Operator operator, List<Formula> operands) {
    Formula formula = Formulas.apply(operator, operands);
    if (formula.parts().size() < 2) {
      return formula;
    }
    boolean merge = formula.is(operator) && formula.height() % MERGING_HEIGHT == 0;
    return budget.built(merge ? merged(formula) : formula);
  }

  private Formula merged(Formula junction) {
    List<Formula> flat = new ArrayList<>();
    Deque<Formula> pending = new ArrayDeque<>(List.of(junction));
    while (!pending.isEmpty()) {
      Formula next = pending.pop();
      budget.step(1);
      if (next.isJunction(junction.operator())) {
        for (int i = next.operands().size() - 1; i >= 0; i--) {
          pending.push(next.operand(i));
        }
      } else {
        flat.add(next);
      }
    }
    return Formula.of(junction.operator(), flat);
  }

  /** That the bits have one of the codes. */
  Formula hasCode(List<Atom> bits, List<String> codes) {
    List<Formula> cubes = new ArrayList<>();
    for (String code : codes) {
      cubes.add(junction(Operator.AND, literals(bits, code, '1')));
    }
    return junction(Operator.OR, cubes);
  }

  /** That the bits do not have the code. */
  Formula lacksCode(List<Atom> bits, String code) {
    return junction(Operator.OR, literals(bits, code, '0'));
  }

  private List<Formula> literals(List<Atom> bits, String code, char positive) {
    budget.step(bits.size());
    List<Formula> literals = new ArrayList<>();
    for (int i = 0; i < bits.size(); i++) {
      if (code.charAt(i) != '*') {
        literals.add(code.charAt(i) == positive ? bits.get(i) : unary(Operator.NOT, bits.get(i)));
      }
    }
    return literals;
  }
}
