package org.modewright.core.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/**
 * The textbook Büchi automaton of a formula, state by state. A state has a value for each temporal
 * subformula: the last one for a past operator, the present one for a future operator. It takes the
 * formula as written, windows spelled out, and shares no code with the product.
 */
public final class ExplicitAutomaton {
  /** A transition. A run is accepted if it takes accepting ones infinitely often. */
  public record Edge(int target, boolean accepting) {}

  private record Move(int future, int past, int goals) {}

  private final List<Atom> atoms;
  private final List<Formula> nodes = new ArrayList<>();
  private final Map<Formula, Integer> numbers = new HashMap<>();
  private final List<Formula> future = new ArrayList<>();
  private final List<Formula> past = new ArrayList<>();
  private final List<Formula> fixedPoints = new ArrayList<>();

  /** By state and letter; state 0 is the start. */
  private final List<List<List<Edge>>> edges = new ArrayList<>();

  private ExplicitAutomaton(Formula formula, List<Atom> atoms) {
    this.atoms = atoms;
    collect(formula);
  }

  /** Empty if the formula has more temporal subformulas than given. Bit i of a letter is atom i. */
  public static Optional<ExplicitAutomaton> of(Formula formula, List<Atom> atoms, int most) {
    ExplicitAutomaton automaton = new ExplicitAutomaton(formula, atoms);
    if (automaton.future.size() + automaton.past.size() > most) {
      return Optional.empty();
    }
    automaton.explore();
    BitSet live =
        live(
            automaton.edges.stream()
                .map(all -> all.stream().flatMap(List::stream).toList())
                .toList());
    automaton.edges.forEach(
        all -> all.forEach(each -> each.removeIf(edge -> !live.get(edge.target()))));
    return Optional.of(automaton);
  }

  public List<Edge> edges(int state, int letter) {
    return edges.get(state).get(letter);
  }

  /** Whether it accepts some run of the circuit, whose signals are the atoms. */
  public boolean acceptsRunOf(Circuit circuit) {
    record State(int own, BitSet latches) {}
    List<State> states = new ArrayList<>(List.of(new State(0, new BitSet())));
    Map<State, Integer> known = new HashMap<>(Map.of(states.get(0), 0));
    List<List<Edge>> product = new ArrayList<>();
    while (product.size() < states.size()) {
      State state = states.get(product.size());
      List<Edge> out = new ArrayList<>();
      for (long seen = 0; seen < 1 << circuit.inputs().size(); seen++) {
        BitSet input = BitSet.valueOf(new long[] {seen});
        Circuit.Reaction reaction = circuit.step(state.latches(), input);
        int letter =
            letter(input, circuit.inputs()) | letter(reaction.outputs(), circuit.outputs());
        for (Edge edge : edges(state.own(), letter)) {
          out.add(
              new Edge(
                  number(new State(edge.target(), reaction.state()), known, states),
                  edge.accepting()));
        }
      }
      product.add(out);
    }
    return live(product).get(0);
  }

  private int letter(BitSet on, List<Atom> signals) {
    return on.stream().map(index -> 1 << atoms.indexOf(signals.get(index))).sum();
  }

  static <T> int number(T state, Map<T, Integer> known, List<T> states) {
    return known.computeIfAbsent(
        state,
        unused -> {
          states.add(state);
          return states.size() - 1;
        });
  }

  /** The states from which some run is accepted. */
  private static BitSet live(List<List<Edge>> graph) {
    BitSet live = new BitSet();
    live.set(0, graph.size());
    while (true) {
      BitSet found = new BitSet();
      for (int before = -1; found.cardinality() > before; ) {
        before = found.cardinality();
        for (int state = graph.size() - 1; state >= 0; state--) {
          for (Edge edge : found.get(state) ? List.<Edge>of() : graph.get(state)) {
            if (found.get(edge.target()) || (edge.accepting() && live.get(edge.target()))) {
              found.set(state);
            }
          }
        }
      }
      if (found.equals(live)) {
        return live;
      }
      live = found;
    }
  }

  private void collect(Formula formula) {
    if (!numbers.containsKey(formula)) {
      formula.operands().forEach(this::collect);
      numbers.put(formula, nodes.size());
      nodes.add(formula);
      Operator operator = formula.operator();
      if (operator.isTemporal()) {
        List<Formula> kept = operator.isPast() ? past : future;
        Formula stored = stored(formula);
        if (!kept.contains(stored)) {
          kept.add(stored);
        }
        if (!operator.isPast() && operator != Operator.NEXT) {
          fixedPoints.add(formula);
        }
      }
    }
  }

