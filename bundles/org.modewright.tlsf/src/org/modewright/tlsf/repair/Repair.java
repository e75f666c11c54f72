package org.modewright.tlsf.repair;

import java.util.List;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.tlsf.rewrite.Edits;

/**
 * A checked edit of a file.
 *
 * @param steps what it does, each a sentence without its full stop
 * @param edits in the order of the text
 */
public record Repair(List<String> steps, List<Edit> edits) {
  public Repair {
    steps = List.copyOf(steps);
    edits = List.copyOf(edits);
  }

  /** Whole sentences. */
  public String description() {
    return String.join(". ", steps) + ".";
  }

  /** The repaired file. */
  public String appliedTo(String text) {
    return Edits.applied(text, edits);
  }

  public Fix fix() {
    return new Fix(String.join(". ", steps), edits);
  }
}
