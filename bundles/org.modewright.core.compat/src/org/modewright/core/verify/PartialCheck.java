package org.modewright.core.verify;

import org.modewright.core.circuit.Circuit;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Checks a controller, whatever the specification.
 *
 * @deprecated {@link ModelChecker} takes all of LTL
 */
@Deprecated
public final class PartialCheck {
  private PartialCheck() {}

  /** Whether the controller is wrong. */
  public static boolean refutes(
      Specification specification, Circuit controller, Cancellation cancellation) {
    return !controller.fits(specification)
        || !ModelChecker.accepts(specification, controller, cancellation);
  }
}
