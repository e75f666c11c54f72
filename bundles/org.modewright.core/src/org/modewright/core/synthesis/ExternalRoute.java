package org.modewright.core.synthesis;

import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.solve.Solver;

/**
 * Decides a specification with a solver that takes one problem at a time: by its projections, else
 * as a whole.
 */
record ExternalRoute(
    Solver solver, Games games, Solving solving, Stages stages, Allowance allowance) {
  Decision whole(String how) {
    Optional<Circuit> controller = solving.whole(solver, games.design().specification());
    return new Decision(solver, controller.map(ControllerDesign.Draft::of), false, how);
  }

  Decision byModes(ByModes modes) {
    Optional<Circuit> composed = modes.solve();
    if (composed.isPresent()) {
      return new Decision(
          solver,
          composed.map(ControllerDesign.Draft::of),
          true,
          Decision.COMPOSED
              + (modes.wasGuided()
                  ? " The projections were not enough, so the embedded solver found the winning steps, and "
                      + solver.name()
                      + " chose among them."
                  : ""));
    }
    // An unrealizable projection proves nothing. The embedded game, which a diagnosis needs anyway,
    // may.
    Optional<Boolean> won =
        allowance.limitLeavingTime(() -> stages.run(Phase.SOLVE, () -> games.plain().isWon()));
    if (won.isEmpty()) {
      games.forget();
    }
    return won.orElse(true)
        ? whole(modes.hasStalled() ? Decision.STALLED : Decision.NOT_COMPOSED)
        : new Decision(new EmbeddedSolver(), Optional.empty(), false, Decision.ON_THE_WHOLE);
  }
}
