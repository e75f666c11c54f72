package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.QuickGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Projects a specification onto each of its modes: the user's rules, specialised to the mode. */
public final class Projections {
  /** The BDD steps that each of the two analyses may take: a fraction of a second. */
  private static final long BUDGET = 1_000_000;

  /** Each mode needs a few passes over the game's BDDs, which grow with the variables. */
  private static final long BUDGET_PER_MODE_AND_VARIABLE = 100;

  private Projections() {}

  /** One for each mode, which must have passed the mode check; none for finite traces. */
  public static List<Projection> of(Specification specification, Cancellation cancellation) {
    if (specification.modes().isEmpty() || specification.info().finite()) {
      return List.of();
    }
    return DeepStack.call(
        () -> of(Reduction.of(specification, cancellation), cancellation).projections());
  }

  /** The same with what composes them. Needs a deep stack, and a mode. */
  public static ModeProblems of(Reduction reduction, Cancellation cancellation) {
    Specification mealy = reduction.reduced().withEntries().retimed(Timing.MEALY);
    EntryConditions entries =
        entryConditions(mealy, cancellation)
            .orElseGet(() -> EntryConditions.unknown(mealy.modes().size()));
    ProjectionContext context = new ProjectionContext(reduction, mealy, entries, cancellation);
    List<CarriedObligations.IntoMode> byMode =
        context.carried.byMode(mealy.modePredicates(), BUDGET, cancellation);
    List<Projection> projections = new ArrayList<>();
    List<Projection> needed = new ArrayList<>();
    for (int mode = 0; mode < byMode.size(); mode++) {
      cancellation.check();
      projections.add(new ModeProjection(context, mode, byMode.get(mode)).write());
      if (mode == context.first || !entries.isNeverEntered(mode)) {
        needed.add(projections.get(mode));
      }
    }
    return new ModeProblems(
        projections,
        needed,
        projections.get(context.first),
        context.carried.automaton(),
        Optional.empty());
  }

  /** Empty if the game takes long to solve. */
  private static Optional<EntryConditions> entryConditions(
      Specification mealy, Cancellation cancellation) {
    QuickGraph quick =
        QuickGraph.of(
            mealy,
            translation -> Levels.translate(mealy, translation),
            UnaryOperator.identity(),
            cancellation);
    Bdds bdds = quick.graph().bdds();
    long budget =
        BUDGET + BUDGET_PER_MODE_AND_VARIABLE * mealy.modes().size() * bdds.order().size();
    return quick.exact()
        ? bdds.within(
            budget,
            () ->
                EntryConditions.of(
                    mealy, new SynthesisGame(quick.graph(), quick.levels(), cancellation)))
        : Optional.empty();
  }
}
