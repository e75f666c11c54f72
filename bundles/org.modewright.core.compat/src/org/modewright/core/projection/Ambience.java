package org.modewright.core.projection;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Machine;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Game;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Components;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.monitor.Check;
import org.modewright.core.spec.Requirement;

/**
 * The assumptions that the system can do nothing to break, even by breaking its own rules.
 * Projections keep these as assumptions. All others a mode must keep itself, or be left.
 */
final class Ambience {
  /** The ambient rules of one requirement, as one formula for REQUIRE. */
  record Assumption(Requirement source, Formula body, Set<Atom> inputs) {}

  private final Set<Check.Grip> grips = EnumSet.noneOf(Check.Grip.class);
  private final Bdd steps;
  private final List<List<Assumption>> components;

  Ambience(Game game) {
    Arena arena = game.arena();
    if (isAlwaysExcused(game)) {
      grips.add(Check.Grip.NONE);
      if (isAlwaysAnswerable(arena)) {
        grips.add(Check.Grip.REACTION);
      }
    }
    steps = arena.passing(this::contains);
    Map<Requirement, List<Formula>> bodies = new LinkedHashMap<>();
    arena.monitor().checks().stream()
        .filter(this::contains)
        .flatMap(check -> check.rules().stream())
        .forEach(
            rule ->
                bodies
                    .computeIfAbsent(rule.source(), unused -> new ArrayList<>())
                    .add(rule.body()));
    Set<Atom> inputs = new HashSet<>(arena.monitor().inputs());
    List<Assumption> assumptions = new ArrayList<>();
    bodies.forEach(
        (source, parts) ->
            assumptions.add(
                new Assumption(
                    source, Formulas.and(parts), Sets.intersection(Parts.atoms(parts), inputs))));
    components = Components.of(assumptions, Assumption::inputs);
  }

  boolean contains(Check check) {
    return grips.contains(check.grip());
  }

  /** The steps that keep these assumptions. */
  Bdd steps() {
    return steps;
  }

  /** Those that are connected to the atoms through shared inputs. */
  List<Assumption> bearingOn(Set<Atom> atoms) {
    return components.stream()
        .filter(
            component ->
                component.stream().anyMatch(each -> !Collections.disjoint(atoms, each.inputs())))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Whether what a breach does not excuse can be met after any legal step, so no mode need care.
   */
  private static boolean isAlwaysExcused(Game game) {
    if (!game.arena().monitor().owesAfterBreach()) {
      return true;
    }
    Machine machine = game.arena().machine();
    Bdd later = machine.afterAtMost(machine.reachableAtMost(game.legal()), game.legal());
    return later.and(game.breach().fault()).implies(game.breach().exit(true));
  }

  /** Whether, after any outputs at all, some input keeps the assumptions that react to them. */
  private static boolean isAlwaysAnswerable(Arena arena) {
    if (arena.monitor().checks().stream().noneMatch(check -> check.grip() == Check.Grip.REACTION)) {
      return false;
    }
    Bdd kept = arena.passing(check -> check.grip() != Check.Grip.DIRECT);
    return kept.implies(arena.machine().into(kept.exists(arena.inputs())));
  }
}
