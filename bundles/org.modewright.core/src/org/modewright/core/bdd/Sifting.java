package org.modewright.core.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.modewright.core.task.Cancellation;

/**
 * One pass of Rudell's sifting (ICCAD 1993): each block of variables in turn moves through the
 * order, and stays where the table was smallest. Every edge keeps its meaning.
 */
final class Sifting {
  /**
   * A block stops moving one way once the table has grown by a tenth. CUDD allows a fifth, which
   * costs more than it finds from a good first order.
   */
  private static final int GROWTH_DIVISOR = 10;

  /** A block that saves a hundredth of the nodes shows that the pass is still worth its work. */
  private static final int GAIN_DIVISOR = 100;

  /**
   * Smaller BDDs save time beyond proportion. With this power, a tenth fewer nodes pay for twice
   * the work.
   */
  private static final int REWARD = 8;

  private final NodeTable table;
  private final List<int[]> blocks = new ArrayList<>();
  private final int[][] members;
  private final int[] sizes;
  private int[] references;
  private long work;

  /**
   * Prepares a pass over a table that has just been collected.
   *
   * @param references how often each node is used
   * @param blockOf by variable; neighbours with the same number move together
   */
  Sifting(NodeTable table, int[] references, List<Integer> blockOf) {
    this.table = table;
    this.references = references;
    members = new int[table.variableCount() + 1][0];
    sizes = new int[members.length];
    for (int index = 1; index < references.length; index++) {
      if (references[index] > 0) {
        enlist(index);
      }
    }
    for (int level = 0, start = 0; level < table.variableCount(); level++) {
      if (level + 1 == table.variableCount()
          || !blockOf
              .get(table.variableAt(level))
              .equals(blockOf.get(table.variableAt(level + 1)))) {
        int[] block = new int[level + 1 - start];
        for (int i = 0; i < block.length; i++) {
          block[i] = table.variableAt(start++);
        }
        blocks.add(block);
      }
    }
  }

  /**
   * Sifts the blocks with most nodes first, and returns the work done.
   *
   * @param patience how much work without a gain ends the pass; gains raise what it may take in all
   */
  long run(long patience, Cancellation cancellation) {
    List<int[]> pending = new ArrayList<>(blocks);
    pending.sort(Comparator.comparingInt(block -> -size(block)));
    long lastGain = 0;
    int sizeAtStart = table.used();
    int sizeAtLastGain = table.used();
    for (int[] block : pending) {
      if (size(block) == 0
          || work - lastGain > patience
          || work > patience * Math.pow((double) sizeAtStart / table.used(), REWARD)) {
        break;
      }
      cancellation.check();
      sift(blocks.indexOf(block));
      if (table.used() < sizeAtLastGain - sizeAtLastGain / GAIN_DIVISOR) {
        lastGain = work;
        sizeAtLastGain = table.used();
      }
    }
    return work;
  }

  /**
   * Puts the blocks of these variables side by side, in this order, where the lowest of them is.
   * Puts them back if that makes the table larger. Returns the work done.
   */
  long gather(List<Integer> variables) {
    List<int[]> before = List.copyOf(blocks);
    int size = table.used();
    List<int[]> chosen =
        variables.stream()
            .map(
                variable ->
                    before.stream()
                        .filter(
                            block -> Arrays.stream(block).anyMatch(member -> member == variable))
                        .findFirst()
                        .orElseThrow())
            .distinct()
            .toList();
    List<int[]> wanted = new ArrayList<>(before);
    wanted.removeAll(chosen);
    wanted.addAll(
        chosen.stream().mapToInt(before::indexOf).max().orElseThrow() + 1 - chosen.size(), chosen);
    arrange(wanted);
    if (table.used() > size) {
      arrange(before);
    }
    return work;
  }

  private void arrange(List<int[]> wanted) {
    for (int place = wanted.size() - 1; place >= 0; place--) {
      move(blocks.indexOf(wanted.get(place)), place);
    }
  }

  private int size(int[] block) {
    int size = 0;
    for (int variable : block) {
      size += sizes[variable];
    }
    return size;
  }

  private void sift(int start) {
    int at = start;
    int best = start;
    int least = table.used();
    int nearer = 2 * start < blocks.size() ? -1 : 1;
    for (int direction : new int[] {nearer, -nearer}) {
      at = move(at, start);
      while (at + direction >= 0
          && at + direction < blocks.size()
          && table.used() <= least + least / GROWTH_DIVISOR) {
        at = move(at, at + direction);
        if (table.used() < least) {
          least = table.used();
          best = at;
        }
      }
    }
    move(at, best);
  }

  private int move(int from, int to) {
    for (int at = from; at != to; at += Integer.signum(to - from)) {
      int upper = to > from ? at : at - 1;
      int[] above = blocks.get(upper);
      int[] below = blocks.get(upper + 1);
      for (int rising : below) {
        for (int i = above.length - 1; i >= 0; i--) {
          swap(above[i], rising);
        }
      }
      blocks.set(upper, below);
      blocks.set(upper + 1, above);
    }
    return to;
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
