package org.modewright.core.projection;

import com.google.common.collect.ImmutableBiMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Check;
import org.modewright.core.phrase.English;
import org.modewright.core.rules.Rule;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;

/**
 * The step at which a mode is entered. What earlier modes left pending reaches it through a few
 * extra inputs: all registers that demand the same thing in this mode share one.
 */
final class FirstStep {
  private record Debt(Formula trigger, Formula demand, List<Requirement> sources) {}

  private final Draft draft;
  private final Tenses tenses;
  private final Formula atStart;
  private final UnaryOperator<Formula> withCarried;
  private final Map<Formula, Atom> carried = new LinkedHashMap<>();
  private final List<Debt> debts = new ArrayList<>();
  private final List<Formula> preconditions = new ArrayList<>();
  private final List<Formula> rules = new ArrayList<>();

  FirstStep(Draft draft, Tenses tenses, Atom started) {
    this.draft = draft;
    this.tenses = tenses;
    atStart = Formulas.not(started);
    withCarried =
        tenses.rewriter(
            past -> past.is(Operator.NOT) ? Formulas.not(carry(past.operand(0))) : carry(past),
            UnaryOperator.identity());
  }

  /** Takes a check, already specialised, that reads registers. */
  void owe(Formula condition, Check check) {
    Map<Boolean, List<Formula>> parts =
        Parts.disjuncts(condition).stream().collect(Collectors.partitioningBy(tenses::isPast));
    Formula demand = Formulas.or(parts.get(false));
    if (demand.isFalse()) {
      // Nothing that the mode does can help, so this only decides whether it is entered.
      preconditions.add(condition);
    } else {
      debts.add(
          new Debt(
              Formulas.noneOf(parts.get(true)),
              demand,
              check.rules().stream().map(Rule::source).toList()));
    }
  }

  /** The predicate with extra inputs in place of its registers. */
  Formula withCarried(Formula predicate) {
    return withCarried.apply(predicate);
  }

  void add(Formula rule, String comment) {
    rules.add(rule);
    draft.add(Section.GUARANTEE, rule, comment);
  }

  /** Writes out the debts with which the mode can be entered. */
  void finish() {
    Set<Formula> excluded = preconditions.stream().map(Formulas::not).collect(Collectors.toSet());
    debts.removeIf(debt -> excluded.contains(debt.trigger()));

    for (Debt debt : byTrigger(byDemand(debts))) {
      String when =
          debt.trigger().equals(atStart)
              ? "If the run starts in this mode: "
              : "Pending when the mode is entered: ";
      add(
          Formulas.implies(carry(debt.trigger()), withCarried(debt.demand())),
          when + English.lines(debt.sources()));
    }
  }

  List<Formula> rules() {
    return rules;
  }

  /** Each extra input, as a predicate on the registers. */
  Map<Atom, Formula> carried() {
    return ImmutableBiMap.copyOf(carried).inverse();
  }

  /**
   * The condition on the registers and inputs under which the given one on the extra inputs holds.
   */
  Formula entry(Formula local) {
    return Formulas.and(Formulas.and(preconditions), Substitution.of(carried()).apply(local));
  }

  private static List<Debt> byDemand(List<Debt> debts) {
    return groups(debts, Debt::demand)
        .map(
            group ->
                new Debt(
                    Formulas.or(group.stream().map(Debt::trigger).toList()),
                    group.get(0).demand(),
                    sources(group)))
        .toList();
  }

  private static List<Debt> byTrigger(List<Debt> debts) {
    return groups(debts, Debt::trigger)
        .map(
            group ->
                new Debt(
                    group.get(0).trigger(),
                    Formulas.and(group.stream().map(Debt::demand).toList()),
                    sources(group)))
        .toList();
  }

  private static Stream<List<Debt>> groups(List<Debt> debts, Function<Debt, Formula> key) {
    return debts.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  private static List<Requirement> sources(List<Debt> debts) {
    return debts.stream().flatMap(debt -> debt.sources().stream()).toList();
  }

  private Formula carry(Formula past) {
    return past.isConstant()
        ? past
        : carried.computeIfAbsent(
            past,
            unused ->
                draft.newInput(
                    past.equals(atStart) ? "starting" : "pending" + (carried.size() + 1)));
  }
}
