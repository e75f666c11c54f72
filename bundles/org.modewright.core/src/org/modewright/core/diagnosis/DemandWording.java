package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.diagnosis.RunMonitor.Demand;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.logic.Window;
import org.modewright.core.phrase.English;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/** Words the demands that meet at the last step of a run, each with its trigger. */
final class DemandWording {
  private final Specification specification;
  private final Phrasebook phrasebook;
  private final Clauses clauses;
  private final Replay replay;
  private final Bdds bdds;
  private final int last;

  /** The outputs that the demands told so far have settled, oldest first. */
  private final Map<Atom, Boolean> settled = new LinkedHashMap<>();

  DemandWording(
      Specification specification, Phrasebook phrasebook, Clauses clauses, Replay replay) {
    this.specification = specification;
    this.phrasebook = phrasebook;
    this.clauses = clauses;
    this.replay = replay;
    bdds = replay.bdds();
    last = replay.steps().size() - 1;
  }

  /**
   * Definite demands come first, and narrow the others: "o" and not "!m || o", once m is settled.
   */
  List<String> clauses() {
    List<Demand> open = new ArrayList<>(replay.demands());
    open.sort(Comparator.comparing(each -> each.obligation().requirement().implicit()));
    List<String> told = new ArrayList<>();
    while (!open.isEmpty()) {
      Demand demand =
          open.stream()
              .filter(
                  each ->
                      !each.obligation().requirement().implicit()
                          && narrowed(bdds.of(each.condition())).isCube())
              .findFirst()
              .orElse(open.get(0));
      open.remove(demand);
      told.add(clause(demand));
      narrowed(bdds.of(demand.condition())).forced().forEach(settled::putIfAbsent);
    }
    return told;
  }

  private String clause(Demand demand) {
    Obligation obligation = demand.obligation();
    if (obligation.requirement().implicit()) {
      return implicit(obligation.requirement());
    }
    String name = English.lines(List.of(obligation.requirement()));
    Bdd whole = bdds.of(demand.condition());
    if (whole.isFalse()) {
      return name
          + cause(obligation)
          + " is broken whatever the outputs are"
          + whyBroken(obligation);
    }
    Bdd premise = openPremise(obligation);
    Bdd conclusion = whole.given(premise);
    if (conclusion.isConstant()) {
      return name + " demands " + demanded(whole);
    }
    boolean triggered =
        replay.isTooLate()
            ? premise.holdsFor(replay.steps().get(last)::contains)
            : bdds.cube(settled).implies(premise);
    return triggered
        ? name + cause(obligation) + " demands " + demanded(conclusion)
        : name
            + " demands "
            + demanded(conclusion)
            + " whenever "
            + clauses.of(
                premise.given(bdds.cube(settled)).isConstant()
                    ? premise
                    : premise.given(bdds.cube(settled)));
  }

  private String demanded(Bdd outputs) {
    Bdd narrow = narrowed(outputs);
    return narrow.isCube() ? phrasebook.demand(narrow) : "that " + clauses.of(narrow);
  }

  /** What the last step's outputs have yet to do for the rule to apply. */
  private Bdd openPremise(Obligation obligation) {
    Set<Atom> inputs = Set.copyOf(specification.inputAtoms());
    Unrolling played =
        new Unrolling(
            (atom, step) ->
                step == last && !inputs.contains(atom)
                    ? atom
                    : Formulas.constant(replay.steps().get(step).contains(atom)));
    return bdds.of(
        Formulas.and(
            Parts.conjuncts(obligation.rule().premise()).stream()
                .filter(part -> part.isNextOnly() && obligation.since() + part.lookahead() == last)
                .map(part -> played.at(part, obligation.since()))
                .toList()));
  }

  private String whyBroken(Obligation obligation) {
    Formula conclusion = obligation.rule().conclusion();
    Set<Atom> atoms = Parts.atoms(conclusion);
    if (!atoms.isEmpty() && Collections.disjoint(atoms, specification.outputAtoms())) {
      return ", since it makes a demand on the inputs, which the system does not control";
    }
    boolean foresight =
        conclusion.hasFuture()
            && obligation.since() < last
            && obligation.evidence().moves().stream().anyMatch(move -> move.step() == last);
    return foresight ? ", since the earlier outputs would have had to foresee these inputs" : "";
  }

  private String implicit(Requirement requirement) {
    return specification.outputs().stream()
        .filter(signal -> signal.span().equals(requirement.span()))
        .findFirst()
        .map(signal -> signal.name() + " must have one of its declared values")
        .orElse("the system is in the mode");
  }

  /** The trigger and how long ago it was, in brackets. */
  private String cause(Obligation obligation) {
    Implication rule = obligation.rule();
    int age = last - obligation.since();
    boolean deadline =
        rule.conclusion() instanceof Window window
            && window.kind() == Window.Kind.FINALLY
            && window.from() < window.to()
            && window.to() == age;
    String due = " deadline of " + steps(age) + " ends now)";
    if (rule.premise().isTrue()) {
      return deadline
          ? " (whose" + due
          : age == 0 ? "" : " (owed since step " + obligation.since() + ")";
    }
    return " (triggered "
        + (age == 0 ? "" : steps(age) + " earlier ")
        + clauses.quoted(rule.premise()).map(text -> "by " + text).orElse("by its condition")
        + (deadline ? "; its" + due : ")");
  }

  /** The demand under the settled values, as far as they leave it something to ask for. */
  private Bdd narrowed(Bdd demand) {
    Bdd left = demand;
    for (Map.Entry<Atom, Boolean> value : settled.entrySet()) {
      Bdd narrower = left.given(bdds.of(Formulas.literal(value.getKey(), value.getValue())));
      left = narrower.isConstant() || demand.isCube() ? left : narrower;
    }
    return left;
  }

  private static String steps(int count) {
    return count == 1 ? "1 step" : count + " steps";
  }
}
