package org.modewright.core.shrink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Makes a correct controller smaller, without changing the modes that it goes through. Its budgets
 * count work and not time, so the result is the same from run to run. The caller verifies it.
 */
public final class Minimisation {
  private static final int MAX_RESUBSTITUTED = 200;
  private static final int CANDIDATES = 3;
  private static final long BUDGET = 40_000;

  private Minimisation() {}

  /**
   * A controller that is no larger. Needs a deep stack.
   *
   * @param specification what the controller meets, read with its own timing
   * @param game of that specification's requirements as they stand, with any that must be kept
   *     besides
   */
  public static Circuit shrink(
      Circuit controller,
      Specification specification,
      SynthesisGame game,
      Cancellation cancellation) {
    if (controller.size() == 0) {
      return controller;
    }
    boolean moore = specification.info().timing() == Timing.MOORE;
    List<Circuit> candidates = new ArrayList<>(List.of(controller));
    new Exploration(controller, game, moore, cancellation)
        .rows()
        .ifPresent(
            rows ->
                candidates.addAll(
                    new Encoder(Merger.merge(rows, moore), controller, moore, cancellation)
                        .circuits()));
    candidates.sort(Comparator.comparingInt(Circuit::size));
    Circuit best = candidates.get(0);
    List<Formula> modes = specification.modePredicates();
    List<Circuit> small =
        candidates.stream()
            .distinct()
            .filter(
                each ->
                    each.size() > 0 && each.size() <= MAX_RESUBSTITUTED && Simulation.fits(each))
            .limit(CANDIDATES)
            .toList();
    if (small.isEmpty() || best.size() == 0) {
      return best;
    }
    Conformance lenient = new Conformance(best, game, modes, true);
    Conformance literal = new Conformance(best, game, modes, false);
    Simulation simulation = new Simulation(BUDGET);
    for (Circuit candidate : small) {
      cancellation.check();
      // A controller that forces a breach passes only the literal check, and no single step shows
      // whether an eventuality is put off for ever.
      Circuit improved =
          Optional.of(candidate)
              .filter(unused -> game.isSafety())
              .flatMap(each -> Resubstitution.improve(each, lenient, simulation, moore))
              .or(() -> Resubstitution.improve(candidate, literal, simulation, moore))
              .orElse(candidate);
      best = improved.size() < best.size() ? improved : best;
    }
    return best;
  }
}
