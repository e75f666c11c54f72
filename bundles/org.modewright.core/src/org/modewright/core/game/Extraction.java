package org.modewright.core.game;

import java.util.Optional;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;

/**
 * Reads a player's winning moves off the fixed points of a {@link Subgame}. At a node that the
 * player wins, its {@link GoalMemory} says which child to follow. At any other, a state takes the
 * moves of the first iteration that contains it, so that the play cannot stay there for ever.
 */
final class Extraction {
  /**
   * Where the player wins, and how.
   *
   * @param moves steps for the system, situations for the environment; they may read the memory
   */
  record Result(Bdd states, Bdd moves) {}

  private final GameGraph graph;
  private final Bdds bdds;
  private final GoalMemory memory;

  Extraction(GameGraph graph, GoalMemory memory) {
    this.graph = graph;
    this.memory = memory;
    bdds = graph.bdds();
  }

  /**
   * The system's moves.
   *
   * @param won the subgame's solution
   * @param goal the steps that make up its exit
   * @param inGame if not false, a system that waits for the environment makes the moves that let
   *     the environment go on soonest, by these steps (Majumdar, Piterman and Schmuck, TACAS 2019)
   */
  Bdd system(Subgame game, Bdd won, Bdd goal, Bdd inGame) {
    if (UndecidedPart.isWorthFinding(game)) {
      return system(game, goal, inGame).moves();
    }
    if (game.node().isWinning() && game.isLeaf()) {
      return bdds.scoped(() -> preferring(game.allowed().and(game.into(won)), goal));
    }
    return (game.node().isWinning() ? inTurn(game, won, goal, inGame) : system(game, goal, inGame))
        .moves();
  }

  private Result system(Subgame game, Bdd goal, Bdd inGame) {
    Scope scope = bdds.scope();
    Optional<UndecidedPart> found = UndecidedPart.of(game);
    if (found.isEmpty()) {
      return systemByRounds(game, goal, inGame);
    }
    UndecidedPart part = found.get();
    Result soon = systemByRounds(game.reaching(part.sure()), goal, inGame);
    Result late =
        systemByRounds(part.game(), goal.or(game.allowed().and(game.into(part.sure()))), inGame);
    return kept(
        scope,
        new Result(
            soon.states().or(late.states()), soon.moves().or(late.states().and(late.moves()))));
  }

  private Result systemByRounds(Subgame game, Bdd goal, Bdd inGame) {
    Scope scope = bdds.scope();
    if (game.node().isWinning()) {
      Bdd won = game.iterate(bdds.constant(false));
      return kept(
          scope,
          game.isLeaf() ? waiting(game, won, goal, inGame) : inTurn(game, won, goal, inGame));
    }
    Bdd states = game.first();
    Bdd moves = states;
    // Plain rounds note only which steps lead closer. The allowed steps, which take far more nodes,
    // are added once.
    Bdd closer = states;
    Bdd byChildren = states;
    Acceleration acceleration = new Acceleration(game);
    for (Rounds rounds = new Rounds(game); !rounds.areOver() && !states.equals(game.bound()); ) {
      Bdd added;
      if (rounds.isPlain()) {
        added = game.answerable(states).forAll(graph.inputs()).and(game.bound()).andNot(states);
        closer = closer.or(added.and(game.into(states)));
      } else {
        Result found =
            system(
                game.child(rounds.child(), states),
                goal.or(game.leaving(rounds.child()).and(game.into(states))),
                inGame);
        added = found.states().and(game.bound()).andNot(states);
        moves = moves.or(added.and(found.moves()));
        byChildren = byChildren.or(added);
      }
      rounds.next(!added.isFalse());
      states = states.or(added);
      Optional<Result> more = added.isFalse() ? Optional.empty() : acceleration.afterRound(states);
      if (more.isPresent()) {
        closer = closer.or(more.get().states().and(more.get().moves()));
        states = states.or(more.get().states());
      }
      scope.keepOnly(states, moves, closer, byChildren, acceleration.kept());
    }
    Bdd plain = states.andNot(byChildren).and(preferring(goal, game.allowed().and(closer)));
    return kept(scope, new Result(states, moves.or(plain)));
  }

