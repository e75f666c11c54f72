package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Past;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Quantity.Kind;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Problem;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.expansion.Value.Whole;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.resolution.Meaning.Use;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Expr.Op;
import org.modewright.tlsf.sentence.Intervals;
import org.modewright.tlsf.sentence.Unit;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/** Computes the values of the expressions in one sentence, with the operations of formulas. */
final class SentenceEvaluator {
  private static final int MOST_EXPONENT = 64;

  private final SentenceNames names;
  private final SentenceDurations durations;
  private final Evaluator evaluator;
  private final SourceText source;
  private final Findings findings;

  /** The whole string. A fault that is blamed on it moves to the expression under way. */
  private final Extent sentence;

  /** Those of the sentence's scope; empty in the scope's own expression. */
  private final Optional<Intervals> intervals;

  SentenceEvaluator(
      SentenceNames names,
      SentenceDurations durations,
      Evaluator evaluator,
      SourceText source,
      Findings findings,
      Extent sentence,
      Optional<Intervals> intervals) {
    this.names = names;
    this.durations = durations;
    this.evaluator = evaluator;
    this.source = source;
    this.findings = findings;
    this.sentence = sentence;
    this.intervals = intervals;
  }

  Formula formula(Expr expression) {
    Value value = value(expression);
    if (value instanceof Logic logic) {
      return logic.formula();
    }
    throw mistyped(expression, value, "a condition", " Compare it with something.");
  }

  /** The steps of a duration, or of a bare number. */
  int steps(Expr expression) {
    Expr amount = expression instanceof Expr.Duration duration ? duration.amount() : expression;
    Value value = value(amount);
    return durations.steps(
        Numbers.constant(value).orElseThrow(() -> mistyped(amount, value, "a constant", "")),
        expression instanceof Expr.Duration duration ? duration.unit() : Unit.TICK,
        expression.span());
  }

  private Value number(Expr expression) {
    Value value = value(expression);
    if (Numbers.isNumber(value)) {
      return value;
    }
    throw mistyped(expression, value, "a number", "");
  }

  private Value value(Expr expression) {
    try {
      return compute(expression.bare());
    } catch (ArithmeticException e) {
      throw error("arithmetic", "The result is too large: numbers have 64 bits.", expression);
    } catch (ExpansionException e) {
      if (!sentence.equals(e.extent) || e.code.equals(Limits.CODE)) {
        throw e;
      }
      throw error(e.code, e.getMessage(), expression, e.fixes.toArray(Problem.Fix[]::new));
    }
  }

