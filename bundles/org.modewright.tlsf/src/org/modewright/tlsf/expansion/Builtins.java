package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Quantity.Kind;
import org.modewright.tlsf.expansion.Value.Choice;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.expansion.Value.Real;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.resolution.Builtin;

/** Applies the {@link Builtin} functions that formulas have. */
final class Builtins {
  private final Globals globals;
  private final Numbers numbers;
  private final Connectives connectives;

  Builtins(Globals globals, Numbers numbers, Connectives connectives) {
    this.globals = globals;
    this.numbers = numbers;
    this.connectives = connectives;
  }

  /** Takes as many arguments as the function does. */
  Value apply(Builtin function, List<Value> arguments, Extent extent) {
    Value first = arguments.get(0);
    return switch (function) {
      case NEXT -> shifted(Kind.NEXT, arguments, extent);
      case PREV -> shifted(Kind.PREVIOUS, arguments, extent);
      case ROSE, FELL -> {
        Formula now = formula(first, extent);
        Formula before = connectives.unary(Operator.YESTERDAY, now);
        yield new Logic(
            connectives.junction(
                Operator.AND,
                function == Builtin.ROSE
                    ? List.of(now, Formulas.not(before))
                    : List.of(Formulas.not(now), before)));
      }
      case ITE ->
          Conditionals.of(formula(first, extent), arguments.get(1), arguments.get(2), extent);
      case ABS -> numbers.apply(Kind.ABS, arguments, extent);
      case MIN, MAX -> extreme(function == Builtin.MIN ? Kind.MIN : Kind.MAX, arguments, extent);
      case FTP, PRE, PERSISTED, OCCURRED, PREVIOUS_OCCURRENCE, PERSISTS, OCCURS, NEXT_OCCURRENCE ->
          throw new IllegalArgumentException(function + " is for sentences alone");
    };
  }

  /** The least or greatest of one number or more. */
  Value extreme(Kind kind, List<Value> values, Extent extent) {
    if (values.size() == 1) {
      return values.get(0);
    }
    int half = values.size() / 2;
    return numbers.apply(
        kind,
        List.of(
            extreme(kind, values.subList(0, half), extent),
            extreme(kind, values.subList(half, values.size()), extent)),
        extent);
  }

  private Value shifted(Kind kind, List<Value> arguments, Extent extent) {
    Value value = arguments.get(0);
    List<Value> initial = arguments.subList(1, arguments.size());
    if (value instanceof Value.Conditional choice) {
      return shifted(kind, choice, initial, extent);
    }
    if (Conditionals.isAmong(initial)) {
      return numbers.inEachCase(arguments, branch -> shifted(kind, branch, extent), extent);
    }
    if (isEnumValue(value)) {
      return initial.isEmpty() ? value : Conditionals.of(Past.FIRST, initial.get(0), value, extent);
    }
    if (value instanceof Logic logic) {
      return new Logic(
          kind == Kind.NEXT
              ? connectives.unary(Operator.NEXT, logic.formula())
              : connectives.previous(
                  logic.formula(), formula(arguments.get(arguments.size() - 1), extent)));
    }
    List<Quantity> operands = new ArrayList<>();
    Optional<Choice> choice = globals.asChoice(value);
    if (choice.isPresent()) {
      operands.add(choice.get().position());
      initial.forEach(each -> operands.add(position(choice.get(), each, extent)));
      return new Choice(numbers.amount(kind, operands, extent).quantity(), choice.get().names());
    }
    if (value instanceof Real real
        && initial.stream()
            .allMatch(
                each ->
                    Numbers.constant(each)
                        .filter(number -> real.signal().code(number).isPresent())
                        .isPresent())) {
      operands.add(real.cell());
      initial.forEach(
          each -> operands.add(Numbers.cell(real.signal(), Numbers.constant(each).orElseThrow())));
      return new Real(real.signal(), numbers.amount(kind, operands, extent).quantity());
    }
    if (initial.isEmpty() && Numbers.constant(value).isPresent()) {
      return value;
    }
    arguments.forEach(each -> operands.add(numbers.quantity(each, extent)));
    return numbers.amount(kind, operands, extent);
  }

  /** The condition moves in time with the branches. */
  private Value shifted(Kind kind, Value.Conditional choice, List<Value> initial, Extent extent) {
    Formula condition =
        formula(shifted(kind, List.of(new Logic(choice.condition())), extent), extent);
    Value moved =
        numbers.inEachCase(
            List.of(new Value.Conditional(condition, choice.then(), choice.otherwise())),
            branch -> shifted(kind, branch, extent),
            extent);
    return initial.isEmpty() ? moved : Conditionals.of(Past.FIRST, initial.get(0), moved, extent);
  }

  private static boolean isEnumValue(Value value) {
    return value instanceof Value.Label || value instanceof Value.Code;
  }

  private Quantity position(Choice choice, Value initial, Extent extent) {
    return globals
        .asChoice(initial)
        .filter(other -> other.names().equals(choice.names()))
        .map(Choice::position)
        .orElseGet(() -> Equality.position(choice, initial, extent));
  }

  private static Formula formula(Value value, Extent extent) {
    if (value instanceof Logic logic) {
      return logic.formula();
    }
    throw new ExpansionException(
        "type",
        quote(value.show()) + " is " + value.type() + ", but a condition is needed here.",
        extent);
  }
}
