package org.modewright.core.synthesis;

import java.util.List;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/**
 * Checks a verdict against the specification as the user wrote it. A check that fails leaves no
 * verdict.
 */
final class Verification {
  /** The work, a few tenths of a second, after which a counter-strategy is sought for a part. */
  private static final long DIRECT_STEPS = 3_000_000;

  /** The work that finding that part may take, besides twice what solving took. */
  private static final long PART_STEPS = 10_000_000;

  /** A counter-strategy, and the part of the specification that it defeats. */
  record Refutation(LostPart defeated, HintedCircuit counterStrategy) {}

  private final Reduction reduction;

  Verification(Reduction reduction) {
    this.reduction = reduction;
  }

  /** Model-checks the finished controller, and returns it. */
  Circuit ofController(ModelChecker checker, HintedCircuit controller) {
    if (!checker.accepts()) {
      throw fault("The controller");
    }
    return controller.circuit();
  }

  /** The environment's counter-strategy, for a specification that the solver calls unrealizable. */
  Refutation counterStrategy(Solver solver, Games games, Cancellation limit) {
    // A counter-strategy for merged inputs does not say which of their members to turn on.
    SynthesisGame game =
        reduction.groups().isEmpty() ? games.plain() : SynthesisGame.of(mealy(), List.of(), limit);
    if (game.isWon()) {
      throw Solving.disagreement(solver, "the specification");
    }
    Bdds bdds = game.graph().bdds();
    long solving = bdds.work();
    return bdds.within(
            DIRECT_STEPS + solving / 2,
            () -> refutation(new LostPart(reduction.original(), reduction.original()), game))
        .orElseGet(
            () -> {
              LostPart lost =
                  LostPart.of(reduction.original(), WorkBudget.of(PART_STEPS + 2 * solving, limit));
              return refutation(
                  lost,
                  lost.isWhole()
                      ? game
                      : SynthesisGame.of(lost.part().retimed(Timing.MEALY), List.of(), limit));
            });
  }

  private static Refutation refutation(LostPart lost, SynthesisGame game) {
    return new Refutation(lost, StrategyCircuit.of(game.graph(), game.strategy()));
  }

  /** Model-checks the counter-strategy, and returns it. */
  Circuit ofCounterStrategy(Refutation refutation, Cancellation limit) {
    HintedCircuit counterStrategy = refutation.counterStrategy();
    if (!new ModelChecker(
            Contract.ofEnvironment(refutation.defeated().part().retimed(Timing.MEALY), limit),
            counterStrategy,
            limit)
        .accepts()) {
      throw fault("The environment's counter-strategy");
    }
    return counterStrategy.circuit();
  }

  private Specification mealy() {
    return reduction.original().retimed(Timing.MEALY);
  }

  /** The warning that goes with a verdict whose check did not finish. */
  Problem unfinished() {
    return Problem.warning(
        "not-verified",
        "The verdict is not verified: time or memory ran out during its check. Do not rely on it until a run with a"
            + " higher time limit, or with more memory, has verified it.",
        reduction.original().info().span());
  }

  /** The warning that goes with a verified controller whose shrunk form failed its check. */
  Problem notShrunk() {
    return Problem.warning(
        "not-shrunk",
        "A smaller controller failed the model check and was discarded. This one is verified, but larger"
            + " than it need be. That is a fault in Modewright: please report it.",
        reduction.original().info().span());
  }

  private static NoVerdictException fault(String subject) {
    return new NoVerdictException(
        subject
            + " failed the model check against the specification, and was discarded. This is a fault in"
            + " Modewright: please report it.");
  }
}
