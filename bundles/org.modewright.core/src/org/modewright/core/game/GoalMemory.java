package org.modewright.core.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Binary;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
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
  private final Map<ZielonkaTree.Node, List<Atom>> counters = new HashMap<>();
  private final Map<Atom, Formula> registers = new LinkedHashMap<>();

  GoalMemory(Bdds bdds) {
    this.bdds = bdds;
  }

  /** What each of its registers is set to. */
  Map<Atom, Formula> registers() {
    return registers;
  }

  /** The values of the memory at which it is this child's turn. */
  Bdd isTurnOf(ZielonkaTree.Node node, int child) {
    List<Formula> choices =
        IntStream.range(0, node.branches().size())
            .mapToObj(each -> Formulas.constant(each == child))
            .toList();
    return bdds.of(Binary.select(counters.computeIfAbsent(node, this::counter), choices));
  }

  private List<Atom> counter(ZielonkaTree.Node node) {
    List<ZielonkaTree.Branch> branches = node.branches();
    int first = bdds.order().size();
    List<Atom> bits =
        IntStream.range(0, Binary.width(branches.size() - 1))
            .mapToObj(bit -> Atom.named("#goal" + (first + bit)))
            .toList();
    for (int bit = 0; bit < bits.size(); bit++) {
      List<Formula> values = new ArrayList<>();
      for (int child = 0; child < branches.size(); child++) {
        values.add(
            Formulas.ifThenElse(
                branches.get(child).leaving(),
                Formulas.constant(((child + 1) % branches.size() >> bit & 1) == 1),
                Formulas.constant((child >> bit & 1) == 1)));
      }
      bdds.addOnTop(List.of(bits.get(bit), Machine.primed(bits.get(bit))));
      registers.put(bits.get(bit), Binary.select(bits, values));
    }
    return bits;
  }
}
