package org.modewright.controller.program;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;

/** A condition or a value, in the terms that C and Verilog share. */
public sealed interface Expression {

  /** On or off. */
  record Truth(boolean value) implements Expression {
    public static final Expression ON = new Truth(true);
    public static final Expression OFF = new Truth(false);
  }

  /** A whole number. */
  record Literal(long value) implements Expression {}

  /** The value with this code, among those of a variable that is no flag or whole number. */
  record Code(Variable of, long code) implements Expression {}

  /** The value of a variable. */
  record Read(Variable variable) implements Expression {}

  /** One bit of a variable's code. */
  record Bit(Variable variable, int index) implements Expression {}

  /** The opposite of a condition. */
  record Not(Expression operand) implements Expression {}

  /** A conjunction if {@code all}, else a disjunction, of two conditions or more. */
  record Junction(boolean all, List<Expression> parts) implements Expression {
    public Junction {
      parts = List.copyOf(parts);
    }
  }

  /** That no two of the conditions hold. */
  record AtMostOne(List<Expression> parts) implements Expression {
    public AtMostOne {
      parts = List.copyOf(parts);
    }
  }

  /** Compares two values of one type; two conditions only for equality. */
  record Compare(Expression left, Relation relation, Expression right) implements Expression {}

  /** Exact arithmetic. Only natural numbers are divided, and only by positive ones. */
  record Arithmetic(Quantity.Kind kind, List<Expression> parts) implements Expression {
    public Arithmetic {
      parts = List.copyOf(parts);
    }
  }

  /** A literal of the program's circuit, which is computed gate by gate. */
  record Wire(int literal) implements Expression {}

  /** The value of the variable's type whose code has these conditions as its bits. */
  record Packed(Variable as, List<Expression> parts) implements Expression {
    public Packed {
      parts = List.copyOf(parts);
    }
  }

  /** The operands. */
  default List<Expression> parts() {
    if (this instanceof Not not) {
      return List.of(not.operand());
    }
    return this instanceof Compare compare ? List.of(compare.left(), compare.right()) : List.of();
  }

  /** This and all that it is made of. */
  default Stream<Expression> walk() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Expression::walk));
  }

  /** The variables that it names. Those behind a {@link Wire} are not among them. */
  default Stream<Variable> reads() {
    return walk()
        .flatMap(
            each ->
                each instanceof Read read
                    ? Stream.of(read.variable())
                    : each instanceof Bit bit ? Stream.of(bit.variable()) : Stream.empty());
  }

  /** The bits, with the sign, that any value of this number fits into. */
  default int width() {
    return Meaning.quantity(this).width() + 1;
  }

  /** The opposite, with the negation moved into comparisons. */
  default Expression negated() {
    if (this instanceof Truth truth) {
      return new Truth(!truth.value());
    }
    if (this instanceof Compare compare) {
      // A timer that is not above 0 is at 0.
      boolean least =
          compare.relation() == Relation.GREATER
              && compare.left() instanceof Read read
              && read.variable().type() instanceof Type.Whole whole
              && compare.right().equals(new Literal(whole.lower()));
      return new Compare(
          compare.left(), least ? Relation.EQUAL : compare.relation().negated(), compare.right());
    }
    return this instanceof Not not ? not.operand() : new Not(this);
  }

  /** Joins any number of conditions, and flattens the result. */
  static Expression junction(boolean all, List<Expression> conditions) {
    Set<Expression> parts = new LinkedHashSet<>();
    for (Expression each : conditions) {
      boolean alike = each instanceof Junction inner && inner.all() == all;
      parts.addAll(alike ? each.parts() : List.of(each));
    }
    parts.remove(new Truth(all));
    if (parts.contains(new Truth(!all))) {
      return new Truth(!all);
    }
    return parts.size() > 1
        ? new Junction(all, List.copyOf(parts))
        : parts.stream().findFirst().orElse(new Truth(all));
  }

  /** The constant of the variable's type that has the code. */
  static Expression constant(Variable of, long code) {
    if (of.type() instanceof Type.Whole whole) {
      return new Literal(whole.lower() + code);
    }
    return of.isFlag() ? new Truth(code != 0) : new Code(of, code);
  }

  /** That the variable has the code. */
  static Expression is(Variable variable, long code) {
    return new Compare(new Read(variable), Relation.EQUAL, constant(variable, code));
  }

  /** A number plus a constant. */
  static Expression plus(Expression number, long offset) {
    Quantity.Kind kind = offset > 0 ? Quantity.Kind.PLUS : Quantity.Kind.MINUS;
    return offset == 0
        ? number
        : new Arithmetic(kind, List.of(number, new Literal(Math.abs(offset))));
  }
}
