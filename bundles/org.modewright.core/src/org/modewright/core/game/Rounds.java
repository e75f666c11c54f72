package org.modewright.core.game;

/**
 * The order of the rounds in a subgame's fixed point. A plain round, which looks one step ahead, is
 * far cheaper than solving a child. So plain rounds go on while they change anything, and only then
 * does the next child get its turn, as in Zielonka's algorithm.
 */
final class Rounds {
  private final int children;
  private boolean plain = true;
  private int child;

  /** How many children in a row have changed nothing. */
  private int unchanged;

  Rounds(Subgame game) {
    children = game.isLeaf() ? 0 : game.node().branches().size();
  }

  /** Whether the fixed point is reached. */
  boolean areOver() {
    return !plain && unchanged == children;
  }

  boolean isPlain() {
    return plain;
  }

  /** The child whose turn it is, unless the round is plain. */
  int child() {
    return child;
  }

  void next(boolean changed) {
    if (!plain) {
      child = (child + 1) % children;
    }
    unchanged = changed ? 0 : unchanged + (plain ? 0 : 1);
    plain = changed;
  }
}
