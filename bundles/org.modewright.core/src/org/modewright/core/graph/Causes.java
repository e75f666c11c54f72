package org.modewright.core.graph;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Mode;

/** Finds the requirements that leave no mode but one. */
final class Causes {

  /** Each situation adds a cause; nobody reads more, and each costs a search. */
  static final int MAX_SITUATIONS = 64;

  private final CheckedGraph checked;
  private final Bdd assumed;
  private final Bdd background;
  private final List<RuleCheck> invariants;
  private final List<RuleCheck> temporal;
  private final List<Atom> situationAtoms;

  /** Takes the states that matter. */
  Causes(CheckedGraph checked, Bdd states) {
    this.checked = checked;
    Map<Boolean, List<RuleCheck>> owed =
        checked.checks().stream()
            .filter(check -> !check.isGiven())
            .collect(Collectors.partitioningBy(RuleCheck::isInvariant));
    invariants = owed.get(true);
    temporal = owed.get(false);
    assumed =
        checked.passing(states, checked.checks().stream().filter(RuleCheck::isGiven).toList());
    background = checked.passing(assumed, invariants);
    situationAtoms = checked.situationAtoms();
  }

  /** The checks that can still demand something when the registers have these values. */
  List<RuleCheck> pending(Map<Atom, Boolean> registers) {
    Substitution known = Substitution.fixing(registers);
    return temporal.stream().filter(check -> !known.apply(check.predicate()).isTrue()).toList();
  }

  /** The situations in which the assumptions can be kept. */
  Bdd assumable() {
    return assumed.exists(checked.graph().outputs());
  }

  /** Looks into situations that have no legal step. */
  Deadlocks deadlocks(Bdd situations, List<RuleCheck> pending) {
    List<RuleCheck> guarantees = Stream.concat(pending.stream(), invariants.stream()).toList();
    return new Deadlocks(checked, situations.and(assumed), guarantees, situationAtoms);
  }

  /**
   * For each of the situations, requirements that force the target there; invariants only if they
   * do so alone.
   */
  List<RuleCheck> of(Bdd situations, Mode target, List<RuleCheck> pending) {
    Bdds bdds = checked.bdds();
    Bdd elsewhere = bdds.of(target.predicate()).not();
    Set<RuleCheck> found = new LinkedHashSet<>();
    // Every round quantifies over one of these, which is far smaller where it need only fit here.
    Bdd assumedHere = assumed.given(situations);
    Bdd backgroundHere = background.given(situations);
    Scope scope = bdds.scope();
    Bdd left = situations;
    for (int round = 0; round < MAX_SITUATIONS && !left.isFalse(); round++) {
      Bdd situation = bdds.cube(left.pick(situationAtoms)).and(elsewhere);
      boolean byInvariants = !situation.intersects(backgroundHere);
      Bdd given = byInvariants ? assumedHere : backgroundHere;
      Bdd escapes = situation.and(given);
      List<RuleCheck> forcing =
          MinimalSubset.of(
              byInvariants ? invariants : pending,
              some -> checked.passing(escapes, some).isFalse());
      found.addAll(forcing);
      Bdd unforced =
          checked.passing(elsewhere, forcing).andExists(given, checked.graph().outputs());
      left = scope.keep(left.and(unforced));
    }
    return found.stream()
        .sorted(Comparator.comparingInt(check -> check.source().span().offset()))
        .toList();
  }
}