  private Value compute(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return names.valueOf(name).orElseGet(() -> call(new Expr.Call(name, List.of(), name.span())));
    } else if (expression instanceof Expr.Numeral numeral) {
      BigDecimal number = numeral.value();
      return numeral.decimal()
          ? new Value.Amount(Quantity.constant(number.setScale(Math.max(1, number.scale()))))
          : new Whole(number.longValueExact());
    } else if (expression instanceof Expr.Truth truth) {
      return new Logic(Formulas.constant(truth.value()));
    } else if (expression instanceof Expr.Duration) {
      return new Whole(steps(expression));
    } else if (expression instanceof Expr.Unary unary) {
      return unary.op() == Op.NOT
          ? new Logic(Formulas.not(formula(unary.operand())))
          : arithmetic(Kind.NEGATE, number(unary.operand()));
    } else if (expression instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expression instanceof Expr.Conditional choice) {
      return choice.otherwise().isPresent()
          ? choice(choice.operands())
          : new Logic(Formulas.implies(formula(choice.condition()), formula(choice.then())));
    } else if (expression instanceof Expr.Index index) {
      return element(index);
    }
    return call((Expr.Call) expression);
  }

  private Value binary(Expr.Binary binary) {
    Expr left = binary.left();
    Expr right = binary.right();
    return switch (binary.op()) {
      case AND -> new Logic(Formulas.and(chain(binary)));
      case OR -> new Logic(Formulas.or(chain(binary)));
      case IMPLIES -> new Logic(Formulas.implies(formula(left), formula(right)));
      case IFF -> new Logic(Formulas.iff(formula(left), formula(right)));
      case XOR -> new Logic(Formulas.not(Formulas.iff(formula(left), formula(right))));
      case EQUAL -> compare(value(left), Relation.EQUAL, value(right));
      case UNEQUAL -> compare(value(left), Relation.UNEQUAL, value(right));
      case LESS -> compare(number(left), Relation.LESS, number(right));
      case AT_MOST -> compare(number(left), Relation.AT_MOST, number(right));
      case GREATER -> compare(number(left), Relation.GREATER, number(right));
      case AT_LEAST -> compare(number(left), Relation.AT_LEAST, number(right));
      case PLUS -> arithmetic(Kind.PLUS, number(left), number(right));
      case MINUS -> arithmetic(Kind.MINUS, number(left), number(right));
      case TIMES -> arithmetic(Kind.TIMES, number(left), number(right));
      case MODULO -> arithmetic(Kind.MODULO, number(left), number(right));
      case DIVIDE -> quotient(binary);
      case POWER -> power(number(left), right);
      case NOT, NEGATE -> throw new IllegalArgumentException(binary.op() + " has one operand");
    };
  }

  /** The operands of {@code a & b & c}, which the parser nests to the left. */
  private List<Formula> chain(Expr.Binary last) {
    Deque<Expr> operands = new ArrayDeque<>();
    Expr rest = last;
    while (rest instanceof Expr.Binary link && link.op() == last.op()) {
      operands.push(link.right());
      rest = link.left();
    }
    operands.push(rest);
    return operands.stream().map(this::formula).toList();
  }

  private Value compare(Value left, Relation relation, Value right) {
    return new Logic(evaluator.relations().compare(left, relation, right, sentence));
  }

  private Value arithmetic(Kind kind, Value... operands) {
    return evaluator.numbers().apply(kind, List.of(operands), sentence);
  }

  private Value quotient(Expr.Binary division) {
    Value dividend = number(division.left());
    Value divisor = number(division.right());
    Value quotient = arithmetic(Kind.DIVIDE, dividend, divisor);
    if (dividend instanceof Whole a && divisor instanceof Whole b && a.number() % b.number() != 0) {
      findings.warning(
          "rounded",
          "Between whole numbers '/' rounds down, so this is "
              + quotient.show()
              + ". For the exact value write a decimal.",
          division.span());
    }
    return quotient;
  }

  private Value power(Value base, Expr exponent) {
    BigDecimal times =
        Numbers.constant(number(exponent))
            .filter(
                n -> n.stripTrailingZeros().scale() <= 0 && n.abs().doubleValue() <= MOST_EXPONENT)
            .orElseThrow(
                () ->
                    error(
                        "arithmetic",
                        "An exponent has to be a whole constant of at most " + MOST_EXPONENT + ".",
                        exponent));
    Value power = times.signum() == 0 ? new Whole(1) : base;
    for (int i = 1; i < times.abs().intValue(); i++) {
      power = arithmetic(Kind.TIMES, power, base);
    }
    return times.signum() >= 0
        ? power
        : arithmetic(
            Kind.DIVIDE, new Value.Amount(Quantity.constant(new BigDecimal("1.0"))), power);
  }

  private Value choice(List<Expr> operands) {
    return Conditionals.of(
        formula(operands.get(0)), value(operands.get(1)), value(operands.get(2)), sentence);
  }

  private Value element(Expr.Index index) {
    Value whole = value(index.array());
    List<? extends Value> elements;
    if (whole instanceof Value.Bus bus) {
      elements = bus.bits().stream().map(Logic::new).toList();
    } else if (whole instanceof Value.Array array) {
      elements = array.elements();
    } else {
      throw mistyped(index.array(), whole, "a bus or an array", "");
    }
    Value position = value(index.index());
    if (!(position instanceof Whole at)) {
      throw mistyped(index.index(), position, "a whole constant", "");
    }
    if (at.number() < 0 || at.number() >= elements.size()) {
      throw error(
          "index-out-of-range",
          "Index "
              + at.number()
              + " is out of range: "
              + quote(whole.show())
              + " has "
              + elements.size()
              + ", counted from 0.",
          index);
    }
    return elements.get((int) at.number());
  }

  private Value call(Expr.Call call) {
    String name = call.function().declared();
    List<Expr> arguments = call.arguments();
    Optional<Symbol> declared = names.symbolOf(call.function(), Use.SENTENCE_CALL);
    if (declared.isPresent()) {
      int arity = declared.get().arity();
      if (arity != arguments.size()) {
        throw error(
            "arguments",
            quote(name)
                + " takes "
                + (arity == 1 ? "1 argument" : arity + " arguments")
                + ", not "
                + arguments.size()
                + ".",
            call.function());
      }
      return arity == 0
          ? value(call.function())
          : evaluator.apply(declared.get(), values(arguments), sentence);
    }
    Builtin function = Builtin.inSentences(name).orElseThrow();
    if (!function.takes(arguments.size())) {
      throw error(
          "arguments", "Write it as in " + quote(function.usage(name)) + ".", call.function());
    }
    return switch (function) {
      case FTP -> new Logic(Past.FIRST);
      case ITE -> choice(arguments);
      case PRE -> shared(Builtin.PREV, List.of(arguments.get(1), arguments.get(0)));

      case PERSISTED, OCCURRED, PERSISTS, OCCURS -> new Logic(window(function, call));
      case PREVIOUS_OCCURRENCE, NEXT_OCCURRENCE -> {
        Formula p = formula(arguments.get(0));
        Formula q = formula(arguments.get(1));
        yield new Logic(
            intervals
                .map(each -> each.atOccurrence(function, p, q))
                .orElseGet(() -> Intervals.atCertainOccurrence(function, p, q)));
      }
      default -> shared(function, arguments);
    };
  }

  /** Applies a function that formulas have too. */
  private Value shared(Builtin function, List<Expr> arguments) {
    return evaluator.builtins().apply(function, values(arguments), sentence);
  }

  private List<Value> values(List<Expr> expressions) {
    return expressions.stream().map(this::value).toList();
  }

  private Formula window(Builtin function, Expr.Call call) {
    List<Expr> arguments = call.arguments();
    int near = arguments.size() == 3 ? steps(arguments.get(0)) : 0;
    int far = steps(arguments.get(arguments.size() - 2));
    if (near > far) {
      throw error("arguments", "The nearer end of the window comes first.", call);
    }
    return intervals
        .orElse(Intervals.EVERYWHERE)
        .window(function, near, far, formula(arguments.get(arguments.size() - 1)));
  }

  private ExpansionException mistyped(Expr expression, Value value, String wanted, String advice) {
    return error(
        "type",
        quote(source.text(expression.span()))
            + " is "
            + (value instanceof Logic ? "true or false" : value.type())
            + ", but "
            + wanted
            + " is needed here."
            + advice,
        expression);
  }

  private ExpansionException error(String code, String message, Expr at, Problem.Fix... fixes) {
    findings.error(code, message, at.span(), fixes);
    return ExpansionException.reported();
  }
}
