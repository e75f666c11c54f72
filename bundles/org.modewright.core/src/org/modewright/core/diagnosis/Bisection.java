package org.modewright.core.diagnosis;

import java.util.function.IntPredicate;

/** Binary search on a monotone test. */
final class Bisection {
  private Bisection() {}

  /** The least index below the size that passes, or else the size. */
  static int first(int size, IntPredicate passes) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
