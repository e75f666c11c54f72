package org.modewright.tlsf.expansion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;
import org.modewright.tlsf.expansion.Value.Bus;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.expansion.Value.Members;
import org.modewright.tlsf.expansion.Value.Whole;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Infix;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.Term;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;

/** Computes the values of terms. A frame holds the values of the variables in scope, by slot. */
final class Evaluator {
  /** Terms under way at once, which the thread's stack must hold. */
  private static final int MOST_DEPTH = 2 * Limits.NESTING;

  private final SyntaxTree tree;
  private final Globals globals;
  private final Budget budget;
  private final Connectives connectives;
  private final Sets sets;
  private final Mistakes mistakes;
  private final Calls calls;
  private final Ranges ranges;
  private final Windows windows;
  private final Numbers numbers;
  private final Relations relations;
  private final Builtins builtins;
  private int depth;

  /**
   * Whether a guard is being decided, in which {@code ==} asks whether two formulas are the same.
   */
  private boolean inGuard;

  Evaluator(
      SyntaxTree tree,
      Findings findings,
      Globals globals,
      Budget budget,
      Connectives connectives,
      Numbers numbers) {
    this.tree = tree;
    this.globals = globals;
    this.budget = budget;
    this.connectives = connectives;
    sets = new Sets(budget);
    mistakes = new Mistakes(tree, findings, globals);
    calls = new Calls(this, globals, budget, mistakes);
    ranges = new Ranges(this, connectives, sets);
    windows = new Windows(this, connectives, mistakes);
    this.numbers = numbers;
    relations = new Relations(globals, numbers, connectives, sets);
    builtins = new Builtins(globals, numbers, connectives);
  }

  Numbers numbers() {
    return numbers;
  }

  Relations relations() {
    return relations;
  }

  Builtins builtins() {
    return builtins;
  }

  Ranges ranges() {
    return ranges;
  }

  Formula formula(Term term, Value[] frame) {
    Value value = value(term, frame);
    if (value instanceof Logic logic) {
      return logic.formula();
    }
    throw mistakes.mistyped(term, value, "a formula");
  }

  long number(Term term, Value[] frame) {
    Value value = value(term, frame);
    if (value instanceof Whole whole) {
      return whole.number();
    }
    throw mistakes.mistyped(term, value, "a number");
  }

  Members set(Term term, Value[] frame) {
    Value value = value(term, frame);
    if (value instanceof Members members) {
      return members;
    }
    throw mistakes.mistyped(term, value, "a set");
  }

  /** A number, which may depend on signals. */
  Value numeric(Term term, Value[] frame) {
    Value value = value(term, frame);
    if (Numbers.isNumber(value)) {
      return value;
    }
    throw mistakes.mistyped(term, value, "a number");
  }

  /** How many bits a bus has, or how many elements an array. */
  private int length(Term term, Value value) {
    if (value instanceof Bus bus) {
      return bus.bits().size();
    }
    if (value instanceof Value.Array array) {
      return array.elements().size();
    }
    throw mistakes.mistyped(term, value, "a bus");
  }

  Value value(Term term, Value[] frame) {
    budget.step(1);
    if (term instanceof Term.Local local) {
      return frame[local.slot()];
    }
    descend(term);
    try {
      return compute(term, frame);
    } catch (ArithmeticException e) {
      throw new ExpansionException(
          "arithmetic", "The result is too large: numbers have 64 bits.", term.extent());
    } finally {
      depth--;
    }
  }

  private void descend(Term term) {
    if (depth == MOST_DEPTH) {
      throw ExpansionException.limit(
          "Expressions and the definitions in them may nest at most %s deep.",
          MOST_DEPTH, term.extent());
    }
    depth++;
  }

