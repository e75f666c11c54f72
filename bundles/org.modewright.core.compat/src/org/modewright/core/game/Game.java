package org.modewright.core.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * The exact game of a whole specification. Each part is solved when it is first asked for.
 *
 * @deprecated use {@link SynthesisGame}, which takes all of LTL
 */
@Deprecated
public final class Game {
  private final Terms terms;
  private final Arena arena;
  private final Breach breach;
  private final Bdd legal;
  private final Map<Bdd, Bdd> winning = new HashMap<>();
  private Bdd legalRuns;
  private Bdd winningRuns;

  public Game(Terms terms) {
    this.terms = terms;
    arena = terms.arena();
    breach = new Breach(terms);
    legal = terms.legal();
  }

  /** The game of a next-only specification with Mealy timing. */
  public static Game of(Specification mealy, List<Formula> predicates, Cancellation cancellation) {
    return new Game(Terms.of(new Arena(Monitor.compact(mealy), predicates, cancellation)));
  }

  /** The same, with the signals in an order that is known to suit the specification. */
  public static Game following(Specification mealy, List<Atom> order, Cancellation cancellation) {
    return new Game(Terms.of(Arena.following(Monitor.compact(mealy), order, cancellation)));
  }

  public Terms terms() {
    return terms;
  }

  public Arena arena() {
    return arena;
  }

  public Breach breach() {
    return breach;
  }

  /** The steps in which nobody breaks anything. */
  public Bdd legal() {
    return legal;
  }

  public boolean isWon() {
    return isWonFairly() || arena.machine().start().implies(winning(true));
  }

  /** Whether the system wins without ever making an assumption fail. */
  public boolean isWonFairly() {
    return arena.machine().start().implies(winning(false));
  }

  /** The legal steps after which the system still wins, fairly if it can from the start. */
  public Bdd winningSteps() {
    return winningSteps(!isWonFairly());
  }

  public Bdd winningSteps(boolean forcing) {
    return legal.and(arena.machine().into(winning(forcing)));
  }

  /** The steps of the runs in which nobody breaks anything. */
  public Bdd legalRuns() {
    if (legalRuns == null) {
      legalRuns = arena.machine().reachable(legal).and(legal);
    }
    return legalRuns;
  }

  /** The steps of the runs that some winning controller allows. */
  public Bdd winningRuns() {
    if (winningRuns == null) {
      winningRuns = arena.machine().reachable(winningSteps()).and(winningSteps());
    }
    return winningRuns;
  }

  /** A winning controller. */
  public Circuit controller() {
    Bdd steps = winningSteps();
    Netlist netlist = new Netlist(arena.monitor());
    Bdd ordinary = steps.exists(arena.outputs());
    boolean takeover = Takeover.isNeeded(this, !isWonFairly());
    Bdd moves =
        takeover ? steps : ordinary.ifThenElse(steps, breach.moves()).andNot(breach.settled());
    List<Integer> outputs =
        Strategy.of(arena, moves, arena.machine().reachableAtMost(moves)).outputs(netlist);
    return netlist.close(
        takeover
            ? Takeover.forGood(
                this, netlist, netlist.condition(ordinary.not().toFormula()), outputs)
            : outputs);
  }

  private Bdd winning(boolean forcing) {
    return winning.computeIfAbsent(breach.exit(forcing), exit -> arena.safe(exit, legal));
  }
}
