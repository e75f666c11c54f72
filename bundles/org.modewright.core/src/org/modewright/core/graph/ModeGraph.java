package org.modewright.core.graph;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;

/** The mode state machine. It has no transitions from a mode to itself. */
public record ModeGraph(List<Node> nodes, List<Transition> transitions) {
  /**
   * A mode, with its texts in the user's own names.
   *
   * @param entry the declared ENTRY
   * @param reachable whether a run gets there, or might once the conflicts on its way are repaired
   */
  public record Node(
      Mode mode, String predicate, Optional<String> entry, boolean initial, boolean reachable) {}

  /** Required: in some situation the requirements leave no other mode. Else merely allowed. */
  public enum Kind {
    REQUIRED,
    ALLOWED
  }

  /**
   * A move between two modes.
   *
   * @param guard when it is required, or allowed; next(...) marks the step at which the new mode
   *     starts
   * @param causes the requirements that force it; none for an allowed one
   * @param conflicts the requirements that contradict the causes, if they do so whenever the move
   *     is required; else none. The same modes may then have an allowed transition too
   */
  public record Transition(
      Mode from,
      Mode to,
      Kind kind,
      String guard,
      List<Requirement> causes,
      List<Requirement> conflicts) {
    public Transition {
      causes = List.copyOf(causes);
      conflicts = List.copyOf(conflicts);
    }

    public Transition(Mode from, Mode to, Kind kind, String guard, List<Requirement> causes) {
      this(from, to, kind, guard, causes, List.of());
    }

    /** Whether it is required only where it cannot be taken. */
    public boolean isConflict() {
      return !conflicts.isEmpty();
    }
  }

  public ModeGraph {
    nodes = List.copyOf(nodes);
    transitions = List.copyOf(transitions);
  }
}
