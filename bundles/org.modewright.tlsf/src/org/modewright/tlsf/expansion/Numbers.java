package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Quantity.Kind;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.core.spec.Unbounded;
import org.modewright.tlsf.expansion.Value.Amount;
import org.modewright.tlsf.expansion.Value.Bus;
import org.modewright.tlsf.expansion.Value.Real;
import org.modewright.tlsf.expansion.Value.Whole;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;

/** Arithmetic and order on values: exact on constants, and as circuits where signals take part. */
final class Numbers {
  private final Globals globals;
  private final Budget budget;
  private final Pass pass;
  private final Optional<StepLength> step;
  private final Map<Formula, Formula> phrases = new HashMap<>();

  Numbers(Globals globals, Budget budget, Pass pass, Optional<StepLength> step) {
    this.globals = globals;
    this.budget = budget;
    this.pass = pass;
    this.step = step;
  }

  static boolean isNumber(Value value) {
    return value instanceof Whole
        || value instanceof Amount
        || value instanceof Real
        || value instanceof Bus
        || (value instanceof Value.Conditional choice && isNumber(choice.then()));
  }

  /** The value, if it is a number that depends on no signal. */
  static Optional<BigDecimal> constant(Value value) {
    if (value instanceof Whole whole) {
      return Optional.of(BigDecimal.valueOf(whole.number()));
    }
    return value instanceof Amount amount && amount.quantity().isConstant()
        ? Optional.of(amount.quantity().min())
        : Optional.empty();
  }

  /** The value as an operand of arithmetic; a bus is unsigned. */
  Quantity quantity(Value value, Extent extent) {
    if (value instanceof Whole whole) {
      return Quantity.constant(whole.number());
    } else if (value instanceof Amount amount) {
      return amount.quantity();
    } else if (value instanceof Real real) {
      throw needsRange(real, extent);
    } else if (value instanceof Bus bus) {
      requireNarrow(bus.bits().size(), extent);
      pass.numericBuses().add(bus.name());
      BigInteger greatest = BigInteger.ONE.shiftLeft(bus.bits().size()).subtract(BigInteger.ONE);
      return Quantity.signal(bus.name(), bus.bits(), BigInteger.ZERO, greatest);
    }
    throw new ExpansionException(
        "type",
        quote(value.show()) + " is " + value.type() + ", but a number is needed here.",
        extent);
  }

  private ExpansionException needsRange(Real real, Extent extent) {
    Unbounded signal = real.signal();
    return new ExpansionException(
        "needs-range",
        quote(signal.name())
            + " is "
            + (signal.whole() ? "an int" : "a real")
            + ", which can only be compared with constants. To calculate with it or compare it with a"
            + " signal, declare a range of whole numbers"
            + (signal.whole() ? "." : ", in a unit that is fine enough."),
        extent,
        globals.ranging(signal));
  }

  /** Applies an operator other than NEXT and PREVIOUS. */
  Value apply(Kind kind, List<Value> operands, Extent extent) {
    if (Conditionals.isAmong(operands)) {
      // Taking the cases apart doubles them with each choice in a sum.
      boolean several = operands.stream().filter(Numbers::hasChoice).count() > 1;
      return several && (kind == Kind.PLUS || kind == Kind.MINUS)
          ? amount(kind, operands.stream().map(each -> selected(each, extent)).toList(), extent)
          : inEachCase(operands, branch -> apply(kind, branch, extent), extent);
    }
    // Recursive definitions calculate with constants by the million.
    if (operands.size() == 2
        && operands.get(0) instanceof Whole a
        && operands.get(1) instanceof Whole b
        && b.number() != 0) {
      return new Whole(whole(kind, a.number(), b.number()));
    }
    if (kind == Kind.DIVIDE || kind == Kind.MODULO) {
      Optional<BigDecimal> divisor = constant(operands.get(1));
      if (divisor.filter(number -> number.signum() == 0).isPresent()) {
        throw new ExpansionException("arithmetic", "Division by zero.", extent);
      }
    }
    if (operands.stream().allMatch(Whole.class::isInstance)) {
      return constantOf(
          kind, operands.stream().mapToLong(each -> ((Whole) each).number()).toArray());
    }
    List<Quantity> quantities = operands.stream().map(each -> quantity(each, extent)).toList();
    if ((kind == Kind.DIVIDE || kind == Kind.MODULO)
        && !quantities.stream().allMatch(Quantity::isWhole)) {
      return decimalQuotient(kind, quantities.get(0), quantities.get(1), extent);
    }
    return amount(kind, quantities, extent);
  }

