package org.modewright.core.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.phrase.English;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Invariant;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Finds what is wrong with a specification's modes, and what keeps it from being synthesized. */
public final class ModeCheck {

  /** One slip in a family of requirements would otherwise be reported for each member. */
  private static final int MAX_REPORTS = 20;

  private final Specification specification;
  private final Cancellation cancellation;
  private final List<Problem> problems = new ArrayList<>();

  private ModeCheck(Specification specification, Cancellation cancellation) {
    this.specification = specification;
    this.cancellation = cancellation;
  }

  public static List<Problem> check(Specification specification, Cancellation cancellation) {
    return DeepStack.call(() -> new ModeCheck(specification, cancellation).run());
  }

  private List<Problem> run() {
    if (specification.info().finite()) {
      return List.of(
          Problem.warning(
              "not-supported",
              "Finite-trace semantics is not supported: Modewright can read and convert this file,"
                  + " but not synthesize it.",
              specification.info().span()));
    }
    specification.requirements().stream()
        .flatMap(each -> unsupported(each).stream())
        .limit(MAX_REPORTS)
        .forEach(problems::add);
    if (hasWellFormedModes()) {
      List<Invariant> invariants = Invariant.of(specification);
      SatSolver sat = new SatSolver(cancellation);
      invariants.forEach(rule -> sat.add(rule.body()));
      if (!sat.allows()) {
        reportContradiction(invariants);
      } else if (!specification.modes().isEmpty()) {
        specification.modes().forEach(mode -> checkPossible(mode, sat));
        problems.addAll(new Partition(specification, sat).problems());
      }
    }
    return List.copyOf(problems);
  }

  private static Optional<Problem> unsupported(Requirement requirement) {
    return Parts.findOperator(requirement.formula(), operator -> operator == Operator.STRONG_NEXT)
        .map(
            operator ->
                Problem.warning(
                    "not-supported",
                    "The requirement on "
                        + English.line(requirement)
                        + " uses "
                        + operator.symbol()
                        + ", which is for finite traces and cannot be synthesized. Say it with X instead.",
                    requirement.span()));
  }

  private boolean hasWellFormedModes() {
    for (Mode mode : specification.modes()) {
      if (!mode.predicate().isPredicate()) {
        problems.add(
            Problem.error(
                "mode-temporal",
                "WHEN of mode "
                    + mode.name()
                    + " describes one step, so it cannot "
                    + (mode.predicate().hasFuture()
                        ? "look ahead with next, X or another temporal operator. Keep in WHEN what holds now, and put what has to follow in ASSERT or in the mode's ENTRY."
                        : "look back with prev, rose, fell or a past operator. Declare an output for the condition, such as 'changed', add 'changed <-> (the condition)' to ASSERT, and write 'WHEN changed'."),
                mode.predicateSpan()));
      }
      mode.entry()
          .filter(entry -> !entry.condition().isNextOnly())
          .ifPresent(
              entry ->
                  problems.add(
                      Problem.error(
                          "entry-temporal",
                          "ENTRY of mode "
                              + mode.name()
                              + " can use X, but no other temporal operator.",
                          entry.span())));
    }
    return problems.stream().noneMatch(Problem::isError);
  }

  private void reportContradiction(List<Invariant> invariants) {
    SatSolver sat = new SatSolver(cancellation);
    List<Requirement> culprits =
        MinimalSubset.of(
                invariants, some -> !sat.allows(some.stream().map(Invariant::body).toList()))
            .stream()
            .map(Invariant::source)
            .toList();
    problems.add(
        Problem.warning(
            "invariants-contradict",
            "No step can meet "
                + English.lines(culprits)
                + ", whatever the signals are."
                + (specification.modes().isEmpty()
                    ? ""
                    : " The modes cannot be checked until that is resolved."),
            culprits.get(0).span()));
  }

  private void checkPossible(Mode mode, SatSolver sat) {
    if (!sat.allows(mode.predicate())) {
      if (isSelectable(mode)) {
        return;
      }
      boolean alone = !new SatSolver(cancellation).allows(mode.predicate());
      problems.add(
          Problem.warning(
              "mode-never-holds",
              "Mode "
                  + mode.name()
                  + " can never hold: its WHEN "
                  + (alone
                      ? "is false whatever the signals are."
                      : "contradicts what the requirements demand at every step."),
              mode.span()));
      return;
    }
    Unrolling unrolling =
        new Unrolling((atom, step) -> step == 0 ? atom : Unrolling.copy(atom, step));
    mode.entry()
        .filter(entry -> !sat.allows(mode.predicate(), unrolling.at(entry.condition(), 0)))
        .ifPresent(
            entry ->
                problems.add(
                    Problem.warning(
                        "entry-contradicts-when",
                        "ENTRY of mode "
                            + mode.name()
                            + " cannot hold together with its WHEN, so the mode can never be"
                            + " entered. Correct the ENTRY, or remove it to have it inferred.",
                        entry.span(),
                        removal(entry))));
  }

  /** The quick fix that leaves a mode's entry condition to inference. */
  public static Problem.Fix removal(Mode.Entry entry) {
    return new Problem.Fix(
        "Remove the ENTRY and let Modewright infer it",
        new Problem.Edit(entry.span().offset(), entry.span().length(), ""));
  }

  /**
   * No guarantee keeps the environment from selecting a mode: one that tries is in conflict there.
   */
  private boolean isSelectable(Mode mode) {
    SatSolver assumed = new SatSolver(cancellation);
    Invariant.of(specification).stream()
        .filter(each -> each.source().section().isAssumption())
        .forEach(each -> assumed.add(each.body()));
    return Set.copyOf(specification.inputAtoms()).containsAll(Parts.atoms(mode.predicate()))
        && assumed.allows(mode.predicate());
  }
}
