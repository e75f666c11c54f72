package org.modewright.core.game;

import java.util.Optional;
import org.modewright.core.bdd.Bdd;

/**
 * What is left of a subgame without the states that either player wins within a number of steps.
 * Its steps mostly have fewer colours, which spares whole branches of the Zielonka tree.
 *
 * @param sure the states from which the system can force an exit
 * @param game the rest; entering those states is one of its exits
 */
record UndecidedPart(Bdd sure, Subgame game) {
  /** Up to the depth of GR(1), the fixed points cost no more than finding these parts would. */
  private static final int LEAST_DEPTH = 3;

  static boolean isDeep(ZielonkaTree.Node node) {
    return node.reaches(LEAST_DEPTH);
  }

  static boolean isWorthFinding(Subgame game) {
    return !game.isLeaf() && isDeep(game.node());
  }

  static Optional<UndecidedPart> of(Subgame whole) {
    if (!isWorthFinding(whole)) {
      return Optional.empty();
    }
    Bdd safe = whole.safety().solve();
    Bdd sure = whole.reaching(safe).solve();
    Bdd open = safe.andNot(sure);
    Bdd exit = whole.answerable(sure).and(open);
    Bdd steps = whole.allowed().and(open).andNot(exit).and(whole.into(open));
    return Optional.of(
        new UndecidedPart(
            sure,
            new Subgame(
                whole.graph(), whole.successors(), whole.node().among(steps), steps, exit, open)));
  }

  /** See {@link Subgame#solve(Bdd)}. */
  Bdd solve(Bdd needed) {
    return sure.or(game.iterate(needed.andNot(sure)));
  }
}
