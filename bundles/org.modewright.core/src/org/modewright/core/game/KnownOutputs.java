package org.modewright.core.game;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * The values that the requirements give some outputs, whatever the strategy. All are predicates.
 *
 * @param calculated see {@link CalculatedOutputs}; these are decided first, in this order
 * @param settled see {@link SettledOutputs}
 * @param settling the steps at which the settled ones hold, if there are any
 */
record KnownOutputs(
    Map<Atom, Formula> calculated, Map<Atom, Formula> settled, Optional<Bdd> settling) {
  static final KnownOutputs NONE = new KnownOutputs(Map.of(), Map.of(), Optional.empty());

  /**
   * Those of a game.
   *
   * @param letters the calculated outputs' values
   */
  static KnownOutputs of(SynthesisGame game, Map<Atom, Formula> letters, Preference preference) {
    SymbolicAutomaton automaton = game.graph().automaton();
    Map<Atom, Formula> calculated =
        ImmutableMap.copyOf(Maps.transformValues(letters, automaton::predicate));
    // A small controller has more use for the freedom that the strategy's states leave it.
    if (preference == Preference.SMALL) {
      return new KnownOutputs(calculated, Map.of(), Optional.empty());
    }
    List<Atom> sequence =
        DecisionOrder.of(calculated.keySet(), automaton.outputs(), automaton.numbers());
    Bdds bdds = game.graph().bdds();
    Bdd steps = game.legal().and(bdds.of(automaton.started()));
    List<Atom> others = sequence.subList(calculated.size(), sequence.size());
    return new KnownOutputs(
        calculated,
        bdds.keepingOrder(() -> SettledOutputs.of(game, steps, others)),
        Optional.of(steps));
  }

  /**
   * Those that all the moves agree with. Not all do at the first step, or after a broken
   * assumption.
   */
  Map<Atom, Formula> holdingIn(Bdd moves) {
    Map<Atom, Formula> holding = new HashMap<>();
    if (!settled.isEmpty() && settling.filter(moves::implies).isPresent()) {
      holding.putAll(settled);
    }
    for (Map.Entry<Atom, Formula> each : calculated.entrySet()) {
      if (!moves.implies(moves.owner().of(Formulas.iff(each.getKey(), each.getValue())))) {
        break;
      }
      holding.put(each.getKey(), each.getValue());
    }
    return holding;
  }
}
