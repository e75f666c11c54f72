package org.modewright.core.repair;

import java.util.List;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.Translation;
import org.modewright.core.diagnosis.UnrealizableCore;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Decides the many small specifications that a search for repairs tries. Only a win counts that
 * does not come from breaking an assumption. Needs a deep stack.
 */
public final class Realizability {
  /** A trial may take so many times the work of the conflict that it tries to repair. */
  private static final int TRIAL_FACTOR = 30;

  /** What any trial may take, however easy the conflict was: a fraction of a second. */
  private static final long TRIAL_STEPS = 3_000_000;

  private final Cancellation cancellation;
  private long hardest;
  private long work;

  public Realizability(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** The work done so far, in steps of BDD operations. */
  public long work() {
    return work;
  }

  /** Whether the system wins at all, if need be by breaking an assumption. */
  public boolean isRealizable(Specification specification) {
    return SynthesisGame.of(specification.retimed(Timing.MEALY), List.of(), cancellation).isWon();
  }

  /** Whether the system wins, however long that takes to decide. */
  public boolean isWon(Specification specification) {
    long before = work;
    boolean won = isWon(specification, Long.MAX_VALUE);
    hardest = Math.max(hardest, work - before);
    return won;
  }

  /** The same, but false also where the answer is not worth its cost. */
  public boolean isReadilyWon(Specification specification) {
    return isWon(specification, TRIAL_STEPS + TRIAL_FACTOR * hardest);
  }

  /**
   * Guarantees that cannot be met together, though they could with any one of them gone.
   *
   * @param suspects guarantees that cannot be met together; earlier ones are preferred
   */
  public List<Requirement> core(Specification specification, List<Requirement> suspects) {
    return MinimalSubset.of(
        suspects, some -> !isWon(UnrealizableCore.restricted(specification, some)));
  }

  private boolean isWon(Specification specification, long budget) {
    Specification mealy = specification.retimed(Timing.MEALY);
    Translation translation = new Translation(mealy, cancellation);
    List<Condition> levels = Levels.translate(mealy, translation);
    GameGraph graph = new GameGraph(translation.finish(), cancellation);
    boolean won =
        graph
            .bdds()
            .within(
                budget, () -> new SynthesisGame(graph, levels, cancellation).isWonWithoutBreach())
            .orElse(false);
    work += graph.bdds().work();
    return won;
  }
}
