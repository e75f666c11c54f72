package org.modewright.core.game;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * One choice among a set of moves.
 *
 * @param decisions each output as a predicate on the registers, the inputs and the earlier outputs
 * @deprecated use {@link WinningStrategy}, which takes all of LTL
 */
@Deprecated
public record Strategy(Map<Atom, Formula> decisions) {
  private static final int FEW_NODES = 300;

  public Strategy {
    decisions = ImmutableMap.copyOf(decisions);
  }

  /**
   * Decides the outputs one by one, using whatever freedom the moves leave to keep each decision
   * small. It is arbitrary outside the given states, and where there is no move.
   */
  public static Strategy of(Arena arena, Bdd moves, Bdd states) {
    Bdds bdds = arena.bdds();
    Set<Atom> outputs = new HashSet<>(arena.monitor().outputs());
    List<Atom> order = bdds.order().stream().filter(outputs::contains).toList();
    Formula[] decisions = new Formula[order.size()];
    // Knowing the states simplifies decisions, unless saying which they are is the harder part.
    Bdd allowed =
        Forgetting.narrow(
            arena,
            states.size() <= Math.max(FEW_NODES, moves.size() / 4) ? moves.and(states) : moves);
    for (int i = order.size() - 1; i >= 0; i--) {
      Bdd output = bdds.of(order.get(i));
      Bdd canBeOn = allowed.given(output);
      Bdd canBeOff = allowed.given(output.not());
      allowed = canBeOn.or(canBeOff);
      Bdd matters = allowed.andNot(canBeOn.and(canBeOff));
      decisions[i] = canBeOff.not().smallestGiven(matters).toFormula();
    }
    Map<Atom, Formula> byOutput = new LinkedHashMap<>();
    for (int i = 0; i < decisions.length; i++) {
      byOutput.put(order.get(i), decisions[i]);
    }
    return new Strategy(byOutput);
  }

  /** The literals of the monitor's outputs, once the decisions are gates of the netlist. */
  public List<Integer> outputs(Netlist netlist) {
    Map<Atom, Integer> decided = new HashMap<>();
    ToIntFunction<Formula> gates = netlist.translator(decided);
    decisions.forEach((output, decision) -> decided.put(output, gates.applyAsInt(decision)));
    return netlist.monitor().outputs().stream().map(decided::get).toList();
  }
}
