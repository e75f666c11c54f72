package org.modewright.core.synthesis;

import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.rules.Fragment;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Leaves a specification outside the next-only fragment to an external solver. */
final class FullLtl {
  private FullLtl() {}

  /** Takes a specification whose operators are all solvable. */
  static Conclusion solve(
      Specification specification,
      Solver solver,
      Solving solving,
      Stages stages,
      Cancellation cancellation) {
    Fragment.Obstacle obstacle = Fragment.obstacles(specification).get(0);
    String outside =
        "Line "
            + obstacle.requirement().line()
            + " uses "
            + obstacle.operator().symbol()
            + ", which is outside the next-only fragment";
    if (!solver.takesFullLtl()) {
      throw new NoVerdictException(
          outside
              + " that the embedded solver takes. Install Strix, ltlsynt (part of Spot) or Owl, and"
              + " choose it as the solver.");
    }
    String how = outside + ", so " + solver.name() + " solved the specification as a whole.";
    Optional<Circuit> controller =
        solving
            .whole(solver, specification)
            .map(mealy -> Retiming.toTarget(mealy, specification.info()));
    if (controller.isEmpty()) {
      return Conclusion.unrealizable(
          solver,
          how,
          stages.explain(specification, () -> Failure.beyondFragment(specification, cancellation)));
    }
    return new Conclusion(
        Verdict.REALIZABLE,
        Report.Method.MONOLITHIC,
        solver,
        how
            + " The controller is not verified: the model check covers only next-only"
            + " requirements.",
        controller,
        false,
        Assessment.uniform(
            specification,
            Verdict.REALIZABLE,
            true,
            "The specification is realizable as a whole; its modes were not examined."));
  }
}
