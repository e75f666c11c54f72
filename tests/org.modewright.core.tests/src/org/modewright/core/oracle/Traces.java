package org.modewright.core.oracle;

import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Requirement;

/** Evaluates formulas with X and past operators on finite traces, straight from the definition. */
public final class Traces {
  private Traces() {}

  /** The trace must reach as far as the formula looks. */
  public static boolean holds(Formula formula, int step, BiFunction<Atom, Integer, Boolean> trace) {
    IntPredicate operand = index -> holds(formula.operand(index), step, trace);
    return switch (formula.operator()) {
      case TRUE -> true;
      case FALSE -> false;
      case ATOM -> trace.apply((Atom) formula, step);
      case NOT -> !operand.test(0);
      case AND -> IntStream.range(0, formula.operands().size()).allMatch(operand);
      case OR -> IntStream.range(0, formula.operands().size()).anyMatch(operand);
      case IMPLIES -> !operand.test(0) || operand.test(1);
      case IFF -> operand.test(0) == operand.test(1);
      case NEXT -> holds(formula.operand(0), step + 1, trace);
      case YESTERDAY -> step > 0 && holds(formula.operand(0), step - 1, trace);
      case ONCE ->
          IntStream.rangeClosed(0, step).anyMatch(at -> holds(formula.operand(0), at, trace));
      case HISTORICALLY ->
          IntStream.rangeClosed(0, step).allMatch(at -> holds(formula.operand(0), at, trace));
      case SINCE ->
          operand.test(1) || (operand.test(0) && step > 0 && holds(formula, step - 1, trace));
      case TRIGGERED ->
          operand.test(1) && (operand.test(0) || step == 0 || holds(formula, step - 1, trace));
      default -> throw new IllegalArgumentException(formula.toString());
    };
  }

  /** Whether some instance of the requirement that lies wholly within the run is false. */
  public static boolean breaks(Run run, Requirement requirement) {
    boolean underG = requirement.formula().is(Operator.GLOBALLY);
    Formula body = underG ? requirement.formula().operand(0) : requirement.formula();
    int instances = underG || requirement.section().isInvariant() ? Integer.MAX_VALUE : 1;
    return IntStream.range(0, Math.min(instances, run.steps().size() - body.lookahead()))
        .anyMatch(
            step -> !holds(body, step, (atom, at) -> run.steps().get(at).on().contains(atom)));
  }
}
