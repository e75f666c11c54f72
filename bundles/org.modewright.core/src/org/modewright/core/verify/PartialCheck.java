package org.modewright.core.verify;

import org.modewright.core.circuit.Circuit;
import org.modewright.core.rules.Fragment;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Checks as much of a controller as the model checker can, whatever the specification. */
public final class PartialCheck {
  private PartialCheck() {}

  /**
   * Whether the controller is certainly wrong. For a next-only specification the answer is exact.
   */
  public static boolean refutes(
      Specification specification, Circuit controller, Cancellation cancellation) {
    if (!controller.fits(specification)) {
      return true;
    }
    return Fragment.weakened(specification)
        .filter(weaker -> !ModelChecker.accepts(weaker, controller, cancellation))
        .isPresent();
  }
}
