package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Legend;
import org.modewright.core.game.Preference;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.projection.Projection;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.shrink.Minimisation;
import org.modewright.core.solve.Dispatcher;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/**
 * One run of the {@link Synthesizer}: checks the modes, chooses the way, and reports however it
 * ends.
 */
final class Synthesis {
  private final Specification specification;
  private final SynthesisOptions options;
  private final Cancellation cancellation;
  private final Stages stages;
  private final Solving solving;
  private final List<Problem> problems = new ArrayList<>();
  private final SynthesisListener listener;
  private final Allowance allowance;
  private List<Projection> projections = List.of();

  Synthesis(
      Specification specification,
      SynthesisOptions options,
      Cancellation cancellation,
      SynthesisListener listener) {
    this.specification = specification;
    this.options = options;
    this.listener = listener;
    allowance = new Allowance(cancellation);
    this.cancellation = allowance.cancellation();
    stages = new Stages(listener);
    solving =
        new Solving(
            new Dispatcher(
                options.jobs(), options.cache(), this.cancellation, listener::jobChanged),
            stages);
  }

  Report run() {
    try {
      return report(conclude());
    } catch (NoVerdictException e) {
      return unknown(e.getMessage());
    } catch (StoppedException e) {
      return unfinished(
          e.getMessage(), e.timedOut() ? " Raise the time limit to get a verdict." : "");
    } catch (CapacityException | OutOfMemoryError e) {

      return unfinished(
          CapacityException.REASON, " Give Java more memory (-Xmx), or try another solver.");
    }
  }

  private Conclusion conclude() {
    // For a wide specification the verifier's preparations take as long as solving does.
    Future<Contract> contract =
        DeepStack.start(() -> new Contract(specification.atTarget(), allowance.unlimited()));
    Reduction reduction = stages.run(Phase.CHECK, this::check);
    if (problems.stream().anyMatch(Problem::isError)) {
      return Conclusion.withoutController(
          Verdict.ERROR,
          options.solver(),
          "The modes have errors, which must be corrected first.",
          Assessment.NONE);
    }
    for (Problem problem : problems) {
      if (problem.code().equals("not-supported")) {
        throw new NoVerdictException(problem.message());
      }
    }
    Games games = new Games(reduction.reduced(), options.preference(), cancellation);
    ByModes modes = new ByModes(reduction, games, options.solver(), solving, stages, allowance);
    Decision decision = decide(games, modes);
    Conclusion conclusion =
        decision.controller().isPresent()
            ? realizable(reduction, games, decision, contract)
            : unrealizable(reduction, games, decision);
    // The embedded solver needs no projections, so they come last and cannot cost the verdict.
    if (solvesInProcess() && Decision.reasonForWhole(specification, options).isEmpty()) {
      projections = stages.attempt(Phase.PROJECT, modes::projectSolved).orElse(List.of());
    }
    return conclusion;
  }

  private boolean solvesInProcess() {
    return options.solver() instanceof EmbeddedSolver
        || !(options.solver().takesFullLtl() || specification.isNextOnly());
  }

  private Decision decide(Games games, ByModes modes) {
    Optional<String> reasonForWhole = Decision.reasonForWhole(specification, options);
    if (solvesInProcess()) {
      return new EmbeddedRoute(games, solving, stages, allowance).decide(reasonForWhole);
    }
    ExternalRoute route = new ExternalRoute(options.solver(), games, solving, stages, allowance);
    try {
      return reasonForWhole.map(route::whole).orElseGet(() -> route.byModes(modes));
    } finally {
      projections = modes.projections();
    }
  }

  private Conclusion realizable(
      Reduction reduction, Games games, Decision decision, Future<Contract> contract) {
    HintedCircuit timed =
        Retiming.toTarget(decision.controller().orElseThrow(), specification.info());
    // Shrinking would cost a quiet controller its choices, and its latches their meaning.
    boolean quiet =
        options.preference() == Preference.QUIET && decision.solver() instanceof EmbeddedSolver;
    HintedCircuit controller =
        reduction.expand(
            quiet
                ? timed
                : stages.run(Phase.SHRINK, () -> shrunk(timed, games, decision.composed())));
    Verification verification = new Verification(reduction, cancellation);
    Optional<ModelChecker> checker =
        stages.attempt(
            Phase.VERIFY, () -> verification.ofController(DeepStack.await(contract), controller));
    announce(Verdict.REALIZABLE, checker.isPresent(), verification);
    return new Conclusion(
        Verdict.REALIZABLE,
        decision.composed() ? Report.Method.MODES : Report.Method.MONOLITHIC,
        decision.solver(),
        decision.how()
            + (checker.isPresent()
                ? " The controller is verified against the specification."
                : " The controller is not verified: its model check did not finish."),
        Optional.of(controller),
        checker.isPresent(),
        checker
            .flatMap(
                each ->
                    optional(
                        Phase.EXPLAIN,
                        games,
                        () ->
                            Success.assess(
                                reduction, games, decision.composed(), each, cancellation)))
            .orElseGet(() -> Assessment.unfinished(specification)));
  }

