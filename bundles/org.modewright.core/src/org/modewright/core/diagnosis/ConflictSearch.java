package org.modewright.core.diagnosis;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * Explains why a specification, or a mode of it, cannot be implemented. A first play shows which
 * requirements are likely to matter; they are narrowed to an {@link UnrealizableCore}; and the
 * core's own game gives the run. Needs a deep stack.
 */
public final class ConflictSearch {

  /** Where no fairness helps, the search for it uses all that it is given. */
  private static final int FAIRNESS_SHARE = 8;

  private final Specification specification;
  private final WorkBudget budget;
  private final ModeStart modeStart;

  public ConflictSearch(Specification specification, WorkBudget budget) {
    this.specification = specification;
    this.budget = budget;
    modeStart = new ModeStart(specification);
  }

  /**
   * The conflicts of an unrealizable specification: one for each mode that fails by itself, and one
   * from the first step unless those explain it.
   *
   * @param solved the specification's game, if it is at hand
   */
  public Diagnosis ofSpecification(Optional<SynthesisGame> solved) {
    Optional<Play> play = firstPlay(solved);
    Optional<Replay> seed =
        play.map(each -> replay(specification, UnrealizableCore.candidates(specification), each));
    LostModes losses = LostModes.of(modeStart, specification.modes(), budget.half());
    Map<Mode, Conflict> own = ownConflicts(losses, budget.half());
    Map<Mode, Conflict> shared = shared(own, play);
    own.keySet().removeAll(shared.keySet());
    List<Conflict> general = new ArrayList<>(new LinkedHashSet<>(shared.values()));
    if (seed.filter(each -> endsInOneOf(each, own, general)).isEmpty()) {
      UnrealizableCore core = core(specification, seed, budget);
      if (Stream.concat(general.stream(), own.values().stream())
          .noneMatch(
              each -> isDirect(each) && core.requirements().containsAll(each.requirements()))) {
        Conflict conflict = fromStart(core, play, true);
        // Of two accounts of one clash in one mode, the shorter is enough.
        Optional<Conflict> rival =
            conflict
                .mode()
                .map(own::get)
                .filter(
                    each ->
                        isDirect(each)
                            && !Collections.disjoint(clashing(each), clashing(conflict)));
        if (rival.isEmpty()) {
          general.add(0, conflict);
        } else if (isDirect(conflict)
            && core.requirements().size() < rival.get().requirements().size()) {
          own.put(conflict.mode().orElseThrow(), conflict);
        }
      }
    }
    Map<String, Finding> findings =
        findings(losses, own, general.stream().findFirst().flatMap(Conflict::mode));
    shared.forEach((mode, conflict) -> findings.put(mode.name(), new Finding.Cause(conflict)));
    for (Conflict conflict : general) {
      conflict
          .mode()
          .filter(mode -> !own.containsKey(mode))
          .ifPresent(mode -> findings.put(mode.name(), new Finding.Cause(conflict)));
    }
    List<Conflict> all = Stream.concat(general.stream(), own.values().stream()).toList();
    // A conflict that can be reached only by way of another one waits until that one is repaired.
    List<Conflict> direct = all.stream().filter(ConflictSearch::isDirect).toList();
    List<Conflict> shown = direct.isEmpty() ? all.stream().limit(1).toList() : direct;
    return new Diagnosis(shown, findings, losses.unexamined());
  }

  /** What is no one mode's, and needs no way into a mode, is a conflict of the specification. */
  private Map<Mode, Conflict> shared(Map<Mode, Conflict> own, Optional<Play> play) {
    Map<List<Requirement>, Optional<Conflict>> general = new HashMap<>();
    Map<Mode, Conflict> shared = new LinkedHashMap<>();
    own.forEach(
        (mode, conflict) -> {
          List<Requirement> core = conflict.requirements();
          if (!mentions(core, mode)
              || own.values().stream().filter(each -> each.requirements().equals(core)).count()
                  > 1) {
            general
                .computeIfAbsent(
                    core,
                    unused ->
                        budget
                            .isRealizable(UnrealizableCore.restricted(specification, core))
                            .filter(won -> !won)
                            .map(lost -> fromStart(core(specification, core, budget), play, false)))
                .ifPresent(found -> shared.put(mode, found));
          }
        });
    return shared;
  }

  private static boolean mentions(List<Requirement> requirements, Mode mode) {
    return !Collections.disjoint(
        Parts.atoms(requirements.stream().map(Requirement::formula).toList()),
        Parts.atoms(mode.predicate()));
  }

  /**
   * The conflict from the first step alone, of a specification that is known to be unrealizable.
   */
  public Conflict fromStart() {
    Optional<Play> play = firstPlay(Optional.empty());
    return fromStart(
        core(
            specification,
            play.map(
                each -> replay(specification, UnrealizableCore.candidates(specification), each)),
            budget),
        play,
        true);
  }

