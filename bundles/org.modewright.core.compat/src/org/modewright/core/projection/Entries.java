package org.modewright.core.projection;

import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.Game;

/**
 * An entry condition for each mode of a decomposition.
 *
 * @deprecated use {@link Projections}
 */
@Deprecated
public final class Entries {
  private final Decomposition decomposition;
  private final List<Bdd> conditions;
  private final boolean forcing;
  private final boolean inferred;

  Entries(Decomposition decomposition, List<Bdd> conditions, boolean forcing, boolean inferred) {
    this.decomposition = decomposition;
    this.conditions = List.copyOf(conditions);
    this.forcing = forcing;
    this.inferred = inferred;
  }

  /** Whether a mode may also be left for a breach of the assumptions that the system forces. */
  public boolean isForcing() {
    return forcing;
  }

  /** When the mode with this index may be entered: a predicate on the registers and the inputs. */
  public Bdd condition(int mode) {
    return conditions.get(mode);
  }

  /** Whether every first input is answered by a mode, or excuses the guarantees. */
  public boolean coverStart() {
    return uncoveredStart().isFalse();
  }

  /** The game whose registers the conditions read. */
  public Game game() {
    return decomposition.game();
  }

  Decomposition decomposition() {
    return decomposition;
  }

  /** Whether each mode is known to win from its entry condition, given the others. */
  boolean isInferred() {
    return inferred;
  }

  /** The first inputs that nobody answers. */
  Bdd uncoveredStart() {
    Game game = decomposition.game();
    return game.breach()
        .exit(forcing)
        .given(game.arena().machine().start())
        .or(answeredStart())
        .not();
  }

  /** For each mode, the states and inputs at which it may yield. */
  List<Bdd> exits() {
    Bdd[] exits = new Bdd[conditions.size()];
    Bdd before = decomposition.game().breach().exit(forcing);
    for (int i = 0; i < exits.length; i++) {
      exits[i] = before;
      before = before.or(conditions.get(i));
    }
    Bdd behind = before.owner().constant(false);
    for (int i = exits.length - 1; i >= 0; i--) {
      exits[i] = exits[i].or(behind);
      behind = behind.or(conditions.get(i));
    }
    return List.of(exits);
  }

  private Bdd answeredStart() {
    Game game = decomposition.game();
    Bdd start = game.arena().machine().start();
    return start
        .owner()
        .or(conditions.stream().map(condition -> condition.given(start)).toList())
        .andNot(game.breach().fault().given(start));
  }
}
