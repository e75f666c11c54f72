package org.modewright.core.diagnosis;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Explains why a specification, or a mode of it, cannot be implemented. Needs a deep stack.
 *
 * @deprecated Use {@link ConflictSearch}, which takes a limit on its work.
 */
@Deprecated
public final class Diagnoser {
  private final ConflictSearch search;

  public Diagnoser(Specification specification, Cancellation cancellation) {
    search = new ConflictSearch(specification, WorkBudget.unlimited(cancellation));
  }

  /** The conflicts of an unrealizable specification. */
  public Diagnosis ofSpecification() {
    return search.ofSpecification(Optional.empty());
  }

  /**
   * The conflict from the first step alone, of a specification that is known to be unrealizable.
   */
  public Conflict fromStart() {
    return search.fromStart();
  }

  /** The conflicts of some modes, whether or not the specification is realizable. */
  public Diagnosis ofModes(List<Mode> modes) {
    return search.ofModes(modes);
  }
}
