package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.Game;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.projection.Decomposition;
import org.modewright.core.projection.Entries;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.rules.Fragment;
import org.modewright.core.shrink.Shrinker;
import org.modewright.core.solve.Dispatcher;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/** One run of the {@link Synthesizer}: decides how the verdict is reached. */
final class Synthesis {
  private final Specification specification;
  private final SynthesisOptions options;
  private final Solver solver;
  private final Cancellation cancellation;
  private final Stages stages;
  private final Dispatcher dispatcher;
  private final List<Problem> problems = new ArrayList<>();
  private Optional<ByModes> byModes = Optional.empty();
  private Reduction reduction;
  private Game plainGame;
  private Future<Contract> contract;

  Synthesis(
      Specification specification,
      SynthesisOptions options,
      Cancellation cancellation,
      SynthesisListener listener) {
    this.specification = specification;
    this.options = options;
    this.cancellation = cancellation;
    solver = options.solver();
    stages = new Stages(listener);
    dispatcher =
        new Dispatcher(options.jobs(), options.cache(), cancellation, listener::jobChanged);
  }

  static String disagreement(Solver solver, String subject) {
    return "The solver ("
        + solver.name()
        + ") calls "
        + subject
        + " unrealizable that Modewright's own analysis finds realizable. One of them is wrong, so"
        + " there is no verdict: try another solver.";
  }

  Report run() {
    try {
      boolean nextOnly = Fragment.contains(specification);
      if (nextOnly) {
        contract = DeepStack.start(() -> new Contract(specification.atTarget()));
      }
      problems.addAll(stages.run(Phase.CHECK, this::check));
      if (problems.stream().anyMatch(Problem::isError)) {
        return report(
            Verdict.ERROR,
            "The modes have errors, which must be corrected first.",
            Assessment.NONE);
      }
      return nextOnly ? solveNextOnly() : solveFullLtl();
    } catch (NoVerdictException e) {
      return unknown(e.getMessage());
    } catch (StoppedException e) {
      return unfinished(
          e.getMessage(), e.timedOut() ? " Raise the time limit to get a verdict." : "");
    } catch (CapacityException | OutOfMemoryError e) {
      plainGame = null;
      byModes = Optional.empty();
      return unfinished(
          new CapacityException().getMessage(),
          " Give Java more memory (-Xmx), or try another solver.");
    }
  }

  /**
   * The reduced specification is quicker to check, but problems must be put in the original's
   * terms.
   */
  private List<Problem> check() {
    reduction = Reduction.of(specification, cancellation);
    List<Problem> found = ModeCheck.check(reduction.reduced(), cancellation);
    return found.isEmpty() || reduction.groups().isEmpty()
        ? found
        : ModeCheck.check(specification, cancellation);
  }

  private Report solveNextOnly() {

    if (options.monolithic() || specification.modes().isEmpty()) {
      return solveWhole(
          solver,
          options.monolithic() && !specification.modes().isEmpty()
              ? "Solved as a whole, as asked."
              : "Solved as a whole, since it declares no modes.");
    }
    ByModes attempt =
        new ByModes(
            stages.run(Phase.PROJECT, () -> new Decomposition(reduction, cancellation)),
            solver,
            dispatcher,
            stages);
    byModes = Optional.of(attempt);
    Optional<ByModes.Composed> composed = attempt.solve();
    // Forcing a breach merely to honour an ENTRY would be a worse controller than ignoring it.
    if (composed.isPresent()
        && !(composed.get().entries().isForcing() && plainGame().isWonFairly())) {
      return realizable(
          composed.get().controller(),
          Optional.of(composed.get().entries()),
          solver,
          "Composed from the controllers of the modes.");
    }
    // Inference is exact, so only a declared ENTRY can have kept a realizable specification from
    // it.
    if (declaresEntries() && stages.run(Phase.INFER, () -> plainGame().isWon())) {
      return solveWhole(
          solver, "The modes' controllers could not be composed, so it was solved as a whole.");
    }
    return solveWhole(
        new EmbeddedSolver(),
        "This was established on the whole specification, not just on its modes.");
  }

  private Report solveWhole(Solver chosen, String how) {
    Optional<Circuit> controller = dispatchWhole(chosen, reduction.reduced());
    if (controller.isPresent()) {
      return realizable(controller.get(), Optional.empty(), chosen, how);
    }
    if (!(chosen instanceof EmbeddedSolver)
        && stages.attempt(Phase.VERIFY, () -> plainGame().isWon()).orElse(false)) {
      throw new NoVerdictException(disagreement(chosen, "the specification"));
    }
    Assessment assessment =
        stages
            .attempt(Phase.EXPLAIN, () -> new Failure(specification, cancellation).assess())
            .orElseGet(() -> Assessment.unfinished(specification));
    return report(
        Verdict.UNREALIZABLE,
        Report.Method.MONOLITHIC,
        chosen,
        "No controller can meet the specification. " + how,
        Optional.empty(),
        false,
        assessment);
  }

