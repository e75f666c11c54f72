package org.modewright.core.number;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;

/** A comparison as the user wrote it, and the formula over bits that it expands to. */
public record Comparison(Quantity left, Relation relation, Quantity right, Formula formula) {
  /**
   * Expands a comparison. One about signals never becomes a constant, even if their ranges decide
   * it, so that an explanation can still show it.
   */
  public static Comparison of(Quantity left, Relation relation, Quantity right) {
    Formula formula = left.compare(relation, right);
    Optional<Atom> bit =
        Sets.union(left.signals(), right.signals()).stream().flatMap(List::stream).findFirst();
    if (formula.isConstant() && bit.isPresent()) {
      Formula never = Formula.of(Operator.AND, bit.get(), Formulas.not(bit.get()));
      formula = formula.isTrue() ? Formulas.not(never) : never;
    }
    return new Comparison(left, relation, right, formula);
  }

  public Comparison negated() {
    return new Comparison(left, relation.negated(), right, Formulas.not(formula));
  }

  /** Whether it compares one signal, as it is, with a constant. */
  public boolean isThreshold() {
    return (left.kind() == Quantity.Kind.SIGNAL && right.isConstant())
        || (right.kind() == Quantity.Kind.SIGNAL && left.isConstant());
  }

  /** For each side of an equation that is a signal, the bits that make it hold if any do. */
  public List<Map<Atom, Formula>> solutions() {
    return relation != Relation.EQUAL
        ? List.of()
        : Stream.concat(left.bitsFor(right).stream(), right.bitsFor(left).stream()).toList();
  }

  /** Of {@code next(x) == e}, the equation between x and e a step earlier. */
  public Optional<Comparison> delayed() {
    Quantity later = left.kind() == Quantity.Kind.NEXT ? left : right;
    return relation == Relation.EQUAL && later.kind() == Quantity.Kind.NEXT
        ? Optional.of(
            of(later.operands().get(0), relation, (later.equals(left) ? right : left).earlier()))
        : Optional.empty();
  }

  /** The bits of each signal in it. */
  public Set<List<Atom>> signals() {
    return Sets.union(left.signals(), right.signals());
  }

  /** As TLSF. */
  @Override
  public String toString() {
    return left + " " + relation.symbol() + " " + right;
  }
}