  private Conclusion unrealizable(Reduction reduction, Games games, Decision decision) {
    Verification verification = new Verification(reduction, cancellation);
    Supplier<Circuit> check = () -> verification.ofUnrealizability(decision.solver(), games);
    // The embedded solver may never finish a game that another solver has decided.
    boolean verified =
        (decision.solver() instanceof EmbeddedSolver
                ? stages.attempt(Phase.VERIFY, check)
                : optional(Phase.VERIFY, games, check))
            .isPresent();
    announce(Verdict.UNREALIZABLE, verified, verification);
    return new Conclusion(
        Verdict.UNREALIZABLE,
        Report.Method.MONOLITHIC,
        decision.solver(),
        "No controller can meet the specification. "
            + decision.how()
            + (verified
                ? " This is verified: the environment's counter-strategy defeats every controller."
                : " This is not verified: the check of the environment's counter-strategy did not finish."),
        Optional.empty(),
        verified,
        optional(Phase.EXPLAIN, games, () -> Failure.assess(reduction, games, cancellation))
            .orElseGet(() -> Assessment.unfinished(specification)));
  }

  private void announce(Verdict verdict, boolean verified, Verification verification) {
    if (!verified) {
      // Whoever cancels wants no result; whoever set a time limit wants what there is.
      if (cancellation.isCancelled()) {
        cancellation.check();
      }
      problems.add(verification.unfinished());
    }
    listener.verdictFound(verdict, verified);
  }

  /** Work that the verdict can do without. */
  private <T> Optional<T> optional(Phase phase, Games games, Supplier<T> work) {
    Optional<T> result =
        stages.attempt(phase, () -> allowance.limit(work)).flatMap(Function.identity());
    if (result.isEmpty()) {
      games.forget();
    }
    return result;
  }

  private HintedCircuit shrunk(HintedCircuit timed, Games games, boolean composed) {
    Timing timing = specification.info().target();
    Minimisation.Keeping keeping =
        options.preference() == Preference.SMALL
            ? Minimisation.Keeping.REQUIREMENTS
            : Minimisation.Keeping.OUTPUTS;
    Optional<HintedCircuit> smaller =
        allowance.limitLeavingTime(
            () ->
                Minimisation.shrink(timed, timing, games.toKeep(composed), keeping, cancellation));
    if (smaller.isEmpty()) {
      games.forget();
    }
    return smaller.orElse(timed);
  }

  /**
   * The reduced specification is quicker to check, but problems must be put in the original's
   * terms.
   */
  private Reduction check() {
    Reduction reduction = Reduction.of(specification, cancellation);
    List<Problem> found = ModeCheck.check(reduction.reduced(), cancellation);
    problems.addAll(
        found.isEmpty() || reduction.groups().isEmpty()
            ? found
            : ModeCheck.check(specification, cancellation));
    return reduction;
  }

  private Report unfinished(String reason, String advice) {
    return unknown(stages.current().label() + " did not finish, because " + reason + "." + advice);
  }

  private Report unknown(String reason) {
    return report(
        Conclusion.withoutController(
            Verdict.UNKNOWN,
            options.solver(),
            reason,
            Assessment.uniform(
                specification, Verdict.UNKNOWN, false, "The specification has no verdict.")));
  }

  private Report report(Conclusion end) {
    String credit =
        end.solver().equals(options.solver())
            ? ""
            : " The verdict comes from the embedded solver, not from "
                + options.solver().name()
                + ".";
    Assessment assessment = end.assessment();
    return new Report(
        end.verdict(),
        end.method(),
        end.solver().name(),
        end.explanation() + credit,
        end.controller().map(HintedCircuit::circuit),
        end.verified(),
        assessment.modes(),
        assessment.conflicts(),
        Stream.concat(problems.stream(), assessment.problems().stream()).toList(),
        projections,
        stages.times(),
        end.controller()
            .map(found -> found.legend().withOrder(found.hints().order()))
            .orElse(Legend.NONE));
  }
}
