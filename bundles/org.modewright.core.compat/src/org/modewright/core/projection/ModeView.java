package org.modewright.core.projection;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.Arena;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Check;

/** The monitor as one mode sees it: specialised, and with the outputs that the mode fixes gone. */
final class ModeView {
  private final Map<Atom, Boolean> fixedOutputs;
  private final Formula membership;
  private final Specialiser forInvariants;
  private final Specialiser forRules;

  /**
   * Specialises for the region's mode.
   *
   * @param invariants the steps that keep all invariants
   * @param ambientInvariants the steps that keep those that the projection may assume
   */
  ModeView(Arena arena, Region region, Bdd invariants, Bdd ambientInvariants) {
    Bdds bdds = arena.bdds();
    Set<Atom> outputs = new HashSet<>(arena.monitor().outputs());
    Set<Atom> modeAtoms = Parts.atoms(region.predicate());
    Bdd holds = bdds.of(region.predicate());
    Bdd known = holds.and(invariants);
    Map<Atom, Boolean> fixed = known.forced();
    fixedOutputs = ImmutableMap.copyOf(Maps.filterKeys(fixed, outputs::contains));
    membership = Substitution.fixing(fixedOutputs).apply(region.predicate());
    forRules = new Specialiser(fixed, known.given(bdds.cube(fixed)), modeAtoms);
    // An invariant must not be simplified by assuming it, or nothing would enforce it.
    Bdd assumed = holds.and(ambientInvariants).given(bdds.cube(fixedOutputs));
    Map<Atom, Boolean> given = new HashMap<>(assumed.forced());
    given.putAll(fixedOutputs);
    forInvariants = new Specialiser(given, assumed, modeAtoms);
  }

  Map<Atom, Boolean> fixedOutputs() {
    return fixedOutputs;
  }

  /** What is left of the mode's predicate. */
  Formula membership() {
    return membership;
  }

  Formula of(Check check) {
    return (check.isInvariant() ? forInvariants : forRules).apply(check.condition());
  }

  /** The predicate at a step of the mode that keeps the invariants. */
  Formula of(Formula predicate) {
    return forRules.apply(predicate);
  }
}
