package org.modewright.core.graph;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.Arena;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Substitution;
import org.modewright.core.monitor.Check;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.spec.Mode;

/** Finds the requirements that leave no mode but one. */
final class Causes {
  static final int MAX_SITUATIONS = 64;

  private final Arena arena;
  private final Bdd assumed;
  private final Bdd background;
  private final List<Check> invariants;
  private final List<Check> temporal;
  private final List<Atom> situationAtoms;

  Causes(Arena arena) {
    this.arena = arena;
    Monitor monitor = arena.monitor();
    Predicate<Check> given =
        check -> check.duty().isAssumption() || check.rule().source().implicit();
    Map<Boolean, List<Check>> owed =
        monitor.checks().stream()
            .filter(given.negate())
            .collect(Collectors.partitioningBy(Check::isInvariant));
    invariants = owed.get(true);
    temporal = owed.get(false);
    assumed = arena.passing(given);
    background = assumed.and(arena.passing(invariants));
    situationAtoms =
        Stream.concat(monitor.registers().keySet().stream(), monitor.inputs().stream()).toList();
  }

  /** The checks that can still demand something when the registers have these values. */
  List<Check> pending(Map<Atom, Boolean> registers) {
    Substitution known = Substitution.fixing(registers);
    return temporal.stream().filter(check -> !known.apply(check.condition()).isTrue()).toList();
  }

  /** The situations in which the assumptions can be kept. */
  Bdd assumable() {
    return assumed.exists(arena.outputs());
  }

  /** Looks into situations that have no legal step. */
  Deadlocks deadlocks(Bdd situations, List<Check> pending) {
    List<Check> guarantees = Stream.concat(pending.stream(), invariants.stream()).toList();
    return new Deadlocks(arena, situations.and(assumed), guarantees, situationAtoms);
  }

  /**
   * For each of the situations, requirements that force the target there; invariants only if they
   * do so alone.
   */
  List<Check> of(Bdd situations, Mode target, List<Check> pending) {
    Bdds bdds = arena.bdds();
    Bdd elsewhere = bdds.of(target.predicate()).not();
    Set<Check> found = new LinkedHashSet<>();
    Bdd left = situations;
    for (int round = 0; round < MAX_SITUATIONS && !left.isFalse(); round++) {
      Bdd situation = bdds.cube(left.pick(situationAtoms)).and(elsewhere);
      boolean byInvariants = !situation.intersects(background);
      Bdd given = byInvariants ? assumed : background;
      Bdd escapes = situation.and(given);
      List<Check> forcing =
          MinimalSubset.of(
              byInvariants ? invariants : pending,
              some -> !escapes.intersects(arena.passing(some)));
      found.addAll(forcing);
      left =
          left.and(
              left.and(arena.passing(forcing)).and(elsewhere).andExists(given, arena.outputs()));
    }
    return found.stream()
        .sorted(Comparator.comparingInt(check -> check.rule().source().span().offset()))
        .toList();
  }
}
