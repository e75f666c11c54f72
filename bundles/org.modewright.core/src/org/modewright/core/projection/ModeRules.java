package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.automaton.Expansion;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** A specification with Mealy timing, taken apart into the rules that projections are made of. */
final class ModeRules {
  private record Request(Formula formula, boolean positive) {}

  private final PastInputs past;
  private final Set<Formula> named;
  private final Cancellation cancellation;
  private final NegationNormalForm normal = new NegationNormalForm();
  private final Map<Formula, Formula> folded = new HashMap<>();
  private final Map<Request, Formula> present = new HashMap<>();
  private final List<ModeRule> rules = new ArrayList<>();
  private final Set<Requirement> omitted = new LinkedHashSet<>();

  /** The named predicates are kept whole. */
  ModeRules(Specification mealy, PastInputs past, Set<Formula> named, Cancellation cancellation) {
    this.past = past;
    this.named = named;
    this.cancellation = cancellation;
    for (Requirement source : mealy.requirements()) {
      cancellation.check();
      split(source, source.section().isInvariant(), source.formula());
    }
  }

  List<ModeRule> all() {
    return rules;
  }

  /** The requirements with a part that no rule can state: the past of an unbounded future. */
  Set<Requirement> omitted() {
    return omitted;
  }

  private void split(Requirement source, boolean always, Formula formula) {
    if (formula.is(Operator.GLOBALLY)) {
      split(source, true, formula.operand(0));
      return;
    }
    Formula body = past.replace(withWindows(formula));
    if (body.isJunction(Operator.AND) && !named.contains(body)) {
      body.operands().forEach(part -> split(source, always, part));
      return;
    }
    if (body.hasPast()) {
      omitted.add(source);
    } else if (always && body.hasFuture()) {
      addWithPresentPart(source, body);
    } else if (!body.isTrue()) {
      rules.add(new ModeRule(source, always, body));
    }
  }

  /**
   * Whoever chooses a step must meet what a rule demands of that step, even if the rest of the rule
   * is another mode's business. So that part becomes an invariant of its own.
   */
  private void addWithPresentPart(Requirement source, Formula body) {
    Formula rest = body;
    Formula now = present(body, true);
    if (body.is(Operator.IMPLIES)
        && !body.operand(0).hasFuture()
        && body.operand(1).isJunction(Operator.AND)
        && !named.contains(body.operand(1))
        && !named.contains(body)) {
      List<Formula> ahead = body.operand(1).operands().stream().filter(Formula::hasFuture).toList();
      rest = Formulas.implies(body.operand(0), Formulas.and(ahead));
    }
    if (!now.isTrue() && new SatSolver(cancellation).allows(Formulas.not(now))) {
      rules.add(new ModeRule(source, true, now));
    }
    rules.add(new ModeRule(source, true, rest));
  }

  /** The formula with the most favourable future, or if not positive with the least favourable. */
  private Formula present(Formula formula, boolean positive) {
    if (!formula.hasFuture() || named.contains(formula)) {
      return formula.hasFuture() ? Formulas.constant(positive) : formula;
    }
    Request request = new Request(formula, positive);
    Formula result = present.get(request);
    if (result == null) {
      result =
          Polarity.isConnective(formula)
              ? Polarity.map(formula, positive, this::present)
              : Expansion.of(
                  formula, part -> present(part, positive), later -> Formulas.constant(positive));
      present.put(request, result);
    }
    return result;
  }

  /** Folds {@code X a || X X a} into {@code F[1:2] a}, and leaves all else as it was written. */
  private Formula withWindows(Formula formula) {
    if (formula.lookahead() < 2 || formula.hasPast()) {
      return formula;
    }
    Formula result = folded.get(formula);
    if (result == null) {
      result =
          formula.isBounded() && normal.of(formula) instanceof Window window
              ? window
              : formula.with(formula.parts().stream().map(this::withWindows).toList());
      folded.put(formula, result);
    }
    return result;
  }
}
