package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Relation;
import org.modewright.tlsf.expansion.Value.Bus;
import org.modewright.tlsf.expansion.Value.Choice;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.expansion.Value.Members;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.text.Findings;

/** Expands comparisons and {@code IN}, for values of every type. */
final class Relations {
  private final Globals globals;
  private final Numbers numbers;
  private final Connectives connectives;
  private final Sets sets;

  Relations(Globals globals, Numbers numbers, Connectives connectives, Sets sets) {
    this.globals = globals;
    this.numbers = numbers;
    this.connectives = connectives;
    this.sets = sets;
  }

  /** Compares the values that the two have at a step. */
  Formula compare(Value left, Relation relation, Value right, Extent extent) {
    if (Conditionals.isAmong(List.of(left, right))) {
      Value cases =
          numbers.inEachCase(
              List.of(left, right),
              sides -> new Logic(compare(sides.get(0), relation, sides.get(1), extent)),
              extent);
      return ((Logic) cases).formula();
    }
    boolean buses = left instanceof Bus && right instanceof Bus;
    if (!relation.isEquality() || (Numbers.isNumber(left) && Numbers.isNumber(right) && !buses)) {
      return numbers.compare(left, relation, right, extent);
    }
    if (left instanceof Choice || right instanceof Choice) {
      return left instanceof Choice choice
          ? choose(choice, relation, right, extent)
          : choose((Choice) right, relation, left, extent);
    }
    Formula equal =
        left instanceof Logic a && right instanceof Logic b
            ? connectives.binary(Operator.IFF, a.formula(), b.formula())
            : Equality.of(left, right, connectives, extent);
    return relation == Relation.EQUAL ? equal : connectives.unary(Operator.NOT, equal);
  }

  private Formula choose(Choice choice, Relation relation, Value other, Extent extent) {
    Optional<Choice> second = globals.asChoice(other);
    if (second.isEmpty()) {
      return numbers.kept(
          Comparison.of(choice.position(), relation, Equality.position(choice, other, extent)),
          extent);
    }
    if (second.get().names().equals(choice.names())) {
      return numbers.kept(
          Comparison.of(choice.position(), relation, second.get().position()), extent);
    }
    List<Formula> shared = new ArrayList<>();
    for (String name : choice.names()) {
      if (second.get().names().contains(name)) {
        Value label = new Value.Label(name);
        shared.add(
            connectives.junction(
                Operator.AND,
                List.of(
                    choose(choice, Relation.EQUAL, label, extent),
                    choose(second.get(), Relation.EQUAL, label, extent))));
      }
    }
    if (shared.isEmpty()) {
      throw new ExpansionException(
          "type",
          Findings.quote(choice.show())
              + " and "
              + Findings.quote(other.show())
              + " have no value in common.",
          extent);
    }
    Formula equal = connectives.junction(Operator.OR, shared);
    return relation == Relation.EQUAL ? equal : Formulas.not(equal);
  }

  /**
   * A number or enum is in a set when its value is; a formula, or a bus among buses, when it is
   * itself.
   */
  Formula member(Value value, Members set, Extent extent) {
    boolean varies =
        value instanceof Choice
            || value instanceof Value.Conditional
            || (Numbers.isNumber(value) && !(value instanceof Value.Whole));
    boolean amongNumbers =
        Numbers.isNumber(value)
            && !set.list().isEmpty()
            && set.list().get(0) instanceof Value.Amount;
    if (!(varies || amongNumbers)
        || set.list().isEmpty()
        || (value instanceof Bus && set.list().get(0) instanceof Bus)) {
      return Formulas.constant(sets.has(set, value));
    }
    List<Value> members = set.list();
    Value first = members.get(0);
    Value last = members.get(members.size() - 1);
    if (first instanceof Value.Whole low
        && last instanceof Value.Whole high
        && members.size() > 2
        && high.number() - low.number() == members.size() - 1
        && isWhole(value)) {
      return connectives.junction(
          Operator.AND,
          List.of(
              compare(value, Relation.AT_LEAST, first, extent),
              compare(value, Relation.AT_MOST, last, extent)));
    }
    return connectives.junction(
        Operator.OR,
        members.stream().map(each -> compare(value, Relation.EQUAL, each, extent)).toList());
  }

  private static boolean isWhole(Value value) {
    return value instanceof Value.Real real
        ? real.signal().whole()
        : value instanceof Bus
            || (value instanceof Value.Amount amount && amount.quantity().isWhole());
  }
}
