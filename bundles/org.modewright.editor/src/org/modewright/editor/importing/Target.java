package org.modewright.editor.importing;

import org.modewright.core.task.Cancellation;
import org.modewright.importer.draft.Answers;
import org.modewright.importer.draft.Draft;
import org.modewright.importer.draft.Drafter;

/** A file that the wizard is going to write, with the answers that it was drafted from. */
record Target(String name, Answers answers, Draft draft) {
  Target with(Answers others, Cancellation cancellation) {
    return new Target(name, others, Drafter.draft(draft.component(), others, cancellation));
  }
}
