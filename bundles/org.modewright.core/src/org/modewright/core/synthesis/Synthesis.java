package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.rules.Fragment;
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
  private Optional<NextOnly> nextOnly = Optional.empty();

  Synthesis(
      Specification specification,
      SynthesisOptions options,
      Cancellation cancellation,
      SynthesisListener listener) {
    this.specification = specification;
    this.options = options;
    this.cancellation = cancellation;
    stages = new Stages(listener);
    solving =
        new Solving(
            new Dispatcher(options.jobs(), options.cache(), cancellation, listener::jobChanged),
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
      // Letting go of the games makes room for the report.
      nextOnly = Optional.empty();
      return unfinished(
          CapacityException.REASON, " Give Java more memory (-Xmx), or try another solver.");
    }
  }

  private Conclusion conclude() {
    // For a wide specification the verifier's preparations take as long as solving does.
    Optional<Future<Contract>> contract =
        Fragment.contains(specification)
            ? Optional.of(DeepStack.start(() -> new Contract(specification.atTarget())))
            : Optional.empty();
    Reduction reduction = stages.run(Phase.CHECK, this::check);
    if (problems.stream().anyMatch(Problem::isError)) {
      return Conclusion.withoutController(
          Verdict.ERROR,
          options.solver(),
          "The modes have errors, which must be corrected first.",
          Assessment.NONE);
    }
    if (contract.isPresent()) {
      nextOnly =
          Optional.of(new NextOnly(reduction, contract.get(), solving, stages, cancellation));
      return nextOnly.get().solve(options.solver(), options.monolithic());
    }
    for (Problem problem : problems) {
      if (problem.code().equals("not-supported")) {
        throw new NoVerdictException(problem.message());
      }
    }
    return FullLtl.solve(specification, options.solver(), solving, stages, cancellation);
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
        end.controller(),
        end.verified(),
        assessment.modes(),
        assessment.conflicts(),
        Stream.concat(problems.stream(), assessment.problems().stream()).toList(),
        nextOnly.map(NextOnly::projections).orElse(List.of()),
        stages.times());
  }
}
