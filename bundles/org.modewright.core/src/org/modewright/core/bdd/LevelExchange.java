package org.modewright.core.bdd;

import java.util.Arrays;

/** Exchanges neighbouring variables of a table in place. Every edge keeps its meaning. */
final class LevelExchange {
  /** Nodes are visited in lists here, several times as fast as an operation takes its steps. */
  private static final int VISITS_PER_STEP = 4;

  private final NodeTable table;
  private final int[][] members;
  private final int[] sizes;
  private int[] references;
  private long work;

  /**
   * For a table that has just been collected.
   *
   * @param references how often each node is used
   */
  LevelExchange(NodeTable table, int[] references) {
    this.table = table;
    this.references = references;
    members = new int[table.variableCount() + 1][0];
    sizes = new int[members.length];
    for (int index = 1; index < references.length; index++) {
      if (references[index] > 0) {
        enlist(index);
      }
    }
  }

  /** The work so far, in steps of an operation. */
  long steps() {
    return work / VISITS_PER_STEP;
  }

  /** How many nodes test the variables. */
  int size(int[] variables) {
    int size = 0;
    for (int variable : variables) {
      size += sizes[variable];
    }
    return size;
  }

  /** Exchanges a run of variables with the one just below it. */
  void exchange(int[] above, int[] below) {
    for (int rising : below) {
      for (int i = above.length - 1; i >= 0; i--) {
        swap(above[i], rising);
      }
    }
  }

  /**
   * Exchanges x with y, which is just below: x ? (y ? d : c) : (y ? b : a) is rewritten in place.
   */
  private void swap(int x, int y) {
    int level = table.levelOf(x);
    int count = sizes[x];
    work++;
    if (count > 0 && sizes[y] > 0) {
      work += count;
      table.reserve(2 * count);
      if (references.length < table.capacity()) {
        references = Arrays.copyOf(references, table.capacity());
      }
      // Those that test y next come first; they become nodes of y.
      int[] list = members[x];
      int[] affected = null;
      int changing = 0;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int edge = list[i] << 1;
        if (table.variable(table.low(edge)) == y || table.variable(table.high(edge)) == y) {
          affected = affected == null ? new int[count - i] : affected;
          affected[changing++] = list[i];
        } else {
          list[kept++] = list[i];
        }
      }
      sizes[x] = kept;
      for (int i = 0; i < changing; i++) {
        rewrite(affected[i], x, y);
      }
      if (changing > 0) {
        work += 2L * changing;
        sweep(y);
      }
    }
    table.place(y, level);
    table.place(x, level + 1);
  }

  private void rewrite(int index, int x, int y) {
    int low = table.low(index << 1);
    int high = table.high(index << 1);
    boolean lowTests = table.variable(low) == y;
    boolean highTests = table.variable(high) == y;
    int ifOff = used(x, lowTests ? table.low(low) : low, highTests ? table.low(high) : high);
    int ifOn = used(x, lowTests ? table.high(low) : low, highTests ? table.high(high) : high);
    references[low >> 1]--;
    references[high >> 1]--;
    table.unlink(index);
    table.link(index, y, ifOff, ifOn);
    enlist(index);
  }

  /** The node, counted as used once more. */
  private int used(int variable, int low, int high) {
    int before = table.used();
    int edge = table.node(variable, low, high);
    if (table.used() > before) {
      references[low >> 1]++;
      references[high >> 1]++;
      enlist(edge >> 1);
    }
    references[edge >> 1]++;
    return edge;
  }

  /** Frees the variable's unused nodes. Their children live on under the new nodes. */
  private void sweep(int variable) {
    int[] list = members[variable];
    int kept = 0;
    for (int i = 0; i < sizes[variable]; i++) {
      int index = list[i];
      if (references[index] > 0) {
        list[kept++] = index;
      } else {
        references[table.low(index << 1) >> 1]--;
        references[table.high(index << 1) >> 1]--;
        table.unlink(index);
        table.release(index);
      }
    }
    sizes[variable] = kept;
  }

  private void enlist(int index) {
    int variable = table.variable(index << 1);
    if (sizes[variable] == members[variable].length) {
      members[variable] = Arrays.copyOf(members[variable], 2 * sizes[variable] + 4);
    }
    members[variable][sizes[variable]++] = index;
  }
}
