package org.modewright.core.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * Circuits on unsigned binary numbers, least significant bit first. A carry is used once by the
 * next, so that an adder or comparator is small as text too, where nothing is shared.
 */
final class Gates {
  private Gates() {}

  static List<Formula> constant(BigInteger value, int width) {
    return IntStream.range(0, width).mapToObj(i -> Formulas.constant(value.testBit(i))).toList();
  }

  static Formula bit(List<Formula> bits, int index) {
    return index < bits.size() ? bits.get(index) : Formula.FALSE;
  }

  static List<Formula> shifted(List<Formula> bits, int places) {
    List<Formula> result = new ArrayList<>(Collections.nCopies(places, Formula.FALSE));
    result.addAll(bits);
    return result;
  }

  /** The sum modulo 2^width. */
  static List<Formula> sum(List<Formula> left, List<Formula> right, int width) {
    List<Formula> sum = new ArrayList<>(width);
    Formula carry = Formula.FALSE;
    for (int i = 0; i < width; i++) {
      sum.add(same(same(bit(left, i), bit(right, i)), carry));
      carry = majority(bit(left, i), bit(right, i), carry);
    }
    return sum;
  }

  static Formula less(List<Formula> left, List<Formula> right, boolean orEqual) {
    Formula less = Formulas.constant(orEqual);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      less = majority(Formulas.not(bit(left, i)), bit(right, i), less);
    }
    return less;
  }

  static Formula equal(List<Formula> left, List<Formula> right) {
    return Formulas.and(
        IntStream.range(0, Math.max(left.size(), right.size()))
            .mapToObj(i -> same(bit(left, i), bit(right, i)))
            .toList());
  }

  private static Formula same(Formula left, Formula right) {
    return left.equals(right) ? Formula.TRUE : Formulas.iff(left, right);
  }

  private static Formula majority(Formula a, Formula b, Formula carry) {
    if (a.isConstant()) {
      return a.isTrue() ? Formulas.or(b, carry) : Formulas.and(b, carry);
    }
    if (b.isConstant()) {
      return majority(b, a, carry);
    }
    return carry.isConstant()
        ? majority(carry, a, b)
        : Formulas.or(Formulas.and(a, b), Formulas.and(Formulas.or(a, b), carry));
  }
}
