package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.diagnosis.Diagnoser;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.Finding;
import org.modewright.core.game.Game;
import org.modewright.core.logic.Formula;
import org.modewright.core.monitor.Check;
import org.modewright.core.projection.Decomposition;
import org.modewright.core.projection.Entries;
import org.modewright.core.projection.EntryInference;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.ModelChecker;

/** Examines a realizable specification: what each mode does, and where the yes is hollow. */
final class Success {
  private final Reduction reduction;
  private final Specification specification;
  private final Game game;
  private final Optional<Entries> entries;
  private final Cancellation cancellation;
  private final List<Problem> problems = new ArrayList<>();

  /**
   * The game is the reduced specification's own; the entries are present if the controller was
   * composed.
   */
  Success(Reduction reduction, Game game, Optional<Entries> entries, Cancellation cancellation) {
    this.reduction = reduction;
    specification = reduction.original();
    this.game = game;
    this.entries = entries;
    this.cancellation = cancellation;
  }

  static Assessment assess(
      Reduction reduction,
      Games games,
      boolean composed,
      ModelChecker checker,
      Cancellation cancellation) {
    Specification reduced = reduction.reduced();
    if (!reduced.isNextOnly()) {
      return Assessment.uniform(
          reduction.original(),
          Verdict.REALIZABLE,
          true,
          "The specification is realizable as a whole; its modes were not examined.");
    }
    Optional<Decomposition> decomposition =
        composed || games.declaresEntries()
            ? Optional.of(new Decomposition(reduction, cancellation))
            : Optional.empty();
    Game game =
        decomposition.isPresent() && !games.declaresEntries()
            ? decomposition.get().game()
            : Game.of(reduced.retimed(Timing.MEALY), reduced.modePredicates(), cancellation);
    return new Success(
            reduction,
            game,
            decomposition.filter(unused -> composed).flatMap(EntryInference::infer),
            cancellation)
        .assess(checker, decomposition.map(Decomposition::game));
  }

  private Assessment assess(ModelChecker checker, Optional<Game> attempt) {
    if (!game.breach().isAvoidable()) {
      return Assessment.uniform(
              specification,
              Verdict.REALIZABLE,
              false,
              "No run keeps the assumptions, so nothing is asked of this mode.")
          .with(Vacuity.unsatisfiableAssumptions(specification, cancellation));
    }
    if (entries.map(each -> !each.isForcing()).orElseGet(game::isWonFairly)) {
      problems.addAll(Vacuity.deadTriggers(reduction.reduced(), game));
    } else {
      problems.add(Vacuity.forcedBreach(specification, cancellation));
    }
    if (specification.modes().isEmpty()) {
      return new Assessment(List.of(), List.of(), problems);
    }
    Set<Formula> used = new HashSet<>(checker.occurring(specification.modePredicates()));
    List<Mode> unused =
        specification.modes().stream().filter(mode -> !used.contains(mode.predicate())).toList();
    List<Mode> hopeless = unused.stream().filter(mode -> isShunned(mode, game)).toList();
    Diagnosis diagnosis =
        hopeless.isEmpty()
            ? Diagnosis.NONE
            : new Diagnoser(specification, cancellation).ofModes(hopeless);
    List<EntryBlame> blames =
        attempt
            .map(
                each ->
                    blames(each, unused.stream().filter(mode -> !hopeless.contains(mode)).toList()))
            .orElse(List.of());
    blames.stream().map(EntryBlame::problem).forEach(problems::add);
    Optional<InferredEntries> inferred =
        entries
            .filter(each -> specification.modes().stream().anyMatch(mode -> mode.entry().isEmpty()))
            .map(each -> new InferredEntries(reduction.reduced(), each));
    List<ModeReport> modes = new ArrayList<>();
    for (Mode mode : specification.modes()) {
      int index = modes.size();
      modes.add(
          hopeless.contains(mode)
              ? shunned(mode, Optional.ofNullable(diagnosis.findings().get(mode.name())))
              : viable(
                  mode,
                  !unused.contains(mode),
                  blames,
                  inferred.filter(each -> mode.entry().isEmpty()).flatMap(each -> each.of(index))));
    }
    return new Assessment(modes, diagnosis.conflicts(), problems);
  }

  private List<EntryBlame> blames(Game withEntries, List<Mode> unused) {
    if (withEntries.equals(game)) {
      return List.of();
    }
    if (entries.isEmpty()) {
      boolean harmless = withEntries.isWon() && withEntries.isWonFairly() == game.isWonFairly();
      return harmless
          ? List.of()
          : EntryBlame.forWhole(
              specification,
              withEntries,
              specification.modes().stream().filter(mode -> isShunned(mode, withEntries)).toList(),
              cancellation);
    }
    List<Mode> lost = unused.stream().filter(mode -> isShunned(mode, withEntries)).toList();
    return lost.isEmpty() ? List.of() : EntryBlame.forModes(specification, lost, cancellation);
  }

  private static ModeReport viable(
      Mode mode, boolean used, List<EntryBlame> blames, Optional<String> entry) {
    Optional<EntryBlame> suffered =
        blames.stream().filter(blame -> blame.victims().contains(mode)).findFirst();
    String explanation =
        suffered
            .or(() -> blames.stream().filter(blame -> blame.owner().equals(mode)).findFirst())
            .map(EntryBlame::message)
            .orElse(
                "Mode "
                    + mode.name()
                    + " is realizable"
                    + (used ? "." : ", but this controller never needs to enter it."));
    return new ModeReport(
        mode,
        suffered.isPresent() ? Verdict.UNREALIZABLE : Verdict.REALIZABLE,
        used,
        explanation,
        entry);
  }

  private ModeReport shunned(Mode mode, Optional<Finding> finding) {
    boolean reached = game.legalRuns().intersects(holding(mode, game));
    String message =
        "Mode "
            + mode.name()
            + (reached
                ? " must be avoided: once it is entered, the environment can force a requirement to"
                    + " fail. The controller never enters it."
                : " is never reached: no run that keeps the requirements enters it.");
    // A mode that the invariants rule out has had its warning from the mode check.
    if (game.arena().passing(Check::isInvariant).intersects(holding(mode, game))) {
      problems.add(
          Problem.warning(reached ? "mode-avoided" : "mode-unreachable", message, mode.span()));
    }
    return new ModeReport(
        mode,
        reached || finding.isPresent() ? Verdict.UNREALIZABLE : Verdict.REALIZABLE,
        false,
        message + finding.map(each -> " " + Assessment.explanation(mode, each)).orElse(""),
        Optional.empty());
  }

  /** Whether no controller that wins the game enters the mode. */
  private boolean isShunned(Mode mode, Game in) {
    return !in.winningRuns().intersects(holding(mode, in));
  }

  private Bdd holding(Mode mode, Game in) {
    return in.arena().holding(reduction.reduced(mode), specification.info().timing());
  }
}
