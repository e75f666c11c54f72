package org.modewright.core.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.phrase.Guards;

/** Words a required transition by the premises of the rules that cause it, where that is exact. */
final class Premises {
  private final GameGraph graph;
  private final Guards guards;
  private final Set<Atom> outputs;
  private final Bdd steps;

  /** For the transitions that follow these steps. */
  Premises(GameGraph graph, Guards guards, Bdd steps) {
    this.graph = graph;
    this.guards = guards;
    this.steps = steps;
    outputs = Set.copyOf(graph.automaton().outputs());
  }

  /** A letter made of the user's own parts, which agrees with the situations where care holds. */
  Optional<Formula> guard(List<RuleCheck> causes, Bdd situations, Bdd care) {
    Set<Formula> shortened = new LinkedHashSet<>();
    List<Bdd> meanings = new ArrayList<>();
    for (RuleCheck cause : causes) {
      Formula premise = guards.isBrief(cause.letter()) ? premise(cause.letter()) : Formula.TRUE;
      if (!premise.isTrue()) {
        meanings.add(graph.of(premise));
        shortened.add(withoutKnown(premise, care));
      }
    }
    return graph.bdds().or(meanings).and(care).equals(situations.and(care))
        ? Optional.of(Formulas.or(shortened))
        : Optional.empty();
  }

  /**
   * When the check fails unless the outputs meet its demand: its negation, with that demand false.
   */
  private Formula premise(Formula check) {
    if (check.is(Operator.IMPLIES) && !readsOutputs(check.operand(0))) {
      return Formulas.and(check.operand(0), premise(check.operand(1)));
    }
    boolean junction = check.isJunction(Operator.AND) || check.isJunction(Operator.OR);
    if (junction && !guards.hasName(check)) {
      List<Formula> parts = check.operands().stream().map(this::premise).toList();
      return check.is(Operator.OR) ? Formulas.and(parts) : Formulas.or(parts);
    }
    if (readsOutputs(check)) {
      return Formula.TRUE;
    }
    // Y !a and !Y a differ only at the first step, which no transition leads to.
    return isLastStep(check)
        ? Past.earlier(1, Formulas.not(check.operand(0)))
        : Formulas.not(check);
  }

  /** Whether it speaks of the outputs of its own step. */
  private boolean readsOutputs(Formula letter) {
    if (!letter.hasPast()) {
      return !Collections.disjoint(outputs, Parts.atoms(letter));
    }
    return !letter.is(Operator.YESTERDAY) && letter.parts().stream().anyMatch(this::readsOutputs);
  }

  private static boolean isLastStep(Formula letter) {
    return letter.is(Operator.YESTERDAY)
        && !(letter instanceof Window)
        && !letter.operand(0).hasPast();
  }

  private Formula withoutKnown(Formula premise, Bdd care) {
    Formula standIn = guards.withStandIn(premise);
    if (!standIn.equals(premise)) {
      return standIn;
    }
    if ((premise.isJunction(Operator.AND) || premise.isJunction(Operator.OR))
        && !guards.hasName(premise)) {
      return premise.with(
          premise.operands().stream().map(part -> withoutKnown(part, care)).toList());
    }
    // Taking a part out of "a && Y a && Y Y a" would spoil the words "a for 3 steps".
    if (premise.is(Operator.YESTERDAY)
        && !(premise instanceof Window)
        && conjuncts(premise.operand(0)).stream().noneMatch(part -> part.is(Operator.YESTERDAY))) {
      if (care.implies(graph.of(premise))) {
        return Formula.TRUE;
      }
      return Formulas.and(
          conjuncts(premise.operand(0)).stream()
              .filter(part -> part.hasPast() || !steps.implies(graph.bdds().of(part)))
              .map(part -> Past.earlier(1, part))
              .toList());
    }
    return care.implies(graph.of(premise)) ? Formula.TRUE : premise;
  }

  private List<Formula> conjuncts(Formula predicate) {
    return predicate.isJunction(Operator.AND) && !guards.hasName(predicate)
        ? predicate.operands().stream().flatMap(part -> conjuncts(part).stream()).toList()
        : List.of(predicate);
  }
}
