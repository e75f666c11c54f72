package org.modewright.core.game;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Snapshot;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Substitution;

/** Finds the value of each of a player's signals in each case of its strategy. */
final class CaseDecisions {
  /** Runs several determinisations, and gives their results in the same order. */
  interface Runner extends Function<List<Determinisation>, List<Determinisation.Result>> {
    Runner IN_TURN = all -> all.stream().map(Determinisation::run).toList();
  }

  /** The work that looking for small decisions may take: a tenth of a second, and half a second. */
  private static final long QUIET_BUDGET = 1_000_000;

  private static final long SMALL_BUDGET = 5_000_000;

  /** The moves of a case, and the values that need not be read off them. */
  private record Prepared(Snapshot moves, Map<Atom, Formula> known) {}

  private final Bdds bdds;
  private final Preference preference;
  private final KnownOutputs known;
  private final List<Atom> sequence;
  private final Set<Atom> own;
  private final long budget;

  /** The cases are decided under names that let a later run use their decisions. */
  private final Map<Atom, Atom> lasting;

  private final Substitution numbered;

  /** What each register is set to, by its lasting name. */
  private final Map<Atom, Formula> registers = new HashMap<>();

  CaseDecisions(
      GameGraph graph, WinningStrategy strategy, Preference preference, KnownOutputs known) {
    this.preference = preference;
    this.known = known;
    bdds = graph.bdds();
    SymbolicAutomaton automaton = graph.automaton();
    boolean system = strategy.player() == Player.SYSTEM;
    List<Atom> signals = system ? automaton.outputs() : automaton.inputs();
    own = Set.copyOf(signals);
    sequence = DecisionOrder.of(known.calculated().keySet(), signals, automaton.numbers());
    budget =
        system ? preference == Preference.QUIET ? QUIET_BUDGET : SMALL_BUDGET + bdds.work() : 0;
    lasting = automaton.lastingNames();
    numbered = Substitution.of(ImmutableBiMap.copyOf(lasting).inverse());
    for (Map<Atom, Formula> some : List.of(automaton.registers(), strategy.memory())) {
      some.forEach(
          (register, next) -> registers.put(lasting.getOrDefault(register, register), next));
    }
  }

  /** The player's signals. The value of each may read those before it. */
  List<Atom> sequence() {
    return sequence;
  }

  /** For a layer that is decided as a whole. A signal without a value is off. */
  Map<Atom, Formula> of(WinningStrategy.Layer layer) {
    Scope scope = bdds.scope();
    Snapshot moves = Snapshot.of(List.of(within(layer.moves(), layer.states())), lasting);
    scope.keepOnly();
    return values(determinisation(moves, Set.of(), budget).run());
  }

  /** The same for each case of the layer. */
  List<Map<Atom, Formula>> of(
      WinningStrategy.Layer layer, List<StrategyCase> cases, Runner runner) {
    List<Map<Atom, Formula>> decisions = new ArrayList<>();
    List<Determinisation> jobs = new ArrayList<>();
    for (StrategyCase each : cases) {
      Scope scope = bdds.scope();
      Prepared prepared = bdds.keepingOrder(() -> prepare(layer, each));
      scope.keepOnly();
      decisions.add(prepared.known());
      jobs.add(determinisation(prepared.moves(), prepared.known().keySet(), budget / cases.size()));
    }
    Iterator<Determinisation.Result> results = runner.apply(jobs).iterator();
    decisions.forEach(values -> values(results.next()).forEach(values::putIfAbsent));
    return decisions;
  }

  private Prepared prepare(WinningStrategy.Layer layer, StrategyCase given) {
    Bdd moves = bdds.of(given.when()).and(layer.moves());
    return new Prepared(
        Snapshot.of(
            Lists.asList(within(moves, layer.states()), given.preferred().toArray(Bdd[]::new)),
            lasting),
        known.holdingIn(moves));
  }

  /**
   * The moves from the states, so that decisions are free in all others. But the states and the
   * moves into them can take the product of their nodes together; then all the moves.
   */
  private static Bdd within(Bdd moves, Bdd states) {
    return moves.andIfSmall(states).orElse(moves);
  }

  private Determinisation determinisation(Snapshot moves, Set<Atom> skipped, long steps) {
    // What only watches the other player is the likeliest to be needless.
    Map<Boolean, List<Atom>> read =
        moves.order().stream()
            .filter(registers::containsKey)
            .collect(Collectors.partitioningBy(register -> own.contains(registers.get(register))));
    List<Atom> open = sequence.stream().filter(Set.copyOf(moves.order())::contains).toList();
    return new Determinisation(
        moves,
        open,
        Set.copyOf(Sets.intersection(Set.copyOf(open), skipped)),
        List.of(read.get(false), read.get(true)),
        preference,
        steps);
  }

  private Map<Atom, Formula> values(Determinisation.Result result) {
    bdds.charge(result.work());
    return Map.copyOf(Maps.transformValues(result.values(), numbered::apply));
  }
}
