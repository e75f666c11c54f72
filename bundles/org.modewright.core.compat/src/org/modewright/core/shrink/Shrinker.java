package org.modewright.core.shrink;

import java.util.List;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.Game;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Makes a correct controller smaller.
 *
 * @deprecated use {@link Minimisation}
 */
@Deprecated
public final class Shrinker {
  private Shrinker() {}

  /**
   * A controller that is no larger, and gives the same outputs while anything is owed. Needs a deep
   * stack.
   */
  public static Circuit shrink(
      Circuit controller, Specification specification, Game game, Cancellation cancellation) {
    // The game may hold rules that the specification lacks, so no output may ever change.
    Specification endless =
        specification.withRequirements(
            List.of(
                new Requirement(
                    Section.ASSERT,
                    Formulas.eventually(Formulas.or(specification.atoms())),
                    SourceSpan.START)));
    return Minimisation.shrink(
            new HintedCircuit(controller),
            specification.info().timing(),
            SynthesisGame.of(endless, List.of(), cancellation),
            Minimisation.Keeping.OUTPUTS,
            cancellation)
        .circuit();
  }
}
