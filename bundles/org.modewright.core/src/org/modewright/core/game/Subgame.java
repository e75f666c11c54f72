package org.modewright.core.game;

import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Scope;

/**
 * The part of an Emerson-Lei game that belongs to one node of its Zielonka tree, solved as by
 * Hausmann, Lehaut and Piterman (FoSSaCS 2024). With S' for the steps into the states S, and CPre
 * for the states in which the system can take one of some steps whatever the input:
 *
 * <pre>
 * leaf:          X = CPre(exit || allowed && X')
 * winning node:  X = AND over the children c of solve(c),   the greatest solution
 * losing node:   X = OR  over the children c of solve(c),   the least solution
 * </pre>
 *
 * A child keeps the allowed steps that have only its colours; the others are its exits if they lead
 * into X. Safety is a winning leaf, and GR(1) a tree of three levels.
 *
 * @param allowed the steps that stay in this part
 * @param exit the situations in which the system can leave it and win
 * @param bound states outside this are known to be lost
 */
record Subgame(GameGraph graph, ZielonkaTree.Node node, Bdd allowed, Bdd exit, Bdd bound) {
  /** The states that the system wins. */
  Bdd solve() {
    return solve(graph.bdds().constant(false));
  }

  /** The same; but once one of the needed states is known to be lost, any superset without it. */
  Bdd solve(Bdd needed) {
    Scope scope = graph.bdds().scope();
    Bdd states = first();
    Acceleration acceleration = new Acceleration(this);
    int children = Math.max(1, node.branches().size());
    // Each child starts from its sibling's result, which reaches the same fixed point sooner.
    for (int child = 0, unchanged = 0; unchanged < children; child = (child + 1) % children) {
      Bdd next =
          joined(
              states,
              isLeaf() ? answerable(states).forAll(graph.inputs()) : child(child, states).solve());
      unchanged = next.equals(states) ? unchanged + 1 : 0;
      states = next;
      if (unchanged == 0) {
        states =
            acceleration
                .afterRound(next)
                .map(more -> node.isWinning() ? next.andNot(more.states()) : next.or(more.states()))
                .orElse(next);
      }
      scope.keepOnly(states, acceleration.kept());
      if (node.isWinning() ? !needed.implies(states) : states.equals(bound)) {
        break;
      }
    }
    return states;
  }

  boolean isLeaf() {
    return allowed.isFalse() || node.branches().isEmpty();
  }

  /** Where the iteration starts. */
  Bdd first() {
    return node.isWinning() ? bound : graph.bdds().constant(false);
  }

  /** The next iterate. */
  Bdd joined(Bdd states, Bdd found) {
    return node.isWinning() ? states.and(found) : states.or(found.and(bound));
  }

  /** The situations in which the system can exit, or take an allowed step into the states. */
  Bdd answerable(Bdd states) {
    return exit.or(graph.answerable(allowed, states));
  }

  /** The allowed steps with a colour that the child lacks. */
  Bdd leaving(int child) {
    return allowed.and(node.branches().get(child).outside());
  }

  /** The child's part, while this node's iterate is the given one. */
  Subgame child(int child, Bdd states) {
    ZielonkaTree.Branch branch = node.branches().get(child);
    return new Subgame(
        graph,
        branch.node(),
        allowed.andNot(branch.outside()),
        exit.or(graph.answerable(leaving(child), states)),
        node.isWinning() ? states : bound);
  }
}
