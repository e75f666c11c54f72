package org.modewright.core.synthesis;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modewright.core.diagnosis.DeadTriggers;
import org.modewright.core.diagnosis.Promises;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.English;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/** Warnings about a specification that is realizable for a reason its author cannot have meant. */
final class Vacuity {
  private static final int MAX_DEAD_TRIGGERS = 50;
  private static final int LONGEST_TRIGGER = 120;

  private Vacuity() {}

  static Problem unsatisfiableAssumptions(Specification specification, WorkBudget budget) {
    List<Requirement> culprits =
        culprits(
            specification.withRequirements(assumptions(specification)),
            some ->
                budget
                    .game(some)
                    .flatMap(game -> Promises.canBeKept(game, budget))
                    .map(kept -> !kept));
    return Problem.warning(
        "assumptions-unsatisfiable",
        "The assumptions cannot be met: no run keeps "
            + English.lines(culprits)
            + ". The specification is realizable only because that excuses every guarantee.",
        culprits.get(0).span());
  }

  static Problem forcedBreach(Specification specification, WorkBudget budget) {
    List<Requirement> excusing = culprits(specification, budget::isRealizable);
    // Where the guarantees need no excuse, keeping them is what breaks an assumption.
    List<Requirement> culprits =
        excusing.isEmpty()
            ? culprits(
                specification,
                some ->
                    budget.game(some).flatMap(game -> Promises.mustBeBroken(some, game, budget)))
            : excusing;
    boolean promise =
        culprits.stream()
            .anyMatch(
                each ->
                    Parts.findOperator(
                            each.formula(), Set.of(Operator.FINALLY, Operator.UNTIL)::contains)
                        .isPresent());
    return Problem.warning(
        "forced-breach",
        "The controller wins only by "
            + (promise
                ? "keeping the environment from meeting"
                : "forcing the environment to break")
            + " its assumptions ("
            + English.lines(culprits)
            + "), which excuses the guarantees. From then on it may not keep them: check whether"
            + " those assumptions should depend on outputs.",
        culprits.isEmpty() ? specification.info().span() : culprits.get(0).span());
  }

  /** The guarantees all of whose rules have a premise that no run meets which keeps the rest. */
  static List<Problem> deadTriggers(
      Specification specification, SynthesisGame game, WorkBudget budget) {
    Supplier<Phrasebook> phrasebook = Suppliers.memoize(() -> new Phrasebook(specification));
    return DeadTriggers.of(specification, game, budget).entrySet().stream()
        .limit(MAX_DEAD_TRIGGERS)
        .map(dead -> deadTrigger(dead.getKey(), phrasebook.get().written(dead.getValue())))
        .toList();
  }

  private static Problem deadTrigger(Requirement requirement, String trigger) {
    return Problem.warning(
        "trigger-never-occurs",
        "The requirement on "
            + English.lines(List.of(requirement))
            + " never applies: its trigger"
            + (trigger.length() > LONGEST_TRIGGER ? "" : " (" + trigger + ")")
            + " cannot occur in any run that keeps the requirements.",
        requirement.span());
  }

  /**
   * A small set of assumptions with which the specification has the property, as it has with all.
   */
  private static List<Requirement> culprits(
      Specification specification, Function<Specification, Optional<Boolean>> property) {
    return MinimalSubset.of(
        assumptions(specification),
        some ->
            property
                .apply(
                    specification.withRequirements(
                        specification.requirements().stream()
                            .filter(each -> !each.section().isAssumption() || some.contains(each))
                            .toList()))
                .orElse(false));
  }

  private static List<Requirement> assumptions(Specification specification) {
    return specification.requirements().stream()
        .filter(each -> each.section().isAssumption())
        .toList();
  }
}
