package org.modewright.core.game;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Snapshot;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;

/**
 * Turns a strategy into a circuit whose latches are the registers that it reads. The system's has
 * the inputs and outputs of the game; the environment's has them the other way round, and its
 * outputs depend on its latches alone.
 */
public final class StrategyCircuit {
  /**
   * The work that looking for small decisions may take: about a tenth of a second, and half a
   * second.
   */
  private static final long QUIET_BUDGET = 1_000_000;

  private static final long SMALL_BUDGET = 5_000_000;

  /**
   * A circuit.
   *
   * @param choice for a small one, the predicate of the steps that it takes in the first layer
   */
  record Result(HintedCircuit circuit, Formula choice) {}

  /** The value of a signal, where the literal of a case is on. */
  private record Decision(int active, Formula value) {}

  private final WinningStrategy strategy;
  private final Preference preference;
  private final SymbolicAutomaton automaton;
  private final Bdds bdds;
  private final List<Atom> own;
  private final Set<Atom> ownSet;

  private final Map<Atom, Formula> registers = new LinkedHashMap<>();
  private final CircuitBuilder builder;
  private final Map<Atom, Integer> literals = new HashMap<>();
  private final ToIntFunction<Formula> gates;

  /** The player's signals, in the order in which all cases decide them. */
  private final List<Atom> sequence;

  private final Map<Atom, List<Decision>> decisions = new HashMap<>();

  /** What some signals are expected to be, as predicates. They come first in the sequence. */
  private final Map<Atom, Formula> calculated = new LinkedHashMap<>();

  /** For each case, those of them that all its moves agree with. */
  private final Map<Formula, Map<Atom, Formula>> confirmed = new HashMap<>();

  private final Scope scope;
  private final long budget;

  /** The cases are decided under names that let a later run use their decisions. */
  private final Map<Atom, Atom> lasting;

  private final Substitution numbered;
  private int caseCount;

  /** The literal of a play that is still in the first layer. */
  private int inMain = Circuit.TRUE;

  private StrategyCircuit(
      GameGraph graph,
      WinningStrategy strategy,
      Preference preference,
      Map<Atom, Formula> letters) {
    this.strategy = strategy;
    this.preference = preference;
    bdds = graph.bdds();
    automaton = graph.automaton();
    boolean system = strategy.player() == Player.SYSTEM;
    List<Atom> seen = system ? automaton.inputs() : automaton.outputs();
    own = system ? automaton.outputs() : automaton.inputs();
    ownSet = Set.copyOf(own);

    lasting = automaton.lastingNames();
    numbered = Substitution.of(ImmutableBiMap.copyOf(lasting).inverse());
    registers.putAll(automaton.registers());
    registers.putAll(strategy.memory());
    builder = new CircuitBuilder(seen);
    seen.forEach(signal -> literals.put(signal, builder.input(signal)));
    registers.keySet().forEach(register -> literals.put(register, builder.latch()));
    gates = builder.translator(literals::get);
    letters.forEach((signal, letter) -> calculated.put(signal, automaton.predicate(letter)));
    sequence =
        Stream.concat(
                calculated.keySet().stream(), DecisionOrder.of(own, automaton.numbers()).stream())
            .distinct()
            .toList();
    own.forEach(signal -> decisions.put(signal, new ArrayList<>()));
    scope = bdds.scope();
    budget =
        system ? preference == Preference.QUIET ? QUIET_BUDGET : SMALL_BUDGET + bdds.work() : 0;
    for (WinningStrategy.Layer layer :
        Lists.reverse(strategy.layers().subList(1, strategy.layers().size()))) {
      add(layer.active(), determinisation(layer.moves(), Set.of(), budget).run());
      inMain = builder.and(inMain, CircuitBuilder.not(gates.applyAsInt(layer.active())));
    }
  }

  /** The circuit of the strategy as a whole. */
  public static HintedCircuit of(GameGraph graph, WinningStrategy strategy) {
    return of(
            graph,
            strategy,
            Preference.SMALL,
            List.of(Formula.TRUE),
            Map.of(),
            all -> List.of(all.get(0).run()))
        .circuit();
  }

  /**
   * The circuit that decides each case of the strategy's first layer by itself.
   *
   * @param cases predicates on the registers and on what the player has seen of the step; exactly
   *     one always holds
   * @param calculated see {@link CalculatedOutputs}
   * @param running runs what decides the cases
   */
  static Result of(
      GameGraph graph,
      WinningStrategy strategy,
      Preference preference,
      List<Formula> cases,
      Map<Atom, Formula> calculated,
      Function<List<Determinisation>, List<Determinisation.Result>> running) {
    StrategyCircuit circuit = new StrategyCircuit(graph, strategy, preference, calculated);
    List<Formula> choice = new ArrayList<>();
    Iterator<Determinisation.Result> results =
        running
            .apply(cases.stream().map(when -> circuit.inCase(when, cases.size())).toList())
            .iterator();
    for (Formula when : cases) {
      Map<Atom, Formula> decided = circuit.add(when, results.next());
      if (preference == Preference.SMALL) {
        circuit.own.forEach(
            signal ->
                choice.add(
                    Formulas.implies(
                        when, Formulas.iff(signal, decided.getOrDefault(signal, Formula.FALSE)))));
      }
    }
    return new Result(circuit.finish(), Formulas.and(choice));
  }

