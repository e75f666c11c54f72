package org.modewright.core.game;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.rules.Duty;

/**
 * The part of a game in which an assumption is broken, or is going to be. The system wins there by
 * keeping only what the breach does not excuse, and it may even force the breach.
 *
 * @deprecated use {@link SynthesisGame}, which takes all of LTL
 */
@Deprecated
public final class Breach {
  private final Terms terms;
  private final Arena arena;
  private final Bdd viable;
  private final Bdd fault;
  private final Bdd winnable;

  /** Sets of steps, the most decisive first. Taking the first that has one wins. */
  private final List<Bdd> preferences = new ArrayList<>();

  public Breach(Terms terms) {
    this.terms = terms;
    arena = terms.arena();
    Bdd assumed = terms.keeping(Duty.ASSUMPTIONS);
    viable =
        arena.greatest(states -> assumed.andExists(arena.machine().into(states), arena.signals()));
    fault = arena.answerable(assumed, viable).not();
    winnable = solveLevels().exists(arena.outputs());
  }

  /** Whether any run at all keeps the assumptions. */
  public boolean isAvoidable() {
    return arena.machine().start().implies(viable);
  }

  /** The steps that keep the assumptions, and after which they can be kept for ever. */
  public Bdd lasting() {
    return terms.keeping(Duty.ASSUMPTIONS).and(arena.machine().into(viable));
  }

  /** The states and inputs after which an assumption breaks, whatever the system does. */
  public Bdd fault() {
    return fault;
  }

  /**
   * The states and inputs from which the system wins without its guarantees.
   *
   * @param forcing whether it may bring the breach about, or must wait for the environment's fault
   */
  public Bdd exit(boolean forcing) {
    return forcing ? winnable : winnable.and(fault).and(viable);
  }

  /** The states and inputs from which every continuation meets the specification. */
  public Bdd settled() {
    Bdd owed = terms.keeping(List.of(Duty.PRESET, Duty.STRICT_ASSERT));
    Bdd clear =
        arena.greatest(states -> owed.and(arena.machine().into(states)).forAll(arena.signals()));
    Bdd nothingOwed = owed.and(arena.machine().into(clear)).forAll(arena.outputs());
    return fault.and(nothingOwed).or(terms.keeping(Duty.INITIALLY).exists(arena.outputs()).not());
  }

  /** Steps that win from an open exit, and from everything that they lead to. */
  public Bdd moves() {
    Bdd moves = arena.bdds().constant(false);
    for (Bdd steps : preferences) {
      moves = moves.or(steps.andNot(moves.exists(arena.outputs())));
    }
    return moves;
  }

  /**
   * Solves level by level, and returns the steps that win whatever becomes of the last guarantees.
   */
  private Bdd solveLevels() {
    Deque<Bdd> upkeep = new ArrayDeque<>();
    Bdd relief = arena.bdds().constant(false);
    Bdd owed = arena.bdds().constant(true);
    Bdd keepsOwing = owed;
    for (int level = 0; level < Duty.ASSUMPTIONS.size(); level++) {
      if (level > 0) {
        owed = owed.and(terms.keeping(Duty.GUARANTEES.get(level - 1)));
        keepsOwing =
            owed.and(arena.machine().into(arena.safe(relief.exists(arena.outputs()), owed)));
        upkeep.addFirst(keepsOwing);
      }
      relief =
          attract(relief.or(keepsOwing.andNot(terms.keeping(Duty.ASSUMPTIONS.get(level)))), owed);
    }
    preferences.addAll(upkeep);
    return relief;
  }

  /** Widens the goal by the allowed steps after which the system can force it, nearest first. */
  private Bdd attract(Bdd goal, Bdd allowed) {
    Bdd steps = goal;
    while (true) {
      preferences.add(steps);
      Bdd forcing = steps.exists(arena.outputs()).forAll(arena.inputs());
      Bdd more = steps.or(allowed.and(arena.machine().into(forcing)));
      if (more.equals(steps)) {
        return steps;
      }
      steps = more;
    }
  }
}
