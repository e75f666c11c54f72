package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.number.Quantity;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.expansion.Value.Members;
import org.modewright.tlsf.expansion.Value.Whole;
import org.modewright.tlsf.resolution.Infix;
import org.modewright.tlsf.resolution.Term;

/** Runs variables through their ranges, for big operators and families of modes. */
final class Ranges {
  private final Evaluator evaluator;
  private final Connectives connectives;
  private final Sets sets;

  Ranges(Evaluator evaluator, Connectives connectives, Sets sets) {
    this.evaluator = evaluator;
    this.connectives = connectives;
    this.sets = sets;
  }

  /** Runs the action with the variables at each combination of their values. */
  void forEach(List<Term.Binding> bindings, Value[] frame, Runnable action) {
    if (bindings.isEmpty()) {
      action.run();
      return;
    }
    // The values that are left for each variable, as an odometer: ranges may be many.
    List<Iterator<Value>> left = new ArrayList<>();
    left.add(evaluator.set(bindings.get(0).set(), frame).list().iterator());
    while (!left.isEmpty()) {
      int level = left.size() - 1;
      if (!left.get(level).hasNext()) {
        left.remove(level);
        continue;
      }
      Value member = left.get(level).next();
      frame[bindings.get(level).slot()] =
          member instanceof Logic logic ? new Logic(logic.formula(), true) : member;
      if (level + 1 == bindings.size()) {
        action.run();
      } else {
        left.add(evaluator.set(bindings.get(level + 1).set(), frame).list().iterator());
      }
    }
  }

  Value fold(Term.Fold fold, Value[] frame) {
    Infix infix = fold.infix();
    if (infix.isLogical()) {
      List<Formula> operands = new ArrayList<>();
      forEach(fold.bindings(), frame, () -> operands.add(evaluator.formula(fold.body(), frame)));
      return new Logic(connectives.junction(infix.operator(), operands));
    }
    if (infix == Infix.PLUS || infix == Infix.TIMES) {
      List<Value> operands = new ArrayList<>();
      forEach(fold.bindings(), frame, () -> operands.add(evaluator.numeric(fold.body(), frame)));
      Numbers numbers = evaluator.numbers();
      return infix == Infix.PLUS
          ? numbers.apply(Quantity.Kind.PLUS, operands, fold.extent())
          : operands.stream()
              .reduce((a, b) -> numbers.apply(Quantity.Kind.TIMES, List.of(a, b), fold.extent()))
              .orElse(new Whole(1));
    }
    List<Members> operands = new ArrayList<>();
    forEach(fold.bindings(), frame, () -> operands.add(evaluator.set(fold.body(), frame)));
    return sets.combineAll(infix, operands, fold.extent());
  }
}