  private static boolean hasChoice(Value value) {
    return value instanceof Value.Conditional
        || (value instanceof Amount amount && amount.quantity().hasChoice());
  }

  /** The value as one circuit, with a selector for each choice. */
  private Quantity selected(Value value, Extent extent) {
    if (!(value instanceof Value.Conditional choice)) {
      return quantity(value, extent);
    }
    Formula phrase = phrase(choice.condition());
    Quantity condition = Quantity.condition(new Value.Logic(phrase).show(), choice.condition());
    return amount(
            Kind.CHOICE,
            List.of(
                condition, selected(choice.then(), extent), selected(choice.otherwise(), extent)),
            extent)
        .quantity();
  }

  /** The formula with the text of each comparison in place of its bits. */
  private Formula phrase(Formula formula) {
    Formula phrase = phrases.get(formula);
    if (phrase == null) {
      phrase = formula.with(formula.parts().stream().map(this::phrase).toList());
      phrases.put(formula, phrase);
    }
    return phrase;
  }

  private static Whole constantOf(Kind kind, long[] operands) {
    return new Whole(
        kind == Kind.PLUS
            ? Arrays.stream(operands).reduce(0, Math::addExact)
            : whole(kind, operands[0], operands[operands.length - 1]));
  }

  /** An operator with one operand ignores the second. */
  private static long whole(Kind kind, long a, long b) {
    return switch (kind) {
      case PLUS -> Math.addExact(a, b);
      case MINUS -> Math.subtractExact(a, b);
      case TIMES -> Math.multiplyExact(a, b);
      case DIVIDE -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
      case MODULO -> Math.floorMod(a, b);
      case NEGATE -> Math.negateExact(a);
      case ABS -> Math.absExact(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case CONSTANT, SIGNAL, NEXT, PREVIOUS, CHOICE ->
          throw new IllegalArgumentException(kind.name());
    };
  }

  /** Builds the circuit within the budget. */
  Amount amount(Kind kind, List<Quantity> operands, Extent extent) {
    long bits = operands.stream().mapToLong(Quantity::width).sum();
    boolean quadratic = kind == Kind.TIMES || kind == Kind.DIVIDE || kind == Kind.MODULO;
    budget.gates(quadratic ? bits * bits : bits);
    Quantity result = Quantity.of(kind, operands);
    requireNarrow(result.width(), extent);
    return new Amount(result.isConstant() ? Quantity.constant(result.min()) : result);
  }

  private static void requireNarrow(int width, Extent extent) {
    if (width > Limits.NUMBER_BITS) {
      throw ExpansionException.limit(
          "A number may have at most %s bits.", Limits.NUMBER_BITS, extent);
    }
  }

  /** With a decimal on either side nothing is rounded, so the quotient has to be a decimal too. */
  private Value decimalQuotient(Kind kind, Quantity dividend, Quantity divisor, Extent extent) {
    if (kind == Kind.MODULO) {
      throw new ExpansionException("type", "'%' takes whole numbers, without decimals.", extent);
    }
    Optional<BigDecimal> exact =
        divisor.isConstant()
            ? exactly(dividend.isConstant() ? dividend.min() : BigDecimal.ONE, divisor.min())
            : Optional.empty();
    if (exact.isEmpty()) {
      throw new ExpansionException(
          "arithmetic",
          "This quotient has no exact decimal value. Multiply the other side of the comparison by "
              + quote(divisor.toString())
              + " instead.",
          extent);
    }
    Quantity factor = Quantity.constant(exact.get().setScale(Math.max(1, exact.get().scale())));
    return dividend.isConstant()
        ? new Amount(factor)
        : amount(Kind.TIMES, List.of(dividend, factor), extent);
  }

  private static Optional<BigDecimal> exactly(BigDecimal dividend, BigDecimal divisor) {
    try {
      return Optional.of(dividend.divide(divisor));
    } catch (ArithmeticException endless) {
      return Optional.empty();
    }
  }

  /** Applies an operation to each branch of a choice, within the budget. */
  Value inEachCase(List<Value> operands, Function<List<Value>, Value> operation, Extent extent) {
    budget.gates(1);
    return Conditionals.distribute(operands, operation, extent);
  }

  /** Compares two numbers. */
  Formula compare(Value left, Relation relation, Value right, Extent extent) {
    if (left instanceof Whole a && right instanceof Whole b) {
      return Formulas.constant(relation.holds(Long.compare(a.number(), b.number())));
    }
    if (left instanceof Real real && constant(right).isPresent()) {
      return compare(real, relation, constant(right).get(), extent);
    }
    if (right instanceof Real real && constant(left).isPresent()) {
      return compare(real, relation.mirrored(), constant(left).get(), extent);
    }
    return kept(Comparison.of(quantity(left, extent), relation, quantity(right, extent)), extent);
  }

  private Formula compare(Real real, Relation relation, BigDecimal value, Extent extent) {
    Unbounded signal = real.signal();
    if (signal.code(value).isPresent()) {
      pass.thresholds().add(signal, relation, value);
      return kept(Comparison.of(real.cell(), relation, cell(signal, value)), extent);
    }
    // An int is on one side or the other of a fraction, and never equal to it.
    if (relation.isEquality()) {
      return kept(
          Comparison.of(real.cell(), relation, Quantity.code(-1, value.toPlainString())), extent);
    }
    Relation side = relation.holds(-1) ? Relation.AT_MOST : Relation.GREATER;
    return compare(real, side, value.setScale(0, RoundingMode.FLOOR), extent);
  }

  /** A constant as the code that the signal would have with that value. */
  static Quantity cell(Unbounded signal, BigDecimal value) {
    return Quantity.code(signal.cell(value), value.toPlainString());
  }

  /** The comparison's formula, of which the specification keeps the text. */
  Formula kept(Comparison comparison, Extent extent) {
    if (comparison.formula().isConstant()) {
      return comparison.formula();
    }
    budget.gates(comparison.left().width() + comparison.right().width());
    pass.comparisons().add(comparison);
    for (Comparison each : List.of(comparison, comparison.negated())) {
      phrases.putIfAbsent(each.formula(), Atom.named(each.toString()));
    }
    return pass.divisions().watched(comparison, budget.circuit(comparison.formula()), extent);
  }

  /** How many steps a duration has. */
  long steps(BigDecimal amount, StepLength.Unit unit, Extent extent, SourceSpan span) {
    String written = amount.toPlainString() + " " + unit.symbol();
    if (step.isEmpty()) {
      throw new ExpansionException(
          "needs-step",
          "To count "
              + written
              + " in steps, INFO has to say how long a step is, as in 'STEP: 100 ms'.",
          extent,
          globals.stepping(unit).stream().toArray(Problem.Fix[]::new));
    }
    BigDecimal milliseconds = unit.inMilliseconds(amount);
    long steps = step.get().stepsIn(milliseconds).longValueExact();
    if (!step.get().divides(milliseconds)) {
      String shorter = step.get().duration(steps);
      String longer = step.get().duration(steps + 1);
      throw new ExpansionException(
          "duration",
          written
              + " is not a whole number of steps of "
              + step.get()
              + ". The nearest are "
              + shorter
              + " and "
              + longer
              + ".",
          extent,
          Findings.replace(span, shorter),
          Findings.replace(span, longer));
    }
    return steps;
  }
}
