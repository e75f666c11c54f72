package org.modewright.core.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.automaton.Expansion;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Requirement;

/**
 * What rules that were triggered before a step can still demand after it.
 *
 * <p>By the expansion laws a formula is a conjunction of clauses {@code guard -> X residual}, and
 * each residual is expanded in turn. A register for each residual tells whether it is due. A long
 * window is not expanded: that would take a residual for each of its steps.
 */
final class PendingObligations {
  /**
   * An obligation that may be pending at a step.
   *
   * @param when a formula on that step, the past and the {@link #registers}
   * @param demand what must then hold at the next step
   * @param worstCase for a window that may have been running for a while: when it has, and a demand
   *     that is enough however many of its steps are left
   */
  record Obligation(
      List<Requirement> sources, Formula when, Formula demand, Optional<WorstCase> worstCase) {}

  /**
   * See {@link Obligation}.
   *
   * @param due if present, the demand is for each later step at which this holds, and not for the
   *     next
   */
  record WorstCase(Formula when, Formula demand, Optional<Formula> due) {}

  private record Clause(Formula guard, Formula residual) {}

  /** A rule with more residuals, or a formula with more clauses, would be of no use to a reader. */
  private static final int MOST = 32;

  /** A window up to this step has few enough residuals to list them. */
  private static final int SHORT_WINDOW = 2;

  private final NegationNormalForm normal = new NegationNormalForm();
  private final Map<Formula, Atom> due = new HashMap<>();
  private final Map<Atom, Formula> registers = new LinkedHashMap<>();
  private final Map<Formula, Obligation> plain = new LinkedHashMap<>();
  private final Map<Formula, Obligation> windows = new LinkedHashMap<>();
  private final Set<Requirement> omitted = new LinkedHashSet<>();

  /** Takes the guarantees among the rules. */
  PendingObligations(List<ModeRule> rules) {
    for (ModeRule rule : rules) {
      // The mode that triggers a rule sees to the next step itself.
      boolean settled = rule.always() && rule.body().isBounded() && rule.body().lookahead() < 2;
      if (!rule.isAssumption() && rule.body().hasFuture() && !settled) {
        add(rule);
      }
    }
  }

  List<Obligation> all() {
    return Stream.concat(plain.values().stream(), windows.values().stream()).toList();
  }

  /** What a step sets each register to; all are off at first. */
  Map<Atom, Formula> registers() {
    return registers;
  }

  /** The requirements that can leave too many different obligations. */
  Set<Requirement> omitted() {
    return omitted;
  }

