package org.modewright.core.diagnosis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;

/**
 * The states from which the environment can bring about, within a bounded number of steps, a
 * situation in which the system has no legal step and no other way to win. Its BDDs live as long as
 * the scope in which it is made.
 */
final class Attractor {
  private final GameGraph graph;
  private final Bdd legal;
  private final Bdd exit;

  /** For each k, the states in which the system survives k steps. */
  private final List<Bdd> surviving = new ArrayList<>();

  private Bdd attacks;

  /**
   * Computes it.
   *
   * @param escapes steps that count as won, besides the game's winning failures
   * @param enough whether to stop at these surviving states
   */
  Attractor(SynthesisGame game, Bdd escapes, Predicate<Attractor> enough) {
    graph = game.graph();
    legal = game.legal();
    exit = game.winningFailures().or(escapes).exists(graph.outputs());
    Bdds bdds = graph.bdds();
    surviving.add(graph.domain());
    attacks = bdds.constant(false);
    Scope all = bdds.scope();
    for (Scope round = bdds.scope(); !enough.test(this); round = bdds.scope()) {
      Bdd fresh = safe().and(losing(bdds.constant(true), safe()));
      if (fresh.isFalse()) {
        break;
      }
      attacks = attacks.or(fresh);
      surviving.add(safe().andNot(fresh.exists(graph.inputs())));
      round.keepOnly(attacks, safe());
    }
    all.keepOnly(Lists.asList(attacks, surviving.toArray(Bdd[]::new)));
  }

  /** The states outside it. */
  Bdd safe() {
    return surviving.get(surviving.size() - 1);
  }

  /** For each of its states, the inputs that win soonest. */
  Bdd attacks() {
    return attacks;
  }

  /** Ever fewer states: those at index k survive k steps. */
  List<Bdd> surviving() {
    return surviving;
  }

  /** The situations in which none of these steps leads into the states, and none wins at once. */
  Bdd losing(Bdd steps, Bdd states) {
    return exit.or(graph.answerable(legal.and(steps), states)).not();
  }
}