  private Value compute(Term term, Value[] frame) {
    if (term instanceof Term.Global global) {
      return globals.valueOf(global.symbol());
    } else if (term instanceof Term.Index index) {
      return element(index, frame);
    } else if (term instanceof Term.Unary unary) {
      mistakes.checkScopeOfNext(unary);
      return new Logic(connectives.unary(unary.operator(), formula(unary.operand(), frame)));
    } else if (term instanceof Term.Junction junction) {
      List<Formula> operands = new ArrayList<>(junction.operands().size());
      for (Term operand : junction.operands()) {
        operands.add(formula(operand, frame));
      }
      return new Logic(connectives.junction(junction.operator(), operands));
    } else if (term instanceof Term.Binary binary) {
      return binary(binary, frame);
    } else if (term instanceof Term.Numeral numeral) {
      return new Whole(numeral.value());
    } else if (term instanceof Term.Truth truth) {
      return truth(truth.value());
    } else if (term instanceof Term.Call call) {
      return apply(call.definition(), values(call.arguments(), frame), call.extent());
    } else if (term instanceof Term.Fold fold) {
      return ranges.fold(fold, frame);
    } else if (term instanceof Term.Repeated repeated) {
      return new Logic(windows.repeated(repeated, frame));
    } else if (term instanceof Term.Bounded bounded) {
      return new Logic(windows.bounded(bounded, frame));
    } else if (term instanceof Term.Measure measure) {
      return measure(measure, frame);
    } else if (term instanceof Term.Applied applied) {
      return builtins.apply(applied.function(), values(applied.arguments(), frame), term.extent());
    } else if (term instanceof Term.Negative negative) {
      return numbers.apply(
          Quantity.Kind.NEGATE, List.of(numeric(negative.operand(), frame)), term.extent());
    } else if (term instanceof Term.Decimal decimal) {
      return new Value.Amount(Quantity.constant(decimal.value()));
    } else if (term instanceof Term.Duration duration) {
      Value amount = value(duration.amount(), frame);
      BigDecimal constant =
          Numbers.constant(amount)
              .orElseThrow(() -> mistakes.mistyped(duration.amount(), amount, "a constant"));
      return new Whole(
          numbers.steps(constant, duration.unit(), term.extent(), tree.span(term.extent())));
    } else if (term instanceof Term.Listed listed) {
      return sets.of(values(listed.members(), frame), term.extent());
    } else if (term instanceof Term.Progression range) {
      long first = number(range.first(), frame);
      long step = Math.subtractExact(number(range.second(), frame), first);
      return sets.progression(first, step, number(range.last(), frame), term.extent());
    } else if (term instanceof Term.Interval range) {
      long first = Math.addExact(number(range.lower(), frame), range.strictLower() ? 1 : 0);
      long last = Math.subtractExact(number(range.upper(), frame), range.strictUpper() ? 1 : 0);
      return sets.progression(first, 1, last, term.extent());
    }
    // Patterns are matched and never evaluated, so only a broken term gets here.
    throw ExpansionException.reported();
  }

