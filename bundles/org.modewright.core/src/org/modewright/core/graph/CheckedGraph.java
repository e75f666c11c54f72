package org.modewright.core.graph;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.automaton.Translation;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.QuickGraph;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** A specification's game graph, with each check traced to its requirement. */
record CheckedGraph(GameGraph graph, List<RuleCheck> checks) {
  /** What runs are legal depends neither on who moves first, nor on what excuses what. */
  static CheckedGraph of(Specification specification, Cancellation cancellation) {
    QuickGraph quick =
        QuickGraph.of(
            specification,
            translation -> translate(specification, translation),
            UnaryOperator.identity(),
            cancellation);
    SymbolicAutomaton automaton = quick.graph().automaton();
    List<RuleCheck> checks = new ArrayList<>();
    for (int i = 0; i < specification.requirements().size(); i++) {
      for (Formula letter : quick.levels().get(i + 1).checks()) {
        Formula predicate = automaton.predicate(letter);
        boolean invariant =
            Collections.disjoint(automaton.registers().keySet(), Parts.atoms(predicate));
        checks.add(
            new RuleCheck(specification.requirements().get(i), letter, predicate, invariant));
      }
    }
    return new CheckedGraph(quick.graph(), checks);
  }

  /** The condition of all requirements together, and then that of each. */
  private static List<Condition> translate(Specification specification, Translation translation) {
    List<Condition> conditions = new ArrayList<>();
    for (Requirement source : specification.requirements()) {
      conditions.add(translation.of(List.of(source.onRun())));
    }
    specification.modePredicates().forEach(mode -> translation.announce(Past.earlier(1, mode)));
    conditions.add(0, Condition.all(conditions));
    return conditions;
  }

  Bdds bdds() {
    return graph.bdds();
  }

  List<Formula> letters() {
    return Lists.transform(checks, RuleCheck::letter);
  }

  /** The states whose last values keep the invariants. */
  Bdd states() {
    List<RuleCheck> invariants = checks.stream().filter(RuleCheck::isInvariant).toList();
    return graph.domain().and(graph.remembering(passing(bdds().constant(true), invariants)));
  }

  /** Those of the steps that pass the checks. */
  Bdd passing(Bdd steps, List<RuleCheck> some) {
    return graph.passing(steps, Lists.transform(some, RuleCheck::letter));
  }

  /** The registers and the inputs. */
  List<Atom> situationAtoms() {
    SymbolicAutomaton automaton = graph.automaton();
    return Stream.concat(automaton.registers().keySet().stream(), automaton.inputs().stream())
        .toList();
  }
}
