package org.modewright.core.graph;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.spec.Mode;

/**
 * Situations (a state and an input) in which no outputs meet all guarantees, and the modes that are
 * demanded there. A mode is demanded if guarantees that can be met together leave no other.
 */
final class Deadlocks {
  /** Where a mode is demanded, by which checks, and which others contradict those. */
  record Demand(Bdd situations, List<RuleCheck> causes, List<RuleCheck> conflicts) {}

  private final CheckedGraph checked;
  private final Bdd steps;
  private final List<RuleCheck> guarantees;
  private final List<Atom> situationAtoms;
  private final Map<List<RuleCheck>, Bdd> passing = new HashMap<>();

  /** Takes the steps out of the deadlocks that keep the assumptions. */
  Deadlocks(
      CheckedGraph checked, Bdd steps, List<RuleCheck> guarantees, List<Atom> situationAtoms) {
    this.checked = checked;
    this.steps = steps;
    this.guarantees = guarantees;
    this.situationAtoms = situationAtoms;
  }

  Optional<Demand> demandFor(Mode mode) {
    Bdd inMode = checked.bdds().of(mode.predicate());
    Bdd kept = keep(steps, guarantees, inMode);
    Bdd demanded = situations(kept, inMode).andNot(situations(kept, inMode.not()));
    if (demanded.isFalse()) {
      return Optional.empty();
    }
    Set<RuleCheck> causes = new LinkedHashSet<>();
    Set<RuleCheck> conflicts = new LinkedHashSet<>();
    Bdd left = demanded;
    for (int round = 0; round < Causes.MAX_SITUATIONS && !left.isFalse(); round++) {
      Bdd situation = checked.bdds().cube(left.pick(situationAtoms));
      Bdd here = steps.and(situation);
      Bdd keptHere = kept.and(situation);
      List<RuleCheck> met =
          guarantees.stream().filter(check -> keptHere.implies(passing(List.of(check)))).toList();
      List<RuleCheck> forcing = refuting(here.andNot(inMode), met);
      List<RuleCheck> against = refuting(here.and(passing(forcing)), guarantees);
      causes.addAll(forcing);
      conflicts.addAll(against);
      Bdd forced = steps.and(passing(forcing));
      left = left.and(situations(forced, inMode.not().or(passing(against))));
    }
    return Optional.of(new Demand(demanded, inOrder(causes.stream()), inOrder(conflicts.stream())));
  }

  /**
   * In each situation, adds every check that still leaves outputs in the mode, and so arrives at a
   * maximal satisfiable subset. Most checks do, so they are tried by halves.
   */
  private Bdd keep(Bdd kept, List<RuleCheck> checks, Bdd inMode) {
    Bdd stricter = kept.and(passing(checks));
    Bdd possible = situations(stricter, inMode);
    if (checks.size() <= 1 || situations(kept, inMode).implies(possible)) {
      return possible.ifThenElse(stricter, kept);
    }
    int half = checks.size() / 2;
    return keep(
        keep(kept, checks.subList(0, half), inMode), checks.subList(half, checks.size()), inMode);
  }

  /** A minimal set of the checks that none of the steps passes. */
  private List<RuleCheck> refuting(Bdd some, List<RuleCheck> checks) {
    return MinimalSubset.of(checks, subset -> checked.passing(some, subset).isFalse());
  }

  private Bdd situations(Bdd some, Bdd condition) {
    return some.andExists(condition, checked.graph().outputs());
  }

  private Bdd passing(List<RuleCheck> checks) {
    return passing.computeIfAbsent(checks, unused -> checked.passing(steps, checks));
  }

  private static List<RuleCheck> inOrder(Stream<RuleCheck> checks) {
    return checks.sorted(Comparator.comparingInt(check -> check.source().span().offset())).toList();
  }
}
