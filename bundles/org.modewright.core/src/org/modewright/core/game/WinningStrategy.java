package org.modewright.core.game;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Moves of which a player may take any, and win.
 *
 * @param memory further registers that the moves read, all off at first, and what each is set to
 * @param turns those of them that count the longest round of goals
 * @param layers the first is for a play in which no check has failed; a later one takes over from
 *     those before it
 * @param legend what the memory means, in terms of the registers
 */
public record WinningStrategy(
    Player player, Map<Atom, Formula> memory, List<Atom> turns, List<Layer> layers, Legend legend) {
  /**
   * The moves for one stage of a play. They are pinned.
   *
   * @param active a predicate on the memory: whether the play has come this far
   * @param states where the moves are defined; they lead to such states, or to a later layer's
   * @param moves steps for the system, situations for the environment
   */
  public record Layer(Formula active, Bdd states, Bdd moves) {}

  public WinningStrategy {
    memory = ImmutableMap.copyOf(memory);
    turns = List.copyOf(turns);
    layers = List.copyOf(layers);
  }

  public Layer main() {
    return layers.get(0);
  }

  /** The same with a first layer of fewer states, which its moves do not leave for the others. */
  WinningStrategy within(Bdd states, Bdd moves) {
    List<Layer> changed = new ArrayList<>(layers);
    changed.set(0, new Layer(main().active(), states.pinned(), moves.pinned()));
    return new WinningStrategy(player, memory, turns, changed, legend);
  }

  /** The same with fewer moves in the first layer; each situation that had a move must keep one. */
  public WinningStrategy narrowed(Bdd moves) {
    return within(main().states(), moves);
  }
}
