package org.modewright.core.game;

import java.util.Optional;
import java.util.function.UnaryOperator;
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
 * @param successors gives the steps into some states; it need be right only on allowed steps
 * @param allowed the steps that stay in this part
 * @param exit the situations in which the system can leave it and win
 * @param bound states outside this are known to be lost
 */
record Subgame(
    GameGraph graph,
    UnaryOperator<Bdd> successors,
    ZielonkaTree.Node node,
    Bdd allowed,
    Bdd exit,
    Bdd bound) {
  /** The states that the system wins. */
  Bdd solve() {
    return solve(graph.bdds().constant(false));
  }

  /** The same; but once one of the needed states is known to be lost, any superset without it. */
  Bdd solve(Bdd needed) {
    Scope scope = graph.bdds().scope();
    Optional<UndecidedPart> part = UndecidedPart.of(this);
    return scope.keep(part.isPresent() ? part.get().solve(needed) : iterate(needed));
  }

  /** The same by the fixed point alone. */
  Bdd iterate(Bdd needed) {
    Scope scope = graph.bdds().scope();
    Bdd states = first();
    Acceleration acceleration = new Acceleration(this);
    for (Rounds rounds = new Rounds(this); !rounds.areOver(); ) {
      Bdd next =
          joined(
              states,
              rounds.isPlain()
                  ? answerable(states).forAll(graph.inputs())
                  : child(rounds.child(), states).solve());
      boolean changed = !next.equals(states);
      rounds.next(changed);
      states = next;
      if (changed) {
        states =
            acceleration
                .afterRound(next)
                .map(more -> node.isWinning() ? next.andNot(more.states()) : next.or(more.states()))
                .orElse(next);
      }
      scope.keepOnly(states, acceleration.kept());

      if (node.isWinning() ? !needed.implies(states) || states.isFalse() : states.equals(bound)) {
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
    return exit.or(answerable(allowed, states));
  }

  private Bdd answerable(Bdd steps, Bdd target) {
    return steps.isFalse() ? steps : steps.andExists(into(target), graph.outputs());
  }

  /** Steps, of which the allowed ones are those that lead into the states. */
  Bdd into(Bdd states) {
    return successors.apply(states);
  }

  /** The game that the system wins by never getting stuck. */
  Subgame safety() {
    return new Subgame(graph, successors, node.leaf(true), allowed, exit, bound);
  }

  /** The game that it wins only by an exit, from one of the states. */
  Subgame reaching(Bdd states) {
    return new Subgame(graph, successors, node.leaf(false), allowed, exit, states);
  }

  /** The game on the steps between the states, which must include all that the system wins. */
  Subgame within(Bdd states) {
    return new Subgame(
        graph, successors, node, allowed.and(states).and(into(states)), exit.and(states), states);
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
        successors,
        branch.node(),
        allowed.andNot(branch.outside()),
        exit.or(answerable(leaving(child), states)),
        node.isWinning() ? states : bound);
  }
}
