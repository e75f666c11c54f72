package org.modewright.core.bdd;

/** A set of BDD variables to quantify. Keep and reuse it: cached results belong to the instance. */
public final class Variables {
  private final int[] members;
  private final boolean[] contained;
  private final int tag;
  private int lastLevel;
  private int orderVersion = -1;

  Variables(int[] members, int variableCount, int tag) {
    this.members = members;
    this.tag = tag;
    contained = new boolean[variableCount + 1];
    for (int member : members) {
      contained[member] = true;
    }
  }

  boolean contains(int variable) {
    return variable < contained.length && contained[variable];
  }

  /** The level of the lowest member, below which an operation can stop. */
  int lastLevel(NodeTable table) {
    if (orderVersion != table.orderVersion()) {
      orderVersion = table.orderVersion();
      lastLevel = -1;
      for (int member : members) {
        lastLevel = Math.max(lastLevel, table.levelOf(member));
      }
    }
    return lastLevel;
  }

  int tag() {
    return tag;
  }
}
