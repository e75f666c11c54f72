package org.modewright.core.solve;

import java.util.List;
import java.util.function.Consumer;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Decides one specification as a whole. Called from several threads at once. */
public interface Solver {
  /** The name that users know it by. Results are remembered for solvers that are equal. */
  String name();

  /** Whether it takes all of LTL, and not just the next-only fragment. */
  boolean takesFullLtl();

  /** Whether it takes past operators. If not, they are encoded for it. */
  default boolean takesPast() {
    return false;
  }

  /**
   * Solves the specification, whose timing and target are Mealy and which has no operator for
   * finite traces. A fault is an answer, not an exception. The caller verifies the controller.
   *
   * @param log takes what a user needs to repeat or debug the run: command, input, standard error
   * @throws org.modewright.core.task.StoppedException once told to stop, having cleaned up
   */
  Solution solve(Specification specification, Cancellation cancellation, Consumer<String> log);

  /** The same, with a hint: all signals in an order that keeps BDDs small, or none. */
  default Solution solve(
      Specification specification,
      List<Atom> order,
      Cancellation cancellation,
      Consumer<String> log) {
    return solve(specification, cancellation, log);
  }
}
