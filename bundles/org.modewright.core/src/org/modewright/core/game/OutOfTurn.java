package org.modewright.core.game;

import com.google.common.collect.Maps;
import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;

/**
 * A strategy pursues its goals in turn, so a goal that is pending would have to wait while the
 * turns of idle ones pass. This lets it start at once, wherever the goal whose turn it is allows.
 */
final class OutOfTurn {
  /**
   * The work, and the nodes, that this courtesy may always take. Beyond, it may add half to either.
   */
  private static final long STEPS = 500_000;

  private static final int NODES = 5_000;

  private OutOfTurn() {}

  /**
   * Fewer moves, with one left wherever there was one.
   *
   * @param turns the registers that count the turns
   */
  static Bdd preferred(GameGraph graph, Bdd moves, List<Atom> turns) {
    Bdds bdds = graph.bdds();
    int most = NODES + moves.size() * 3 / 2;
    return turns.isEmpty()
        ? moves
        : bdds.within(
                STEPS + bdds.work() / 2,
                () ->
                    bdds.keepingOrder(
                        () -> graph.preferring(moves, forAllGoals(graph, moves, turns, most))))
            .filter(fewer -> fewer.size() <= most)
            .orElse(moves);
  }

  /**
   * The moves that serve the first goal, of those the ones that serve the second if any do, and so
   * on.
   */
  private static Bdd forAllGoals(GameGraph graph, Bdd moves, List<Atom> turns, int most) {
    Bdds bdds = graph.bdds();
    Scope scope = bdds.scope();
    Bdd serving = bdds.constant(true);
    for (int turn = 0; turn < 1 << turns.size() && serving.size() <= most; turn++) {
      int value = turn;
      Bdd own =
          moves.given(bdds.cube(Maps.toMap(turns, bit -> (value >> turns.indexOf(bit) & 1) == 1)));
      serving = scope.keep(turn == 0 ? own : graph.preferring(serving, own));
    }
    return serving;
  }
}
