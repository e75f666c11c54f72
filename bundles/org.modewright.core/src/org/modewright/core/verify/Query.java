package org.modewright.core.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import org.modewright.core.logic.Formula;

/**
 * One way to break a contract. It asks for a run that keeps the premises, and that fails a check at
 * some step or meets a goal only finitely often. All are predicates on the signals, the guesses and
 * the observer's latches.
 *
 * @param finite whether the run may end at the step that fails a check
 */
record Query(Predicates premises, Predicates conclusions, boolean finite) {
  Query(Predicates premises, Predicates conclusions) {
    this(premises, conclusions, false);
  }

  List<Formula> predicates() {
    return ImmutableList.copyOf(
        Iterables.concat(
            premises.checks,
            premises.goals,
            Lists.transform(premises.pairs, Pair::request),
            Lists.transform(premises.pairs, Pair::response),
            conclusions.checks,
            conclusions.goals));
  }

  /** A Streett pair: if the request holds infinitely often, so does the response. */
  record Pair(Formula request, Formula response) {}

  /** What a tableau asks of every step, and in the limit. Only premises have pairs. */
  record Predicates(List<Formula> checks, List<Formula> goals, List<Pair> pairs) {
    /** No run meets these conclusions, so the query asks for any that keeps the premises. */
    static final Predicates IMPOSSIBLE =
        new Predicates(List.of(), List.of(Formula.FALSE), List.of());

    static final Predicates NONE = new Predicates(List.of(), List.of(), List.of());

    Predicates and(Predicates other) {
      return new Predicates(
          ImmutableList.copyOf(Iterables.concat(checks, other.checks)),
          ImmutableList.copyOf(Iterables.concat(goals, other.goals)),
          ImmutableList.copyOf(Iterables.concat(pairs, other.pairs)));
    }
  }
}
