package org.modewright.core.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * A whole number as formulas: {@code base} plus the unsigned value of the bits. It always lies in
 * {@code min..max}, and every result gets the bits that its bounds need, so nothing wraps.
 */
record Word(BigInteger base, List<Formula> bits, BigInteger min, BigInteger max) {
  Word {
    if (min.equals(max)) {
      base = min;
    }
    bits = List.copyOf(bits.subList(0, Math.min(bits.size(), max.subtract(base).bitLength())));
  }

  static Word of(BigInteger value) {
    return new Word(value, List.of(), value, value);
  }

  /**
   * The number that a signal's bits encode. Codes beyond the range count as its greatest value, so
   * neither side can gain by leaving its range, whichever section a formula is in.
   */
  static Word decode(List<? extends Formula> code, BigInteger min, BigInteger max) {
    BigInteger last = max.subtract(min);
    Formula beyond = Gates.less(Gates.constant(last, code.size()), List.copyOf(code), false);
    List<Formula> bits = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      // Up to the first zero of the last code, every code beyond it has ones too.
      boolean leading = last.shiftRight(i).bitCount() == code.size() - i;
      if (leading) {
        bits.add(code.get(i));
      } else {
        bits.add(
            last.testBit(i)
                ? Formulas.or(code.get(i), beyond)
                : Formulas.and(code.get(i), Formulas.not(beyond)));
      }
    }
    return new Word(min, bits, min, max);
  }

  static Word choose(Formula condition, Word then, Word otherwise) {
    if (condition.isConstant()) {
      return condition.isTrue() ? then : otherwise;
    }
    BigInteger base = then.base.equals(otherwise.base) ? then.base : then.min.min(otherwise.min);
    List<Formula> first = then.above(base);
    List<Formula> second = otherwise.above(base);
    List<Formula> bits = new ArrayList<>();
    for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
      bits.add(Formulas.ifThenElse(condition, Gates.bit(first, i), Gates.bit(second, i)));
    }
    return new Word(base, bits, then.min.min(otherwise.min), then.max.max(otherwise.max));
  }

  /** The sum, added up as a balanced tree. */
  static Word sum(List<Word> words) {
    if (words.size() < 2) {
      return words.isEmpty() ? of(ZERO) : words.get(0);
    }
    int half = words.size() / 2;
    return sum(words.subList(0, half)).plus(sum(words.subList(half, words.size())));
  }

  boolean isConstant() {
    return min.equals(max);
  }

  private int width() {
    return max.subtract(min.min(ZERO)).bitLength();
  }

  /** The same number at another step. */
  Word map(UnaryOperator<Formula> shift) {
    return new Word(base, bits.stream().map(shift).toList(), min, max);
  }

  /** The same number, which the caller knows to lie within these bounds. */
  Word within(BigInteger low, BigInteger high) {
    return new Word(base, bits, /* min= */ low.max(min), /* max= */ high.min(max));
  }

  Word plus(Word other) {
    BigInteger sum = base.add(other.base);
    BigInteger most = max.add(other.max);
    return new Word(
        sum, Gates.sum(bits, other.bits, most.subtract(sum).bitLength()), min.add(other.min), most);
  }

  /** Complementing w bits gives 2^w - 1 minus their value. */
  Word negate() {
    return new Word(
        base.add(ONE.shiftLeft(bits.size())).subtract(ONE).negate(),
        bits.stream().map(Formulas::not).toList(),
        max.negate(),
        min.negate());
  }

  Word abs() {
    return choose(less(of(ZERO), false), negate(), this).within(ZERO, max.max(min.negate()));
  }

  Word times(Word other) {
    if (other.isConstant()) {
      return times(other.min);
    }
    // A row for each bit of the narrower factor.
    if (isConstant() || other.width() > width()) {
      return other.times(this);
    }
    BigInteger least = other.min.min(ZERO);
    List<Formula> factor = other.above(least);
    List<Word> rows = new ArrayList<>(List.of(times(least)));
    for (int i = 0; i < factor.size(); i++) {
      rows.add(choose(factor.get(i), this, of(ZERO)).shifted(i));
    }
    List<BigInteger> corners =
        List.of(
            min.multiply(other.min),
            min.multiply(other.max),
            max.multiply(other.min),
            max.multiply(other.max));
    return sum(rows).within(Collections.min(corners), Collections.max(corners));
  }

  Word times(BigInteger factor) {
    if (factor.signum() < 0) {
      return times(factor.negate()).negate();
    }
    return sum(
        IntStream.range(0, factor.bitLength())
            .filter(factor::testBit)
            .mapToObj(this::shifted)
            .toList());
  }

  private Word shifted(int places) {
    return new Word(
        base.shiftLeft(places),
        Gates.shifted(bits, places),
        min.shiftLeft(places),
        max.shiftLeft(places));
  }

  /** A quotient rounded down, and its remainder, which has the sign of the divisor. */
  record Division(Word quotient, Word remainder) {}

  /** A divisor of zero counts as one; the caller has to make sure that this never matters. */
  Division dividedBy(Word divisor) {
    if (divisor.isConstant() && divisor.min.signum() > 0) {
      BigInteger multiple = min.subtract(min.mod(divisor.min));
      Division rest = plus(of(multiple.negate())).longDivision(divisor);
      return new Division(rest.quotient.plus(of(multiple.divide(divisor.min))), rest.remainder);
    }
    Formula negative = divisor.less(of(ZERO), false);
    Word size = divisor.abs();
    size = choose(size.equalTo(of(ZERO)), of(ONE), size).within(ONE, size.max.max(ONE));
    // With n = -a - 1 for a negative a: a / d = -(n / d) - 1, and a % d = d - 1 - n % d.
    Word dividend = choose(negative, negate(), this);
    Formula below = dividend.less(of(ZERO), false);
    Word natural = choose(below, dividend.complement(), dividend);
    Division plain = natural.within(ZERO, natural.max).longDivision(size);
    Word remainder =
        choose(below, size.plus(plain.remainder.complement()), plain.remainder)
            .within(ZERO, size.max.subtract(ONE));
    return new Division(
        choose(below, plain.quotient.complement(), plain.quotient),
        choose(negative, remainder.negate(), remainder));
  }

  private Word complement() {
    return negate().plus(of(ONE.negate()));
  }

  /** Restoring division of a natural number by a positive one. */
  private Division longDivision(Word divisor) {
    List<Formula> digits = above(ZERO);
    BigInteger rest = divisor.max.subtract(ONE);
    List<Formula> quotient = new ArrayList<>();
    Word remainder = of(ZERO);
    if (divisor.isConstant() && divisor.min.bitCount() == 1) {
      int cut = Math.min(rest.bitLength(), digits.size());
      quotient = digits.subList(cut, digits.size());
      remainder = new Word(ZERO, digits.subList(0, cut), ZERO, rest.min(max));
    } else {
      for (int i = digits.size() - 1; i >= 0; i--) {
        remainder = remainder.shifted(1).plus(new Word(ZERO, List.of(digits.get(i)), ZERO, ONE));
        Formula fits = divisor.less(remainder, true);
        quotient.add(0, fits);
        remainder = choose(fits, remainder.plus(divisor.negate()), remainder).within(ZERO, rest);
      }
    }
    return new Division(
        new Word(ZERO, quotient, min.divide(divisor.max), max.divide(divisor.min)), remainder);
  }

  Formula less(Word other, boolean orEqual) {
    int margin = orEqual ? 1 : 0;
    if (max.compareTo(other.min) < margin || min.compareTo(other.max) >= margin) {
      return Formulas.constant(max.compareTo(other.min) < margin);
    }
    BigInteger common = base.min(other.base);
    return Gates.less(above(common), other.above(common), orEqual);
  }

  Formula isNonZero() {
    return Formulas.not(equalTo(of(ZERO)));
  }

  Formula equalTo(Word other) {
    if (max.compareTo(other.min) < 0 || min.compareTo(other.max) > 0) {
      return Formula.FALSE;
    }
    BigInteger common = base.min(other.base);
    return Gates.equal(above(common), other.above(common));
  }

  /** The bits of the difference to a number that is at most {@code min}. */
  private List<Formula> above(BigInteger floor) {
    return digitsAbove(floor, max.subtract(floor).bitLength());
  }

  /** The difference to any number, modulo 2^width. */
  List<Formula> digitsAbove(BigInteger floor, int width) {
    return Gates.sum(bits, Gates.constant(base.subtract(floor), width), width);
  }
}