  private Map<Atom, Formula> add(Formula when, Determinisation.Result result) {
    int active = builder.and(inMain, gates.applyAsInt(when));
    caseCount++;
    bdds.charge(result.work());
    Map<Atom, Formula> decided =
        new HashMap<>(Maps.transformValues(result.values(), numbered::apply));
    decided.putAll(confirmed.getOrDefault(when, Map.of()));
    decided.forEach((signal, value) -> decisions.get(signal).add(new Decision(active, value)));
    return decided;
  }

  /** The circuit. Releases the BDDs that were made since this was. */
  private HintedCircuit finish() {
    for (Atom signal : sequence) {
      // Cases that decide alike share their gates.
      Map<Formula, List<Integer>> alike = new LinkedHashMap<>();
      decisions
          .get(signal)
          .forEach(
              each ->
                  alike
                      .computeIfAbsent(each.value(), unused -> new ArrayList<>())
                      .add(each.active()));
      List<Integer> terms = new ArrayList<>();
      alike.forEach(
          (value, cases) ->
              terms.add(
                  builder.and(
                      cases.size() == caseCount ? Circuit.TRUE : builder.or(cases),
                      gates.applyAsInt(value))));
      literals.put(signal, builder.or(terms));
    }
    scope.keepOnly();
    List<Integer> drivers = own.stream().map(literals::get).toList();
    registers.forEach(
        (register, next) -> builder.setNext(literals.get(register), gates.applyAsInt(next)));
    Map<Integer, Atom> latches = new HashMap<>();
    builder
        .latchesOf(drivers)
        .forEach(latch -> latches.put(latch, Equations.latch(latches.size())));
    Map<Atom, Atom> names = new HashMap<>();
    for (Atom register : registers.keySet()) {
      Optional.ofNullable(latches.get(literals.get(register)))
          .ifPresent(name -> names.put(register, name));
    }
    return new HintedCircuit(builder.build(own, drivers), hints(names), legend(names));
  }

  private Legend legend(Map<Atom, Atom> latches) {
    Substitution meaning = Substitution.of(automaton.meanings());
    List<Legend.Turn> turns =
        strategy.legend().turns().stream()
            .filter(turn -> latches.keySet().containsAll(turn.bits()))
            .map(
                turn ->
                    new Legend.Turn(
                        turn.bits().stream().map(latches::get).toList(),
                        turn.goals().stream().map(meaning).toList()))
            .toList();
    Map<Atom, Legend.Breach> breaches = new LinkedHashMap<>();
    Maps.filterKeys(strategy.legend().breaches(), latches::containsKey)
        .forEach((register, breach) -> breaches.put(latches.get(register), breach));
    return automaton.legend(latches).withStrategy(turns, breaches);
  }

  private Hints hints(Map<Atom, Atom> latches) {
    Map<Atom, Atom> names = new HashMap<>(latches);
    List<Atom> unread =
        registers.keySet().stream().filter(register -> !latches.containsKey(register)).toList();
    unread.forEach(register -> names.put(register, Equations.latch(names.size())));
    Substitution renaming = Substitution.of(names);
    Map<Atom, Formula> history = new LinkedHashMap<>();
    unread.forEach(
        register -> history.put(names.get(register), renaming.apply(registers.get(register))));
    Formula invariant = Formula.TRUE;
    for (WinningStrategy.Layer layer : strategy.layers()) {
      invariant = Formulas.ifThenElse(layer.active(), layer.states().toFormula(), invariant);
    }
    List<Atom> order =
        Stream.concat(
                strategy.memory().keySet().stream().filter(register -> !bdds.has(register)),
                bdds.order().stream())
            .filter(literals::containsKey)
            .map(atom -> names.getOrDefault(atom, atom))
            .toList();
    return new Hints(
        order, history, renaming.apply(invariant), Lists.transform(strategy.turns(), names::get));
  }

  private Determinisation inCase(Formula when, int cases) {
    Scope work = bdds.scope();
    Bdd moves = bdds.keepingOrder(() -> bdds.of(when).and(strategy.main().moves()));
    // Not all hold at the first step, or in moves that rely on a broken assumption.
    Map<Atom, Formula> holding = new HashMap<>();
    for (Map.Entry<Atom, Formula> each : calculated.entrySet()) {
      if (!bdds.keepingOrder(
          () -> moves.implies(bdds.of(Formulas.iff(each.getKey(), each.getValue()))))) {
        break;
      }
      holding.put(each.getKey(), each.getValue());
    }
    confirmed.put(when, holding);
    Determinisation result = determinisation(moves, holding.keySet(), budget / cases);
    work.keepOnly();
    return result;
  }

  private Determinisation determinisation(Bdd moves, Set<Atom> decided, long steps) {
    Snapshot snapshot = Snapshot.of(moves, lasting);
    // What only watches the other player is the likeliest to be needless.
    Map<Boolean, List<Atom>> read =
        moves.support().stream()
            .filter(registers::containsKey)
            .collect(
                Collectors.partitioningBy(
                    register -> ownSet.contains(registers.get(register)),
                    Collectors.mapping(
                        register -> lasting.getOrDefault(register, register),
                        Collectors.toList())));
    return new Determinisation(
        snapshot,
        sequence.stream()
            .filter(Set.copyOf(snapshot.order())::contains)
            .filter(signal -> !decided.contains(signal))
            .toList(),
        List.of(read.get(false), read.get(true)),
        preference,
        steps);
  }
}