  private void add(ModeRule rule) {
    Formula root = normal.of(rule.body());
    Map<Formula, List<Clause>> expanded = new LinkedHashMap<>();
    Set<Formula> residuals = new LinkedHashSet<>();
    Deque<Formula> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Formula formula = open.pop();
      Optional<List<Clause>> clauses = clauses(formula);
      if (clauses.isEmpty() || residuals.size() > MOST) {
        omitted.add(rule.source());
        return;
      }
      expanded.put(
          formula, clauses.get().stream().filter(each -> !each.residual().isFalse()).toList());
      for (Clause clause : expanded.get(formula)) {
        Formula residual = clause.residual();
        if (residual.hasFuture() && residuals.add(residual) && !isLongWindow(residual)) {
          open.push(residual);
        }
      }
    }
    if (rule.always()) {
      expanded.get(root).forEach(clause -> setDue(clause.guard(), clause.residual()));
    } else {
      carry(rule.source(), Past.FIRST, expanded.get(root));
    }
    for (Formula residual : residuals) {
      if (isLongWindow(residual)) {
        windows.merge(
            residual, ofWindow(rule.source(), (Window) residual), PendingObligations::joined);
      } else {
        carry(rule.source(), register(residual), expanded.get(residual));
      }
    }
  }

  private void carry(Requirement source, Formula active, List<Clause> clauses) {
    for (Clause clause : clauses) {
      Formula when = Formulas.and(active, clause.guard());
      setDue(when, clause.residual());
      plain.merge(
          clause.residual(),
          new Obligation(List.of(source), when, clause.residual(), Optional.empty()),
          PendingObligations::joined);
    }
  }

  /** A window that begins at this very step is known exactly. */
  private Obligation ofWindow(Requirement source, Window window) {
    Atom begins = register(window);
    Formula body = window.body();
    Formula rest = Window.of(window.kind(), Math.max(0, window.from() - 1), window.to() - 1, body);
    if (window.kind() == Window.Kind.FINALLY && window.from() == 0) {
      Formula unmet = Formulas.not(body);
      Formula waiting = Past.since(unmet, Formulas.and(begins, unmet));
      WorstCase dueAtOnce =
          new WorstCase(Formulas.and(Past.earlier(1, waiting), unmet), body, Optional.empty());
      return new Obligation(
          List.of(source), Formulas.and(begins, unmet), rest, Optional.of(dueAtOnce));
    }
    Formula running = Past.once(1, window.to() - 1, begins);
    int firstDue = window.kind() == Window.Kind.GLOBALLY ? window.from() : window.to();
    WorstCase worst =
        window.from() == 0
            ? new WorstCase(running, rest, Optional.empty())
            : new WorstCase(running, body, Optional.of(Past.once(firstDue, window.to(), begins)));
    return new Obligation(List.of(source), begins, rest, Optional.of(worst));
  }

  private void setDue(Formula when, Formula residual) {
    if (residual.hasFuture()) {
      registers.merge(register(residual), when, Formulas::or);
    }
  }

  private Atom register(Formula residual) {
    Atom register = due.computeIfAbsent(residual, unused -> Atom.named("#due" + due.size()));
    registers.putIfAbsent(register, Formula.FALSE);
    return register;
  }

  /** Empty if there are too many. A clause whose residual is false speaks of this step alone. */
  private Optional<List<Clause>> clauses(Formula formula) {
    if (!formula.hasFuture()) {
      return Optional.of(List.of(new Clause(Formulas.not(formula), Formula.FALSE)));
    }
    if (formula.is(Operator.NEXT)) {
      Formula next = formula.operand(0);
      List<Formula> parts =
          next.isJunction(Operator.AND) && next.hasFuture() ? next.operands() : List.of(next);
      return Optional.of(parts.stream().map(part -> new Clause(Formula.TRUE, part)).toList());
    }
    if (!formula.is(Operator.AND) && !formula.is(Operator.OR)) {
      return clauses(Expansion.of(formula, part -> part, Formulas::next));
    }
    boolean all = formula.is(Operator.AND);
    List<Clause> result = all ? List.of() : List.of(new Clause(Formula.TRUE, Formula.FALSE));
    for (Formula operand : formula.operands()) {
      Optional<List<Clause>> clauses = clauses(operand);
      if (clauses.isEmpty() || result.size() > MOST) {
        return Optional.empty();
      }
      result =
          all
              ? Stream.concat(result.stream(), clauses.get().stream()).toList()
              : product(result, clauses.get());
    }
    return Optional.of(result);
  }

  private static List<Clause> product(List<Clause> left, List<Clause> right) {
    List<Clause> result = new ArrayList<>();
    for (Clause one : left) {
      for (Clause other : right) {
        result.add(
            new Clause(
                Formulas.and(one.guard(), other.guard()),
                NegationNormalForm.junction(
                    Operator.OR, List.of(one.residual(), other.residual()))));
      }
    }
    return result;
  }

  private static boolean isLongWindow(Formula formula) {
    return formula instanceof Window window
        && window.to() > SHORT_WINDOW
        && !window.body().hasFuture();
  }

  private static Obligation joined(Obligation one, Obligation other) {
    return new Obligation(
        Stream.concat(one.sources().stream(), other.sources().stream()).distinct().toList(),
        one.when().equals(other.when()) ? one.when() : Formulas.or(one.when(), other.when()),
        one.demand(),
        one.worstCase());
  }
}
