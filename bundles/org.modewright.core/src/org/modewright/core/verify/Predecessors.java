package org.modewright.core.verify;

import java.util.function.UnaryOperator;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;

/**
 * Goes back one step of a closed loop.
 *
 * @param into gives the steps that lead into some states
 * @param unread the variables of a step that {@code into} never reads, other than its state
 * @param read the variables of a step that it may read, other than its state
 */
record Predecessors(UnaryOperator<Bdd> into, Variables unread, Variables read) {
  /** For any states, those with one of the steps into them. */
  UnaryOperator<Bdd> through(Bdd steps) {
    Bdd relation = steps.exists(unread);
    return target -> relation.andExists(into.apply(target), read);
  }

  /** The states with one of the steps. */
  Bdd sources(Bdd steps) {
    return steps.exists(unread).exists(read);
  }

  /**
   * The states from which steps reach the target without leaving the bound; only some of them, once
   * a sought one is among them.
   */
  static Bdd ancestors(UnaryOperator<Bdd> back, Bdd target, Bdd bound, Bdd sought) {
    Scope scope = target.owner().scope();
    Bdd found = target;
    for (Bdd frontier = target;
        !frontier.isFalse() && !sought.intersects(frontier) && !bound.implies(found);
        scope.keepOnly(found, frontier)) {
      frontier =
          back.apply(frontier.size() < found.size() ? frontier : found).and(bound).andNot(found);
      found = found.or(frontier);
    }
    return found;
  }
}
