package org.modewright.core.bdd;

import java.util.List;
import java.util.Optional;
import org.modewright.core.task.Cancellation;

/**
 * Decides when to collect garbage and when to reorder. It goes by counts of nodes and steps, never
 * by time. Sifting starts when the live nodes have doubled, or when operations have cost about what
 * a pass would; a pass that gains nothing stops after half the work that they took.
 */
final class Housekeeping {
  /** Below this many nodes, any order is quick enough. */
  static final int FIRST_REORDERING = 1 << 13;

  /** Collecting empties the cache, so a table may hold several times its live nodes. */
  private static final int SLACK = 4;

  private static final int PATIENCE_DIVISOR = 2;

  private final NodeTable table;
  private final Operations operations;
  private final List<Bdd> handles;
  private final Optional<Blocks> blocks;
  private final Cancellation cancellation;
  private final int least;
  private long collectAt;
  private long reorderAt;
  private long leastAllowance;
  private long live;
  private long workAtLastPass;
  private long workBetweenPasses;

  private int passes;
  private boolean frozen;
  private long postponedUntil;

  /**
   * Looks after a table.
   *
   * @param blocks empty for an order that stays as it is
   * @param least the number of nodes below which nothing is done
   */
  Housekeeping(
      NodeTable table,
      Operations operations,
      List<Bdd> handles,
      Optional<Blocks> blocks,
      int least,
      Cancellation cancellation) {
    this.table = table;
    this.operations = operations;
    this.handles = handles;
    this.blocks = blocks;
    this.least = least;
    this.cancellation = cancellation;
    collectAt = (long) SLACK * least;
    reorderAt = least;
    leastAllowance = (long) SLACK * least;
  }

  /** Forbids reordering or allows it, and returns how it was. */
  boolean freeze(boolean forbidden) {
    boolean before = frozen;
    frozen = forbidden;
    return before;
  }

  void postponeUntil(long steps) {
    postponedUntil = steps;
  }

  int least() {
    return least;
  }

  int passes() {
    return passes;
  }

  /** How many nodes the table may hold before the next operation is given up for a reordering. */
  long allowance(int attempt) {
    if (blocks.isEmpty() || frozen) {
      return Long.MAX_VALUE;
    }
    // While sifting is put off, only an operation that would outlast that time is given up.
    long postponed = attempt == 0 ? postponedUntil - operations.steps() : 0;
    return table.used() + Math.max(postponed, Math.max(leastAllowance, 2 * live) << (2 * attempt));
  }

  void beforeOperation() {
    if (table.used() > collectAt) {
      int[] references = collect();
      long since = operations.steps() - workAtLastPass;
      if (mayReorder()
          && (live > reorderAt
              || since > Math.max(workBetweenPasses, live * table.variableCount()))) {
        reorder(references);
      }
    }
  }

  /** After an operation has overflowed. */
  void reorder() {
    int[] references = collect();
    long before = live;
    reorder(references);
    // If the order was not at fault, such operations just are that large.
    if (live > before - before / SLACK) {
      leastAllowance = Math.min(2 * leastAllowance, NodeTable.MAX_NODES);
    }
  }

  /** See {@link Sifting#gather}. */
  void gather(List<Integer> variables) {
    if (mayReorder()) {
      operations.charge(
          new Sifting(table, collect(), blocks.orElseThrow()).gather(variables, cancellation));
      noteSize();
    }
  }

  private boolean mayReorder() {
    return blocks.isPresent() && !frozen && operations.steps() >= postponedUntil;
  }

  private int[] collect() {
    int[] roots = new int[handles.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = handles.get(i).edge();
    }
    int[] references = table.collect(roots);
    operations.forget();
    noteSize();
    return references;
  }

  private void reorder(int[] references) {
    long since = operations.steps() - workAtLastPass;
    long work =
        new Sifting(table, references, blocks.orElseThrow())
            .run(
                since / PATIENCE_DIVISOR,
                operations.stepLimit() - operations.steps(),
                cancellation);
    operations.charge(work);
    passes++;
    long before = live;
    noteSize();

    reorderAt = Math.max(least, 2 * live);
    workAtLastPass = operations.steps();
    // An order that sifting cannot improve is looked at ever more rarely.
    workBetweenPasses = live > before - before / SLACK ? 2 * since : 0;
  }

  private void noteSize() {
    live = table.used();
    long room =
        Math.min(
            SLACK * Math.max(least, live), Math.max(live + live / 2, NodeTable.MAX_NODES / SLACK));
    // Collecting takes time for the whole table, so a large one may fill up again first.
    collectAt = Math.max(Math.max(room, table.capacity() / SLACK), live + handles.size());
  }
}
