package org.modewright.core.verify;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/**
 * Checks a controller against a next-only specification on all input sequences. It shares the BDD
 * and SAT packages with the solver, but neither the projections nor the encoding of the game.
 */
public final class ModelChecker {
  private static final long BUDGET = 1_500_000;
  private static final long BUDGET_PER_SYMBOL = 20;
  private static final int GROWTH = 3;
  private static final int SMALL = 100;
  private static final long LONGEST = Long.MAX_VALUE / 1024;

  private final Specification specification;
  private final Contract contract;
  private final Equations equations;
  private final Cancellation cancellation;
  private final ClosedLoop loop;
  private final int size;
  private final long budget;

  /** Needs a deep stack. */
  public ModelChecker(Specification specification, Circuit controller, Cancellation cancellation) {
    this(new Contract(specification), controller, cancellation);
  }

  /** The same, for a specification whose contract has been made beforehand. */
  public ModelChecker(Contract contract, Circuit controller, Cancellation cancellation) {
    specification = contract.specification();
    if (!controller.fits(specification)) {
      throw new IllegalArgumentException("the controller's signals are not the specification's");
    }
    this.contract = contract;
    this.cancellation = cancellation;
    equations = Equations.of(controller);
    loop = new ClosedLoop(contract, equations, cancellation);
    size = controller.size();
    budget = BUDGET + BUDGET_PER_SYMBOL * (Math.min(specification.length(), LONGEST) + size);
  }

  /** Whether the controller meets the specification, read with its own timing. */
  public static boolean accepts(
      Specification specification, Circuit controller, Cancellation cancellation) {
    return DeepStack.call(
        () -> new ModelChecker(specification, controller, cancellation).accepts());
  }

  /** Whether the controller meets the specification. */
  public boolean accepts() {
    return keepsPromises()
        && (specification.info().timing() == Timing.MEALY
            || Collections.disjoint(
                Parts.atoms(equations.outputs().values()), specification.inputAtoms())
            || loop.isMoore());
  }

  /**
   * The predicates on the signals that hold at some step of a run that keeps the assumptions. Where
   * the search would take long, a predicate that it cannot rule out counts as holding.
   */
  public List<Formula> occurring(List<Formula> predicates) {
    return loop.within(budget, () -> loop.occurring(predicates)).orElse(predicates);
  }

  /** Whether induction proves it; empty if it had not ended after about that much work. */
  Optional<Boolean> isInductive(long work) {
    int lookahead =
        specification.requirements().stream()
            .mapToInt(requirement -> requirement.formula().lookahead())
            .max()
            .orElse(0);
    return new Induction(contract, equations)
        .proves(lookahead, 4 * work / (size + SMALL), cancellation);
  }

  /**
   * BDDs decide it, but where their variable order serves them badly, induction gets there first.
   * So the two take turns, with growing budgets.
   */
  private boolean keepsPromises() {
    for (long work = budget; work < LONGEST; work *= GROWTH) {
      Optional<Boolean> decided = loop.within(work, loop::keepsPromises);
      if (decided.isPresent()) {
        return decided.get();
      }
      Optional<Boolean> proven = isInductive(work);
      if (proven.isPresent()) {
        return proven.get() || loop.keepsPromises();
      }
    }
    return loop.keepsPromises();
  }
}
