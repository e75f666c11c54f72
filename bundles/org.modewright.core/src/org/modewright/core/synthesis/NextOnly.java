package org.modewright.core.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.Game;
import org.modewright.core.projection.Decomposition;
import org.modewright.core.projection.Entries;
import org.modewright.core.projection.Projection;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.shrink.Shrinker;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/** Decides a next-only specification, by modes if it can, and verifies the controller. */
final class NextOnly {
  private final Specification specification;
  private final Reduction reduction;
  private final Future<Contract> contract;
  private final Solving solving;
  private final Stages stages;
  private final Cancellation cancellation;
  private Optional<ByModes> byModes = Optional.empty();
  private Game plainGame;

  NextOnly(
      Reduction reduction,
      Future<Contract> contract,
      Solving solving,
      Stages stages,
      Cancellation cancellation) {
    specification = reduction.original();
    this.reduction = reduction;
    this.contract = contract;
    this.solving = solving;
    this.stages = stages;
    this.cancellation = cancellation;
  }

  /** The last ones that were made. */
  List<Projection> projections() {
    return byModes.map(ByModes::projections).orElse(List.of());
  }

  Conclusion solve(Solver solver, boolean monolithic) {
    if (specification.modes().isEmpty()) {
      return solveWhole(solver, "Solved as a whole, since it declares no modes.");
    }
    if (monolithic) {
      return solveWhole(solver, "Solved as a whole, as asked.");
    }
    Decomposition decomposition =
        stages.run(Phase.PROJECT, () -> new Decomposition(reduction, cancellation));
    byModes = Optional.of(new ByModes(decomposition, solver, solving, stages));
    Optional<ByModes.Composed> composed = byModes.get().solve();
    // Forcing a breach merely to honour an ENTRY would be a worse controller than ignoring it.
    if (composed.isPresent()
        && !(composed.get().entries().isForcing() && plainGame().isWonFairly())) {
      return realizable(
          composed.get().controller(),
          Optional.of(composed.get().entries()),
          solver,
          "Composed from the controllers of the modes.");
    }
    // Inference is exact, so only a declared ENTRY keeps a realizable specification from composing.
    if (declaresEntries() && stages.run(Phase.INFER, () -> plainGame().isWon())) {
      return solveWhole(
          solver, "The modes' controllers could not be composed, so it was solved as a whole.");
    }
    return solveWhole(
        new EmbeddedSolver(),
        "This was established on the whole specification, not just on its modes.");
  }

  private Conclusion solveWhole(Solver solver, String how) {
    Optional<Circuit> controller = solving.whole(solver, reduction.reduced());
    if (controller.isPresent()) {
      return realizable(controller.get(), Optional.empty(), solver, how);
    }
    if (!(solver instanceof EmbeddedSolver)
        && stages.attempt(Phase.VERIFY, () -> plainGame().isWon()).orElse(false)) {
      throw Solving.disagreement(solver, "the specification");
    }
    return Conclusion.unrealizable(
        solver,
        how,
        stages.explain(specification, () -> new Failure(specification, cancellation).assess()));
  }

  private Conclusion realizable(
      Circuit mealy, Optional<Entries> entries, Solver solver, String how) {
    Circuit controller = stages.run(Phase.SHRINK, () -> shrunk(mealy, entries));
    ModelChecker checker =
        stages.run(
            Phase.VERIFY,
            () -> new ModelChecker(DeepStack.await(contract), controller, cancellation));
    if (!stages.run(Phase.VERIFY, checker::accepts)) {
      throw new NoVerdictException(
          "The controller failed the model check against the specification, and was discarded. This"
              + " is a fault in Modewright: please report it.");
    }
    return new Conclusion(
        Verdict.REALIZABLE,
        entries.isPresent() ? Report.Method.MODES : Report.Method.MONOLITHIC,
        solver,
        how + " The controller is verified against the specification.",
        Optional.of(controller),
        true,
        stages.explain(
            specification,
            () ->
                new Success(reduction, plainGame(), entries, cancellation)
                    .assess(checker, byModes)));
  }

  private Circuit shrunk(Circuit mealy, Optional<Entries> entries) {
    Circuit timed = Retiming.toTarget(mealy, specification.info());
    return reduction.expand(
        Shrinker.shrink(timed, reduction.reduced().atTarget(), gameToKeep(entries), cancellation));
  }

  /** The rules that the finished controller must go on keeping, declared entries included. */
  private Game gameToKeep(Optional<Entries> entries) {
    Info info = specification.info();
    if (info.timing() == Timing.MEALY && info.target() == Timing.MEALY) {
      return entries.map(Entries::game).orElseGet(this::plainGame);
    }
    Specification kept =
        entries.isPresent() ? Decomposition.withEntries(reduction.reduced()) : reduction.reduced();
    return Game.of(kept.atTarget(), List.of(), cancellation);
  }

  /** The game of the specification itself, without its declared entries. */
  private Game plainGame() {
    if (plainGame == null) {
      Specification reduced = reduction.reduced();
      plainGame =
          byModes.isPresent() && !declaresEntries()
              ? byModes.get().game()
              : Game.of(reduced.retimed(Timing.MEALY), reduced.modePredicates(), cancellation);
    }
    return plainGame;
  }

  private boolean declaresEntries() {
    return specification.modes().stream().anyMatch(mode -> mode.entry().isPresent());
  }
}
