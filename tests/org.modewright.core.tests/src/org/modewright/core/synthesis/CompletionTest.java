package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.game.EarlierOrder;
import org.modewright.core.game.Preference;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.Contract;

class CompletionTest {
  @Test
  void aSmallerControllerThatFailsItsCheckIsDiscardedWithAWarning() {
    Specification delay =
        Specifications.parse("MAIN { INPUTS { a; } OUTPUTS { o; } ASSERT { X o <-> a; } }");
    CircuitBuilder builder = new CircuitBuilder(delay.inputAtoms());
    int late = builder.delayed(builder.input(delay.inputAtoms().get(0)));
    Circuit right = builder.build(delay.outputAtoms(), List.of(late));
    Circuit wrong =
        new CircuitBuilder(delay.inputAtoms()).build(delay.outputAtoms(), List.of(Circuit.FALSE));

    Conclusion conclusion =
        DeepStack.call(
            () ->
                completed(
                    delay,
                    new ControllerDesign.Draft(
                        new HintedCircuit(right), () -> new HintedCircuit(wrong))));

    assertTrue(conclusion.verified());
    assertEquals(right, conclusion.controller().orElseThrow().circuit());
    assertEquals(List.of("not-shrunk"), Specifications.codes(conclusion.assessment().problems()));
  }

  private static Conclusion completed(Specification specification, ControllerDesign.Draft draft) {
    Cancellation never = Cancellation.create();
    return new Completion(
            Reduction.of(specification, never),
            new Games(specification, Preference.SMALL, EarlierOrder.NONE, never),
            new Decision(new EmbeddedSolver(), Optional.of(draft), false, ""),
            new Stages(SynthesisListener.NONE),
            new Allowance(never))
        .realizable(DeepStack.start(() -> new Contract(specification, never)), true);
  }
}
