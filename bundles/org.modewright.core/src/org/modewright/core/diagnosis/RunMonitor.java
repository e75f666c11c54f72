package org.modewright.core.diagnosis;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.diagnosis.Progression.Owner;
import org.modewright.core.diagnosis.Progression.Signed;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparisons;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/**
 * Follows requirements in any LTL along one run, and knows what each still owes, since when and
 * why.
 *
 * <p>An obligation is broken at the first step at which its text comes out false even if all that
 * it says of later steps is granted. It is then dropped, and the others are followed on. Not
 * thread-safe; needs a deep stack.
 */
public final class RunMonitor {
  /**
   * What an obligation asks of one step.
   *
   * @param condition a predicate on the signals that are not yet known; never the constant true
   */
  public record Demand(Obligation obligation, Formula condition) {}

  private final List<Atom> signals;
  private final Set<Atom> inputs;
  private final Comparisons comparisons;
  private final Map<Signed, History> histories = new LinkedHashMap<>();
  private final Map<Formula, Owner> owners = new HashMap<>();
  private final Map<Formula, List<Implication>> rules = new HashMap<>();
  private List<Obligation> obligations = new ArrayList<>();
  private int step;

  /** A monitor of all the specification's requirements, before the first step. */
  public RunMonitor(Specification specification) {
    signals = specification.atoms();
    comparisons = specification.comparisons();
    inputs = Set.copyOf(specification.inputAtoms());
    Set<Formula> seen = new HashSet<>();
    for (Requirement requirement : specification.requirements()) {
      Formula formula = requirement.formula();
      remember(formula, seen);
      for (Implication part :
          Implication.split(
              requirement.section().isInvariant()
                  ? Formula.of(Operator.GLOBALLY, formula)
                  : formula)) {
        obligations.add(new Obligation(requirement, part, 0, part.formula(), Evidence.NONE));
      }
    }
  }

  /** The number of steps taken. */
  public int step() {
    return step;
  }

  /** What is owed from the next step on, apart from the rules that apply at every step. */
  public List<Obligation> pending() {
    return obligations.stream().filter(each -> !isStanding(each)).toList();
  }

  /** What the next step must satisfy, if these of its signals are known. The oldest comes first. */
  public List<Demand> demands(Map<Atom, Boolean> known) {
    Progression progression = progression(known);
    List<Demand> demands = new ArrayList<>();
    for (Obligation obligation : due()) {
      Residual residual = progression.of(obligation.formula(), true);
      Formula condition = residual.now();
      if (!condition.isTrue()) {
        demands.add(
            new Demand(obligation.leaving(obligation.formula(), residual.evidence()), condition));
      }
    }
    demands.sort(Comparator.comparingInt(demand -> demand.obligation().since()));
    return demands;
  }

  /**
   * Takes a step at which just these signals are on, and returns the obligations that it breaks.
   */
  public List<Obligation> advance(Set<Atom> on) {
    Progression progression = progression(Maps.asMap(Set.copyOf(signals), on::contains));
    List<Obligation> broken = new ArrayList<>();
    Map<List<Object>, Obligation> next = new LinkedHashMap<>();
    obligations.stream().filter(RunMonitor::isAlways).forEach(each -> keep(each, next));
    for (Obligation obligation : due()) {
      Residual residual = progression.of(obligation.formula(), true);
      if (residual.formula().isFalse()) {
        broken.add(obligation.leaving(obligation.formula(), residual.evidence()));
      } else {
        residual
            .owed()
            .forEach(
                rest ->
                    keep(obligation.leaving(Progression.pushed(rest), residual.evidence()), next));
      }
    }
    List<Runnable> changes = new ArrayList<>();
    histories.forEach(
        (key, history) ->
            changes.add(
                history.after(
                    progression.of(key.formula(), key.positive()), progression::present)));
    changes.forEach(Runnable::run);
    obligations = List.copyOf(next.values());
    step++;
    return broken;
  }

