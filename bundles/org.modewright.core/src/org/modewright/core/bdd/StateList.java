package org.modewright.core.bdd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The states of a circuit that have been found so far, numbered from 0, in which all is off. */
public final class StateList {
  private final List<BitSet> states = new ArrayList<>(List.of(new BitSet()));
  private final Map<BitSet, Integer> numbers = new HashMap<>(Map.of(new BitSet(), 0));

  public int size() {
    return states.size();
  }

  /** The bits that are on in a state. The caller must not change them. */
  public BitSet get(int number) {
    return states.get(number);
  }

  /**
   * Splits the inputs by the state that they lead to, and adds the new states.
   *
   * @param next for each bit of the state, the inputs that turn it on
   * @param edge takes each state's number with its inputs, and says whether to go on
   * @return whether it always did
   */
  public boolean split(Bdd inputs, List<Bdd> next, BiPredicate<Integer, Bdd> edge) {
    for (Bdd left = inputs; !left.isFalse(); ) {
      BitSet successor = new BitSet();
      Bdd part = left;
      for (int i = 0; i < next.size(); i++) {
        boolean on = part.implies(next.get(i));
        successor.set(i, on);
        part = on || !part.intersects(next.get(i)) ? part : part.andNot(next.get(i));
      }
      if (!edge.test(number(successor), part)) {
        return false;
      }
      left = left.andNot(part);
    }
    return true;
  }

  private int number(BitSet state) {
    return numbers.computeIfAbsent(
        state,
        unused -> {
          states.add(state);
          return states.size() - 1;
        });
  }
}
