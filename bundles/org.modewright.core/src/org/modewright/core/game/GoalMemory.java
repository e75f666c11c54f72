package org.modewright.core.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Binary;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * The memory that a strategy needs besides the automaton's registers. At each node of the Zielonka
 * tree that its player wins, it pursues the children in turn, and moves on from one when a step has
 * a colour that this child lacks.
 */
final class GoalMemory {
  private final Bdds bdds;

  /** Nodes whose children lack the same colours count alike, and so share a counter. */
  private final Map<List<Formula>, List<Atom>> counters = new LinkedHashMap<>();

  private final Map<Atom, Formula> registers = new LinkedHashMap<>();

  GoalMemory(Bdds bdds) {
    this.bdds = bdds;
  }

  /** What each of its registers is set to. */
  Map<Atom, Formula> registers() {
    return registers;
  }

  /**
   * The values of the memory at which it is this turn.
   *
   * @param leaving for each turn, the predicate of the steps that end it
   */
  Bdd isTurnOf(List<Formula> leaving, int turn) {
    List<Formula> choices =
        IntStream.range(0, leaving.size())
            .mapToObj(each -> Formulas.constant(each == turn))
            .toList();
    return bdds.of(Binary.select(counters.computeIfAbsent(leaving, this::counter), choices));
  }

  /** The registers of the counter with the most turns; none if none was needed. */
  List<Atom> longestCounter() {
    return counters.entrySet().stream()
        .max(Comparator.comparingInt(each -> each.getKey().size()))
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }

  /** Each counter, with the steps that end its turns. */
  List<Legend.Turn> legend() {
    return counters.entrySet().stream()
        .map(each -> new Legend.Turn(each.getValue(), each.getKey()))
        .toList();
  }

  private List<Atom> counter(List<Formula> leaving) {
    int first = bdds.order().size();
    List<Atom> bits =
        IntStream.range(0, Binary.width(leaving.size() - 1))
            .mapToObj(bit -> Atom.named("#goal" + (first + bit)))
            .toList();
    for (int bit = 0; bit < bits.size(); bit++) {
      List<Formula> values = new ArrayList<>();
      for (int turn = 0; turn < leaving.size(); turn++) {
        values.add(
            Formulas.ifThenElse(
                leaving.get(turn),
                Formulas.constant(((turn + 1) % leaving.size() >> bit & 1) == 1),
                Formulas.constant((turn >> bit & 1) == 1)));
      }
      bdds.addOnTop(List.of(bits.get(bit), Machine.primed(bits.get(bit))));
      registers.put(bits.get(bit), Binary.select(bits, values));
    }
    return bits;
  }
}
