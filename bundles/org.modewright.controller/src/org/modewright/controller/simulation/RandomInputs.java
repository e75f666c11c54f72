package org.modewright.controller.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.diagnosis.Obligation;
import org.modewright.core.diagnosis.RunMonitor;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.task.Cancellation;

/**
 * Plays an environment that keeps its assumptions, and is otherwise random. For a spell of steps,
 * each input is rare, even or frequent: with fair coins, a reset would never stay off for long.
 */
final class RandomInputs {
  /** How many steps to look past what the assumptions mention, to stay out of dead ends. */
  private static final int FORESIGHT = 4;

  /**
   * Each step ahead is a copy of the controller, so a later deadline is met only once it has come
   * this near.
   */
  private static final int FARTHEST = 40;

  /** Long enough for a short timer to run out, and short enough for a run to see several. */
  private static final int SPELL = 20;

  private static final List<Double> CHANCES = List.of(0.05, 0.5, 0.95);

  private final List<Atom> inputs;
  private final Equations controller;
  private final RandomGenerator random;
  private final Cancellation cancellation;
  private final Map<Atom, Double> chances = new HashMap<>();
  private int steps;

  RandomInputs(Circuit controller, RandomGenerator random, Cancellation cancellation) {
    this.inputs = controller.inputs();
    this.controller = Equations.of(controller);
    this.random = random;
    this.cancellation = cancellation;
  }

  /** The inputs to turn on at the coming step; empty if all inputs break an assumption. */
  Optional<Set<Atom>> next(BitSet latches, RunMonitor monitor) {
    if (steps++ % SPELL == 0) {
      inputs.forEach(input -> chances.put(input, CHANCES.get(random.nextInt(CHANCES.size()))));
    }
    Formula owed =
        Formulas.and(
            monitor.debts().stream()
                .filter(debt -> debt.requirement().section().isAssumption())
                .map(Obligation::formula)
                .toList());
    // If a breach cannot be avoided, the shorter horizons at least put it off.
    for (int horizon = Math.min(owed.lookahead(), FARTHEST) + FORESIGHT; horizon > 0; horizon--) {
      SatSolver solver = new SatSolver(cancellation);
      solver.add(new Lookahead(controller, latches, monitor, horizon).possible(owed));
      if (solver.allows()) {
        return Optional.of(sample(solver));
      }
    }
    return Optional.empty();
  }

  /** Draws the inputs in a random order, so that none is favoured where they clash. */
  private Set<Atom> sample(SatSolver solver) {
    List<Atom> order = new ArrayList<>();
    inputs.forEach(input -> order.add(random.nextInt(order.size() + 1), input));
    Set<Atom> on = new HashSet<>();
    for (Atom input : order) {
      Atom now = Unrolling.copy(input, 0);
      boolean wish = random.nextDouble() < chances.get(input);
      boolean value = solver.allows(Formulas.literal(now, wish)) ? wish : !wish;
      solver.add(Formulas.literal(now, value));
      if (value) {
        on.add(input);
      }
    }
    return on;
  }
}
