package org.modewright.core.game;

import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;

/** Narrows a set of moves so that choosing among them reads fewer registers. */
final class SupportMinimisation {
  /** The work that trying registers in ever smaller blocks may take. */
  private static final long BUDGET = 100_000;

  private final Bdds bdds;
  private final Variables chosen;
  private final long limit;
  private Bdd moves;

  private SupportMinimisation(Bdd moves, Variables chosen) {
    bdds = moves.owner();
    this.moves = moves;
    this.chosen = chosen;
    limit = bdds.work() + BUDGET;
  }

  /**
   * Moves that have an answer wherever the given ones do, and are among those there.
   *
   * @param chosen the signals that the player sets
   * @param registers in groups, those that are likeliest to be needless first
   */
  static Bdd narrow(Bdd moves, Variables chosen, List<List<Atom>> registers) {
    SupportMinimisation search = new SupportMinimisation(moves, chosen);
    search.bdds.within(
        2 * BUDGET,
        () -> {
          registers.forEach(search::forget);
          return search.moves;
        });
    return search.moves;
  }

  private void forget(List<Atom> registers) {
    if (registers.isEmpty()) {
      return;
    }
    Scope scope = bdds.scope();
    Variables forgotten = bdds.variables(registers);
    Bdd situations = moves.exists(chosen);
    Bdd alike = situations.exists(forgotten);
    Bdd common = alike.andNot(situations.andExists(moves.not(), forgotten));
    if (common.exists(chosen).equals(alike)) {
      moves = common;
    } else if (registers.size() > 1 && bdds.work() < limit) {
      forget(registers.subList(0, registers.size() / 2));
      forget(registers.subList(registers.size() / 2, registers.size()));
    }
    scope.keep(moves);
  }
}