  /** All that is owed, the rules that apply at every step included. */
  public List<Obligation> debts() {
    return obligations;
  }

  /**
   * The debts without their ages, to compare. With the same past, equal ones have the same future.
   */
  public Set<List<Object>> state() {
    return obligations.stream()
        .map(each -> List.<Object>of(each.requirement(), each.formula()))
        .collect(Collectors.toSet());
  }

  /**
   * What must hold from the next step on, for a formula to have had the value some steps before it.
   *
   * @param formula the operand of a Y or a past window, or else a past operator, in a requirement
   * @param back from 1, and no further than the requirement looks back
   */
  public Formula earlier(Formula formula, boolean value, int back) {
    return back > step
        ? Formulas.constant(!value)
        : histories.get(new Signed(formula, value)).owedFor(step - back);
  }

  /** The obligations of the next step, where each G stands for its instances at that step. */
  private List<Obligation> due() {
    List<Obligation> due = new ArrayList<>();
    obligations.forEach(obligation -> addDue(obligation, due));
    return due;
  }

  private void addDue(Obligation obligation, List<Obligation> due) {
    if (!isAlways(obligation)) {
      due.add(obligation);
      return;
    }
    for (Implication part :
        rules.computeIfAbsent(obligation.formula().operand(0), Implication::split)) {
      // In "a -> G b" it is still a that triggered b.
      boolean inherits = part.premise().isTrue() && !obligation.rule().premise().isTrue();
      due.add(
          new Obligation(
              obligation.requirement(),
              inherits ? obligation.rule() : part,
              inherits ? obligation.since() : step,
              part.formula(),
              obligation.evidence()));
    }
  }

  private static boolean isAlways(Obligation obligation) {
    return obligation.formula().is(Operator.GLOBALLY);
  }

  private static boolean isStanding(Obligation obligation) {
    return isAlways(obligation) && obligation.rule().premise().isTrue();
  }

  /** Of equal debts the oldest stays, and of two running windows on one formula the stronger. */
  private static void keep(Obligation obligation, Map<List<Object>, Obligation> kept) {
    Requirement requirement = obligation.requirement();
    if (obligation.formula() instanceof Window window
        && window.from() == 0
        && !window.kind().isPast()) {
      int stronger = window.kind() == Window.Kind.GLOBALLY ? 1 : -1;
      kept.merge(
          List.of(requirement, window.kind(), window.body()),
          obligation,
          (old, fresh) ->
              stronger * (window.to() - ((Window) old.formula()).to()) > 0 ? fresh : old);
    } else {
      kept.merge(
          List.of(requirement, obligation.formula()),
          obligation,
          (one, other) -> other.since() < one.since() ? other : one);
    }
  }

  private Progression progression(Map<Atom, Boolean> known) {
    return new Progression(step, known, histories, this::owner, comparisons);
  }

  private Owner owner(Formula predicate) {
    return owners.computeIfAbsent(
        predicate,
        unused -> {
          Set<Atom> atoms = Parts.atoms(predicate);
          if (Collections.disjoint(inputs, atoms)) {
            return Owner.SYSTEM;
          }
          return inputs.containsAll(atoms) ? Owner.ENVIRONMENT : Owner.BOTH;
        });
  }

  /** Starts a history for all that the past operators in the formula look back at. */
  private void remember(Formula formula, Set<Formula> seen) {
    if (!formula.hasPast() || !seen.add(formula)) {
      return;
    }
    if (!formula.is(Operator.NOT) && NegationNormalForm.isPastOperator(formula)) {
      boolean ofBody = formula instanceof Window || formula.is(Operator.YESTERDAY);
      for (boolean positive : new boolean[] {true, false}) {
        histories
            .computeIfAbsent(
                new Signed(ofBody ? formula.parts().get(0) : formula, positive),
                unused -> new History())
            .reach(formula instanceof Window window ? window.to() : 1);
      }
    }
    formula.parts().forEach(part -> remember(part, seen));
  }
}
