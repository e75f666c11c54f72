package org.modewright.tlsf.sentence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.modewright.core.spec.SourceSpan;

/** An expression in a sentence. */
public sealed interface Expr {
  SourceSpan span();

  /** The operators, each with its binding strength and FRET's symbol. */
  enum Op {
    IFF(1, "<->"),
    IMPLIES(2, "->"),
    XOR(3, "xor"),
    OR(4, "|"),
    AND(5, "&"),
    NOT(6, "!"),
    EQUAL(7, "="),
    UNEQUAL(7, "!="),
    LESS(7, "<"),
    AT_MOST(7, "<="),
    GREATER(7, ">"),
    AT_LEAST(7, ">="),
    PLUS(8, "+"),
    MINUS(8, "-"),
    TIMES(9, "*"),
    DIVIDE(9, "/"),
    MODULO(9, "mod"),
    NEGATE(10, "-"),
    POWER(11, "^");

    private final int strength;
    private final String symbol;

    Op(int strength, String symbol) {
      this.strength = strength;
      this.symbol = symbol;
    }

    public int strength() {
      return strength;
    }

    public String symbol() {
      return symbol;
    }

    /** Whether its operands are true or false. */
    public boolean isLogical() {
      return strength <= NOT.strength;
    }

    public boolean isComparison() {
      return strength == EQUAL.strength;
    }
  }

  /** A name, as the sentence writes it. */
  record Name(String written, SourceSpan span) implements Expr {
    /** The name in the file's declarations. */
    public String declared() {
      return Words.declaredName(written);
    }
  }

  /**
   * A number.
   *
   * @param decimal whether it is written with a point or an exponent, as {@code 2.0} is
   */
  record Numeral(BigDecimal value, boolean decimal, SourceSpan span) implements Expr {}

  /** A number or the name of a constant, and its unit. */
  record Duration(Expr amount, Unit unit, SourceSpan span) implements Expr {}

  record Truth(boolean value, SourceSpan span) implements Expr {}

  /** An expression in parentheses. */
  record Group(Expr inner, SourceSpan span) implements Expr {}

  record Unary(Op op, Expr operand, SourceSpan span) implements Expr {}

  record Binary(Op op, Expr left, Expr right, SourceSpan span) implements Expr {}

  /** {@code if a then b}, perhaps with {@code else c}. */
  record Conditional(Expr condition, Expr then, Optional<Expr> otherwise, SourceSpan span)
      implements Expr {}

  record Index(Name array, Expr index, SourceSpan span) implements Expr {}

  /** A built-in function or a definition, applied. */
  record Call(Name function, List<Expr> arguments, SourceSpan span) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** The expressions directly in it. The name of a called function is none. */
  default List<Expr> operands() {
    if (this instanceof Group group) {
      return List.of(group.inner());
    } else if (this instanceof Duration duration) {
      return List.of(duration.amount());
    } else if (this instanceof Unary unary) {
      return List.of(unary.operand());
    } else if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (this instanceof Conditional choice) {
      List<Expr> operands = new ArrayList<>(List.of(choice.condition(), choice.then()));
      choice.otherwise().ifPresent(operands::add);
      return operands;
    } else if (this instanceof Index index) {
      return List.of(index.array(), index.index());
    }
    return this instanceof Call call ? call.arguments() : List.of();
  }

  /** Visits it and everything in it, from left to right. */
  default void forEach(Consumer<Expr> visitor) {
    visitor.accept(this);
    for (Expr operand : operands()) {
      operand.forEach(visitor);
    }
  }

  /** It without the parentheses around it. */
  default Expr bare() {
    return this instanceof Group group ? group.inner().bare() : this;
  }
}
