package org.modewright.core.diagnosis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * Finds the guarantees that never apply, since no run that keeps the requirements triggers them.
 */
public final class DeadTriggers {
  private DeadTriggers() {}

  /**
   * Each such guarantee, with one of its triggers. It may miss some if the budget runs out.
   *
   * @param game the specification's, which the system wins
   */
  public static Map<Requirement, Formula> of(
      Specification specification, SynthesisGame game, WorkBudget budget) {
    GameGraph graph = game.graph();
    Set<Atom> late =
        specification.info().timing() == Timing.MOORE
            ? Set.copyOf(specification.inputAtoms())
            : Set.of();
    Map<Requirement, List<Implication>> rules = new LinkedHashMap<>();
    Map<Formula, Bdd> triggers = new LinkedHashMap<>();
    for (Requirement requirement : UnrealizableCore.candidates(specification)) {
      List<Implication> parts = Implication.always(requirement);
      boolean allAlways =
          Implication.split(requirement.formula()).stream()
              .allMatch(part -> part.conclusion().is(Operator.GLOBALLY));
      if (!parts.isEmpty()
          && (allAlways || requirement.section().isInvariant())
          && parts.stream().noneMatch(part -> part.premise().isTrue())) {
        rules.put(requirement, parts);
        parts.forEach(
            part ->
                triggers.computeIfAbsent(
                    part.premise(), premise -> graph.bdds().of(settled(premise, late))));
      }
    }
    // What some controller lets happen is alive, and that is cheap to see.
    triggers
        .keySet()
        .retainAll(Occurrences.never(graph, game.winningSteps(), triggers, budget.half()));
    rules
        .values()
        .removeIf(parts -> !parts.stream().allMatch(part -> triggers.containsKey(part.premise())));
    if (rules.isEmpty()) {
      return Map.of();
    }
    Bdd keeping = Occurrences.keeping(game);
    Acceptance all = Condition.all(game.levels().subList(0, Levels.COUNT)).acceptance();
    Bdd steps =
        budget
            .half()
            .spend(
                graph.bdds(),
                () -> keeping.and(graph.into(new FairCycles(graph, keeping).states(all))))
            .orElse(keeping);
    Set<Formula> dead =
        steps.intersects(graph.start())
            ? Occurrences.never(graph, steps, triggers, budget)
            : Set.of();
    rules
        .values()
        .removeIf(parts -> !parts.stream().allMatch(part -> dead.contains(part.premise())));
    return ImmutableMap.copyOf(Maps.transformValues(rules, parts -> parts.get(0).premise()));
  }

  /** Leaving out what one step of the game does not settle can only miss a warning. */
  private static Formula settled(Formula premise, Set<Atom> late) {
    return Formulas.and(
        (premise.isJunction(Operator.AND)
                ? premise.operands().stream().map(part -> settled(part, late))
                : Stream.of(premise))
            .filter(part -> part.isPredicate() && Collections.disjoint(Parts.atoms(part), late))
            .toList());
  }
}
