package org.modewright.solvers.parity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Binary;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.solve.Solution;
import org.modewright.core.task.Cancellation;
import org.modewright.solvers.format.FormatException;
import org.modewright.solvers.format.ParityAutomaton;
import org.modewright.solvers.format.ParityAutomaton.Edge;
import org.modewright.solvers.format.Signals;

/**
 * Synthesizes from a deterministic parity automaton. Its state is kept in registers as a binary
 * number, so that the core's game solver takes it like any other automaton.
 */
public final class ParitySynthesis {
  private static final Atom STARTED = Atom.named("#started");

  /**
   * The edges that leave each state, with the start and state 0 exchanged, since registers start
   * off.
   */
  private final List<List<Edge>> states;

  private final List<Atom> bits;

  private ParitySynthesis(ParityAutomaton automaton) {
    int start = automaton.start().orElseThrow();
    IntUnaryOperator exchanged = state -> state == start ? 0 : state == 0 ? start : state;
    states =
        IntStream.range(0, automaton.states().size())
            .mapToObj(
                state ->
                    automaton.states().get(exchanged.applyAsInt(state)).stream()
                        .map(
                            edge ->
                                new Edge(
                                    edge.label(),
                                    exchanged.applyAsInt(edge.target()),
                                    edge.priority()))
                        .toList())
            .toList();
    bits =
        IntStream.range(0, Binary.width(states.size() - 1))
            .mapToObj(bit -> Atom.named("#state" + bit))
            .toList();
  }

  /**
   * Solves the game, and extracts a controller if the system wins. Needs a deep stack.
   *
   * @throws FormatException if the automaton is not deterministic
   */
  public static Solution solve(
      ParityAutomaton automaton, Signals signals, Cancellation cancellation)
      throws FormatException {
    if (automaton.start().isEmpty()) {
      return new Solution.Unrealizable();
    }
    requireDeterminism(automaton, cancellation);
    SynthesisGame game = new ParitySynthesis(automaton).game(signals, cancellation);
    return game.isWon()
        ? new Solution.Realizable(StrategyCircuit.of(game.graph(), game.strategy()).circuit())
        : new Solution.Unrealizable();
  }

  private static void requireDeterminism(ParityAutomaton automaton, Cancellation cancellation)
      throws FormatException {
    Bdds bdds = new Bdds(automaton.propositions(), cancellation);
    for (int state = 0; state < automaton.states().size(); state++) {
      cancellation.check();
      Bdd taken = bdds.constant(false);
      for (Edge edge : automaton.states().get(state)) {
        Bdd label = bdds.of(edge.label());
        if (taken.intersects(label)) {
          throw new FormatException("state " + state + " is not deterministic");
        }
        taken = taken.or(label);
      }
    }
  }

  private SynthesisGame game(Signals signals, Cancellation cancellation) {
    Map<Atom, Formula> registers = new LinkedHashMap<>();
    for (int i = 0; i < bits.size(); i++) {
      int bit = i;
      registers.put(bits.get(i), taking(edge -> (edge.target() >> bit & 1) == 1));
    }
    registers.put(STARTED, Formula.TRUE);
    SymbolicAutomaton automaton =
        new SymbolicAutomaton(
            signals.inputs(),
            signals.outputs(),
            registers,
            STARTED,
            Map.of(),
            List.of(),
            List.of(bits),
            List.of(Formulas.not(Binary.atLeast(bits, states.size()))),
            List.of(),
            List.of(),
            List.of(),
            UnaryOperator.identity());
    List<Condition> levels =
        new ArrayList<>(Collections.nCopies(Levels.GUARANTEES, Condition.NONE));
    levels.add(new Condition(List.of(taking(edge -> true)), acceptance()));
    return new SynthesisGame(new GameGraph(automaton, cancellation), levels, cancellation);
  }

  /** Inf(0) || (Fin(1) && (Inf(2) || ...)), over the priorities that occur. */
  private Acceptance acceptance() {
    Acceptance acceptance = Acceptance.constant(false);
    for (int priority :
        states.stream()
            .flatMap(List::stream)
            .map(Edge::priority)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList()) {
      Formula seen = taking(edge -> edge.priority() == priority);
      acceptance =
          priority % 2 == 0
              ? new Acceptance.Any(List.of(new Acceptance.Inf(seen), acceptance))
              : new Acceptance.All(List.of(new Acceptance.Fin(seen), acceptance));
    }
    return acceptance;
  }

  /** The steps that take one of the chosen edges. */
  private Formula taking(Predicate<Edge> chosen) {
    return Binary.select(
        bits,
        states.stream()
            .map(edges -> Formulas.or(edges.stream().filter(chosen).map(Edge::label).toList()))
            .toList());
  }
}
