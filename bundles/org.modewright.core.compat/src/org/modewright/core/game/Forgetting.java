package org.modewright.core.game;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.monitor.Check;

/** Narrows a set of moves so that choosing among them needs fewer registers. */
final class Forgetting {
  /** The work that trying registers in ever smaller blocks may take. */
  private static final long BUDGET = 100_000;

  private final Arena arena;
  private final long limit;
  private Bdd moves;

  private Forgetting(Arena arena, Bdd moves) {
    this.arena = arena;
    this.moves = moves;
    limit = arena.bdds().work() + BUDGET;
  }

  /** Moves that have an answer wherever the given ones do, and are among those there. */
  static Bdd narrow(Arena arena, Bdd moves) {
    Set<Atom> owed =
        Parts.atoms(
            arena.monitor().checks().stream()
                .filter(check -> !check.duty().isAssumption() && !check.isInvariant())
                .map(Check::condition)
                .toList());
    Map<Boolean, List<Atom>> registers =
        moves.support().stream()
            .filter(arena.monitor().registers()::containsKey)
            .collect(Collectors.partitioningBy(owed::contains));
    Forgetting search = new Forgetting(arena, moves);
    // What only watches the environment is the likeliest to be needless.
    search.forget(registers.get(false));
    search.forget(registers.get(true));
    return search.moves;
  }

  private void forget(List<Atom> registers) {
    if (registers.isEmpty()) {
      return;
    }
    Variables forgotten = arena.bdds().variables(registers);
    Bdd situations = moves.exists(arena.outputs());
    Bdd alike = situations.exists(forgotten);
    Bdd common = alike.andNot(situations.andExists(moves.not(), forgotten));
    if (common.exists(arena.outputs()).equals(alike)) {
      moves = common;
    } else if (registers.size() > 1 && arena.bdds().work() < limit) {
      forget(registers.subList(0, registers.size() / 2));
      forget(registers.subList(registers.size() / 2, registers.size()));
    }
  }
}
