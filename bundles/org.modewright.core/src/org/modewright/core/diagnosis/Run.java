package org.modewright.core.diagnosis;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.phrase.English;

/**
 * A run in which the environment forces a conflict. Either it ends at a step at which no outputs
 * satisfy the conflicting requirements, and the ones given there are just one attempt; or it ends
 * in a loop, in which something that they demand never happens.
 *
 * @param fromStart false if no run from the first step gets there, so it begins in the failing mode
 * @param loopStart the index of the step that follows the last one, if it ends in a loop
 */
public record Run(List<Step> steps, boolean fromStart, OptionalInt loopStart) {
  /** What readers are told of a run that is not from the start. */
  public static final String LATE_START =
      "No run from the first step gets here, so this one starts in the mode.";

  /** The inputs and outputs that are on at one step, and the mode that then holds. */
  public record Step(Set<Atom> on, Optional<String> mode) {
    public Step {
      on = ImmutableSet.copyOf(on);
    }
  }

  /** A run that ends. */
  public Run(List<Step> steps, boolean fromStart) {
    this(steps, fromStart, OptionalInt.empty());
  }

  public Run {
    steps = List.copyOf(steps);
  }

  /** What readers are told of a run that ends in a loop. */
  public Optional<String> loopNote() {
    return loopNote(loopStart, steps.size());
  }

  /** The same for any run of this length. */
  public static Optional<String> loopNote(OptionalInt loopStart, int length) {
    return loopStart.stream()
        .mapToObj(first -> English.capitalised(repeating(first, length - 1)) + ".")
        .findFirst();
  }

  static String repeating(int first, int last) {
    return first == last
        ? "step " + last + " repeats for ever"
        : "steps " + first + (first + 1 == last ? " and " : " to ") + last + " repeat for ever";
  }
}
