package org.modewright.core.synthesis;

import java.util.Optional;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.game.SynthesisGame;

/**
 * Decides a specification with the embedded solver. Each mode's entry condition depends on those of
 * the others, so the games of all modes are solved together, in one fixed point. Then each mode
 * gets its controller.
 */
record EmbeddedRoute(
    Games games, Solving solving, Stages stages, Allowance allowance, SynthesisOptions options) {
  /** Solves the whole if there is a reason to, which the decision then gives. */
  Decision decide(Optional<String> reasonForWhole) {
    return solving.inProcess(
        games.design().specification(),
        log -> {
          boolean won = stages.run(Phase.SOLVE, () -> games.plain().isWon());
          log.accept(EmbeddedSolver.describe(games.plain()));
          if (!won) {
            return new Decision(
                new EmbeddedSolver(),
                Optional.empty(),
                false,
                reasonForWhole.orElse(Decision.ON_THE_WHOLE));
          }
          return reasonForWhole.map(this::whole).orElseGet(this::byModes);
        });
  }

  private Decision byModes() {
    Optional<Optional<ControllerDesign.Draft>> composed =
        allowance.limitLeavingTime(() -> stages.run(Phase.COMPOSE, this::compose));
    if (composed.isEmpty()) {
      games.forget();
      return whole(Decision.STALLED);
    }
    return composed.get().isPresent()
        ? new Decision(new EmbeddedSolver(), composed.get(), true, Decision.COMPOSED)
        : whole(games.declaresEntries() ? Decision.NOT_COMPOSED : Decision.ON_THE_WHOLE);
  }

  /** Empty if no mode would ever run, or if the modes cannot honour their ENTRY. */
  private Optional<ControllerDesign.Draft> compose() {
    SynthesisGame game = games.withEntries();
    boolean possible = game.graph().start().implies(game.viable()) && games.canHonourEntries();
    return possible
        ? Optional.of(
            games.design().draftByModes(game, options.cache().modeControllers(), options.jobs()))
        : Optional.empty();
  }

  private Decision whole(String how) {
    ControllerDesign.Draft controller =
        stages.run(Phase.SOLVE, () -> games.design().draftWhole(games.plain()));
    return new Decision(new EmbeddedSolver(), Optional.of(controller), false, how);
  }
}