  /** The formula whose value at the neighbouring step the operator reads. */
  private static Formula stored(Formula formula) {
    return formula.is(Operator.NEXT) || formula.is(Operator.YESTERDAY)
        ? formula.operand(0)
        : formula;
  }

  private void explore() {
    // The values of the past and of the future formulas, and the goal that is awaited; -1 at the
    // start.
    List<List<Integer>> states = new ArrayList<>(List.of(List.of(-1, -1, 0)));
    Map<List<Integer>, Integer> known = new HashMap<>(Map.of(states.get(0), 0));
    Map<List<Integer>, Map<Integer, List<Move>>> moves = new HashMap<>();
    while (edges.size() < states.size()) {
      List<Integer> state = states.get(edges.size());
      List<List<Edge>> byLetter = new ArrayList<>();
      for (int letter = 0; letter < 1 << atoms.size(); letter++) {
        List<Edge> out = new ArrayList<>();
        for (Move move :
            moves
                .computeIfAbsent(
                    List.of(state.get(0), letter), key -> moves(key.get(0), key.get(1)))
                .getOrDefault(state.get(1), List.of())) {
          int awaited = state.get(2);
          while ((move.goals() >> awaited & 1) == 1) {
            awaited++;
          }
          boolean round = awaited == fixedPoints.size();
          out.add(
              new Edge(
                  number(List.of(move.past(), move.future(), round ? 0 : awaited), known, states),
                  round));
        }
        byLetter.add(out);
      }
      edges.add(byLetter);
    }
  }

  /** For each value of the future formulas now, those that they may have next. */
  private Map<Integer, List<Move>> moves(int before, int letter) {
    Map<Integer, List<Move>> moves = new HashMap<>();
    for (int next = 0; next < 1 << future.size(); next++) {
      boolean[] values = new boolean[nodes.size()];
      Predicate<Formula> holds = formula -> values[numbers.get(formula)];
      for (int i = 0; i < values.length; i++) {
        values[i] = value(nodes.get(i), holds, letter, before, next);
      }
      if (before >= 0 || values[values.length - 1]) {
        Move move =
            new Move(
                next, bits(past, holds), bits(fixedPoints, formula -> isHonest(formula, holds)));
        moves
            .computeIfAbsent(before < 0 ? -1 : bits(future, holds), unused -> new ArrayList<>())
            .add(move);
      }
    }
    return moves;
  }

  private boolean value(
      Formula formula, Predicate<Formula> holds, int letter, int before, int next) {
    List<Formula> parts = formula.operands();
    boolean left = !parts.isEmpty() && holds.test(parts.get(0));
    boolean right = !parts.isEmpty() && holds.test(parts.get(parts.size() - 1));
    boolean beside =
        formula.operator().isTemporal()
            && (formula.operator().isPast()
                ? before >= 0 && (before >> past.indexOf(stored(formula)) & 1) == 1
                : (next >> future.indexOf(stored(formula)) & 1) == 1);
    return switch (formula.operator()) {
      case TRUE, FALSE -> formula.isTrue();
      case ATOM -> (letter >> atoms.indexOf(formula) & 1) == 1;
      case NOT -> !left;
      case AND -> parts.stream().allMatch(holds);
      case OR -> parts.stream().anyMatch(holds);
      case IMPLIES -> !left || right;
      case IFF -> left == right;
      case NEXT, STRONG_NEXT, YESTERDAY -> beside;
      case GLOBALLY -> right && beside;
      case FINALLY, ONCE -> right || beside;
      case UNTIL, WEAK_UNTIL, SINCE -> right || (left && beside);
      case RELEASE -> right && (left || beside);
      case HISTORICALLY -> right && (before < 0 || beside);
      case TRIGGERED -> right && (left || before < 0 || beside);
    };
  }

  /** Whether the value of the fixed point does not just rest on its own at the next step. */
  private static boolean isHonest(Formula formula, Predicate<Formula> holds) {
    boolean left = holds.test(formula.operand(0));
    boolean right = holds.test(formula.operand(formula.operands().size() - 1));
    return switch (formula.operator()) {
      case FINALLY, UNTIL -> !holds.test(formula) || right;
      case WEAK_UNTIL -> holds.test(formula) || !left;
      default -> holds.test(formula) || !right;
    };
  }

  private static int bits(List<Formula> formulas, Predicate<Formula> holds) {
    return IntStream.range(0, formulas.size())
        .filter(i -> holds.test(formulas.get(i)))
        .map(i -> 1 << i)
        .sum();
  }
}
