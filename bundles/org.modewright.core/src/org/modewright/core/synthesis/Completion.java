package org.modewright.core.synthesis;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.game.Preference;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.shrink.Minimisation;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

/**
 * Takes a solver's decision to its conclusion. This thread verifies the verdict and announces it. A
 * second thread has the games meanwhile, and does what the verdict can do without: it shrinks and
 * explains.
 */
final class Completion {
  /** What the second thread has found for a realizable specification. */
  private record Extras(HintedCircuit controller, Assessment assessment) {}

  /** A shrunk controller, and whether its own model check has accepted it. */
  private record Candidate(HintedCircuit controller, ModelChecker checker, boolean accepted) {}

  private final Reduction reduction;
  private final Specification specification;
  private final Games games;
  private final Decision decision;
  private final Stages stages;
  private final Allowance allowance;
  private final Verification verification;

  Completion(
      Reduction reduction, Games games, Decision decision, Stages stages, Allowance allowance) {
    this.reduction = reduction;
    this.games = games;
    this.decision = decision;
    this.stages = stages;
    this.allowance = allowance;

    specification = reduction.original();
    verification = new Verification(reduction);
  }

  /**
   * For a decision with a controller.
   *
   * @param shrinking whether the controller may be replaced by any smaller one
   */
  Conclusion realizable(Future<Contract> contract, boolean shrinking) {
    ControllerDesign.Draft draft = decision.controller().orElseThrow();
    HintedCircuit first = reduction.expand(timed(draft.circuit()));
    Supplier<ModelChecker> checker =
        Suppliers.memoize(
            () -> new ModelChecker(DeepStack.await(contract), first, allowance.unlimited()));
    Checked<Extras> checked =
        alongside(
            Verdict.REALIZABLE,
            () -> verification.ofController(checker.get(), first),
            () -> extras(shrinking ? smaller(draft, contract) : Optional.empty(), first, checker));
    return new Conclusion(
        Verdict.REALIZABLE,
        decision.composed() ? Report.Method.MODES : Report.Method.MONOLITHIC,
        decision.solver(),
        decision.how()
            + (checked.verified()
                ? " The controller is verified against the specification."
                : " The controller is not verified: its model check did not finish."),
        Optional.of(checked.verified() ? checked.result().controller() : first),
        checked.verified(),
        checked.verified()
            ? checked.result().assessment()
            : unverified(Assessment.unfinished(specification)));
  }

  private Extras extras(
      Optional<Candidate> shrunk, HintedCircuit first, Supplier<ModelChecker> checker) {
    Optional<Candidate> best = shrunk.filter(Candidate::accepted);
    Assessment assessment =
        explained(
            () ->
                Success.assess(
                    reduction,
                    games,
                    decision.composed(),
                    best.map(Candidate::checker).orElseGet(checker),
                    allowance.cancellation()));
    return new Extras(
        best.map(Candidate::controller).orElse(first),
        shrunk.isPresent() && best.isEmpty()
            ? assessment.with(verification.notShrunk())
            : assessment);
  }

