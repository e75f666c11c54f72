package org.modewright.core.diagnosis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.Translation;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;

/**
 * The work that an explanation may take, over all the games that it builds. It counts steps of BDD
 * operations and not time, so that a file is explained alike on every machine, unless a time limit
 * ends the work first. Not thread-safe.
 */
public final class WorkBudget {
  /** Enough to explain in full what is solved at once. It takes a few seconds. */
  private static final long LEAST = 40_000_000;

  /** A first play and the games of a core are each about as hard as the whole. */
  private static final int TIMES_SOLVING = 2;

  /** Each guarantee adds a few small games to the search for a core. */
  private static final int PER_GUARANTEE = 200_000;

  /**
   * What translating a specification and setting up its game cost, and more for each part of it.
   */
  private static final int SETUP = 20_000;

  private static final int SETUP_EACH = 100;

  private final Cancellation cancellation;
  private final Optional<WorkBudget> outer;
  private final long steps;
  private long left;

  private WorkBudget(long steps, Optional<WorkBudget> outer, Cancellation cancellation) {
    this.steps = steps;
    left = steps;
    this.outer = outer;
    this.cancellation = cancellation;
  }

  public static WorkBudget of(long steps, Cancellation cancellation) {
    return new WorkBudget(steps, Optional.empty(), cancellation);
  }

  /** The budget for explaining a verdict that took so much {@link Bdds#work}. */
  public static WorkBudget after(long solving, Cancellation cancellation) {
    return of(LEAST + TIMES_SOLVING * solving, cancellation);
  }

  /** The same for finding cores, which takes the more games the more guarantees there are. */
  public static WorkBudget forCores(
      Specification specification, long solving, Cancellation cancellation) {
    return after(
        solving + (long) PER_GUARANTEE * UnrealizableCore.candidates(specification).size(),
        cancellation);
  }

  public static WorkBudget unlimited(Cancellation cancellation) {
    return of(Long.MAX_VALUE / 2, cancellation);
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** Half of what is left. What is spent of it is spent of this one too. */
  public WorkBudget half() {
    return new WorkBudget(left / 2, Optional.of(this), cancellation);
  }

  /** A budget as large as this one was at first. */
  public WorkBudget renewed() {
    return renewed(1);
  }

  /** A budget of one of so many parts of what this one was at first. */
  WorkBudget renewed(int parts) {
    return of(steps / parts, cancellation);
  }

  /**
   * The result of work on these BDDs, or empty if the budget runs out. Calls must not be nested.
   */
  public <T> Optional<T> spend(Bdds bdds, Supplier<T> work) {
    if (left <= 0) {
      return Optional.empty();
    }
    long before = bdds.work();
    try {
      return bdds.within(left, work);
    } catch (StoppedException e) {
      return outOfTime(e);
    } finally {
      charge(bdds.work() - before);
    }
  }

  /** The specification's game, not yet solved, or empty if the budget runs out. */
  public Optional<SynthesisGame> game(Specification specification) {
    return game(specification, translation -> {});
  }

  /** Whether the system wins the specification's game, or empty if the budget runs out. */
  public Optional<Boolean> isRealizable(Specification specification) {
    return game(specification).flatMap(game -> spend(game.graph().bdds(), game::isWon));
  }

  /** The same as {@link #game}, on a graph that also tells what the caller translates. */
  Optional<SynthesisGame> game(Specification specification, Consumer<Translation> more) {
    if (left <= 0) {
      return Optional.empty();
    }
    try {
      return built(specification.retimed(Timing.MEALY), more);
    } catch (StoppedException e) {
      return outOfTime(e);
    } catch (CapacityException e) {
      return Optional.empty();
    }
  }

  /** A time limit ends the work as the budget does, so that what has been found is still told. */
  private <T> Optional<T> outOfTime(StoppedException e) {
    if (!e.timedOut()) {
      throw e;
    }
    charge(left);
    return Optional.empty();
  }

  private Optional<SynthesisGame> built(Specification mealy, Consumer<Translation> more) {
    Translation translation = new Translation(mealy, cancellation);
    List<Condition> levels = Levels.translate(mealy, translation);
    more.accept(translation);
    GameGraph graph = new GameGraph(translation.finish(), cancellation);
    charge(
        graph.bdds().work()
            + SETUP
            + (long) SETUP_EACH * (subformulas(mealy) + graph.bdds().order().size()));
    return spend(graph.bdds(), () -> new SynthesisGame(graph, levels, cancellation));
  }

  /** Each counts once, however often it is shared. */
  private static int subformulas(Specification specification) {
    Set<Formula> seen = new HashSet<>();
    Deque<Formula> open = new ArrayDeque<>();
    specification.requirements().forEach(each -> open.push(each.formula()));
    while (!open.isEmpty()) {
      Formula next = open.pop();
      if (seen.add(next)) {
        next.parts().forEach(open::push);
      }
    }
    return seen.size();
  }

  private void charge(long spent) {
    left -= spent;
    outer.ifPresent(budget -> budget.charge(spent));
  }
}