  private List<Value> values(List<Term> terms, Value[] frame) {
    List<Value> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      values.add(value(term, frame));
    }
    return values;
  }

  private static Logic truth(boolean value) {
    return new Logic(Formulas.constant(value));
  }

  private Value element(Term.Index term, Value[] frame) {
    Value whole = value(term.bus(), frame);
    int length = length(term.bus(), whole);
    long index = number(term.index(), frame);
    if (index < 0 || index >= length) {
      throw mistakes.outOfRange(term, whole, length, index);
    }
    return whole instanceof Bus bus
        ? new Logic(bus.bits().get((int) index))
        : ((Value.Array) whole).elements().get((int) index);
  }

  private Value binary(Term.Binary term, Value[] frame) {
    Infix infix = term.infix();
    Term left = term.left();
    Term right = term.right();
    return switch (infix) {
      case TIMES, DIVIDE, MODULO, PLUS, MINUS -> arithmetic(term, frame);
      case DIFFERENCE, INTERSECTION, UNION ->
          sets.combine(infix, set(left, frame), set(right, frame), term.extent());
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> new Logic(comparison(term, frame));
      case MEMBER -> {
        Value set = value(right, frame);
        if (!(set instanceof Members members)) {
          throw mistakes
              .missingSpace(term, set)
              .orElseGet(() -> mistakes.mistyped(right, set, "a set"));
        }
        yield new Logic(relations.member(value(left, frame), members, term.extent()));
      }
      default ->
          new Logic(
              connectives.binary(infix.operator(), formula(left, frame), formula(right, frame)));
    };
  }

  private Value arithmetic(Term.Binary term, Value[] frame) {
    Value left = numeric(term.left(), frame);
    Value right = numeric(term.right(), frame);
    if ((term.infix() == Infix.DIVIDE || term.infix() == Infix.MODULO)
        && right.equals(new Whole(0))) {
      Extent divisor = term.right().extent();
      throw new ExpansionException(
          "arithmetic", "Division by zero: " + tree.quote(divisor) + " is 0.", divisor);
    }
    return numbers.apply(
        term.infix().arithmetic().orElseThrow(), List.of(left, right), term.extent());
  }

  private Formula comparison(Term.Binary term, Value[] frame) {
    Relation relation = term.infix().relation().orElseThrow();
    Value left = relation.isEquality() ? value(term.left(), frame) : numeric(term.left(), frame);
    Value right = relation.isEquality() ? value(term.right(), frame) : numeric(term.right(), frame);
    budget.step(left.weight());
    if (left instanceof Whole && right instanceof Whole) {
      return numbers.compare(left, relation, right, term.extent());
    }
    if (left instanceof Logic a && right instanceof Logic b) {
      if (inGuard || (a.bound() && b.bound())) {
        return Formulas.constant(a.equals(b) == (relation == Relation.EQUAL));
      }
      if ((a.bound() || b.bound()) && !a.formula().isConstant() && !b.formula().isConstant()) {
        mistakes.warnOfComparedSignals(term);
      }
    }
    // Under a range or in a definition, some instances may well be impossible.
    if (frame.length == 0
        && left instanceof Value.Amount amount
        && !amount.quantity().isConstant()
        && Numbers.constant(right).isPresent()
        && amount.quantity().compare(relation, numbers.quantity(right, term.extent())).isFalse()) {
      mistakes.warnOfImpossibleComparison(
          term, amount.quantity(), Numbers.constant(right).orElseThrow());
    }
    if (left instanceof Value.Real real
        && !real.signal().whole()
        && right instanceof Whole quotient
        && term.right() instanceof Term.Binary division
        && division.infix() == Infix.DIVIDE
        && number(division.left(), frame) % number(division.right(), frame) != 0) {
      mistakes.warnOfRounding(division, quotient.number());
    }
    return relations.compare(left, relation, right, term.extent());
  }

  /** The value of a definition without arguments, which is the same wherever it is first used. */
  Value define(Symbol definition, Extent extent) {
    boolean outer = inGuard;
    inGuard = false;
    try {
      return apply(definition, List.of(), extent);
    } finally {
      inGuard = outer;
    }
  }

  /** The value of a definition for these arguments. */
  Value apply(Symbol definition, List<Value> arguments, Extent extent) {
    return calls.apply(definition, arguments, extent);
  }

  /** A guard is evaluated only as far as needed, so that one part can protect the next. */
  boolean holds(Term guard, Value[] frame) {
    if (guard instanceof Term.Match match) {
      return new Patterns(connectives, budget)
          .match(formula(match.subject(), frame), match.pattern(), frame);
    }
    descend(guard);
    boolean outer = inGuard;
    inGuard = true;
    try {
      if (guard instanceof Term.Junction junction) {
        boolean decisive = junction.operator() == Operator.OR;
        for (Term operand : junction.operands()) {
          if (holds(operand, frame) == decisive) {
            return decisive;
          }
        }
        return !decisive;
      }
      Infix infix = guard instanceof Term.Binary binary ? binary.infix() : null;
      if (infix == Infix.IMPLIES) {
        return !holds(((Term.Binary) guard).left(), frame)
            || holds(((Term.Binary) guard).right(), frame);
      }
      Formula formula = formula(guard, frame);
      if (!formula.isConstant()) {
        throw new ExpansionException(
            "type",
            "A guard is decided when the file is read, so it cannot depend on signals. Use '->' in"
                + " the formula.",
            guard.extent());
      }
      return formula.isTrue();
    } finally {
      inGuard = outer;
      depth--;
    }
  }

  private Value measure(Term.Measure term, Value[] frame) {
    if (term.quantity() == Term.Quantity.SIZEOF) {
      return new Whole(length(term.operand(), value(term.operand(), frame)));
    }
    List<Value> members = set(term.operand(), frame).list();
    if (term.quantity() == Term.Quantity.SIZE) {
      return new Whole(members.size());
    }
    if (members.isEmpty() || !Numbers.isNumber(members.get(0))) {
      throw new ExpansionException(
          "type", term.quantity() + " needs a set of numbers that is not empty.", term.extent());
    }
    boolean least = term.quantity() == Term.Quantity.MIN;
    return members.get(0) instanceof Whole
        ? members.get(least ? 0 : members.size() - 1)
        : builtins.extreme(least ? Quantity.Kind.MIN : Quantity.Kind.MAX, members, term.extent());
  }
}
