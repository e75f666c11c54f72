package org.modewright.tlsf.repair;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.modewright.core.lint.Clause;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.repair.Relevance;
import org.modewright.core.repair.Relevance.Triggers;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.sentence.SentenceParser;

/** Checks that changes spoil nothing elsewhere in the file. */
final class Soundness {
  private final Original original;
  private final Draft unchanged;
  private final Cancellation cancellation;
  private final Supplier<List<Triggers>> before;
  private final Map<Statement, Boolean> prohibitions = new HashMap<>();
  private final Map<String, Boolean> known = new HashMap<>();

  Soundness(Draft unchanged) {
    this.unchanged = unchanged;
    original = unchanged.original();
    cancellation = original.cancellation();
    before =
        Suppliers.memoize(
            () -> Relevance.triggers(unchanged.specification().orElseThrow(), cancellation));
  }

  /**
   * Whether the draft of the whole file reads with no new problem, its assumptions can be met, and
   * no requirement has become vacuous.
   */
  boolean holdsFor(Draft draft) {
    return known.computeIfAbsent(
        draft.text(),
        unused -> draft.specification().filter(each -> check(draft, each)).isPresent());
  }

  private boolean check(Draft draft, Specification specification) {
    List<Statement> edited =
        draft.changes().stream()
            .flatMap(change -> change.statements().stream())
            .distinct()
            .toList();
    boolean assumes =
        edited.stream().anyMatch(each -> each.section().isAssumption())
            || draft.changes().stream().anyMatch(Change.Assumption.class::isInstance);
    return codes(unchanged).containsAll(codes(draft))
        && edited.stream()
            .allMatch(
                each -> Relevance.canBeBroken(specification, draft.requirement(each), cancellation))
        && (!assumes || Relevance.canBeAssumed(specification, cancellation))
        && keepsTriggers(draft, specification, edited)
        && ModeCheck.check(specification, cancellation).stream().noneMatch(Problem::isError);
  }

  private boolean keepsTriggers(Draft draft, Specification specification, List<Statement> edited) {
    List<Triggers> after = Relevance.triggers(specification, cancellation);
    for (Statement statement : original.statements()) {
      Triggers was = before.get().get(unchanged.indexOf(statement));
      Triggers is = after.get(draft.indexOf(statement));
      boolean fine =
          edited.contains(statement)
              ? (is.survived() > 0 || (is.reached() > 0 && isProhibition(statement)))
                  && is.reached()
                      >= Math.min(was.reached(), Clause.of(draft.requirement(statement)).size())
              : is.includes(was);
      if (!fine) {
        return false;
      }
    }
    return true;
  }

  /** Whether the entry forbids its own trigger, as {@code a && b -> !a} does. */
  private boolean isProhibition(Statement statement) {
    return prohibitions.computeIfAbsent(
        statement,
        unused -> {
          Draft alone = unchanged.only(List.of(statement));
          return Clause.of(alone.requirement(statement)).stream()
                  .noneMatch(part -> part.premise().isTrue())
              && Relevance.triggers(alone.specification().orElseThrow(), cancellation)
                      .get(alone.indexOf(statement))
                      .survived()
                  == 0;
        });
  }

  /** The kinds of problem that the reader finds. That FRET would differ does not count. */
  private static Set<String> codes(Draft draft) {
    return draft.reading().problems().stream()
        .map(Problem::code)
        .filter(code -> !code.equals(SentenceParser.FRET_DIFFERS))
        .collect(Collectors.toSet());
  }
}
