package org.modewright.core.phrase;

import java.math.BigInteger;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Numeric;

/** The codes of a number from one to another. */
public record Codes(long first, long last) {
  /** Grown at both ends, by bisection, as far as the test allows; it has to allow all parts too. */
  public Codes widened(long lastCode, Predicate<Codes> allowed) {
    long below = farthest(first, distance -> allowed.test(new Codes(first - distance, last)));
    long above =
        farthest(
            lastCode - last, distance -> allowed.test(new Codes(first - below, last + distance)));
    return new Codes(first - below, last + above);
  }

  private static long farthest(long most, LongPredicate allowed) {
    long low = 0;
    for (long high = most; low < high; ) {
      long middle = high - (high - low) / 2;
      if (allowed.test(middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** That the signal has one of them. */
  public Formula of(Numeric signal) {
    Quantity code =
        Quantity.signal(
            signal.name(), signal.atoms(), BigInteger.ZERO, BigInteger.valueOf(signal.lastCode()));
    return Formulas.and(
        code.compare(Relation.AT_LEAST, Quantity.constant(first)),
        code.compare(Relation.AT_MOST, Quantity.constant(last)));
  }

  /** Such as "pressure is at most 200". */
  public String clause(Numeric signal) {
    return signal.name() + " is " + signal.interval(first, last);
  }
}
