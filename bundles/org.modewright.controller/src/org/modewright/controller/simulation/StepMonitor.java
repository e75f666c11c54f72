package org.modewright.controller.simulation;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.modewright.core.diagnosis.Obligation;
import org.modewright.core.diagnosis.RunMonitor;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/**
 * Tells of each step of one run its mode, what it breaks and what stays pending. Needs a deep
 * stack.
 */
final class StepMonitor {
  private final Specification specification;
  private final RunMonitor monitor;
  private final Predicate<Requirement> reported;
  private final Supplier<Phrasebook> phrasebook;
  private final Map<Formula, String> events = new HashMap<>();

  /**
   * A monitor that has followed the steps.
   *
   * @param reported the requirements that a step lists if it breaks them
   */
  StepMonitor(Specification specification, Predicate<Requirement> reported, List<Step> steps) {
    this.specification = specification;
    this.reported = reported;
    monitor = new RunMonitor(specification);
    phrasebook = Suppliers.memoize(() -> new Phrasebook(specification));
    steps.forEach(step -> monitor.advance(step.on()));
  }

  RunMonitor requirements() {
    return monitor;
  }

  Step take(Valuation signals) {
    Substitution values = new Substitution(atom -> Formulas.constant(signals.on().contains(atom)));
    Optional<String> mode =
        specification.modes().stream()
            .filter(each -> values.apply(each.predicate()).isTrue())
            .findFirst()
            .map(Mode::name);
    List<Requirement> broken =
        monitor.advance(signals.on()).stream()
            .map(Obligation::requirement)
            .filter(reported)
            .distinct()
            .sorted(Comparator.comparingInt(each -> each.span().offset()))
            .toList();
    return new Step(signals.on(), mode, broken, signals.numbers(), pending());
  }

  /** Of several debts for one event, the oldest stands for all. */
  private List<Pending> pending() {
    Map<List<Object>, Pending> found = new LinkedHashMap<>();
    monitor.pending().stream()
        .sorted(
            Comparator.comparingInt((Obligation each) -> each.requirement().span().offset())
                .thenComparingInt(Obligation::since))
        .forEach(
            obligation ->
                obligation
                    .awaited()
                    .ifPresent(
                        event ->
                            found.computeIfAbsent(
                                List.of(obligation.requirement(), event),
                                unused -> pending(obligation, event))));
    return List.copyOf(found.values());
  }

  private Pending pending(Obligation obligation, Formula event) {
    return new Pending(
        obligation.requirement(),
        events.computeIfAbsent(event, phrasebook.get()::written),
        obligation.since(),
        obligation.slack().stream().map(slack -> monitor.step() + slack).findFirst());
  }
}
