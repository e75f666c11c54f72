package org.modewright.core.synthesis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.solve.Dispatcher;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/** Hands problems to solvers. A job that fails ends the synthesis without a verdict. */
final class Solving {
  private final Dispatcher dispatcher;
  private final Stages stages;

  Solving(Dispatcher dispatcher, Stages stages) {
    this.dispatcher = dispatcher;
    this.stages = stages;
  }

  /** The end of a synthesis in which the solver denies what the game grants. */
  static NoVerdictException disagreement(Solver solver, String subject) {
    return new NoVerdictException(
        "The solver ("
            + solver.name()
            + ") calls "
            + subject
            + " unrealizable that Modewright's own analysis finds realizable. One of them is wrong,"
            + " so there is no verdict: try another solver.");
  }

  /** The controller of each task; empty where there is none. */
  List<Optional<Circuit>> all(Solver solver, List<Dispatcher.Task> tasks) {
    return stages
        .run(
            Phase.SOLVE, () -> dispatcher.solve(solver, tasks, !(solver instanceof EmbeddedSolver)))
        .stream()
        .map(Solving::controller)
        .toList();
  }

  /** The same, or empty if the solver gave no answer for so long. */
  Optional<List<Optional<Circuit>>> unlessStalled(
      Solver solver, List<Dispatcher.Task> tasks, Duration patience) {
    return stages
        .run(Phase.SOLVE, () -> dispatcher.solveUnlessStalled(solver, tasks, patience))
        .map(solutions -> solutions.stream().map(Solving::controller).toList());
  }

  /** The controller for the specification's Mealy form. */
  Optional<Circuit> whole(Solver solver, Specification specification) {
    return all(
            solver,
            List.of(
                new Dispatcher.Task(
                    Optional.empty(), specification.retimed(Timing.MEALY), List.of())))
        .get(0);
  }

  /** Shows the embedded solver's work on the whole specification as one job. */
  Decision inProcess(Specification specification, Function<Consumer<String>, Decision> work) {
    return dispatcher.follow(
        new EmbeddedSolver(),
        new Dispatcher.Task(Optional.empty(), specification.retimed(Timing.MEALY), List.of()),
        work,
        decision ->
            decision
                .controller()
                .<Solution>map(found -> new Solution.Realizable(found.circuit().circuit()))
                .orElseGet(Solution.Unrealizable::new));
  }

  private static Optional<Circuit> controller(Solution solution) {
    if (solution instanceof Solution.Failed failed) {
      throw new NoVerdictException(failed.cause());
    }
    return solution instanceof Solution.Realizable found
        ? Optional.of(found.controller())
        : Optional.empty();
  }
}
