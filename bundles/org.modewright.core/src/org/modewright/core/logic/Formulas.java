package org.modewright.core.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Builds formulas over infinite traces, folding constants and double negations. */
public final class Formulas {
  private Formulas() {}

  public static Formula constant(boolean value) {
    return value ? Formula.TRUE : Formula.FALSE;
  }

  public static Formula literal(Atom atom, boolean value) {
    return value ? atom : not(atom);
  }

  /** The conjunction of the literals. */
  public static Formula cube(Map<Atom, Boolean> values) {
    return and(
        values.entrySet().stream().map(each -> literal(each.getKey(), each.getValue())).toList());
  }

  public static Formula not(Formula formula) {
    if (formula.isConstant()) {
      return constant(formula.isFalse());
    }
    return formula.is(Operator.NOT) ? formula.operand(0) : formula.negation();
  }

  public static Formula and(Formula... operands) {
    return and(Arrays.asList(operands));
  }

  public static Formula and(Collection<? extends Formula> operands) {
    return junction(Operator.AND, operands);
  }

  public static Formula or(Formula... operands) {
    return or(Arrays.asList(operands));
  }

  public static Formula or(Collection<? extends Formula> operands) {
    return junction(Operator.OR, operands);
  }

  /** The conjunction of the negations. */
  public static Formula noneOf(Collection<? extends Formula> operands) {
    return and(operands.stream().map(Formulas::not).toList());
  }

  public static Formula implies(Formula premise, Formula conclusion) {
    if (premise.isConstant() || conclusion.isConstant()) {
      return or(not(premise), conclusion);
    }
    return Formula.of(Operator.IMPLIES, premise, conclusion);
  }

  public static Formula iff(Formula left, Formula right) {
    if (left.isConstant()) {
      return left.isTrue() ? right : not(right);
    }
    return right.isConstant() ? iff(right, left) : Formula.of(Operator.IFF, left, right);
  }

  public static Formula ifThenElse(Formula condition, Formula then, Formula otherwise) {
    if (then.equals(otherwise)) {
      return then;
    }
    if (then.isTrue()) {
      return or(condition, otherwise);
    }
    if (otherwise.isTrue()) {
      return or(not(condition), then);
    }
    return or(and(condition, then), and(not(condition), otherwise));
  }

  public static Formula next(Formula formula) {
    return unary(Operator.NEXT, formula);
  }

  public static Formula globally(Formula formula) {
    return unary(Operator.GLOBALLY, formula);
  }

  public static Formula eventually(Formula formula) {
    return unary(Operator.FINALLY, formula);
  }

  /** Like {@link Formula#of}, but simplified. */
  public static Formula apply(Operator operator, List<? extends Formula> operands) {
    return switch (operator) {
      case NOT -> not(operands.get(0));
      case AND, OR -> junction(operator, operands);
      case IMPLIES -> implies(operands.get(0), operands.get(1));
      case IFF -> iff(operands.get(0), operands.get(1));
      case NEXT, GLOBALLY, FINALLY -> unary(operator, operands.get(0));
      default -> Formula.of(operator, operands);
    };
  }

  private static Formula unary(Operator operator, Formula operand) {
    return operand.isConstant() ? operand : Formula.of(operator, operand);
  }

  private static Formula junction(Operator operator, Collection<? extends Formula> operands) {
    boolean neutral = operator == Operator.AND;
    List<Formula> kept = new ArrayList<>(operands.size());
    for (Formula operand : operands) {
      if (!operand.isConstant()) {
        kept.add(operand);
      } else if (operand.isTrue() != neutral) {
        return operand;
      }
    }
    if (kept.size() < 2) {
      return kept.isEmpty() ? constant(neutral) : kept.get(0);
    }
    return Formula.of(operator, kept);
  }
}
