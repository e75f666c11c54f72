package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/**
 * Tells a conflict in the specification's own terms: what the environment does, then the demands
 * that meet, each with its trigger.
 */
final class Narrator {

  private final Specification specification;

  private final ConditionWording wording;
  private final Replay replay;
  private final Bdds bdds;
  private final int last;

  Narrator(Specification specification, Replay replay) {
    this.specification = specification;
    this.replay = replay;

    wording = new ConditionWording(specification);
    bdds = replay.bdds();
    last = replay.steps().size() - 1;
  }

  /** The sentence for a conflict of which no run was found. */
  static String withoutRun(UnrealizableCore core) {
    return "No controller can meet "
        + English.lines(core.requirements())
        + ". The search for a run that shows why was given up, as it took too long."
        + doubt(core.minimal());
  }

  /** The sentence; the leading requirements are those of the conflict that make no demand in it. */
  String sentence(
      Optional<Mode> mode,
      List<Requirement> leading,
      List<Formula> missingFairness,
      boolean minimal) {
    List<Move> moves = replay.moves();
    Optional<String> told = new MoveWording(wording, replay.steps(), replay.loopStart()).of(moves);
    boolean movesInMode =
        mode.isPresent()
            && moves.stream().allMatch(move -> replay.modeAt(move.step()).equals(mode));
    String place = mode.map(each -> "in mode " + each.name() + ", ").orElse("");
    String meeting =
        replay.loopStart().isPresent() || mode.equals(replay.modeAt(last))
            ? ". Then, " + place
            : mode.map(each -> ". Then demands meet in mode " + each.name() + ": ").orElse("");
    String opening =
        told.map(
                text ->
                    (movesInMode ? place : "")
                        + "the environment sets the inputs so that"
                        + (text.startsWith(",") ? "" : " ")
                        + text
                        + (movesInMode || mode.isEmpty() ? ". Then " : meeting))
            .orElse(place);

    return English.capitalised(opening + (replay.loopStart().isPresent() ? unmet() : clash()))
        + "."
        + (leading.isEmpty()
            ? ""
            : " Because of " + English.lines(leading) + ", the system has no way around this.")
        + fairness(missingFairness)
        + breaches()
        + doubt(minimal);
  }

  private String clash() {
    List<String> told = new DemandWording(specification, wording, replay).clauses();
    String demands = told.size() == 2 ? String.join(", but ", told) : English.list(told);
    return "at step "
        + last
        + ", "
        + (told.isEmpty() ? "no outputs are possible" : demands)
        + (replay.isTooLate()
            ? ". A Moore controller sets its outputs before it sees the inputs of the same step, so it cannot know this in time"
            : "");
  }

  private String unmet() {
    int start = replay.loopStart().orElseThrow();
    String repeats = Run.repeating(start, last);
    if (replay.demands().isEmpty()) {
      return repeats + ", and the requirements are never all met";
    }
    Obligation obligation = replay.demands().get(0).obligation();
    Formula premise = obligation.rule().premise();
    Optional<String> trigger =
        Optional.of(premise)
            .filter(each -> !each.isTrue())
            .flatMap(wording::quoted)
            .map(" by "::concat);
    boolean triggered = trigger.isPresent() || (!premise.isTrue() && obligation.since() > 0);
    String subject =
        English.line(obligation.requirement())
            + (triggered
                ? " (triggered at step " + obligation.since() + trigger.orElse("") + ")"
                : "");
    return replay
        .starvation()
        .flatMap(
            each ->
                awaited(each.event())
                    .map(
                        event ->
                            subject
                                + " waits "
                                + (triggered || each.from() == 0
                                    ? ""
                                    : "from step " + each.from() + " on ")
                                + "for "
                                + event
                                + ", but that never happens: "
                                + repeats))
        .orElse(subject + " is never met: " + repeats);
  }

  private Optional<String> awaited(Formula written) {
    Formula event = Progression.pushed(written);
    if (event.isPredicate()) {
      return Optional.of("a step at which " + clause(event));
    }
    if (event.is(Operator.GLOBALLY) && event.operand(0).isPredicate()) {
      return Optional.of("a step after which " + clause(event.operand(0)) + " for good");
    }
    return wording.quoted(event).map(text -> "a step at which " + text + " holds");
  }

  private String fairness(List<Formula> missing) {
    List<String> promises = new ArrayList<>();
    for (Formula each : missing) {
      String formula =
          wording
              .quoted(Formulas.globally(Formulas.eventually(each)))
              .map(text -> " (" + text + ")")
              .orElse("");
      promises.add(
          "that " + clause(each) + (promises.isEmpty() ? " again and again" : "") + formula);
    }
    return missing.isEmpty()
        ? ""
        : " A fairness assumption is lacking: nothing promises "
            + String.join(", nor ", promises)
            + ".";
  }

  private String breaches() {
    return (!replay.breaksAssumption()
            ? ""
            : " The run breaks an assumption, but that excuses neither PRESET nor what strict semantics already owes.")
        + (replay.alsoBroken().isEmpty()
            ? ""
            : " On the way the run also breaks "
                + English.lines(replay.alsoBroken())
                + ", which points to a further conflict.");
  }

  private static String doubt(boolean minimal) {
    return minimal
        ? ""
        : " This conflict may not be minimal: the search for a smaller one was given up, as it took too long.";
  }

  private String clause(Formula predicate) {
    return wording.of(predicate, bdds);
  }
}
