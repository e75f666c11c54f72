package org.modewright.tlsf.resolution;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.parser.Extent;

/** An expression with its precedence applied and its names looked up, ready to be evaluated. */
public sealed interface Term {
  Extent extent();

  /** What has been reported as wrong, and so has no value. */
  record Broken(Extent extent) implements Term {}

  record Numeral(long value, Extent extent) implements Term {}

  record Decimal(BigDecimal value, Extent extent) implements Term {}

  /** So many seconds or the like, which stand for their number of steps. */
  record Duration(Term amount, StepLength.Unit unit, Extent extent) implements Term {}

  record Negative(Term operand, Extent extent) implements Term {}

  record Applied(Builtin function, List<Term> arguments, Extent extent) implements Term {}

  record Truth(boolean value, Extent extent) implements Term {}

  /** A parameter, definition, enum value or signal. */
  record Global(Symbol symbol, Extent extent) implements Term {}

  /**
   * An argument, or the variable of a range or pattern.
   *
   * @param inclusiveBound the {@code <=} before the upper bound of its range, if it has one
   */
  record Local(int slot, Optional<Extent> inclusiveBound, Extent extent) implements Term {}

  record Index(Term bus, Term index, Extent extent) implements Term {}

  record Call(Symbol definition, List<Term> arguments, Extent extent) implements Term {}

  record Unary(Operator operator, Term operand, Extent extent) implements Term {}

  /** {@code X[n]} or {@code Y[n]}, where the operator is one step. */
  record Repeated(Operator step, Term count, Term operand, Extent extent) implements Term {}

  /** {@code G[from:to]} and the like: the operand at each of those steps, joined. */
  record Bounded(Operator junction, Operator step, Term from, Term to, Term operand, Extent extent)
      implements Term {}

  /** A chain of {@code &&} or of {@code ||}. */
  record Junction(Operator operator, List<Term> operands, Extent extent) implements Term {}

  record Binary(Infix infix, Term left, Term right, Extent extent) implements Term {}

  record Measure(Quantity quantity, Term operand, Extent extent) implements Term {}

  /** What can be measured: the width of a bus, or the size or an extreme of a set. */
  enum Quantity {
    SIZEOF,
    SIZE,
    MIN,
    MAX
  }

  record Listed(List<Term> members, Extent extent) implements Term {}

  /** <code>{first, second .. last}</code>. */
  record Progression(Term first, Term second, Term last, Extent extent) implements Term {}

  /** The numbers of {@code lower <= i < upper}. A strict bound is left out. */
  record Interval(Term lower, boolean strictLower, Term upper, boolean strictUpper, Extent extent)
      implements Term {}

  /** A variable and the set that it runs through. */
  record Binding(int slot, Term set) {}

  /** A big operator. */
  record Fold(Infix infix, List<Binding> bindings, Term body, Extent extent) implements Term {}

  /** A guard that matches a formula against a pattern. */
  record Match(Term subject, Term pattern, Extent extent) implements Term {}

  /** In a pattern, a variable. */
  record Capture(int slot, Extent extent) implements Term {}

  /** In a pattern, {@code _}. */
  record Wildcard(Extent extent) implements Term {}
}
