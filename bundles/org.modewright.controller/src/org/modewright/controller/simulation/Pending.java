package org.modewright.controller.simulation;

import java.util.OptionalInt;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;

/**
 * Something that a requirement still waits for after a step.
 *
 * @param event in the specification's terms
 * @param since the step from which it has been owed
 * @param deadline the last step at which it may happen, if there is one
 */
public record Pending(Requirement requirement, String event, int since, OptionalInt deadline) {
  /** A clause such as "line 9 waits for arrived since step 2, due by step 5". */
  public String describe() {
    return English.line(requirement)
        + (requirement.section().isAssumption() ? ", an assumption," : "")
        + " waits for "
        + event
        + " since step "
        + since
        + (deadline.isPresent() ? ", due by step " + deadline.getAsInt() : "");
  }
}
