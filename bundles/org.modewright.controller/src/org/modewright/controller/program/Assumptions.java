package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;
import org.modewright.core.modes.Applicability;
import org.modewright.core.number.Comparison;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;

/**
 * The assumptions that one step and the step before it can be seen to break. A circuit does
 * whatever is cheapest after that, which seldom has a short form, so a program tests them first.
 */
final class Assumptions {
  /** A conjunct of an assumption, and whether it is about the first step alone. */
  private record Rule(Requirement source, Formula formula, boolean initial) {}

  private final Specification specification;
  private final List<Rule> rules = new ArrayList<>();

  Assumptions(Specification specification) {
    this.specification = specification;
    for (Requirement each : specification.requirements()) {
      if (each.section().isAssumption()) {
        Applicability.invariants(each, specification.comparisons())
            .forEach(rule -> rules.add(new Rule(each, rule, false)));
        Applicability.initial(each, specification.comparisons())
            .forEach(rule -> rules.add(new Rule(each, rule, true)));
      }
    }
    // A number out of its range never gets into the program.
    Set<SourceSpan> clamped =
        specification.inputs().stream()
            .filter(
                input ->
                    input instanceof Numeric
                        || (input instanceof Signal.Enumerated named && named.isListed()))
            .map(Signal::span)
            .collect(Collectors.toSet());
    rules.removeIf(
        rule ->
            !rule.formula().isBounded()
                || rule.formula().lookahead() > (rule.initial() ? 0 : 1)
                || (rule.source().implicit() && clamped.contains(rule.source().span())));
  }

  /** The signals' bits whose last values the checks may need. */
  Set<Atom> remembered() {
    return Parts.atoms(
        rules.stream().map(Rule::formula).filter(rule -> !rule.isPredicate()).toList());
  }

  /** A check of the inputs and the memory for each assumption that has one. */
  List<Program.Check> checks(Netlist netlist) {
    Translator now = new Translator(netlist, false);
    Translator before = new Translator(netlist, true);
    Expression started = new Expression.Read(netlist.meanings().started());
    Map<SourceSpan, List<Rule>> entries = new LinkedHashMap<>();
    rules.forEach(
        rule ->
            entries.computeIfAbsent(rule.source().span(), unused -> new ArrayList<>()).add(rule));
    List<Program.Check> checks = new ArrayList<>();
    for (List<Rule> entry : entries.values()) {
      Map<Expression, List<Expression>> byExcuse = new LinkedHashMap<>();
      for (Rule rule : entry) {
        Formula formula = rule.formula();
        Expression excuse =
            rule.initial()
                ? started
                : formula.isPredicate() ? Expression.Truth.OFF : started.negated();
        twoSteps(formula, -formula.lookahead(), now, before)
            .filter(found -> found.reads().noneMatch(read -> read.role() == Variable.Role.OUTPUT))
            .ifPresent(
                found -> byExcuse.computeIfAbsent(excuse, unused -> new ArrayList<>()).add(found));
      }
      byExcuse.forEach(
          (excuse, parts) ->
              checks.add(
                  new Program.Check(
                      entry.get(0).source(),
                      Expression.junction(false, List.of(excuse, all(parts))))));
    }
    return checks;
  }

  /** What passing the checks says of the inputs' last values, as far as those are remembered. */
  Expression ofTheLastStep(Netlist netlist) {
    Translator before = new Translator(netlist, true);
    Set<Atom> inputs = Set.copyOf(specification.inputAtoms());
    List<Expression> parts =
        rules.stream()
            .filter(rule -> !rule.initial() && inputs.containsAll(Parts.atoms(rule.formula())))
            .flatMap(rule -> before.of(rule.formula()).stream())
            .toList();
    Expression first = new Expression.Read(netlist.meanings().started()).negated();
    return Expression.junction(false, List.of(first, all(parts)));
  }

  private Optional<Expression> twoSteps(
      Formula formula, int step, Translator now, Translator before) {
    if (formula.isPredicate()) {
      return step == 0 ? now.of(formula) : step == -1 ? before.of(formula) : Optional.empty();
    }
    Optional<Comparison> comparison = specification.comparisons().find(formula);
    if (comparison.isPresent() && step + formula.lookahead() == 0) {
      return now.of(comparison.get());
    }
    if (comparison.isPresent() || formula instanceof Window) {
      return Optional.empty();
    }
    if (formula.operator().isTemporal()) {
      // The past of an earlier step is not remembered, and would not exist at the second step.
      boolean next = formula.is(Operator.NEXT);
      return next || (formula.is(Operator.YESTERDAY) && step == 0)
          ? twoSteps(formula.operand(0), next ? step + 1 : -1, now, before)
          : Optional.empty();
    }
    return formula.length() > Translator.LONGEST
        ? Optional.empty()
        : Translator.connected(formula, part -> twoSteps(part, step, now, before));
  }

  /** The conjunction, with exclusions of every pair out of a set written as one condition. */
  private static Expression all(List<Expression> conditions) {
    Map<String, Set<Set<Expression>>> pairs = new LinkedHashMap<>();
    Map<String, Set<Expression>> members = new HashMap<>();
    conditions.forEach(
        each ->
            excluded(each)
                .ifPresent(
                    pair -> {
                      pairs
                          .computeIfAbsent(group(pair), unused -> new HashSet<>())
                          .add(Set.copyOf(pair));
                      members
                          .computeIfAbsent(group(pair), unused -> new LinkedHashSet<>())
                          .addAll(pair);
                    }));
    List<Expression> parts = new ArrayList<>();
    Set<String> whole = new HashSet<>();
    pairs.forEach(
        (group, found) -> {
          long size = members.get(group).size();
          if (size > 2 && found.size() == size * (size - 1) / 2) {
            whole.add(group);
            parts.add(new Expression.AtMostOne(List.copyOf(members.get(group))));
          }
        });
    conditions.stream()
        .filter(each -> excluded(each).map(Assumptions::group).filter(whole::contains).isEmpty())
        .forEach(parts::add);
    return Expression.junction(true, parts);
  }

  /** The two flags of {@code !(a && b)}. */
  private static Optional<List<Expression>> excluded(Expression condition) {
    return condition instanceof Expression.Not not
            && not.operand() instanceof Expression.Junction both
            && both.all()
            && both.parts().size() == 2
            && both.parts().stream().allMatch(Expression.Read.class::isInstance)
        ? Optional.of(both.parts())
        : Optional.empty();
  }

  /** The bus that has both, if one does. */
  private static String group(List<Expression> pair) {
    List<String> names =
        pair.stream()
            .flatMap(Expression::reads)
            .map(flag -> flag.name().text())
            .distinct()
            .toList();
    return names.size() == 1 ? names.get(0) : "";
  }
}