  Conclusion unrealizable() {
    LostPart whole = new LostPart(specification, specification);
    Function<LostPart, Assessment> explaining =
        lost -> explained(() -> Failure.assess(reduction, lost, games, allowance.cancellation()));
    Supplier<Verification.Refutation> finding =
        () -> verification.counterStrategy(decision.solver(), games, allowance.cancellation());
    Checked<Assessment> checked;
    if (decision.solver() instanceof EmbeddedSolver) {
      Optional<Verification.Refutation> found = stages.attempt(Phase.VERIFY, finding);
      if (found.isEmpty()) {
        games.forget();
      }
      checked =
          alongside(
              Verdict.UNREALIZABLE,
              () ->
                  verification.ofCounterStrategy(
                      found.orElseThrow(CapacityException::new), allowance.unlimited()),
              () -> explaining.apply(found.map(Verification.Refutation::defeated).orElse(whole)));
    } else {
      // The embedded solver may never finish a game that another solver has decided.
      boolean verified =
          optional(
                  Phase.VERIFY,
                  () -> verification.ofCounterStrategy(finding.get(), allowance.cancellation()))
              .isPresent();
      announce(Verdict.UNREALIZABLE, verified);
      checked = new Checked<>(verified, explaining.apply(whole));
    }
    return new Conclusion(
        Verdict.UNREALIZABLE,
        Report.Method.MONOLITHIC,
        decision.solver(),
        "No controller can meet the specification. "
            + decision.how()
            + (checked.verified()
                ? " This is verified: the environment's counter-strategy defeats every controller."
                : " This is not verified: the check of the environment's counter-strategy did not finish."),
        Optional.empty(),
        checked.verified(),
        checked.verified() ? checked.result() : unverified(checked.result()));
  }

  private record Checked<T>(boolean verified, T result) {}

  private <T> Checked<T> alongside(Verdict verdict, Supplier<Circuit> check, Supplier<T> work) {
    stages.holdBack(Phase.VERIFY);
    Future<T> second = DeepStack.start(work);
    boolean verified;
    try {
      verified = stages.attemptUnannounced(Phase.VERIFY, check).isPresent();
      announce(verdict, verified);
    } catch (RuntimeException | Error e) {
      allowance.abandon();
      throw e;
    }
    stages.catchUp();
    return new Checked<>(verified, DeepStack.await(second));
  }

  private void announce(Verdict verdict, boolean verified) {
    // Whoever cancels wants no result; whoever set a time limit wants what there is.
    if (!verified && allowance.unlimited().isCancelled()) {
      allowance.unlimited().check();
    }
    stages.verdictFound(verdict, verified);
  }

  private Assessment unverified(Assessment assessment) {
    return assessment.with(verification.unfinished());
  }

  private Assessment explained(Supplier<Assessment> work) {
    return optional(Phase.EXPLAIN, work).orElseGet(() -> Assessment.unfinished(specification));
  }

  /** Work that the verdict can do without. */
  private <T> Optional<T> optional(Phase phase, Supplier<T> work) {
    Optional<T> result =
        stages.attempt(phase, () -> allowance.limit(work)).flatMap(Function.identity());
    if (result.isEmpty()) {
      games.forget();
    }
    return result;
  }

  /** A smaller controller, if one is found and its model check ends in time. */
  private Optional<Candidate> smaller(ControllerDesign.Draft draft, Future<Contract> contract) {
    int size = timed(draft.circuit()).circuit().size();
    Optional<Optional<Candidate>> found =
        stages
            .attempt(
                Phase.SHRINK,
                () ->
                    allowance.limitLeavingTime(
                        () ->
                            Optional.of(shrunk(timed(draft.smallest().get())))
                                .filter(each -> each.circuit().size() < size)
                                .map(reduction::expand)
                                .map(each -> candidate(contract, each))))
            .flatMap(Function.identity());
    if (found.isEmpty()) {
      games.forget();
    }
    return found.flatMap(Function.identity());
  }

  private HintedCircuit shrunk(HintedCircuit timed) {
    Minimisation.Keeping keeping =
        games.design().preference() == Preference.SMALL
            ? Minimisation.Keeping.REQUIREMENTS
            : Minimisation.Keeping.OUTPUTS;
    return Minimisation.shrink(
        timed,
        specification.info().target(),
        games.toKeep(decision.composed()),
        keeping,
        allowance.cancellation());
  }

  private HintedCircuit timed(HintedCircuit mealy) {
    return Retiming.toTarget(mealy, specification.info());
  }

  private Candidate candidate(Future<Contract> contract, HintedCircuit controller) {
    ModelChecker checker =
        new ModelChecker(DeepStack.await(contract), controller, allowance.cancellation());
    return new Candidate(controller, checker, checker.accepts());
  }
}
