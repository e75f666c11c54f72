package org.modewright.core.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * A constant plus multiples of terms. A comparison in this form needs no subtractor and no divider
 * by a constant, and its factors are as small as they can be: a BDD's width is their sum.
 *
 * @param factors of the {@link Quantity#word} of each term; none is zero
 */
record Linear(Map<Quantity, BigInteger> factors, BigInteger constant) {
  Linear {
    factors = ImmutableMap.copyOf(Maps.filterValues(factors, factor -> factor.signum() != 0));
  }

  static Linear of(BigInteger constant) {
    return new Linear(Map.of(), constant);
  }

  static Linear of(Quantity term) {
    return new Linear(Map.of(term, ONE), ZERO);
  }

  static Linear sum(List<Linear> parts) {
    Map<Quantity, BigInteger> factors = new LinkedHashMap<>();
    BigInteger constant = ZERO;
    for (Linear part : parts) {
      part.factors.forEach((term, factor) -> factors.merge(term, factor, BigInteger::add));
      constant = constant.add(part.constant);
    }
    return new Linear(factors, constant);
  }

  Linear minus(Linear other) {
    return sum(List.of(this, other.negate()));
  }

  Linear negate() {
    return times(ONE.negate());
  }

  Linear times(BigInteger factor) {
    return new Linear(Maps.transformValues(factors, factor::multiply), constant.multiply(factor));
  }

  private Linear plus(BigInteger more) {
    return new Linear(factors, constant.add(more));
  }

  /** That it stands in the relation to zero. */
  Formula is(Relation relation) {
    if (factors.isEmpty()) {
      return Formulas.constant(relation.holds(constant.signum()));
    }
    return switch (relation) {
      case EQUAL -> isZero();
      case AT_MOST -> isAtMostZero();
      case LESS -> plus(ONE).isAtMostZero();
      case UNEQUAL, GREATER, AT_LEAST -> Formulas.not(is(relation.negated()));
    };
  }

  private Formula isZero() {
    if (constant.mod(commonFactor()).signum() != 0) {
      return Formula.FALSE;
    }
    Linear reduced = reduced();
    // A division by a power of two only drops bits, which is shorter than two comparisons.
    return reduced.quotient().filter(term -> divisor(term).bitCount() > 1).isPresent()
        ? Formulas.and(is(Relation.AT_MOST), is(Relation.AT_LEAST))
        : reduced.circuit(Relation.EQUAL);
  }

  private Formula isAtMostZero() {
    Linear reduced = reduced();
    return reduced
        .quotient()
        .map(term -> reduced.multipliedOut(term).is(Relation.AT_MOST))
        .orElseGet(() -> reduced.circuit(Relation.AT_MOST));
  }

  /** With q = e / d rounded down, q + r <= 0 is e + d r < d, and r <= q is d r <= e. */
  private Linear multipliedOut(Quantity quotient) {
    BigInteger sign = factors.get(quotient);
    BigInteger divisor = divisor(quotient);
    Linear rest = minus(of(quotient).times(sign));
    return sum(List.of(quotient.operands().get(0).linear().times(sign), rest.times(divisor)))
        .plus(sign.signum() > 0 ? ONE.subtract(divisor) : ZERO);
  }

  /** A quotient by a positive constant that is added or subtracted once. */
  private Optional<Quantity> quotient() {
    return factors.keySet().stream()
        .filter(term -> term.isQuotientByConstant() && factors.get(term).abs().equals(ONE))
        .findFirst();
  }

  private static BigInteger divisor(Quantity quotient) {
    return quotient.operands().get(1).word().min();
  }

  private BigInteger commonFactor() {
    return factors.values().stream().reduce(ZERO, BigInteger::gcd);
  }

  /** Divided by the common factor. Rounding the constant up keeps whether it is at most zero. */
  private Linear reduced() {
    BigInteger common = commonFactor();
    return new Linear(
        Maps.transformValues(factors, factor -> factor.divide(common)),
        new BigDecimal(constant)
            .divide(new BigDecimal(common), 0, RoundingMode.CEILING)
            .toBigIntegerExact());
  }

  /** Compares what is added with what is subtracted. A lone term has the factor 1 or -1. */
  private Formula circuit(Relation relation) {
    if (factors.size() == 1) {
      Quantity term = Iterables.getOnlyElement(factors.keySet());
      return factors.get(term).signum() > 0
          ? term.compareWord(relation, constant.negate())
          : term.compareWord(relation.mirrored(), constant);
    }
    List<Word> added = new ArrayList<>();
    List<Word> subtracted = new ArrayList<>();
    factors.forEach(
        (term, factor) -> {
          for (BigInteger power : signedPowers(factor)) {
            (power.signum() > 0 ? added : subtracted).add(term.word().times(power.abs()));
          }
        });
    return relation.between(Word.sum(added), Word.sum(subtracted).plus(Word.of(constant.negate())));
  }

  /** The fewest powers of two, added or subtracted, that make the number: 7 is 8 - 1. */
  private static List<BigInteger> signedPowers(BigInteger number) {
    List<BigInteger> powers = new ArrayList<>();
    for (BigInteger rest = number.abs(); rest.signum() != 0; ) {
      int lowest = rest.getLowestSetBit();
      // 3 is 2 + 1 as well as 4 - 1, and the first is narrower.
      boolean run = rest.testBit(lowest + 1) && rest.bitLength() > lowest + 2;
      BigInteger power = (run ? ONE.negate() : ONE).shiftLeft(lowest);
      powers.add(number.signum() > 0 ? power : power.negate());
      rest = rest.subtract(power);
    }
    return powers;
  }
}
