package org.modewright.core.bdd;

import java.util.Arrays;
import org.modewright.core.task.CapacityException;

/**
 * The unique table of a family of BDDs with complement edges (Brace, Rudell and Bryant, DAC 1990).
 *
 * <p>A function is an edge: twice the index of a node, plus one if it is negated. Node 0 is false,
 * so edges 0 and 1 are the constants. A node's low edge is never negated, which makes the form
 * canonical. Variables count from 1, and a variable's level is its place in the order.
 */
final class NodeTable {
  private static final int VARIABLE = 0;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int NEXT = 3;
  private static final int WIDTH = 4;
  private static final int FIRST_CAPACITY = 1 << 9;

  /**
   * A node, its bucket and its share of the caches take about 40 bytes, and twice that in growth.
   */
  static final long MAX_NODES = Math.min(Runtime.getRuntime().maxMemory() / 100, 1 << 28);

  private int[] nodes = new int[WIDTH * FIRST_CAPACITY];
  private int[] buckets = new int[FIRST_CAPACITY];
  private int[] levels = {Integer.MAX_VALUE};
  private int[] variables = {};
  private int count;
  private int free;
  private int untouched = 1;
  private int used;
  private int orderVersion;

  /** Adds a variable at the level, and returns it. Those from that level on move down. */
  int addVariable(int level) {
    if (count == variables.length) {
      variables = Arrays.copyOf(variables, 2 * count + 8);
      levels = Arrays.copyOf(levels, variables.length + 1);
    }
    for (int at = count++; at > level; at--) {
      place(variables[at - 1], at);
    }
    place(count, level);
    return count;
  }

  /** Only for a change of order that leaves every node below its parents. */
  void place(int variable, int level) {
    variables[level] = variable;
    levels[variable] = level;
    orderVersion++;
  }

  /** Changes whenever the order does. */
  int orderVersion() {
    return orderVersion;
  }

  int variableCount() {
    return count;
  }

  int variableAt(int level) {
    return variables[level];
  }

  int levelOf(int variable) {
    return levels[variable];
  }

  /** The variable that the function tests first; 0 for a constant. */
  int variable(int edge) {
    return nodes[(edge >> 1) * WIDTH];
  }

  /** The level of that variable; below all others for a constant. */
  int level(int edge) {
    return levels[nodes[(edge >> 1) * WIDTH]];
  }

  int low(int edge) {
    return nodes[(edge >> 1) * WIDTH + LOW] ^ (edge & 1);
  }

  int high(int edge) {
    return nodes[(edge >> 1) * WIDTH + HIGH] ^ (edge & 1);
  }

  /** The function "if the variable then high else low", where both lie below the variable. */
  int node(int variable, int low, int high) {
    if (low == high) {
      return low;
    }
    int negated = low & 1;
    int plainLow = low ^ negated;
    int plainHigh = high ^ negated;
    int[] table = nodes;
    for (int index = buckets[bucket(variable, plainLow, plainHigh)];
        index != 0;
        index = table[index * WIDTH + NEXT]) {
      int at = index * WIDTH;
      if (table[at + LOW] == plainLow && table[at + HIGH] == plainHigh && table[at] == variable) {
        return index << 1 | negated;
      }
    }
    int index = allocate();
    link(index, variable, plainLow, plainHigh);
    return index << 1 | negated;
  }

  int used() {
    return used;
  }

  int capacity() {
    return buckets.length;
  }

  /** Makes sure that so many nodes can be made without moving the table. */
  void reserve(int more) {
    while (used + more + 1 >= capacity()) {
      grow();
    }
  }

  /** Gives an unlinked node its content, and enters it in the table. */
  void link(int index, int variable, int low, int high) {
    int at = index * WIDTH;
    int bucket = bucket(variable, low, high);
    nodes[at + VARIABLE] = variable;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    nodes[at + NEXT] = buckets[bucket];
    buckets[bucket] = index;
  }

  /** Takes a node out of the table, to be linked again or released. */
  void unlink(int index) {
    int at = index * WIDTH;
    int bucket = bucket(nodes[at + VARIABLE], nodes[at + LOW], nodes[at + HIGH]);
    if (buckets[bucket] == index) {
      buckets[bucket] = nodes[at + NEXT];
      return;
    }
    int before = buckets[bucket];
    while (nodes[before * WIDTH + NEXT] != index) {
      before = nodes[before * WIDTH + NEXT];
    }
    nodes[before * WIDTH + NEXT] = nodes[at + NEXT];
  }

  /** Frees an unlinked node. */
  void release(int index) {
    nodes[index * WIDTH + VARIABLE] = 0;
    nodes[index * WIDTH + NEXT] = free;
    free = index;
    used--;
  }

  /** Frees every node that the roots do not reach, and returns how often each other one is used. */
  int[] collect(int[] roots) {
    int[] references = new int[capacity()];
    for (int root : roots) {
      reference(root >> 1, references);
    }
    Arrays.fill(buckets, 0);
    free = 0;
    used = untouched - 1;
    for (int index = untouched - 1; index > 0; index--) {
      if (references[index] == 0) {
        release(index);
      } else {
        relink(index);
      }
    }
    return references;
  }

  private void reference(int root, int[] references) {
    for (int index = root; index != 0 && references[index]++ == 0; index = high(index << 1) >> 1) {
      reference(low(index << 1) >> 1, references);
    }
  }

  private int allocate() {
    used++;
    if (free != 0) {
      int index = free;
      free = nodes[index * WIDTH + NEXT];
      return index;
    }
    if (untouched == capacity()) {
      grow();
    }
    return untouched++;
  }

  private void grow() {
    if (2L * capacity() > MAX_NODES) {
      throw new CapacityException();
    }
    int[] larger = new int[2 * capacity()];
    nodes = Arrays.copyOf(nodes, larger.length * WIDTH);
    buckets = larger;
    for (int index = 1; index < untouched; index++) {
      if (nodes[index * WIDTH + VARIABLE] != 0) {
        relink(index);
      }
    }
  }

  private void relink(int index) {
    int at = index * WIDTH;
    link(index, nodes[at + VARIABLE], nodes[at + LOW], nodes[at + HIGH]);
  }

  private int bucket(int variable, int low, int high) {
    return OperationCache.hash(variable, low, high) & (buckets.length - 1);
  }
}