  private Result inTurn(Subgame game, Bdd won, Bdd goal, Bdd inGame) {
    Bdd onwards = game.into(won);
    Scope scope = bdds.scope();
    Bdd moves = bdds.constant(false);
    for (int child = 0; child < game.node().branches().size(); child++) {
      Bdd own =
          system(game.child(child, won), goal.or(game.leaving(child).and(onwards)), inGame).moves();
      moves = scope.keep(moves.or(memory.isTurnOf(game.node().leaving(), child).and(own)));
    }
    return new Result(won, moves);
  }

  /** The system wins by staying, but takes the goal where it can. */
  private Result waiting(Subgame game, Bdd won, Bdd goal, Bdd inGame) {
    Bdd staying = won.and(game.allowed()).and(game.into(won));
    Scope scope = bdds.scope();
    Bdd moves = won.and(goal);
    Bdd near = moves.andExists(inGame, graph.signals());
    for (Bdd before = bdds.constant(false);
        !near.equals(before);
        scope.keepOnly(moves, near, before)) {
      Bdd closer = staying.and(game.into(near));
      moves = preferring(moves, closer);
      before = near;
      near = near.or(closer.exists(graph.signals()));
    }
    return new Result(won, preferring(moves, staying));
  }

  /** The environment's moves; it may stop as soon as they cover one of the needed states. */
  Result environment(Subgame game, Bdd needed) {
    Scope scope = bdds.scope();
    Optional<UndecidedPart> part = UndecidedPart.of(game);
    if (part.isEmpty()) {
      return environmentByRounds(game, needed);
    }
    Result soon = environmentByRounds(game.safety(), bdds.constant(false));
    Result late = environmentByRounds(part.get().game(), needed.and(part.get().game().bound()));
    return kept(scope, new Result(soon.states().or(late.states()), soon.moves().or(late.moves())));
  }

  private Result environmentByRounds(Subgame game, Bdd needed) {
    Scope scope = bdds.scope();
    if (!game.node().isWinning()) {
      Bdd won = game.iterate(bdds.constant(false));
      Bdd lost = game.bound().andNot(won);
      if (game.isLeaf()) {
        return kept(scope, new Result(lost, lost.andNot(game.answerable(won))));
      }
      Bdd moves = bdds.constant(false);
      for (int child = 0; child < game.node().branches().size(); child++) {
        Bdd own = environment(game.child(child, won), bdds.constant(false)).moves();
        moves = moves.or(memory.isTurnOf(game.node().leaving(), child).and(lost).and(own));
        scope.keepOnly(won, lost, moves);
      }
      return new Result(lost, moves);
    }
    Bdd states = game.first();
    Bdd moves = bdds.constant(false);
    Acceleration acceleration = new Acceleration(game);
    for (Rounds rounds = new Rounds(game);
        !rounds.areOver() && needed.implies(states) && !states.isFalse(); ) {
      Result found;
      if (rounds.isPlain()) {
        Bdd attacks = states.andNot(game.answerable(states));
        found = new Result(attacks.exists(graph.inputs()), attacks);
      } else {
        found = environment(game.child(rounds.child(), states), bdds.constant(false));
      }
      rounds.next(!found.states().isFalse());
      moves = moves.or(found.moves());
      states = states.andNot(found.states());
      Optional<Result> more =
          !found.states().isFalse() ? acceleration.afterRound(states) : Optional.empty();
      if (more.isPresent()) {
        moves = moves.or(more.get().moves());
        states = states.andNot(more.get().states());
      }
      scope.keepOnly(states, moves, acceleration.kept());
    }
    return kept(scope, new Result(game.bound().andNot(states), moves));
  }

  /** The first steps, and the others in the situations that have none of the first. */
  private Bdd preferring(Bdd first, Bdd others) {
    return first.or(others.andNot(first.exists(graph.outputs())));
  }

  private static Result kept(Scope scope, Result result) {
    scope.keepOnly(result.states(), result.moves());
    return result;
  }
}
