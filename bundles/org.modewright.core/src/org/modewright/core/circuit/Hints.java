package org.modewright.core.circuit;

import java.util.List;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * What the maker of a circuit believes about it. A model checker may start from it, but trusts none
 * of it. Latches are named as by {@link Equations#latch}.
 *
 * @param order the signals and latches, in an order that keeps BDDs small; may be empty
 * @param invariant a predicate on the latches that holds as long as anything is owed
 */
public record Hints(List<Atom> order, Formula invariant) {
  public static final Hints NONE = new Hints(List.of(), Formula.TRUE);

  public Hints {
    order = List.copyOf(order);
  }

  public Hints withOrder(List<Atom> other) {
    return new Hints(other, invariant);
  }
}
