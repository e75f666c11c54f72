package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Legend;
import org.modewright.core.game.Preference;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.projection.Projection;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.solve.Dispatcher;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.core.verify.Contract;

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

  private final Allowance allowance;
  private List<Projection> projections = List.of();

  Synthesis(
      Specification specification,
      SynthesisOptions options,
      Cancellation cancellation,
      SynthesisListener listener) {
    this.specification = specification;
    this.options = options;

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
    Games games =
        new Games(
            reduction.reduced(),
            options.preference(),
            options.cache().modeControllers().order(reduction.reduced()),
            cancellation);
    ByModes modes = new ByModes(reduction, games, options.solver(), solving, stages, allowance);
    Optional<ProjectionThread> projecting =
        options.reportsProjections()
                && solvesInProcess()
                && Decision.reasonForWhole(specification, options).isEmpty()
            ? Optional.of(new ProjectionThread(reduction, stages, allowance))
            : Optional.empty();
    try {
      Conclusion conclusion = complete(reduction, games, decide(games, modes), contract);
      projecting.ifPresent(thread -> projections = thread.await());
      return conclusion;
    } finally {
      projecting.ifPresent(ProjectionThread::stop);
    }
  }

  private Conclusion complete(
      Reduction reduction, Games games, Decision decision, Future<Contract> contract) {
    Completion completion = new Completion(reduction, games, decision, stages, allowance);
    // Shrinking would cost a quiet controller its choices, and its latches their meaning.
    boolean quiet =
        options.preference() == Preference.QUIET && decision.solver() instanceof EmbeddedSolver;
    return decision.controller().isPresent()
        ? completion.realizable(contract, !quiet)
        : completion.unrealizable();
  }

  private boolean solvesInProcess() {
    return options.solver() instanceof EmbeddedSolver
        || !(options.solver().takesFullLtl() || specification.isNextOnly());
  }

  private Decision decide(Games games, ByModes modes) {
    Optional<String> reasonForWhole = Decision.reasonForWhole(specification, options);
    if (solvesInProcess()) {
      return new EmbeddedRoute(games, solving, stages, allowance, options).decide(reasonForWhole);
    }
    ExternalRoute route = new ExternalRoute(options.solver(), games, solving, stages, allowance);
    try {
      return reasonForWhole.map(route::whole).orElseGet(() -> route.byModes(modes));
    } finally {
      projections = modes.projections();
    }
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
