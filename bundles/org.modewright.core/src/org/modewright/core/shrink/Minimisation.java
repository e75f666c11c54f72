package org.modewright.core.shrink;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Makes a correct controller smaller. It starts from the controller, from other codings of its
 * states and from one with {@link ConstantOutputs}, and takes the most promising {@link Descent}
 * furthest. The caller verifies the result.
 */
public final class Minimisation {
  /** What the smaller controller has in common with the given one. */
  public enum Keeping {
    /** It gives the same outputs, as long as anything is owed. */
    OUTPUTS,
    /**
     * It meets the same requirements. It makes an assumption fail, or keeps one from being met,
     * only if the given one does.
     */
    REQUIREMENTS
  }

  /**
   * The work in all: a third of a second. A hard game adds what it has taken, and a large circuit
   * one search.
   */
  private static final long BUDGET = 80_000_000;

  /** Nobody should wait more than a second or two for a few more gates. */
  private static final long MAX_BUDGET = 4 * BUDGET;

  /**
   * So many codings of the states get a turn: the smallest is not always the best to start from.
   */
  private static final int CODINGS = 3;

  private final Circuit original;
  private final SynthesisGame game;
  private final boolean moore;
  private final Keeping keeping;
  private final Cancellation cancellation;
  private final Budget budget;

  private Minimisation(
      Circuit original,
      SynthesisGame game,
      boolean moore,
      Keeping keeping,
      Cancellation cancellation) {
    this.original = original;
    this.game = game;
    this.moore = moore;
    this.keeping = keeping;
    this.cancellation = cancellation;
    long solving = Budget.PER_BDD_STEP * game.graph().bdds().work();
    long rewiring = Descent.WORK_PER_PAIR * original.size() * original.size();
    budget = new Budget(Math.min(BUDGET + solving + rewiring, MAX_BUDGET), cancellation);
  }

  /**
   * A smaller controller, or else the given one. Needs a deep stack.
   *
   * @param timing that of the controller
   * @param game of the requirements as they stand, with any that must be kept besides
   */
  public static HintedCircuit shrink(
      HintedCircuit controller,
      Timing timing,
      SynthesisGame game,
      Keeping keeping,
      Cancellation cancellation) {
    if (controller.circuit().size() == 0) {
      return controller;
    }
    HintedCircuit smallest =
        new Minimisation(controller.circuit(), game, timing == Timing.MOORE, keeping, cancellation)
            .search(controller);
    return smallest.circuit().size() < controller.circuit().size() ? smallest : controller;
  }

  private HintedCircuit search(HintedCircuit controller) {
    // A monitor that takes more than a quarter would leave too little for searching with it.
    Optional<Descent> first =
        budget
            .part(budget.left() / 4)
            .attempt(game.graph().bdds(), () -> ObligationMonitor.of(game))
            .flatMap(strict -> Descent.first(controller, strict, moore, budget, cancellation));
    if (first.isEmpty()) {
      // A circuit that is too hard to check here may become too hard to verify once it is rewired.
      return codings(original).stream().findFirst().orElse(controller);
    }
    Descent best = first.get();
    best.turn(keeping);
    if (keeping == Keeping.REQUIREMENTS && !moore && best.size() > 0) {
      // Constant outputs gain much or nothing, so they get a few turns' work and a small share.
      Budget solving = budget.part(Math.min(budget.left() / 8, 4 * best.turnWork()));
      best =
          smallest(
              best,
              ConstantOutputs.controller(game, original, solving, cancellation).stream().toList());
    }
    best = smallest(best, codings(best.result().circuit()));
    for (int size = Integer.MAX_VALUE; best.size() < size && !budget.isSpent(); ) {
      size = best.size();
      best.turn(keeping);
    }
    return best.result();
  }

  /** Gives each of the other controllers a turn. */
  private Descent smallest(Descent known, List<HintedCircuit> others) {
    Descent best = known;
    for (HintedCircuit other : others) {
      // A turn seldom takes away more than half.
      Optional<Descent> descent =
          other.circuit().size() < 2 * best.size() ? known.from(other) : Optional.empty();
      if (descent.isPresent()) {
        descent.get().turn(keeping);
        best = descent.get().size() < best.size() ? descent.get() : best;
      }
    }
    return best;
  }

  /** The circuits of the controller's minimised Mealy machine, the smallest first. */
  private List<HintedCircuit> codings(Circuit controller) {
    if (controller.latches().isEmpty()) {
      return List.of();
    }
    return new StateEnumeration(controller, game, moore, cancellation)
        .rows().stream()
            .map(
                rows ->
                    new StateEncoding(
                        StateMerging.merge(rows, moore), controller, moore, cancellation))
            .flatMap(encoder -> encoder.circuits().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Circuit::size))
            .limit(CODINGS)
            .map(HintedCircuit::new)
            .toList();
  }
}
