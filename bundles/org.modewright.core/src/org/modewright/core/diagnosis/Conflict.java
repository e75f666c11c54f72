package org.modewright.core.diagnosis;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;

/**
 * Requirements that no controller meets together, though it could with any one of them gone.
 *
 * @param mode the mode in which they conflict however it is entered; empty if they conflict from
 *     the specification's first step
 * @param requirements in the order of the text
 */
public record Conflict(
    Optional<Mode> mode, List<Requirement> requirements, Run run, String sentence) {
  public Conflict {
    requirements = List.copyOf(requirements);
  }

  /** The lines on which the requirements start, each once. */
  public List<Integer> lines() {
    return requirements.stream().map(Requirement::line).distinct().toList();
  }

  /** Where the requirements stand, each place once. */
  public List<SourceSpan> spans() {
    return requirements.stream().map(Requirement::span).distinct().toList();
  }
}
