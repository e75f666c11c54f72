package org.modewright.core.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.rules.Duty;
import org.modewright.core.rules.Fragment;
import org.modewright.core.rules.Rule;
import org.modewright.core.spec.Specification;

/** Builds the {@link Monitor} of one specification. */
final class MonitorBuilder {
  /** Rules with the same demand differ only in what triggers it. */
  private record Demand(Duty duty, Check.Grip grip, Formula consequence) {}

  private final Specification specification;
  private final List<Rule> rules;
  private final Set<Atom> inputs;
  private final Set<Atom> outputs;

  private final Memory memory = new Memory();
  private final Atom started = memory.started();
  private Formula required;
  private int requiredLag;

  MonitorBuilder(Specification specification) {
    this.specification = specification;
    rules = Fragment.rules(specification);
    inputs = new HashSet<>(specification.inputAtoms());
    outputs = new HashSet<>(specification.outputAtoms());
  }

  Monitor build(boolean merge) {
    List<Check> checks = new ArrayList<>();
    Map<Demand, List<Rule>> demands = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (merge && rule.scope() == Rule.Scope.ALWAYS && !rule.body().isPredicate()) {
        Demand demand = new Demand(rule.duty(), grip(rule), Formulas.or(disjuncts(rule, true)));
        demands.computeIfAbsent(demand, unused -> new ArrayList<>()).add(rule);
      } else {
        checks.add(new Check(rule.duty(), condition(rule), List.of(rule), grip(rule)));
      }
    }
    demands.forEach(
        (demand, members) -> {
          Formula trigger =
              Formulas.or(
                  members.stream().map(rule -> Formulas.noneOf(disjuncts(rule, false))).toList());
          checks.add(
              new Check(
                  demand.duty(),
                  always(Formulas.implies(trigger, demand.consequence())),
                  members,
                  demand.grip()));
        });
    return new Monitor(
        specification.inputAtoms(),
        specification.outputAtoms(),
        memory.registers(),
        started,
        checks);
  }

  /** The disjuncts that only the rule's last step settles, or the others. */
  private static List<Formula> disjuncts(Rule rule, boolean last) {
    return Parts.disjuncts(rule.body()).stream()
        .filter(part -> (part.lookahead() == rule.body().lookahead()) == last)
        .toList();
  }

  private Check.Grip grip(Rule rule) {
    Formula body = rule.body();
    if (!rule.duty().isAssumption() || rule.scope() != Rule.Scope.ALWAYS || body.lookahead() > 1) {
      return Check.Grip.DIRECT;
    }
    if (inputs.containsAll(Parts.atoms(body))) {
      return Check.Grip.NONE;
    }
    Formula lastStep =
        new Unrolling((atom, step) -> step == body.lookahead() ? atom : Unrolling.copy(atom, step))
            .at(body, 0);
    return Collections.disjoint(outputs, Parts.atoms(lastStep))
        ? Check.Grip.REACTION
        : Check.Grip.DIRECT;
  }

  private Formula condition(Rule rule) {
    Formula body = rule.body();
    int lag = body.lookahead();
    return switch (rule.scope()) {
      case ALWAYS -> always(body);
      case FIRST_STEP ->
          Formulas.or(
              Formulas.not(memory.atLeast(lag)), memory.atLeast(lag + 1), memory.ago(body, lag));
      case WHILE_REQUIRED -> whileRequired(body);
    };
  }

  private Formula always(Formula body) {
    int lag = body.lookahead();
    Formula late = memory.ago(body, lag);
    boolean harmlessAtStart = lag == 0 || memory.holdsAtFirst(late) >= lag;
    return harmlessAtStart ? late : Formulas.or(Formulas.not(memory.atLeast(lag)), late);
  }

  private Formula whileRequired(Formula body) {
    if (required == null) {
      // The conjuncts of REQUIRE that have no G of their own.
      Formula require =
          Formulas.and(
              rules.stream()
                  .filter(
                      rule ->
                          rule.duty() == Duty.STRICT_PREMISE
                              && rule.scope() == Rule.Scope.FIRST_STEP)
                  .map(Rule::body)
                  .toList());
      required = memory.soFar(always(require));
      requiredLag = require.lookahead();
    }
    int lag = Math.max(body.lookahead(), requiredLag);
    Formula held = memory.ago(required, lag - requiredLag);
    return Formulas.or(
        Formulas.not(memory.atLeast(lag)), Formulas.not(held), memory.ago(body, lag));
  }
}
