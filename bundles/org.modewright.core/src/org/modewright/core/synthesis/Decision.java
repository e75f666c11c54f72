package org.modewright.core.synthesis;

import java.util.Optional;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;

/**
 * A solver's verdict on the reduced specification, before it is checked.
 *
 * @param controller for the Mealy form; empty if there is none
 * @param composed whether the controller was composed from the modes', and so honours the declared
 *     entries
 * @param how whole sentences on the way that was taken
 */
record Decision(
    Solver solver, Optional<ControllerDesign.Draft> controller, boolean composed, String how) {
  static final String COMPOSED = "Composed from the controllers of the modes.";
  static final String NOT_COMPOSED =
      "The modes' controllers could not be composed, so it was solved as a whole.";
  static final String STALLED = "Solving by modes stalled, so it was solved as a whole.";
  static final String ON_THE_WHOLE =
      "This was established on the whole specification, not just on its modes.";

  /** Why the modes are not even tried, if they are not. */
  static Optional<String> reasonForWhole(Specification specification, SynthesisOptions options) {
    if (specification.modes().isEmpty()) {
      return Optional.of("Solved as a whole, since it declares no modes.");
    }
    return options.monolithic() ? Optional.of("Solved as a whole, as asked.") : Optional.empty();
  }
}
