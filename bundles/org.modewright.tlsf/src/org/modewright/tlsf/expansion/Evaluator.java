package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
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
  private int depth;

  Evaluator(
      SyntaxTree tree, Findings findings, Globals globals, Budget budget, Connectives connectives) {
    this.tree = tree;
    this.globals = globals;
    this.budget = budget;
    this.connectives = connectives;
    sets = new Sets(budget);
    mistakes = new Mistakes(tree, findings, globals);
    calls = new Calls(this, globals, budget, mistakes);
    ranges = new Ranges(this, connectives, sets);
    windows = new Windows(this, connectives, mistakes);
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

  private Bus bus(Term term, Value[] frame) {
    Value value = value(term, frame);
    if (value instanceof Bus bus) {
      return bus;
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
      return new Logic(bit(index, frame));
    } else if (term instanceof Term.Unary unary) {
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
      return new Whole(measure(measure, frame));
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

  private Formula bit(Term.Index term, Value[] frame) {
    Bus bus = bus(term.bus(), frame);
    long index = number(term.index(), frame);
    int width = bus.bits().size();
    if (index >= 0 && index < width) {
      return bus.bits().get((int) index);
    }
    throw mistakes.outOfRange(term, bus, index);
  }

  private Value binary(Term.Binary term, Value[] frame) {
    Infix infix = term.infix();
    Term left = term.left();
    Term right = term.right();
    return switch (infix) {
      case TIMES -> new Whole(Math.multiplyExact(number(left, frame), number(right, frame)));
      case DIVIDE -> new Whole(Math.floorDiv(number(left, frame), divisor(right, frame)));
      case MODULO -> new Whole(Math.floorMod(number(left, frame), divisor(right, frame)));
      case PLUS -> new Whole(Math.addExact(number(left, frame), number(right, frame)));
      case MINUS -> new Whole(Math.subtractExact(number(left, frame), number(right, frame)));
      case DIFFERENCE, INTERSECTION, UNION ->
          sets.combine(infix, set(left, frame), set(right, frame), term.extent());
      case EQUAL, UNEQUAL -> new Logic(comparison(term, frame, false));
      case LESS -> truth(number(left, frame) < number(right, frame));
      case AT_MOST -> truth(number(left, frame) <= number(right, frame));
      case GREATER -> truth(number(left, frame) > number(right, frame));
      case AT_LEAST -> truth(number(left, frame) >= number(right, frame));
      case MEMBER -> truth(sets.has(set(right, frame), value(left, frame)));
      default ->
          new Logic(
              connectives.binary(infix.operator(), formula(left, frame), formula(right, frame)));
    };
  }

  private long divisor(Term term, Value[] frame) {
    long divisor = number(term, frame);
    if (divisor == 0) {
      throw new ExpansionException(
          "arithmetic", "Division by zero: " + tree.quote(term.extent()) + " is 0.", term.extent());
    }
    return divisor;
  }

  private Formula comparison(Term.Binary term, Value[] frame, boolean inGuard) {
    Value left = value(term.left(), frame);
    Value right = value(term.right(), frame);
    budget.step(left.weight());
    Formula equal = Equality.of(left, right, connectives, term.extent());
    boolean variables = term.left() instanceof Term.Local && term.right() instanceof Term.Local;
    if (!inGuard
        && !variables
        && left instanceof Logic a
        && right instanceof Logic b
        && !(a.formula().isConstant() && b.formula().isConstant())) {
      mistakes.warnOfComparedSignals(term);
    }
    return term.infix() == Infix.EQUAL ? equal : connectives.unary(Operator.NOT, equal);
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
      Formula formula =
          infix == Infix.EQUAL || infix == Infix.UNEQUAL
              ? comparison((Term.Binary) guard, frame, true)
              : formula(guard, frame);
      if (!formula.isConstant()) {
        throw new ExpansionException(
            "type",
            "A guard is decided when the file is read, so it cannot depend on signals. Use '->' in"
                + " the formula.",
            guard.extent());
      }
      return formula.isTrue();
    } finally {
      depth--;
    }
  }

  private long measure(Term.Measure term, Value[] frame) {
    if (term.quantity() == Term.Quantity.SIZEOF) {
      return bus(term.operand(), frame).bits().size();
    }
    List<Value> members = set(term.operand(), frame).list();
    if (term.quantity() == Term.Quantity.SIZE) {
      return members.size();
    }
    int extreme = term.quantity() == Term.Quantity.MIN ? 0 : members.size() - 1;
    if (members.isEmpty() || !(members.get(extreme) instanceof Whole whole)) {
      throw new ExpansionException(
          "type", term.quantity() + " needs a set of numbers that is not empty.", term.extent());
    }
    return whole.number();
  }
}
