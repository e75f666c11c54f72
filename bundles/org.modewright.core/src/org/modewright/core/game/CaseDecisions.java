package org.modewright.core.game;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Snapshot;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;

/**
 * Finds the value of each of a player's signals in each case of its strategy. A signal that the
 * rules alone settle is decided once for all cases, and from far smaller BDDs than the moves.
 */
final class CaseDecisions {
  /** Runs several determinisations, and gives their results in the same order. */
  interface Runner extends Function<List<Determinisation>, List<Determinisation.Result>> {
    Runner IN_TURN = all -> all.stream().map(Determinisation::run).toList();
  }

  /**
   * What is known of the system's signals apart from its strategy.
   *
   * @param calculated see {@link CalculatedOutputs}; as predicates
   * @param legal steps that most of its moves are among; they may leave a signal no choice
   */
  record Rules(Map<Atom, Formula> calculated, Optional<Bdd> legal) {
    static final Rules NONE = new Rules(Map.of(), Optional.empty());
  }

  /** The work that looking for small decisions may take: a tenth of a second, and half a second. */
  private static final long QUIET_BUDGET = 1_000_000;

  private static final long SMALL_BUDGET = 5_000_000;

  /**
   * The moves of a case.
   *
   * @param calculated the calculated signals that all of them agree with
   * @param legal whether all of them are legal steps
   * @param cost the passes that deciding it takes are about in proportion to this
   */
  private record Prepared(
      Snapshot moves, Map<Atom, Formula> calculated, boolean legal, long cost) {}

  private final Bdds bdds;
  private final Preference preference;
  private final Rules rules;
  private final List<Atom> sequence;
  private final Set<Atom> own;
  private final long budget;

  /** The cases are decided under names that let a later run use their decisions. */
  private final Map<Atom, Atom> lasting;

  private final Substitution numbered;

  /** What each register is set to, by its lasting name. */
  private final Map<Atom, Formula> registers = new HashMap<>();

  CaseDecisions(GameGraph graph, WinningStrategy strategy, Preference preference, Rules rules) {
    this.preference = preference;
    this.rules = rules;
    bdds = graph.bdds();
    SymbolicAutomaton automaton = graph.automaton();
    boolean system = strategy.player() == Player.SYSTEM;
    List<Atom> signals = system ? automaton.outputs() : automaton.inputs();
    own = Set.copyOf(signals);
    sequence =
        Stream.concat(
                rules.calculated().keySet().stream(),
                DecisionOrder.of(signals, automaton.numbers()).stream())
            .distinct()
            .toList();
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
    List<Prepared> prepared = cases.stream().map(each -> prepare(layer, each)).toList();
    long cost = prepared.stream().filter(Prepared::legal).mapToLong(Prepared::cost).sum();
    // Deciding the rules must not cost what it saves.
    Set<Atom> settled =
        rules.legal().filter(legal -> 2 * cost(legal) < cost).map(this::settledBy).orElse(Set.of());
    List<Determinisation> jobs = new ArrayList<>();
    for (Prepared each : prepared) {
      jobs.add(
          determinisation(
              each.moves(),
              Sets.union(each.calculated().keySet(), each.legal() ? settled : Set.of()),
              budget / cases.size()));
    }
    if (!settled.isEmpty()) {
      Snapshot legal = Snapshot.of(List.of(rules.legal().orElseThrow()), lasting);
      jobs.add(determinisation(legal, Sets.difference(own, settled), budget));
    }
    List<Map<Atom, Formula>> found = runner.apply(jobs).stream().map(this::values).toList();
    List<Map<Atom, Formula>> decisions = new ArrayList<>();
    for (Prepared each : prepared) {
      Map<Atom, Formula> values = new HashMap<>(found.get(decisions.size()));
      if (each.legal()) {
        settled.forEach(
            signal ->
                values.put(signal, found.get(cases.size()).getOrDefault(signal, Formula.FALSE)));
      }
      values.putAll(each.calculated());
      decisions.add(values);
    }
    return decisions;
  }

  private Prepared prepare(WinningStrategy.Layer layer, StrategyCase given) {
    Scope scope = bdds.scope();
    Prepared prepared =
        bdds.keepingOrder(
            () -> {
              Bdd exact = bdds.of(given.when()).and(layer.moves());
              Bdd moves = within(exact, layer.states());
              return new Prepared(
                  Snapshot.of(Lists.asList(moves, given.preferred().toArray(Bdd[]::new)), lasting),
                  confirmed(exact),
                  rules.legal().filter(exact::implies).isPresent(),
                  // Staying in the mode often leaves few signals to decide.
                  cost(given.preferred().stream().limit(1).reduce(moves, Bdd::and)));
            });
    scope.keepOnly();
    return prepared;
  }

  /**
   * The moves from the states, so that decisions are free in all others. But the states and the
   * moves into them can take the product of their nodes together; then all the moves.
   */
  private static Bdd within(Bdd moves, Bdd states) {
    return moves.andIfSmall(states).orElse(moves);
  }

  /** Not all hold at the first step, or in moves that rely on a broken assumption. */
  private Map<Atom, Formula> confirmed(Bdd moves) {
    Map<Atom, Formula> holding = new LinkedHashMap<>();
    for (Map.Entry<Atom, Formula> each : rules.calculated().entrySet()) {
      if (!moves.implies(bdds.of(Formulas.iff(each.getKey(), each.getValue())))) {
        break;
      }
      holding.put(each.getKey(), each.getValue());
    }
    return holding;
  }

  private long cost(Bdd moves) {
    Set<Atom> constant = moves.forced().keySet();
    return moves.size()
        * moves.support().stream()
            .filter(atom -> own.contains(atom) && !constant.contains(atom))
            .count();
  }

  /** The signals that have one value among the steps, once those before them are given. */
  private Set<Atom> settledBy(Bdd legal) {
    Scope scope = bdds.scope();
    Set<Atom> settled = new HashSet<>();
    bdds.keepingOrder(
        () -> {
          Bdd steps = legal;
          for (Atom signal :
              Lists.reverse(sequence.subList(rules.calculated().size(), sequence.size()))) {
            Bdd canBeOn = steps.given(bdds.of(signal));
            Bdd canBeOff = steps.given(bdds.of(signal).not());
            if (!canBeOn.intersects(canBeOff)) {
              settled.add(signal);
            }
            steps = scope.keep(canBeOn.or(canBeOff));
          }
          return steps;
        });
    scope.keepOnly();
    return Set.copyOf(settled);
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