  /** The conflicts of some modes, whether or not the specification is realizable. */
  public Diagnosis ofModes(List<Mode> modes) {
    LostModes losses = LostModes.of(modeStart, modes, budget.half());
    Map<Mode, Conflict> own = ownConflicts(losses, budget);
    return new Diagnosis(
        List.copyOf(own.values()), findings(losses, own, Optional.empty()), losses.unexamined());
  }

  private Optional<Play> firstPlay(Optional<SynthesisGame> solved) {
    return solved
        .or(() -> budget.game(specification))
        .flatMap(
            // The play is only a guide to the core, whose own game may be far smaller.
            game ->
                budget
                    .half()
                    .half()
                    .spend(
                        game.graph().bdds(),
                        () -> new PlaySearch(CoreGame.whole(specification, game)).fromStart()))
        .flatMap(play -> play);
  }

  private Map<Mode, Conflict> ownConflicts(LostModes losses, WorkBudget allowed) {
    Map<Mode, Conflict> found = new LinkedHashMap<>();
    for (LostModes.Loss loss : losses.lost()) {
      if (loss.isOwn()) {
        ownConflict(loss, allowed).ifPresent(conflict -> found.put(loss.mode(), conflict));
      }
    }
    // A conflict that holds another mode's and more only adds the way into that mode.
    List<List<Requirement>> all = found.values().stream().map(Conflict::requirements).toList();
    found
        .values()
        .removeIf(
            conflict ->
                all.stream()
                    .anyMatch(
                        other ->
                            other.size() < conflict.requirements().size()
                                && conflict.requirements().containsAll(other)));
    return found;
  }

  private Optional<Conflict> ownConflict(LostModes.Loss loss, WorkBudget allowed) {
    Specification started = loss.specification();
    UnrealizableCore lasting = core(started, loss.replay(), allowed);
    UnrealizableCore core =
        new UnrealizableCore(modeStart.originals(lasting.requirements()), lasting.minimal());
    if (core.requirements().isEmpty()) {
      return Optional.empty();
    }
    Optional<Mode> mode = Optional.of(loss.mode());
    boolean ends = loss.replay().orElseThrow().loopStart().isEmpty();
    Optional<Play> led =
        play(specification, core, search -> search.byWayOf(loss.mode(), ends), allowed);
    if (led.isPresent()) {
      // If entering the mode is itself what breaks the core, the system just stays out of it.
      return Optional.of(replay(specification, core.requirements(), led.get()))
          .filter(replay -> !replay.isTooLate() || specification.info().timing() == Timing.MOORE)
          .map(replay -> conflict(core, replay, mode, mode, started, true));
    }
    // A run that starts late has no past, so it shows nothing about requirements that look back.
    if (core.requirements().stream().anyMatch(each -> each.formula().hasPast())) {
      return Optional.empty();
    }
    return play(started, lasting, PlaySearch::fromStart, allowed)
        .map(
            late ->
                conflict(
                    core,
                    replay(started, lasting.requirements(), late),
                    mode,
                    mode,
                    started,
                    false));
  }

  /**
   * The conflict of a core that is lost from the first step.
   *
   * @param first the play of the whole specification
   * @param blamed whether one mode may be to blame
   */
  private Conflict fromStart(UnrealizableCore core, Optional<Play> first, boolean blamed) {
    Optional<Replay> shown = bestRun(core, first);
    if (shown.isEmpty()) {
      return new Conflict(
          Optional.empty(),
          core.requirements(),
          new Run(List.of(), true),
          Narrator.withoutRun(core),
          Optional.empty(),
          core.minimal(),
          Clash.UNKNOWN);
    }
    Replay replay = shown.get();

    Optional<Mode> scene =
        replay.scene().filter(mode -> blamed && mentions(core.requirements(), mode));
    return conflict(core, replay, scene, Optional.empty(), specification, true);
  }

  /**
   * The play of the whole specification is the quickest and keeps all that can be kept, but it may
   * be lost for other reasons than the core's. The core's own play is not, but may break other
   * guarantees.
   */
  private Optional<Replay> bestRun(UnrealizableCore core, Optional<Play> first) {
    Optional<Replay> whole = first.map(each -> replay(specification, core.requirements(), each));
    if (core.requirements().equals(UnrealizableCore.candidates(specification))
        || whole.filter(each -> each.showsAll() && each.alsoBroken().isEmpty()).isPresent()) {
      return whole;
    }
    Optional<Replay> own =
        play(specification, core, PlaySearch::fromStart, budget.renewed())
            .map(each -> replay(specification, core.requirements(), each));
    return Stream.concat(own.stream(), whole.filter(Replay::showsLoss).stream())
        .min(Comparator.comparingInt(each -> each.alsoBroken().size()));
  }

