package org.modewright.core.bdd;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which variables of a family move together when it is reordered. A block is known by its first.
 */
final class Blocks {
  private final Map<Integer, int[]> byFirst = new HashMap<>();

  /** For the variables that are bits of a number, one of its bits. */
  private final Map<Integer, Integer> numberOf = new HashMap<>();

  /** For each run of variables that has been sifted, when that last was. */
  private final Map<List<Integer>, Integer> lastSifted = new HashMap<>();

  private int sifted;

  /** Variables that stand side by side in this order, and always will. */
  void add(int[] block) {
    byFirst.put(block[0], block);
  }

  void addNumber(List<Integer> bits) {
    bits.forEach(bit -> numberOf.put(bit, bits.get(0)));
  }

  /** The blocks, from the top down. */
  List<int[]> inOrder(NodeTable table) {
    List<int[]> blocks = new ArrayList<>();
    for (int level = 0; level < table.variableCount(); ) {
      int[] block = byFirst.get(table.variableAt(level));
      blocks.add(block);
      level += block.length;
    }
    return blocks;
  }

  /** The same, with neighbours that belong to one number joined. */
  List<int[]> withNumbersJoined(NodeTable table) {
    List<int[]> joined = new ArrayList<>();
    int previous = 0;
    for (int[] block : inOrder(table)) {
      int number = number(block);
      joined.add(
          number != 0 && number == previous
              ? Ints.concat(joined.remove(joined.size() - 1), block)
              : block);
      previous = number;
    }
    return joined;
  }

  boolean isOfNumber(int[] block) {
    return number(block) != 0;
  }

  /** Less for a block that has waited longer for its turn. */
  int lastSifted(int[] block) {
    return lastSifted.getOrDefault(Ints.asList(block), 0);
  }

  void noteSifted(int[] block) {
    lastSifted.put(Ints.asList(block), ++sifted);
  }

  /** 0 if it has no bit of one. */
  private int number(int[] block) {
    int number = 0;
    for (int variable : block) {
      number = numberOf.getOrDefault(variable, number);
    }
    return number;
  }
}
