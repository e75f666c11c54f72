package org.modewright.controller.program;

import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdds;

/** A number of BDD steps for a series of optional tasks, of which no one task may take all. */
final class Budget {
  private final Bdds bdds;
  private final long perTask;
  private long left;

  Budget(Bdds bdds, long total, long perTask) {
    this.bdds = bdds;
    this.left = total;
    this.perTask = perTask;
  }

  /** The task's result; empty if it has none, or costs too much. */
  <T> Optional<T> attempt(Supplier<Optional<T>> task) {
    if (left <= 0) {
      return Optional.empty();
    }
    long before = bdds.work();
    Optional<T> result = bdds.within(Math.min(left, perTask), task).flatMap(found -> found);
    left -= bdds.work() - before;
    return result;
  }
}
