package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/** Predicates on binary numbers, whose bits are listed least significant first. */
public final class Binary {
  private Binary() {}

  /** How many bits the numbers from 0 to the maximum take. */
  public static int width(int maximum) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(maximum);
  }

  public static Formula atLeast(List<? extends Formula> bits, long bound) {
    if (bound <= 0 || Long.SIZE - Long.numberOfLeadingZeros(bound) > bits.size()) {
      return Formulas.constant(bound <= 0);
    }
    Formula result = Formula.TRUE;
    for (int i = 0; i < bits.size(); i++) {
      result =
          (bound >> i & 1) == 1
              ? Formulas.and(bits.get(i), result)
              : Formulas.or(bits.get(i), result);
    }
    return result;
  }

  /** The bits of the number plus one, or minus one; it wraps. */
  public static List<Formula> stepped(List<? extends Formula> bits, boolean up) {
    List<Formula> result = new ArrayList<>();
    Formula carry = Formula.TRUE;
    for (Formula bit : bits) {
      result.add(Formulas.iff(Formulas.not(bit), carry));
      carry = Formulas.and(up ? bit : Formulas.not(bit), carry);
    }
    return result;
  }

  /** The bits of the number plus a constant, which may be negative; it wraps. */
  public static List<Formula> plus(List<? extends Formula> bits, int constant) {
    List<Formula> result = new ArrayList<>();
    Formula carry = Formula.FALSE;
    for (Formula bit : bits) {
      boolean one = (constant >> result.size() & 1) == 1;
      result.add(Formulas.iff(one ? bit : Formulas.not(bit), carry));
      carry = one ? Formulas.or(bit, carry) : Formulas.and(bit, carry);
    }
    return result;
  }

  /** The choice whose index is the number; any one for a number that is too large. */
  public static Formula select(List<? extends Formula> bits, List<Formula> choices) {
    if (choices.size() == 1) {
      return choices.get(0);
    }
    int half = Integer.highestOneBit(choices.size() - 1);
    return Formulas.ifThenElse(
        bits.get(width(half) - 1),
        select(bits, choices.subList(half, choices.size())),
        select(bits, choices.subList(0, half)));
  }
}
