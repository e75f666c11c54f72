package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.tlsf.expansion.Value.Conditional;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.parser.Extent;

/**
 * Expands {@code ite}. A choice between numbers or enum values stays open until it is compared, so
 * a {@code real} in a branch is still only compared with constants.
 */
final class Conditionals {
  private Conditionals() {}

  static Value of(Formula condition, Value then, Value otherwise, Extent extent) {
    if (condition.isConstant()) {
      return condition.isTrue() ? then : otherwise;
    }
    if (then instanceof Logic a && otherwise instanceof Logic b) {
      return new Logic(Formulas.ifThenElse(condition, a.formula(), b.formula()));
    }
    if (then instanceof Logic || otherwise instanceof Logic) {
      throw new ExpansionException(
          "type",
          "One branch is " + then.type() + ", but the other is " + otherwise.type() + ".",
          extent);
    }
    return new Conditional(condition, then, otherwise);
  }

  static boolean isAmong(List<Value> values) {
    return values.stream().anyMatch(Conditional.class::isInstance);
  }

  /** Applies the operation to each branch of the first operand that is a choice. */
  static Value distribute(
      List<Value> operands, Function<List<Value>, Value> operation, Extent extent) {
    int index = 0;
    while (!(operands.get(index) instanceof Conditional)) {
      index++;
    }
    Conditional choice = (Conditional) operands.get(index);
    List<Value> then = new ArrayList<>(operands);
    List<Value> otherwise = new ArrayList<>(operands);
    then.set(index, choice.then());
    otherwise.set(index, choice.otherwise());
    return of(choice.condition(), operation.apply(then), operation.apply(otherwise), extent);
  }
}
