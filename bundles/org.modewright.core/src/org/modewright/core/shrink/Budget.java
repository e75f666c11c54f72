package org.modewright.core.shrink;

import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.task.Cancellation;

/**
 * The work that a search may still do, in operations on a word: some hundred million a second. It
 * counts no time, so a result is the same from run to run.
 */
final class Budget {
  /** A step of a BDD operation takes about as long as so many operations on words. */
  static final int PER_BDD_STEP = 30;

  private final Optional<Budget> whole;
  private final Cancellation cancellation;
  private final long granted;
  private long left;

  Budget(long work, Cancellation cancellation) {
    this(work, Optional.empty(), cancellation);
  }

  private Budget(long work, Optional<Budget> whole, Cancellation cancellation) {
    granted = work;
    left = work;
    this.whole = whole;
    this.cancellation = cancellation;
  }

  /** At most so much of this one. */
  Budget part(long work) {
    return new Budget(Math.min(work, left), Optional.of(this), cancellation);
  }

  long granted() {
    return granted;
  }

  long left() {
    return left;
  }

  boolean isSpent() {
    return left <= 0;
  }

  void spend(long work) {
    left -= work;
    if (whole.isPresent()) {
      whole.get().spend(work);
    }
  }

  /** The result of work on BDDs; empty if it takes more than is left. */
  <T> Optional<T> attempt(Bdds bdds, Supplier<T> work) {
    cancellation.check();
    long before = bdds.work();
    Optional<T> result = isSpent() ? Optional.empty() : bdds.within(left / PER_BDD_STEP, work);
    spend((bdds.work() - before) * PER_BDD_STEP);
    return result;
  }
}