  private Report solveFullLtl() {
    for (Problem problem : problems) {
      if (problem.code().equals("not-supported")) {
        return unknown(problem.message());
      }
    }
    Fragment.Obstacle obstacle = Fragment.obstacles(specification).get(0);
    String outside =
        "Line "
            + obstacle.requirement().line()
            + " uses "
            + obstacle.operator().symbol()
            + ", which is outside the next-only fragment";
    if (!solver.takesFullLtl()) {
      return unknown(
          outside
              + " that the embedded solver takes. Install Strix, ltlsynt (part of Spot) or Owl, and"
              + " choose it as the solver.");
    }
    String how = outside + ", so " + solver.name() + " solved the specification as a whole.";
    Optional<Circuit> controller =
        dispatchWhole(solver, specification)
            .map(mealy -> Retiming.toTarget(mealy, specification.info()));
    if (controller.isPresent()) {
      Assessment assessment =
          Assessment.uniform(
              specification,
              Verdict.REALIZABLE,
              true,
              "The specification is realizable as a whole; its modes were not examined.");
      return report(
          Verdict.REALIZABLE,
          Report.Method.MONOLITHIC,
          solver,
          how
              + " The controller is not verified: the model check covers only next-only"
              + " requirements.",
          controller,
          false,
          assessment);
    }
    Assessment assessment =
        stages
            .attempt(Phase.EXPLAIN, () -> Failure.beyondFragment(specification, cancellation))
            .orElseGet(() -> Assessment.unfinished(specification));
    return report(
        Verdict.UNREALIZABLE,
        Report.Method.MONOLITHIC,
        solver,
        "No controller can meet the specification. " + how,
        controller,
        false,
        assessment);
  }

  private Optional<Circuit> dispatchWhole(Solver chosen, Specification whole) {
    Specification mealy = whole.retimed(Timing.MEALY);
    Dispatcher.Task task = new Dispatcher.Task(Optional.empty(), mealy, List.of());
    Solution solution =
        stages
            .run(
                Phase.SOLVE,
                () -> dispatcher.solve(chosen, List.of(task), !(chosen instanceof EmbeddedSolver)))
            .get(0);
    if (solution instanceof Solution.Failed failed) {
      throw new NoVerdictException(failed.cause());
    }
    return solution instanceof Solution.Realizable found
        ? Optional.of(found.controller())
        : Optional.empty();
  }

  private Report realizable(Circuit mealy, Optional<Entries> entries, Solver chosen, String how) {

    Circuit controller =
        stages.run(
            Phase.SHRINK,
            () ->
                reduction.expand(
                    Shrinker.shrink(
                        Retiming.toTarget(mealy, specification.info()),
                        reduction.reduced().atTarget(),
                        gameToKeep(entries),
                        cancellation)));
    ModelChecker checker =
        stages.run(
            Phase.VERIFY,
            () -> new ModelChecker(DeepStack.await(contract), controller, cancellation));
    if (!stages.run(Phase.VERIFY, checker::accepts)) {
      throw new NoVerdictException(
          "The controller failed the model check against the specification, and was discarded. This"
              + " is a fault in Modewright: please report it.");
    }
    Assessment assessment =
        stages
            .attempt(
                Phase.EXPLAIN,
                () ->
                    new Success(reduction, plainGame(), entries, cancellation)
                        .assess(checker, byModes))
            .orElseGet(() -> Assessment.unfinished(specification));
    Report.Method method = entries.isPresent() ? Report.Method.MODES : Report.Method.MONOLITHIC;
    return report(
        Verdict.REALIZABLE,
        method,
        chosen,
        how + " The controller is verified against the specification.",
        Optional.of(controller),
        true,
        assessment);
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
      plainGame =
          byModes
              .filter(unused -> !declaresEntries())
              .map(ByModes::game)
              .orElseGet(
                  () ->
                      Game.of(
                          reduction.reduced().retimed(Timing.MEALY),
                          reduction.reduced().modes().stream().map(Mode::predicate).toList(),
                          cancellation));
    }
    return plainGame;
  }

  private boolean declaresEntries() {
    return specification.modes().stream().anyMatch(mode -> mode.entry().isPresent());
  }

  private Report unfinished(String reason, String advice) {
    return unknown(stages.current().label() + " did not finish, because " + reason + "." + advice);
  }

  private Report unknown(String reason) {
    return report(
        Verdict.UNKNOWN,
        reason,
        Assessment.uniform(
            specification, Verdict.UNKNOWN, false, "The specification has no verdict."));
  }

  private Report report(Verdict verdict, String explanation, Assessment assessment) {
    return report(
        verdict,
        Report.Method.MONOLITHIC,
        solver,
        explanation,
        Optional.empty(),
        false,
        assessment);
  }

  private Report report(
      Verdict verdict,
      Report.Method method,
      Solver used,
      String explanation,
      Optional<Circuit> controller,
      boolean verified,
      Assessment assessment) {
    String credit =
        used.equals(solver)
            ? ""
            : " The verdict comes from the embedded solver, not from " + solver.name() + ".";
    return new Report(
        verdict,
        method,
        used.name(),
        explanation + credit,
        controller,
        verified,
        assessment.modes(),
        assessment.conflicts(),
        Stream.concat(problems.stream(), assessment.problems().stream()).toList(),
        byModes.map(ByModes::projections).orElse(List.of()),
        stages.times());
  }
}
