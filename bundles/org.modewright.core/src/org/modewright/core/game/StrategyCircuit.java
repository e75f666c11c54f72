package org.modewright.core.game;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdds;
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
   * A circuit.
   *
   * @param choice for a small one, the predicate of the steps that it takes in the first layer
   */
  record Result(HintedCircuit circuit, Formula choice) {}

  /** The value of a signal, where the literal of a case is on. */
  private record Decision(int active, Formula value) {}

  private final WinningStrategy strategy;
  private final SymbolicAutomaton automaton;
  private final Bdds bdds;
  private final List<Atom> own;

  private final Map<Atom, Formula> registers = new LinkedHashMap<>();
  private final CircuitBuilder builder;
  private final Map<Atom, Integer> literals = new HashMap<>();
  private final ToIntFunction<Formula> gates;

  private final Map<Atom, List<Decision>> decisions = new HashMap<>();
  private int caseCount;

  private StrategyCircuit(GameGraph graph, WinningStrategy strategy) {
    this.strategy = strategy;
    bdds = graph.bdds();
    automaton = graph.automaton();
    boolean system = strategy.player() == Player.SYSTEM;
    List<Atom> seen = system ? automaton.inputs() : automaton.outputs();
    own = system ? automaton.outputs() : automaton.inputs();

    registers.putAll(automaton.registers());
    registers.putAll(strategy.memory());
    builder = new CircuitBuilder(seen);
    seen.forEach(signal -> literals.put(signal, builder.input(signal)));
    registers.keySet().forEach(register -> literals.put(register, builder.latch()));
    gates = builder.translator(literals::get);
    own.forEach(signal -> decisions.put(signal, new ArrayList<>()));
  }

  /** The circuit of the strategy as a whole. */
  public static HintedCircuit of(GameGraph graph, WinningStrategy strategy) {
    return of(
            graph,
            strategy,
            Preference.SMALL,
            List.of(StrategyCase.ALWAYS),
            KnownOutputs.NONE,
            CaseDecisions.Runner.IN_TURN)
        .circuit();
  }

  /**
   * The circuit that decides each case of the strategy's first layer by itself.
   *
   * @param cases exactly one always holds
   */
  static Result of(
      GameGraph graph,
      WinningStrategy strategy,
      Preference preference,
      List<StrategyCase> cases,
      KnownOutputs known,
      CaseDecisions.Runner runner) {
    StrategyCircuit circuit = new StrategyCircuit(graph, strategy);
    CaseDecisions deciding = new CaseDecisions(graph, strategy, preference, known);
    int inMain = circuit.addLaterLayers(deciding);
    Iterator<Map<Atom, Formula>> results = deciding.of(strategy.main(), cases, runner).iterator();
    List<Formula> choice = new ArrayList<>();
    for (StrategyCase each : cases) {
      Map<Atom, Formula> decided = results.next();
      circuit.add(inMain, each.when(), decided);
      if (preference == Preference.SMALL) {
        for (Atom signal : circuit.own) {
          Formula value = decided.getOrDefault(signal, Formula.FALSE);
          choice.add(Formulas.implies(each.when(), Formulas.iff(signal, value)));
        }
      }
    }
    return new Result(circuit.finish(deciding.sequence()), Formulas.and(choice));
  }

  /**
   * Each of the player's signals as a predicate on the registers and the other player's signals,
   * for a circuit that has the registers already.
   *
   * @param layers those of the strategy, or with fewer moves
   */
  public static Map<Atom, Formula> predicates(
      GameGraph graph, WinningStrategy strategy, List<WinningStrategy.Layer> layers) {
    CaseDecisions deciding =
        new CaseDecisions(graph, strategy, Preference.QUIET, KnownOutputs.NONE);
    Map<Atom, Formula> predicates = new HashMap<>();
    for (WinningStrategy.Layer layer : layers) {
      Map<Atom, Formula> decided = deciding.of(layer);
      Map<Atom, Formula> earlier = new HashMap<>();
      Substitution resolving = new Substitution(atom -> earlier.getOrDefault(atom, atom));
      for (Atom signal : deciding.sequence()) {
        Formula value = resolving.apply(decided.getOrDefault(signal, Formula.FALSE));
        earlier.put(signal, value);
        predicates.put(
            signal,
            Formulas.ifThenElse(
                layer.active(), value, predicates.getOrDefault(signal, Formula.FALSE)));
      }
    }
    return predicates;
  }

  /** Returns the literal of a play that is still in the first layer. */
  private int addLaterLayers(CaseDecisions deciding) {
    int untaken = Circuit.TRUE;
    for (WinningStrategy.Layer layer :
        Lists.reverse(strategy.layers().subList(1, strategy.layers().size()))) {
      add(untaken, layer.active(), deciding.of(layer));
      untaken = builder.and(untaken, CircuitBuilder.not(gates.applyAsInt(layer.active())));
    }
    return untaken;
  }

  private void add(int untaken, Formula when, Map<Atom, Formula> values) {
    int active = builder.and(untaken, gates.applyAsInt(when));
    caseCount++;
    values.forEach((signal, value) -> decisions.get(signal).add(new Decision(active, value)));
  }

  private HintedCircuit finish(List<Atom> sequence) {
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
}
