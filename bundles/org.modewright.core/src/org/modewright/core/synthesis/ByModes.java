package org.modewright.core.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.projection.Composer;
import org.modewright.core.projection.Decomposition;
import org.modewright.core.projection.Entries;
import org.modewright.core.projection.EntryInference;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projector;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.solve.Dispatcher;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;

/**
 * Solves a specification mode by mode. The quick projections come first, since they mostly succeed;
 * otherwise the entry conditions are inferred, and the projections that change are solved again.
 */
final class ByModes {

  private final Reduction reduction;
  private final Games games;
  private final Allowance allowance;
  private final Solver solver;
  private final Solving solving;
  private final Stages stages;

  /** The answer for each projection so far; empty where it has no controller. */
  private final Map<Specification, Optional<Circuit>> solutions = new HashMap<>();

  private List<Projection> projections = List.of();

  ByModes(
      Reduction reduction,
      Games games,
      Solver solver,
      Solving solving,
      Stages stages,
      Allowance allowance) {
    this.reduction = reduction;
    this.games = games;
    this.allowance = allowance;
    this.solver = solver;
    this.solving = solving;
    this.stages = stages;
  }

  /** The projections as they are saved, for the report. */
  List<Projection> project() {
    if (reduction.original().isNextOnly()) {
      projections =
          stages.run(
              Phase.PROJECT,
              () ->
                  Projector.project(
                      new Decomposition(reduction, allowance.cancellation()).quickEntries()));
    }
    return projections;
  }

  /** Whether {@link #solve} gave up on a mode that took too long. */
  boolean hasStalled() {
    return false;
  }

  /**
   * Empty if the modes cannot honour their ENTRY, or if no mode would ever run, or no controller
   * exists.
   */
  Optional<Circuit> solve() {
    if (!reduction.original().isNextOnly()) {
      return Optional.empty();
    }
    Decomposition decomposition = new Decomposition(reduction, allowance.cancellation());
    Entries quick = stages.run(Phase.PROJECT, decomposition::quickEntries);
    projections = stages.run(Phase.PROJECT, () -> Projector.project(quick));
    if (solveAll(projections) && quick.coverStart()) {
      return Optional.of(compose(quick, projections));
    }
    Optional<Entries> inferred = stages.run(Phase.INFER, () -> EntryInference.infer(decomposition));
    return inferred.flatMap(
        entries -> {
          List<Projection> refined = stages.run(Phase.INFER, () -> Projector.project(entries));
          List<Projection> needed =
              refined.stream()
                  .filter(projection -> !projection.wiring().entry().isFalse())
                  .toList();
          // For a mode that is never entered, the projection that failed says more.
          projections =
              IntStream.range(0, refined.size())
                  .mapToObj(
                      i ->
                          refined.get(i).wiring().entry().isFalse()
                              ? projections.get(i)
                              : refined.get(i))
                  .toList();
          if (!solveAll(needed)) {
            throw Solving.disagreement(solver, "a projection");
          }
          return needed.isEmpty() || (entries.isForcing() && games.plain().isWonWithoutBreach())
              ? Optional.empty()
              : Optional.of(compose(entries, needed));
        });
  }

  List<Projection> projections() {
    return projections;
  }

  private boolean solveAll(List<Projection> wanted) {
    List<Dispatcher.Task> tasks =
        wanted.stream()
            .filter(projection -> !solutions.containsKey(projection.specification()))
            .map(
                projection ->
                    new Dispatcher.Task(
                        Optional.of(projection.mode().name()),
                        projection.specification(),
                        projection.wiring().order()))
            .toList();
    List<Optional<Circuit>> found = solving.all(solver, tasks);
    for (int i = 0; i < tasks.size(); i++) {
      solutions.put(tasks.get(i).problem(), found.get(i));
    }
    return wanted.stream()
        .allMatch(projection -> solutions.get(projection.specification()).isPresent());
  }

  private Circuit compose(Entries entries, List<Projection> needed) {
    List<Composer.Part> parts =
        needed.stream()
            .map(
                projection ->
                    new Composer.Part(
                        projection, solutions.get(projection.specification()).orElseThrow()))
            .toList();
    return stages.run(Phase.COMPOSE, () -> Composer.compose(entries, parts));
  }
}
