package org.modewright.controller.program;

import java.math.BigInteger;
import java.util.List;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;

/** What expressions mean, as predicates on the bits of their variables. */
final class Meaning {
  private Meaning() {}

  /** The predicate for a condition without wires. */
  static Formula of(Expression condition) {
    if (condition instanceof Expression.Truth truth) {
      return Formulas.constant(truth.value());
    }
    if (condition instanceof Expression.Read read) {
      return read.variable().bits().get(0);
    }
    if (condition instanceof Expression.Bit bit) {
      return bit.variable().bits().get(bit.index());
    }
    if (condition instanceof Expression.Not not) {
      return Formulas.not(of(not.operand()));
    }
    if (condition instanceof Expression.Junction junction) {
      List<Formula> parts = junction.parts().stream().map(Meaning::of).toList();
      return junction.all() ? Formulas.and(parts) : Formulas.or(parts);
    }
    if (condition instanceof Expression.AtMostOne) {
      Formula none = Formula.TRUE;
      Formula atMostOne = Formula.TRUE;
      for (Expression part : condition.parts()) {
        atMostOne = Formulas.ifThenElse(of(part), none, atMostOne);
        none = Formulas.and(none, Formulas.not(of(part)));
      }
      return atMostOne;
    }
    Expression.Compare compare = (Expression.Compare) condition;
    if (isCondition(compare.left())) {
      Formula same = Formulas.iff(of(compare.left()), of(compare.right()));
      return compare.relation() == Relation.EQUAL ? same : Formulas.not(same);
    }
    return quantity(compare.left()).compare(compare.relation(), quantity(compare.right()));
  }

  /** That the given bits, read as the target is, have the value. */
  static Formula equal(Variable target, List<Atom> bits, Expression value) {
    return target.isFlag()
        ? Formulas.iff(bits.get(0), of(value))
        : quantity(target, bits).compare(Relation.EQUAL, quantity(value));
  }

  /** A value that is no condition; anything but a whole number stands for its code. */
  static Quantity quantity(Expression value) {
    if (value instanceof Expression.Literal literal) {
      return Quantity.constant(literal.value());
    }
    if (value instanceof Expression.Code code) {
      return Quantity.constant(code.code());
    }
    if (value instanceof Expression.Read read) {
      return quantity(read.variable(), read.variable().bits());
    }
    Expression.Arithmetic arithmetic = (Expression.Arithmetic) value;
    return Quantity.of(
        arithmetic.kind(), arithmetic.parts().stream().map(Meaning::quantity).toList());
  }

  static boolean isCondition(Expression expression) {
    if (expression instanceof Expression.Read read) {
      return read.variable().isFlag();
    }
    return !(expression instanceof Expression.Literal
        || expression instanceof Expression.Code
        || expression instanceof Expression.Arithmetic
        || expression instanceof Expression.Packed);
  }

  private static Quantity quantity(Variable variable, List<Atom> bits) {
    BigInteger lower = BigInteger.valueOf(variable.lower());
    return Quantity.signal(
        variable.toString(), bits, lower, lower.add(BigInteger.valueOf(variable.lastCode())));
  }
}
