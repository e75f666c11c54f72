package org.modewright.core.circuit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Substitution;

/**
 * What the maker of a circuit believes about it. A model checker may start from it, but trusts none
 * of it. Latches are named as by {@link Equations#latch}, and the history variables go on counting
 * where the circuit's latches end.
 *
 * @param order the signals, latches and history variables, in an order that keeps BDDs small; may
 *     be empty
 * @param history further latches that only watch the run, and what each is set to
 * @param invariant a predicate on all latches that holds as long as anything is owed
 * @param turns latches that count which goal is being pursued
 */
public record Hints(
    List<Atom> order, Map<Atom, Formula> history, Formula invariant, List<Atom> turns) {
  public static final Hints NONE = new Hints(List.of(), Map.of(), Formula.TRUE);

  public Hints {
    order = List.copyOf(order);
    history = ImmutableMap.copyOf(history);
    turns = List.copyOf(turns);
  }

  /** Hints that know of no turns. */
  public Hints(List<Atom> order, Map<Atom, Formula> history, Formula invariant) {
    this(order, history, invariant, List.of());
  }

  /** The same after signals have been replaced. */
  public Hints with(List<Atom> newOrder, Substitution signals) {
    return new Hints(newOrder, Maps.transformValues(history, signals::apply), invariant, turns);
  }
}
