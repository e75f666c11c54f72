package org.modewright.core.synthesis;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.diagnosis.ConflictSearch;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.Finding;
import org.modewright.core.diagnosis.Occurrences;
import org.modewright.core.diagnosis.Promises;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formula;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Invariant;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.ModelChecker;

/** Examines a realizable specification: what each mode does, and where the yes is hollow. */
final class Success {
  /** The searches for what never happens find nothing in a sound file, so they must be cheap. */
  private static final long LEAST_SEARCH = 1_000_000;

  private static final int SEARCH_SHARE = 16;

  private final Reduction reduction;
  private final Specification specification;
  private final Games games;
  private final SynthesisGame game;
  private final boolean composed;
  private final WorkBudget budget;
  private final WorkBudget search;
  private final List<Problem> problems = new ArrayList<>();

  private Success(Reduction reduction, Games games, boolean composed, Cancellation cancellation) {
    this.reduction = reduction;
    this.games = games;
    this.composed = composed;
    specification = reduction.original();
    game = games.plain();
    long solving = game.graph().bdds().work();
    budget = WorkBudget.after(solving, cancellation);
    search = WorkBudget.of(LEAST_SEARCH + solving / SEARCH_SHARE, cancellation);
  }

  /**
   * The assessment.
   *
   * @param composed whether the controller was composed from the modes'
   */
  static Assessment assess(
      Reduction reduction,
      Games games,
      boolean composed,
      ModelChecker checker,
      Cancellation cancellation) {
    return new Success(reduction, games, composed, cancellation).assess(checker);
  }

  private Assessment assess(ModelChecker checker) {
    // After an external solver, the game is not solved yet.
    if (budget.spend(game.graph().bdds(), game::isWonWithoutBreach).isEmpty()) {
      return Assessment.unfinished(specification);
    }
    Optional<Boolean> kept = Promises.canBeKept(game, budget.half());
    if (!kept.orElse(true)) {
      return Assessment.uniform(
              specification,
              Verdict.REALIZABLE,
              false,
              "No run keeps the assumptions, so nothing is asked of this mode.")
          .with(Vacuity.unsatisfiableAssumptions(specification, budget));
    }
    Optional<Boolean> broken = Promises.mustBeBroken(reduction.reduced(), game, budget.half());
    if (broken.orElse(false)) {
      problems.add(Vacuity.forcedBreach(specification, budget));
    } else {
      problems.addAll(Vacuity.deadTriggers(reduction.reduced(), game, search.renewed()));
    }
    if (kept.isEmpty() || broken.isEmpty()) {
      problems.add(
          Problem.warning(
              "not-explained",
              "The verdict stands, but it took too long to find out whether the environment can keep its assumptions.",
              specification.info().span()));
    }
    return specification.modes().isEmpty()
        ? new Assessment(List.of(), List.of(), problems)
        : ofModes(checker);
  }

  private Assessment ofModes(ModelChecker checker) {
    // The checker has BDDs of its own.
    Future<List<Formula>> occurring =
        DeepStack.start(() -> checker.occurring(specification.modePredicates()));
    Map<Mode, String> entries =
        composed ? InferredEntries.of(reduction, games, budget.cancellation()) : Map.of();
    Set<Formula> used = new HashSet<>(DeepStack.await(occurring));
    List<Mode> unused =
        specification.modes().stream().filter(mode -> !used.contains(mode.predicate())).toList();
    List<Mode> shunned = shunned(unused, game);
    Set<Mode> unreachable =
        shunned.isEmpty() ? Set.of() : never(shunned, game, Occurrences.keeping(game));
    Diagnosis diagnosis = new ConflictSearch(specification, budget).ofModes(shunned);
    // A step that settles a guarantee for good is no legal step of the game, though it may win.
    List<Mode> hopeless =
        shunned.stream()
            .filter(
                mode ->
                    game.levels().size() == Levels.COUNT
                        || unreachable.contains(mode)
                        || diagnosis.findings().containsKey(mode.name()))
            .toList();
    List<EntryBlame> blames =
        blames(unused.stream().filter(mode -> !shunned.contains(mode)).toList());
    blames.stream().map(EntryBlame::problem).forEach(problems::add);
    List<ModeReport> modes = new ArrayList<>();
    for (Mode mode : specification.modes()) {
      modes.add(
          hopeless.contains(mode)
              ? avoided(
                  mode,
                  !unreachable.contains(mode),
                  Optional.ofNullable(diagnosis.findings().get(mode.name())))
              : viable(
                  mode, !unused.contains(mode), blames, Optional.ofNullable(entries.get(mode))));
    }
    return new Assessment(modes, diagnosis.conflicts(), problems);
  }

  private List<EntryBlame> blames(List<Mode> unused) {
    if (!games.declaresEntries()) {
      return List.of();
    }
    SynthesisGame withEntries = games.withEntries();
    if (!composed) {
      boolean won = withEntries.isWon();
      return won && withEntries.isWonWithoutBreach() == game.isWonWithoutBreach()
          ? List.of()
          : EntryBlame.forWhole(
              specification, won, shunned(specification.modes(), withEntries), budget);
    }
    List<Mode> lost = shunned(unused, withEntries);
    return lost.isEmpty() ? List.of() : EntryBlame.forModes(specification, lost, budget);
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

  private ModeReport avoided(Mode mode, boolean reached, Optional<Finding> finding) {
    String message =
        "Mode "
            + mode.name()
            + (reached
                ? " must be avoided: once it is entered, the environment can force a requirement to"
                    + " fail. The controller never enters it."
                : " is never reached: no run that keeps the requirements enters it.");
    // A mode that the invariants rule out has had its warning from the mode check.
    SatSolver invariants = new SatSolver(budget.cancellation());
    Invariant.of(reduction.reduced()).forEach(each -> invariants.add(each.body()));
    if (invariants.allows(reduction.reduced(mode).predicate())) {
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

  /** Those of the modes that no controller which wins the game enters. */
  private List<Mode> shunned(List<Mode> modes, SynthesisGame in) {
    return modes.isEmpty()
        ? modes
        : modes.stream().filter(never(modes, in, in.winningSteps())::contains).toList();
  }

  private Set<Mode> never(List<Mode> modes, SynthesisGame in, Bdd steps) {
    GameGraph graph = in.graph();
    return Occurrences.never(
        graph,
        steps,
        Maps.toMap(
            modes, mode -> graph.holding(reduction.reduced(mode), specification.info().timing())),
        search.renewed());
  }
}
