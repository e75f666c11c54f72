package org.modewright.controller.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;
import org.modewright.core.number.Relation;

/**
 * A number, or the difference of two, that conditions can put bounds on. It is counted in codes.
 */
final class Dimension {
  private final Behaviour behaviour;
  private final Variable plus;
  private final Optional<Variable> minus;
  private final Map<Long, Bdd> tails = new HashMap<>();

  Dimension(Behaviour behaviour, Variable plus, Optional<Variable> minus) {
    this.behaviour = behaviour;
    this.plus = plus;
    this.minus = minus;
  }

  List<Variable> variables() {
    return Stream.concat(Stream.of(plus), minus.stream()).toList();
  }

  /** Its value in the situation with just these atoms on. */
  long at(Set<Atom> on) {
    return behaviour.codeRead(plus, on)
        - minus.map(each -> behaviour.codeRead(each, on)).orElse(0L);
  }

  /** Its greatest value in the situations, or its least; there must be a situation. */
  long extreme(Bdd situations, boolean greatest) {
    long low = least();
    long high = plus.lastCode();
    while (low < high) {
      long middle = low + (high - low + 1) / 2;
      Bdd tail = tail(middle);
      if (greatest ? situations.intersects(tail) : situations.implies(tail)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  Term atLeast(long bound) {
    return new Term(lowerBound(bound), tail(bound));
  }

  Term atMost(long bound) {
    boolean plain =
        plus.type() instanceof Type.Whole && bound >= least() && bound < plus.lastCode();
    Expression expression =
        plain && minus.isEmpty()
            ? compare(bound == 0 ? Relation.EQUAL : Relation.AT_MOST, bound)
            : lowerBound(bound + 1).negated();
    return new Term(expression, tail(bound + 1).not());
  }

  Term exactly(long value) {
    return new Term(compare(Relation.EQUAL, value), tail(value).andNot(tail(value + 1)));
  }

  private long least() {
    return -minus.map(Variable::lastCode).orElse(0L);
  }

  private Bdd tail(long bound) {
    Bdd tail = tails.get(bound);
    if (tail == null) {
      tail = behaviour.bdds().scoped(() -> behaviour.of(lowerBound(bound))).pinned();
      tails.put(bound, tail);
    }
    return tail;
  }

  /** With {@code >} where that spares a 1. */
  private Expression lowerBound(long bound) {
    if (bound <= least() || bound > plus.lastCode()) {
      return new Expression.Truth(bound <= least());
    }
    return plus.type() instanceof Type.Whole && bound + offset() == 1
        ? compare(Relation.GREATER, bound - 1)
        : compare(Relation.AT_LEAST, bound);
  }

  private Expression compare(Relation relation, long bound) {
    Expression right =
        minus
            .map(other -> Expression.plus(new Expression.Read(other), bound + offset()))
            .orElseGet(() -> Expression.constant(plus, bound));
    return new Expression.Compare(new Expression.Read(plus), relation, right);
  }

  /** Its value less its code. */
  private long offset() {
    return plus.lower() - minus.map(Variable::lower).orElse(0L);
  }
}
