package org.modewright.core.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formulas;

/**
 * Lets the strategy for broken assumptions take over from a controller that counts on them.
 *
 * @deprecated use {@link WinningStrategy}, which takes all of LTL
 */
@Deprecated
public final class Takeover {
  private Takeover() {}

  /** Whether the outputs can still matter after the step at which the controller gives up. */
  public static boolean isNeeded(Game game, boolean forcing) {
    return forcing || game.arena().monitor().owesAfterBreach();
  }

  /** The outputs of a controller that gives up, for good, once the literal {@code stuck} holds. */
  public static List<Integer> forGood(
      Game game, Netlist netlist, int stuck, List<Integer> ordinary) {
    CircuitBuilder builder = netlist.builder();
    Bdd moves = game.breach().moves().andNot(game.breach().settled());
    List<Integer> rescue =
        Strategy.of(game.arena(), moves, game.arena().bdds().constant(true)).outputs(netlist);
    int earlier = builder.latch();
    int taken = builder.or(earlier, stuck);
    builder.setNext(earlier, taken);
    return IntStream.range(0, rescue.size())
        .mapToObj(i -> builder.ifThenElse(taken, rescue.get(i), ordinary.get(i)))
        .toList();
  }

  /** The literal of an input that breaks an assumption while something is still owed. */
  public static int unsettledFault(Game game, Netlist netlist) {
    return netlist.condition(unsettled(game).toFormula());
  }

  /** The outputs of a controller that meets PRESET even if the first input breaks an assumption. */
  public static List<Integer> atFaultyStart(Game game, Netlist netlist, List<Integer> ordinary) {
    Bdd faulty = unsettled(game).given(game.arena().machine().start());
    if (faulty.isFalse()) {
      return ordinary;
    }
    Arena arena = game.arena();
    Bdd start = arena.machine().start();
    Bdd moves = game.breach().moves().given(start).and(faulty);
    List<Integer> rescue = Strategy.of(arena, moves, faulty).outputs(netlist);
    Set<Atom> owed = new HashSet<>(moves.support());
    // An output that is the same in every good first step can do without watching the inputs.
    Bdd proper = game.legal().given(start).andNot(game.breach().fault().given(start));
    Map<Atom, Boolean> constant = moves.or(proper).forced();
    int first = netlist.condition(Formulas.not(netlist.monitor().started()));
    int atFault = netlist.builder().and(first, netlist.condition(faulty.toFormula()));
    List<Integer> outputs = new ArrayList<>(ordinary);
    for (int i = 0; i < outputs.size(); i++) {
      Atom output = netlist.monitor().outputs().get(i);
      if (owed.contains(output)) {
        outputs.set(
            i,
            netlist
                .builder()
                .ifThenElse(
                    constant.containsKey(output) ? first : atFault,
                    rescue.get(i),
                    ordinary.get(i)));
      }
    }
    return outputs;
  }

  private static Bdd unsettled(Game game) {
    return game.breach().fault().andNot(game.breach().settled());
  }
}
