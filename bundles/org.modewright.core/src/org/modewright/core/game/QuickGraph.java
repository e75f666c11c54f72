package org.modewright.core.game;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.automaton.Timer;
import org.modewright.core.automaton.Translation;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * A game graph for analyses that must not take long, and that no verdict rests on.
 *
 * @param exact false if very long delays are counted although their triggers may overlap. The graph
 *     then follows only the latest trigger of each
 */
public record QuickGraph(GameGraph graph, List<Condition> levels, boolean exact) {
  /** The BDD steps that the proof of the spacings may take. */
  private static final long BUDGET = 300_000;

  /** Shift registers of so many bits in all are still quick to set up. */
  private static final int MOST_BITS = 100;

  /**
   * Builds the graph.
   *
   * @param translate gives the levels and announces all letters; it may be called twice
   * @param extend may add registers
   */
  public static QuickGraph of(
      Specification specification,
      Function<Translation, List<Condition>> translate,
      UnaryOperator<SymbolicAutomaton> extend,
      Cancellation cancellation) {
    Translation spaced = Translation.withSpacedTriggers(specification, cancellation);
    List<Condition> levels = translate.apply(spaced);
    GameGraph graph = new GameGraph(extend.apply(spaced.finish()), cancellation);
    SymbolicAutomaton automaton = graph.automaton();
    boolean exact =
        automaton.spacings().isEmpty()
            || graph.bdds().within(BUDGET, () -> SpacedTriggers.hold(graph, levels)).orElse(false);
    if (exact || automaton.timers().stream().mapToLong(Timer::steps).sum() > MOST_BITS) {
      return new QuickGraph(graph, levels, exact);
    }
    Translation plain = new Translation(specification, cancellation);
    List<Condition> plainLevels = translate.apply(plain);
    return new QuickGraph(
        new GameGraph(extend.apply(plain.finish()), cancellation), plainLevels, true);
  }
}
