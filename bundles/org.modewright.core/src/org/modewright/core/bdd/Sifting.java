package org.modewright.core.bdd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.modewright.core.task.Cancellation;

/**
 * One pass of Rudell's sifting (ICCAD 1993): each block of variables in turn moves through the
 * order, and stays where the table was smallest. Numbers first move as a whole, as in group sifting
 * (Panda and Somenzi, ICCAD 1995), since one bit alone seldom gains by leaving the others.
 */
final class Sifting {
  /**
   * A block stops moving one way once the table has grown by a thirtieth. CUDD allows a fifth,
   * which costs more than it finds from a good first order.
   */
  private static final int GROWTH_DIVISOR = 30;

  /** A block that saves a hundredth of the nodes shows that the pass is still worth its work. */
  private static final int GAIN_DIVISOR = 100;

  /**
   * Smaller BDDs save time beyond proportion. With this power, a sixth fewer nodes pay for twice
   * the work.
   */
  private static final int REWARD = 4;

  /** On the way to a better order the table may grow, but not without end. */
  private static final int GATHERING_GROWTH = 8;

  private final NodeTable table;
  private final Blocks known;
  private final LevelExchange levels;

  /** What moves as one, from the top down. */
  private List<int[]> blocks;

  private long budget;

  /**
   * Prepares a pass over a table that has just been collected.
   *
   * @param references how often each node is used
   */
  Sifting(NodeTable table, int[] references, Blocks known) {
    this.table = table;
    this.known = known;
    levels = new LevelExchange(table, references);
    blocks = known.inOrder(table);
  }

  /**
   * Sifts, and returns the work done.
   *
   * @param patience how much work without a gain ends the pass; gains raise what it may take in all
   * @param budget the most that it may take, but for the way back of one block
   */
  long run(long patience, long budget, Cancellation cancellation) {
    this.budget = budget;
    blocks = known.withNumbersJoined(table);
    siftEach(block -> true, patience, cancellation);
    blocks = known.inOrder(table);
    siftEach(known::isOfNumber, patience / 2, cancellation);
    return levels.steps();
  }

  /** Those that earlier passes did not get to go first, and then those with most nodes. */
  private void siftEach(Predicate<int[]> wanted, long patience, Cancellation cancellation) {
    List<int[]> pending = new ArrayList<>(blocks);
    pending.removeIf(wanted.negate().or(block -> levels.size(block) == 0));
    pending.sort(
        Comparator.comparingInt(known::lastSifted).thenComparingInt(block -> -levels.size(block)));
    long start = levels.steps();
    long lastGain = start;
    int sizeAtStart = table.used();
    int sizeAtLastGain = table.used();
    for (int[] block : pending) {
      if (levels.steps() > budget
          || levels.steps() - lastGain > patience
          || levels.steps() - start
              > patience * Math.pow((double) sizeAtStart / table.used(), REWARD)) {
        break;
      }
      cancellation.check();
      sift(blocks.indexOf(block));
      known.noteSifted(block);
      if (table.used() < sizeAtLastGain - sizeAtLastGain / GAIN_DIVISOR) {
        lastGain = levels.steps();
        sizeAtLastGain = table.used();
      }
    }
  }

  /**
   * Puts the blocks of these variables side by side, in this order, where the lowest of them is.
   * Puts them back if that makes the table larger. Returns the work done.
   */
  long gather(List<Integer> variables, Cancellation cancellation) {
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
    Deque<Integer> undo = new ArrayDeque<>();
    for (int place = wanted.size() - 1; place >= 0; place--) {
      cancellation.check();
      for (int at = blocks.indexOf(wanted.get(place));
          at < place && table.used() <= (long) GATHERING_GROWTH * size;
          at++) {
        move(at, at + 1);
        undo.push(at);
      }
    }
    if (table.used() > size) {
      undo.forEach(at -> move(at, at + 1));
    }
    return levels.steps();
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
          && levels.steps() <= budget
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
      levels.exchange(above, below);
      blocks.set(upper, below);
      blocks.set(upper + 1, above);
    }
    return to;
  }
}
