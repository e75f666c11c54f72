package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.core.diagnosis.ModeStart;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.logic.Components;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;
import org.modewright.core.repair.Realizability;
import org.modewright.core.repair.Relevance;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.CapacityException;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.Limits;

/** Tries changes on one conflict, with all that has no part in it left out of the text. */
final class Trials {
  /** The search for one conflict's repairs ends after so many trials, or so much solving. */
  private static final int MOST_TRIALS = 2_500;

  private static final long MOST_WORK = 400_000_000;

  private final Draft whole;
  private final Draft draft;
  private final List<Statement> guarantees;
  private final List<Statement> meeting;
  private final List<Statement> assumptions;
  private final Optional<String> mode;
  private final Realizability realizability;
  private final Map<String, Boolean> known;
  private final Map<String, Boolean> settling = new HashMap<>();
  private final long workLimit;
  private Optional<Draft> context = Optional.empty();
  private int count;

  /**
   * Prepares the trials.
   *
   * @param meeting those of the guarantees whose demands meet, if that is known
   * @param mode the mode in which the guarantees conflict; empty if they do from the first step
   * @param known what texts have been found to be won, which searches share
   */
  Trials(
      Draft whole,
      List<Statement> guarantees,
      List<Statement> meeting,
      Optional<String> mode,
      Realizability realizability,
      Map<String, Boolean> known) {
    this.guarantees = List.copyOf(guarantees);
    this.whole = whole;
    this.meeting = List.copyOf(meeting);
    this.mode = mode;
    this.realizability = realizability;
    this.known = known;
    assumptions = related(whole, guarantees);
    draft = whole.only(Stream.concat(guarantees.stream(), assumptions.stream()).toList());
    workLimit = realizability.work() + MOST_WORK;
  }

  /** The assumptions that share signals with the guarantees, directly or through one another. */
  private static List<Statement> related(Draft whole, List<Statement> guarantees) {
    List<Statement> all = new ArrayList<>(guarantees);
    whole.original().statements().stream()
        .filter(each -> each.section().isAssumption())
        .forEach(all::add);
    return Components.of(all, each -> Parts.atoms(whole.requirement(each).formula())).stream()
        .filter(group -> !group.get(0).section().isAssumption())
        .flatMap(List::stream)
        .filter(each -> each.section().isAssumption())
        .toList();
  }

  /** The conflict alone. */
  Draft draft() {
    return draft;
  }

  Original original() {
    return draft.original();
  }

  List<Statement> guarantees() {
    return guarantees;
  }

  List<Statement> assumptions() {
    return assumptions;
  }

  /** Whether the entry's own demand may be one of those that meet. */
  boolean meets(Statement statement) {
    return meeting.isEmpty() || meeting.contains(statement);
  }

  /** Whether there is a conflict to begin with. */
  boolean isConflict() {
    return !known.computeIfAbsent(
        key(), unused -> realizability.isWon(entered(draft.specification().orElseThrow())));
  }

  /** Equal for trials of the same conflict. */
  String key() {
    return key(draft);
  }

  private String key(Draft of) {
    return mode.orElse("") + " " + of.text();
  }

  /** How many steps the guarantees look ahead or back, in all. */
  int horizon() {
    long steps =
        guarantees.stream()
            .mapToLong(each -> horizon(draft.requirement(each).formula(), new HashMap<>()))
            .sum();
    return (int) Math.min(Limits.WINDOW, steps);
  }

  /** Whether some guarantee spans more than two steps. */
  boolean hasTimer() {
    return guarantees.stream()
        .anyMatch(each -> horizon(draft.requirement(each).formula(), new HashMap<>()) > 1);
  }

  private static long horizon(Formula formula, Map<Formula, Long> done) {
    Long steps = done.get(formula);
    if (steps == null) {
      boolean oneStep = formula.is(Operator.NEXT) || formula.is(Operator.YESTERDAY);
      steps = formula instanceof Window window ? (long) window.to() : oneStep ? 1L : 0L;
      steps += formula.parts().stream().mapToLong(part -> horizon(part, done)).max().orElse(0);
      done.put(formula, steps);
    }
    return steps;
  }

  /**
   * From now on a change must also hold up beside these other entries, if they have no part in
   * another conflict. A conflict is minimal, so by itself it leaves the system freedoms that the
   * file does not.
   *
   * @return whether that is so
   */
  boolean widen(List<Statement> others) {
    List<Statement> all = Stream.concat(guarantees.stream(), others.stream()).distinct().toList();
    boolean harmless =
        !others.isEmpty()
            && guarantees.stream()
                .filter(this::meets)
                .anyMatch(
                    one ->
                        isWon(whole.only(all.stream().filter(each -> !each.equals(one)).toList())));
    context = harmless ? Optional.of(whole.only(all)) : Optional.empty();
    return harmless;
  }

  boolean removes(Change change) {
    return removes(List.of(change));
  }

  /** Whether the conflict is gone after the changes. */
  boolean removes(List<? extends Change> changes) {
    return !isExhausted()
        && isWon(draft.with(changes))
        && context.map(each -> isWon(each.with(changes))).orElse(true);
  }

  private boolean isWon(Draft changed) {
    return known.computeIfAbsent(
        key(changed),
        unused -> {
          count++;
          return changed
              .specification()
              .map(this::entered)
              .filter(realizability::isReadilyWon)
              .isPresent();
        });
  }

  boolean isExhausted() {
    return count >= MOST_TRIALS || realizability.work() > workLimit;
  }

  /**
   * Whether changes that remove the conflict settle it. They do not if they only let the system, or
   * make it, keep away from where its rules apply.
   */
  boolean settles(List<? extends Change> changes) {
    Draft changed = draft.with(changes);
    return settling.computeIfAbsent(
        changed.text(),
        unused ->
            Relevance.areAllTriggered(
                    entered(changed.specification().orElseThrow()), original().cancellation())
                && changes.stream()
                    .noneMatch(
                        each ->
                            each instanceof Change.Exemption exemption
                                && exemption.onOutputs()
                                && isLoophole(exemption, whole.with(changes))));
  }

  /** Whether the system could meet the rule by its exception alone, in the whole file. */
  private boolean isLoophole(Change.Exemption exemption, Draft changed) {
    Site site = exemption.site();
    if (site.form() == Site.Form.RESPONSE) {
      Edit impossible = new Edit(site.start(), site.end() - site.start(), "false");
      return changed
          .with(Change.Bound.unexplained(impossible))
          .specification()
          .filter(realizability::isReadilyWon)
          .isPresent();
    }
    Specification specification = changed.specification().orElseThrow();
    List<Requirement> requirements = new ArrayList<>(specification.requirements());
    requirements.set(
        changed.indexOf(site.statement()),
        Relevance.untriggered(changed.requirement(site.statement())));
    return realizability.isReadilyWon(specification.withRequirements(requirements));
  }

  /** The specification of a system that finds itself in the mode. */
  private Specification entered(Specification specification) {
    return specification.modes().stream()
        .filter(each -> mode.equals(Optional.of(each.name())))
        .findFirst()
        .map(
            each ->
                new ModeStart(specification)
                    .in(each, WorkBudget.unlimited(original().cancellation())))
        .map(
            started -> {
              original().cancellation().check();
              return started.orElseThrow(CapacityException::new);
            })
        .orElse(specification);
  }
}
