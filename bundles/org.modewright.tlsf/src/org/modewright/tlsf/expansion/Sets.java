package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.modewright.core.number.Quantity;
import org.modewright.tlsf.expansion.Value.Members;
import org.modewright.tlsf.expansion.Value.Whole;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.resolution.Infix;

/** Makes sets within the budget. Numbers ascend; other members stay in the order given. */
final class Sets {
  private final Budget budget;

  Sets(Budget budget) {
    this.budget = budget;
  }

  Members of(Collection<Value> values, Extent extent) {
    // Sets within sets are counted in full: sharing could make them double at each level.
    long members = 0;
    for (Value value : values) {
      members += value.weight();
    }
    budget.members(members, extent);
    if (values.size() < 2) {
      return new Members(List.copyOf(values));
    }
    boolean computed = values.stream().anyMatch(Value.Amount.class::isInstance);
    List<Value> list = new ArrayList<>(new LinkedHashSet<>(values));
    if (computed) {
      list.replaceAll(
          value ->
              value instanceof Whole whole
                  ? new Value.Amount(Quantity.constant(whole.number()))
                  : value);
    }
    Value first = list.get(0);
    for (Value value : list) {
      if (value.getClass() != first.getClass()) {
        throw new ExpansionException(
            "type",
            "The members of a set have one type, but this has "
                + first.type()
                + " and "
                + value.type()
                + ".",
            extent);
      }
    }
    if (first instanceof Whole) {
      list.sort(Comparator.comparingLong(value -> ((Whole) value).number()));
    }
    return new Members(list);
  }

  /** From the first number in equal steps, as far as the last. */
  Members progression(long first, long step, long last, Extent extent) {
    if (step == 0 && first <= last) {
      throw new ExpansionException(
          "arithmetic",
          "The first two members of this set are equal, so it never reaches the last.",
          extent);
    }
    if (step >= 0 ? first > last : first < last) {
      return new Members(List.of());
    }
    long count =
        Math.incrementExact(Math.absExact(Math.subtractExact(last, first)) / Math.absExact(step));
    budget.members(count, extent);
    List<Value> list = new ArrayList<>((int) count);
    for (long i = 0; i < count; i++) {
      list.add(new Whole(first + i * step));
    }
    if (step < 0) {
      Collections.reverse(list);
    }
    return new Members(list);
  }

  boolean has(Members set, Value value) {
    budget.step(value.weight());
    return set.contains(value);
  }

  Members combine(Infix infix, Members left, Members right, Extent extent) {
    if (infix == Infix.UNION) {
      return combineAll(infix, List.of(left, right), extent);
    }
    budget.step(left.weight() + right.weight());
    List<Value> list = new ArrayList<>(left.list().size());
    for (Value value : left.list()) {
      if (right.contains(value) == (infix == Infix.INTERSECTION)) {
        list.add(value);
      }
    }
    return new Members(list);
  }

  /** The union or the intersection of any number of sets. */
  Members combineAll(Infix infix, List<Members> operands, Extent extent) {
    if (infix == Infix.UNION) {
      Collection<Value> all = new LinkedHashSet<>();
      for (Members operand : operands) {
        budget.step(operand.weight());
        all.addAll(operand.list());
        budget.requireFewMembers(all.size(), extent);
      }
      return of(all, extent);
    }
    if (operands.isEmpty()) {
      throw new ExpansionException(
          "arithmetic", "An intersection needs at least one set, but this range is empty.", extent);
    }
    Members common = operands.get(0);
    for (Members operand : operands.subList(1, operands.size())) {
      common = combine(infix, common, operand, extent);
    }
    return common;
  }
}
