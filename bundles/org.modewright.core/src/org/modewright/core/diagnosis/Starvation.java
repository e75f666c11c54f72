package org.modewright.core.diagnosis;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;

/**
 * What a formula waits for in vain, on a run that ends in a loop.
 *
 * @param from the event holds at no step from this one on
 */
record Starvation(Formula event, int from) {
  /**
   * The eventualities because of which the formula is false at the step. Meeting one of them would
   * help; those of a conclusion come before those of its premise.
   */
  static Stream<Starvation> of(Formula written, int step, Lasso lasso) {
    Formula formula = Progression.pushed(written);
    if (formula.isBounded() || lasso.holds(formula, step)) {
      return Stream.empty();
    }
    if (formula instanceof Window window) {
      return window.kind().isPast()
          ? Stream.empty()
          : within(window.body(), step + window.from(), step + window.to(), lasso);
    }
    Formula last = formula.operand(formula.operands().size() - 1);
    int horizon = step + lasso.length(formula);
    return switch (formula.operator()) {
      case FINALLY, UNTIL -> {
        int held = lasso.lastHolding(last).orElse(Integer.MAX_VALUE);
        yield held < step
            ? Stream.of(new Starvation(last, held + 1))
            : within(formula.operand(0), step, horizon, lasso);
      }
      case NEXT -> of(last, step + 1, lasso);
      case GLOBALLY, RELEASE -> within(last, step, horizon, lasso);
      case WEAK_UNTIL -> within(formula.operand(0), step, horizon, lasso);
      default -> operands(formula, step, lasso).stream().flatMap(part -> of(part, step, lasso));
    };
  }

  /** The same at the first of some steps at which the formula is false. */
  private static Stream<Starvation> within(Formula formula, int from, int to, Lasso lasso) {
    return IntStream.rangeClosed(from, to)
        .filter(step -> !lasso.holds(formula, step))
        .limit(1)
        .boxed()
        .flatMap(step -> of(formula, step, lasso));
  }

  /** The operands of a false Boolean combination, each with the sign that would help it. */
  private static List<Formula> operands(Formula formula, int step, Lasso lasso) {
    Formula plain = formula.is(Operator.NOT) ? formula.operand(0) : formula;
    List<Formula> operands = plain.operands();
    List<Formula> signed =
        switch (plain.operator()) {
          case AND, OR -> operands;
          case IMPLIES -> List.of(operands.get(1), Formulas.not(operands.get(0)));
          default -> List.of();
        };
    if (plain.is(Operator.IFF)) {
      return Lists.reverse(operands).stream()
          .map(part -> lasso.holds(part, step) ? Formulas.not(part) : part)
          .toList();
    }
    return formula.is(Operator.NOT) ? signed.stream().map(Formulas::not).toList() : signed;
  }
}
