package org.modewright.controller.program;

import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.number.Relation;

/** A condition, and the situations in which it holds. */
record Term(Expression expression, Bdd holds) {
  Term negated() {
    return new Term(expression.negated(), holds.not());
  }

  static Term junction(boolean all, List<Term> terms, Bdds bdds) {
    List<Bdd> parts = terms.stream().map(Term::holds).toList();
    return new Term(
        Expression.junction(all, terms.stream().map(Term::expression).toList()),
        all ? bdds.and(parts) : bdds.or(parts));
  }

  /** Whether it says what is not so, which is harder to read. */
  boolean isNegative() {
    return expression instanceof Expression.Not
        || (expression instanceof Expression.Compare compare
            && compare.relation() == Relation.UNEQUAL);
  }

  /** How many names it has. */
  long size() {
    return expression.reads().count();
  }
}
