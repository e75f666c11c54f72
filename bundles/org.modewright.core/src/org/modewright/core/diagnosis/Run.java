package org.modewright.core.diagnosis;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;

/**
 * A finite run in which the environment forces a conflict. At its last step no outputs satisfy the
 * conflicting requirements; the ones given there are just one attempt.
 *
 * @param fromStart false if no run from the first step gets there, so it begins in the failing mode
 */
public record Run(List<Step> steps, boolean fromStart) {
  /** What readers are told of a run that is not from the start. */
  public static final String LATE_START =
      "No run from the first step gets here, so this one starts in the mode.";

  /** The inputs and outputs that are on at one step, and the mode that then holds. */
  public record Step(Set<Atom> on, Optional<String> mode) {
    public Step {
      on = ImmutableSet.copyOf(on);
    }
  }

  public Run {
    steps = List.copyOf(steps);
  }
}