  /** Puts a conflict together; {@code judged} is the specification whose core it is. */
  private Conflict conflict(
      UnrealizableCore core,
      Replay replay,
      Optional<Mode> mode,
      Optional<Mode> origin,
      Specification judged,
      boolean fromStart) {
    List<Formula> fairness =
        replay.loopStart().isEmpty()
            ? List.of()
            : MissingFairness.of(
                UnrealizableCore.restricted(
                    judged,
                    origin.isEmpty()
                        ? core.requirements()
                        : modeStart.lasting(core.requirements())),
                replay,
                budget.renewed(FAIRNESS_SHARE));
    List<Run.Step> steps = new ArrayList<>();
    for (Set<Atom> on : replay.steps()) {
      steps.add(
          new Run.Step(
              specification.atoms().stream()
                  .filter(on::contains)
                  .collect(ImmutableSet.toImmutableSet()),
              replay.modeAt(steps.size()).map(Mode::name)));
    }
    List<Clash.Demand> demands =
        replay.demands().stream()
            .map(
                each ->
                    new Clash.Demand(
                        original(each.obligation().requirement(), fromStart),
                        each.obligation().rule(),
                        each.obligation().since(),
                        each.condition()))
            .toList();
    List<Requirement> leading = new ArrayList<>(core.requirements());
    demands.forEach(demand -> leading.remove(demand.requirement()));
    String sentence =
        new Narrator(specification, replay).sentence(mode, leading, fairness, core.minimal());
    return new Conflict(
        mode,
        core.requirements(),
        new Run(steps, fromStart, replay.loopStart()),
        replay.loopStart().isPresent()
            ? sentence
            : RangeLimits.added(
                sentence,
                specification,
                core.requirements(),
                replay.steps(),
                budget.cancellation()),
        origin,
        core.minimal(),
        new Clash(
            replay.moves(),
            demands,
            fairness,
            replay.alsoBroken().stream().map(each -> original(each, fromStart)).toList()));
  }

  private Requirement original(Requirement requirement, boolean fromStart) {
    return fromStart
        ? requirement
        : modeStart.originals(List.of(requirement)).stream().findFirst().orElse(requirement);
  }

  private static Map<String, Finding> findings(
      LostModes losses, Map<Mode, Conflict> own, Optional<Mode> blamed) {
    Map<String, Finding> findings = new HashMap<>();
    for (LostModes.Loss loss : losses.lost()) {
      Mode mode = loss.mode();
      Optional<Mode> culprit =
          loss.replay().flatMap(Replay::scene).filter(own::containsKey).or(() -> blamed);
      findings.put(
          mode.name(),
          own.containsKey(mode)
              ? new Finding.Cause(own.get(mode))
              : new Finding.Consequence(culprit.filter(each -> !each.equals(mode))));
    }
    return findings;
  }

  /** Whether the play ends in a known conflict that has no requirements besides the clash. */
  private static boolean endsInOneOf(
      Replay replay, Map<Mode, Conflict> own, List<Conflict> general) {
    return Stream.concat(replay.scene().map(own::get).stream(), general.stream())
        .anyMatch(
            conflict ->
                isDirect(conflict) && replay.clashing().containsAll(conflict.requirements()));
  }

  /** Whether its run breaks no other guarantee on the way. */
  private static boolean isDirect(Conflict conflict) {
    return conflict.clash().alsoBroken().isEmpty();
  }

  private static List<Requirement> clashing(Conflict conflict) {
    return conflict.clash().demands().stream().map(Clash.Demand::requirement).toList();
  }

  private static UnrealizableCore core(
      Specification lost, Optional<Replay> seed, WorkBudget allowed) {
    return seed.map(
            each ->
                UnrealizableCore.of(lost, each.likeliestFirst(), each.clashing().size(), allowed))
        .orElseGet(() -> UnrealizableCore.of(lost, allowed));
  }

  private static UnrealizableCore core(
      Specification lost, List<Requirement> failing, WorkBudget allowed) {
    return UnrealizableCore.of(UnrealizableCore.restricted(lost, failing), allowed);
  }

  /** The play on the core's game, if possible with foresight for the other guarantees. */
  private static Optional<Play> play(
      Specification whole,
      UnrealizableCore core,
      Function<PlaySearch, Optional<Play>> kind,
      WorkBudget allowed) {
    for (boolean foresight : new boolean[] {true, false}) {
      WorkBudget share = foresight ? allowed.half() : allowed;
      Optional<Optional<Play>> outcome =
          CoreGame.of(whole, core.requirements(), foresight, share)
              .flatMap(
                  game -> share.spend(game.graph().bdds(), () -> kind.apply(new PlaySearch(game))));
      if (outcome.isPresent()) {
        return outcome.get();
      }
    }
    return Optional.empty();
  }

  private Replay replay(Specification whole, List<Requirement> core, Play play) {
    return new Replay(whole, core, play, budget.cancellation());
  }
}
