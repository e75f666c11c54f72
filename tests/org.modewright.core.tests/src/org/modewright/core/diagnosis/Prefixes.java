package org.modewright.core.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Requirement;

/**
 * Judges formulas on finite runs straight from the definition. It shares no code with the product.
 */
final class Prefixes {
  private record Question(Formula formula, int step, boolean value) {}

  private final List<Set<Atom>> steps;
  private final Map<Question, Boolean> answers = new HashMap<>();

  private Prefixes(List<Set<Atom>> steps) {
    this.steps = steps;
  }

  /** Whether the requirement is false even if all that it says of later steps is granted. */
  static boolean breaks(List<Set<Atom>> steps, Requirement requirement) {
    Formula formula = requirement.formula();
    return !new Prefixes(steps)
        .canBe(requirement.section().isInvariant() ? Formulas.globally(formula) : formula, 0, true);
  }

  private boolean canBe(Formula formula, int step, boolean value) {
    if (step >= steps.size()) {
      return !formula.isConstant() || formula.isTrue() == value;
    }
    Question question = new Question(formula, step, value);
    if (!answers.containsKey(question)) {
      answers.put(question, compute(formula, step, value));
    }
    return answers.get(question);
  }

  private boolean compute(Formula formula, int step, boolean value) {
    int count = formula.operands().size();
    IntPredicate same = i -> canBe(formula.operand(i), step, value);
    IntPredicate opposite = i -> canBe(formula.operand(i), step, !value);
    BinaryOperator<Boolean> or = value ? Boolean::logicalOr : Boolean::logicalAnd;
    BinaryOperator<Boolean> and = value ? Boolean::logicalAnd : Boolean::logicalOr;
    Function<Boolean, Boolean> beside =
        atStart ->
            formula.operator().isPast()
                ? step == 0 ? atStart == value : canBe(formula, step - 1, value)
                : canBe(formula, step + 1, value);
    return switch (formula.operator()) {
      case TRUE, FALSE -> formula.isTrue() == value;
      case ATOM -> steps.get(step).contains(formula) == value;
      case NOT -> opposite.test(0);
      case AND -> IntStream.range(0, count).mapToObj(same::test).reduce(and).orElseThrow();
      case OR -> IntStream.range(0, count).mapToObj(same::test).reduce(or).orElseThrow();
      case IMPLIES -> or.apply(opposite.test(0), same.test(1));
      case IFF ->
          (canBe(formula.operand(0), step, true) && same.test(1))
              || (canBe(formula.operand(0), step, false) && opposite.test(1));
      case NEXT, STRONG_NEXT -> canBe(formula.operand(0), step + 1, value);
      case YESTERDAY -> step == 0 ? !value : canBe(formula.operand(0), step - 1, value);
      case FINALLY, ONCE -> or.apply(same.test(0), beside.apply(false));
      case GLOBALLY, HISTORICALLY -> and.apply(same.test(0), beside.apply(true));
      case UNTIL, WEAK_UNTIL, SINCE ->
          or.apply(same.test(1), and.apply(same.test(0), beside.apply(false)));
      case RELEASE, TRIGGERED ->
          and.apply(same.test(1), or.apply(same.test(0), beside.apply(true)));
    };
  }
}
