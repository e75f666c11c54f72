package org.modewright.core.synthesis;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.projection.ExactProjections;
import org.modewright.core.projection.ModeComposition;
import org.modewright.core.projection.ModeProblems;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projections;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.solve.Dispatcher;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.verify.ModelChecker;

/**
 * Has a solver solve a specification mode by mode. The projections as they are saved come first. If
 * their controllers do not make one that passes the model check, the whole game tells each mode its
 * winning steps, and the modes are solved again.
 */
final class ByModes {
  private final Reduction reduction;
  private final Games games;
  private final Solver solver;
  private final Solving solving;
  private final Stages stages;
  private final Allowance allowance;
  private List<Projection> projections = List.of();
  private boolean stalled;
  private boolean guided;

  ByModes(
      Reduction reduction,
      Games games,
      Solver solver,
      Solving solving,
      Stages stages,
      Allowance allowance) {
    this.reduction = reduction;
    this.games = games;
    this.solver = solver;
    this.solving = solving;
    this.stages = stages;
    this.allowance = allowance;
  }

  /** As they are saved; none if they have not been made. */
  List<Projection> projections() {
    return projections;
  }

  /** Whether {@link #solve} had to tell the solver the winning steps. */
  boolean wasGuided() {
    return guided;
  }

  /** Whether {@link #solve} gave up on a mode that took too long. */
  boolean hasStalled() {
    return stalled;
  }

  /** A controller for the reduced specification's Mealy form that honours the declared entries. */
  Optional<Circuit> solve() {
    Optional<ModeProblems> saved =
        optional(Phase.PROJECT, () -> Projections.of(reduction, allowance.cancellation()));
    saved.ifPresent(made -> projections = made.projections());
    Optional<Circuit> composed = saved.filter(unused -> !invitesBreach()).flatMap(this::compose);
    if (composed.isPresent() || stalled) {
      return composed;
    }
    guided = true;
    return optional(Phase.INFER, this::exactProblems)
        .flatMap(Function.identity())
        .flatMap(this::compose);
  }

  /**
   * Whether the system could win by breaking an assumption that the environment would keep. The
   * solver of a saved projection might, even where there is no need.
   */
  private boolean invitesBreach() {
    Set<Atom> outputs = Set.copyOf(reduction.reduced().outputAtoms());
    if (reduction.reduced().requirements().stream()
        .filter(each -> each.section().isAssumption())
        .allMatch(each -> Collections.disjoint(outputs, Parts.atoms(each.formula())))) {
      return false;
    }
    return optional(
            Phase.INFER,
            () -> {
              SynthesisGame game = games.withEntries();
              Bdd keeping = game.assumed().and(game.graph().into(game.viable()));
              Bdd breaking = game.legal().or(game.winningFailures()).andNot(keeping);
              return breaking.andNot(game.fault()).intersects(game.winning());
            })
        .orElse(true);
  }

  private Optional<ModeProblems> exactProblems() {
    SynthesisGame game = games.withEntries();
    return games.canHonourEntries() ? ExactProjections.of(reduction, game) : Optional.empty();
  }

  private Optional<Circuit> compose(ModeProblems problems) {
    List<Dispatcher.Task> tasks =
        problems.needed().stream()
            .map(
                each ->
                    new Dispatcher.Task(
                        Optional.of(each.mode().name()), each.specification(), List.of()))
            .toList();
    Optional<List<Optional<Circuit>>> found =
        solving.unlessStalled(solver, tasks, allowance.patience());
    stalled = found.isEmpty();
    if (stalled || found.get().contains(Optional.<Circuit>empty())) {
      return Optional.empty();
    }
    Circuit composed =
        stages.run(
            Phase.COMPOSE,
            () ->
                ModeComposition.of(problems, Lists.transform(found.get(), Optional::orElseThrow)));
    Specification mealy = reduction.reduced().withEntries().retimed(Timing.MEALY);
    Optional<Boolean> accepted =
        optional(
            Phase.VERIFY, () -> ModelChecker.accepts(mealy, composed, allowance.cancellation()));
    return accepted.filter(Boolean::booleanValue).map(unused -> composed);
  }

  /** Work that solving the whole can do without. */
  private <T> Optional<T> optional(Phase phase, Supplier<T> work) {
    Optional<T> result = allowance.limit(() -> stages.run(phase, work), allowance.patience());
    if (result.isEmpty()) {
      games.forget();
      stalled = true;
    }
    return result;
  }
}
