package org.modewright.tlsf.repair;

import java.util.OptionalLong;
import java.util.function.LongPredicate;

/** Finds the least number with a property that larger numbers tend to keep. */
final class Bisection {
  /** The first few are all tried, since an exact delay may work for one value alone. */
  private static final int ONE_BY_ONE = 4;

  private Bisection() {}

  /** From 1 to the limit, in steps that double and then halve. The result has the property. */
  static OptionalLong least(long limit, LongPredicate property) {
    long failed = 0;
    while (failed < limit) {
      long next = failed < ONE_BY_ONE ? failed + 1 : Math.min(limit, 2 * failed);
      if (property.test(next)) {
        return OptionalLong.of(between(failed, next, property));
      }
      failed = next;
    }
    return OptionalLong.empty();
  }

  /** The least number above one that lacks the property, up to one that has it. */
  static long between(long without, long with, LongPredicate property) {
    long low = without;
    long high = with;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (property.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
