package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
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
    Specification mealy = mealy(reduction);
    QuickGraph quick =
        QuickGraph.of(
            mealy,
            translation -> Levels.translate(mealy, translation),
            UnaryOperator.identity(),
            cancellation);
    Supplier<EntryConditions> inference =
        () ->
            quick.exact()
                ? EntryConditions.of(
                    mealy, new SynthesisGame(quick.graph(), quick.levels(), cancellation))
                : EntryConditions.unknown(mealy.modes().size());
    return of(reduction, quick.graph(), inference, cancellation);
  }

  private static ModeProblems of(
      Reduction reduction,
      GameGraph graph,
      Supplier<EntryConditions> inference,
      Cancellation cancellation) {
    Specification mealy = mealy(reduction);
    Scope scope = graph.bdds().scope();
    EntryConditions entries =
        graph
            .bdds()
            .within(
                BUDGET
                    + BUDGET_PER_MODE_AND_VARIABLE
                        * mealy.modes().size()
                        * graph.bdds().order().size(),
                inference)
            .orElseGet(() -> EntryConditions.unknown(mealy.modes().size()));
    scope.keepOnly();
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

  private static Specification mealy(Reduction reduction) {
    return reduction.reduced().withEntries().retimed(Timing.MEALY);
  }
}
