package org.modewright.core.diagnosis;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;

/**
 * Requirements that no controller meets together, though it could with any one of them gone.
 *
 * @param mode the mode in which the demands meet; empty if the conflict is no one mode's
 * @param requirements in the order of the text
 * @param run without steps only if the search for one was given up
 * @param origin the mode from which the requirements conflict, however it is entered (see {@link
 *     ModeStart}); empty if they conflict from the specification's first step
 * @param minimal false if the search was given up, so that some requirement may be spared after all
 */
public record Conflict(
    Optional<Mode> mode,
    List<Requirement> requirements,
    Run run,
    String sentence,
    Optional<Mode> origin,
    boolean minimal,
    Clash clash) {
  /** A minimal conflict that is judged from its mode, if it has one. */
  public Conflict(Optional<Mode> mode, List<Requirement> requirements, Run run, String sentence) {
    this(mode, requirements, run, sentence, mode, true, Clash.UNKNOWN);
  }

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

  /** The names of those requirements that have one, each once. */
  public List<String> ids() {
    return requirements.stream().flatMap(each -> each.id().stream()).distinct().toList();
  }
}
