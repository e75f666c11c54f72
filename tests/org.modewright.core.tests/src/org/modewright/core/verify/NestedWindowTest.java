package org.modewright.core.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Window;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * The solver and the model checker each have rules for a window around another temporal operator.
 */
class NestedWindowTest {
  private static final Cancellation NEVER = Cancellation.create();

  /** From this step on, a run repeats its last values. */
  private static final int LAST = 11;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t -> F[0:%1$d] G[0:%2$d] p",
        "t -> F[1:%3$d] G[%1$d:%3$d] p",
        "t -> F[0:%1$d] (p W q)",
        "t -> F[%1$d:%3$d] (p U q)",
        "t -> F[0:%1$d] ((p || X p) W q)",
        "t -> F[0:%1$d] G p",
        "t -> F G[%1$d:%3$d] p",
        "t -> F (q && F[0:%1$d] p)",
        "G[0:%1$d] t -> X[%2$d] q",
        "G[0:%1$d] t -> F[0:%2$d] q",
        "t && G[1:%3$d] !q -> G[%2$d:%3$d] p",
        "t && F[0:%1$d] q -> G[0:%3$d] p",
        "t && F[0:%1$d] q -> X[%2$d] (p U q)"
      })
  void bothJudgeARunAsTheDefinitionDoes(String pattern) {
    Random random = new Random(pattern.hashCode());
    int met = 0;
    for (int sample = 0; sample < 60; sample++) {
      int first = 1 + random.nextInt(3);
      int second = 1 + random.nextInt(4);
      String rule = pattern.formatted(first, second, first + second);
      Specification specification =
          Specifications.parse("MAIN { OUTPUTS { t; p; q; } ASSERT { " + rule + "; } }");
      Map<String, Set<Integer>> run =
          Map.of("t", steps(random, 0.25), "p", steps(random, 0.7), "q", steps(random, 0.35));
      Formula formula = Formulas.globally(specification.requirements().get(0).formula());
      boolean holds = holds(formula, 0, run);
      met += holds ? 1 : 0;

      String message = rule + " on " + run;
      assertEquals(
          holds, ModelChecker.accepts(specification, circuit(specification, run), NEVER), message);
      assertEquals(
          holds,
          SynthesisGame.of(following(specification, run), List.of(), NEVER).isWon(),
          message);
    }
    assertTrue(met >= 6 && met <= 54, "both results must be common: " + met);
  }

  /**
   * The steps at which a signal is on. It mostly keeps its value, so that holds are met at times.
   */
  private static Set<Integer> steps(Random random, double share) {
    List<Integer> on = new ArrayList<>();
    for (int step = 0; step <= LAST; step++) {
      if (step > 0 && random.nextInt(5) < 3 ? on.contains(step - 1) : random.nextDouble() < share) {
        on.add(step);
      }
    }
    return Set.copyOf(on);
  }

  private static boolean holds(Formula formula, int now, Map<String, Set<Integer>> run) {
    int step = Math.min(now, LAST);
    IntPredicate left = at -> holds(formula.operand(0), at, run);
    IntPredicate right = at -> holds(formula.operand(1), at, run);
    return switch (formula.operator()) {
      case ATOM -> run.get(((Atom) formula).name()).contains(step);
      case NOT -> !left.test(step);
      case AND -> formula.operands().stream().allMatch(part -> holds(part, step, run));
      case OR -> formula.operands().stream().anyMatch(part -> holds(part, step, run));
      case IMPLIES -> !left.test(step) || right.test(step);
      case NEXT -> left.test(step + 1);
      case GLOBALLY -> IntStream.rangeClosed(step, LAST).allMatch(left);
      case FINALLY -> IntStream.rangeClosed(step, LAST).anyMatch(left);
      case UNTIL ->
          right.test(step) || (left.test(step) && step < LAST && holds(formula, step + 1, run));
      case WEAK_UNTIL ->
          right.test(step) || (left.test(step) && (step == LAST || holds(formula, step + 1, run)));
      default -> throw new IllegalArgumentException(formula.toString());
    };
  }

  private static Circuit circuit(Specification specification, Map<String, Set<Integer>> run) {
    CircuitBuilder builder = new CircuitBuilder(List.of());
    List<Integer> reached = new ArrayList<>(List.of(Circuit.TRUE));
    while (reached.size() <= LAST) {
      reached.add(builder.delayed(reached.get(reached.size() - 1)));
    }
    List<Integer> drivers = new ArrayList<>();
    for (Atom output : specification.outputAtoms()) {
      int value = Circuit.FALSE;
      for (int step = 0; step <= LAST; step++) {
        int then = run.get(output.name()).contains(step) ? Circuit.TRUE : Circuit.FALSE;
        value = builder.ifThenElse(reached.get(step), then, value);
      }
      drivers.add(value);
    }
    return builder.build(specification.outputAtoms(), drivers);
  }

  /** The specification with guarantees that leave only the run. */
  private static Specification following(
      Specification specification, Map<String, Set<Integer>> run) {
    List<Requirement> requirements = new ArrayList<>(specification.requirements());
    for (Atom output : specification.outputAtoms()) {
      for (int step = 0; step <= LAST; step++) {
        Formula value = Formulas.literal(output, run.get(output.name()).contains(step));
        requirements.add(
            new Requirement(
                Section.GUARANTEE,
                Window.later(step, step == LAST ? Formulas.globally(value) : value),
                SourceSpan.START));
      }
    }
    return specification.withRequirements(requirements);
  }
}
