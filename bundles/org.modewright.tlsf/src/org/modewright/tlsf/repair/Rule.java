package org.modewright.tlsf.repair;

import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Specification;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.SourceText;

/**
 * An entry, or one of the rules that it joins, as it is written. Its conditions are in {@link
 * Notation}.
 *
 * @param trigger the conjuncts of its premise; none if it has none
 * @param sites where it can take an exception, the most natural place first
 * @param siblings for a family over {@code lo <= i < hi}, that the trigger holds for a smaller i
 */
record Rule(
    Statement statement,
    List<Formula> trigger,
    Formula demand,
    List<Site> sites,
    Optional<Formula> siblings) {
  Rule {
    trigger = List.copyOf(trigger);
    sites = List.copyOf(sites);
  }

  static List<Rule> of(Statement statement, SourceText source, Specification specification) {
    return statement.isSentence()
        ? SentenceRules.of(statement, source, specification)
        : FormulaRules.of(statement);
  }
}
