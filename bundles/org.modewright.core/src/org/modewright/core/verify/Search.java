package org.modewright.core.verify;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Formula;

/**
 * Looks for a run that answers a {@link Query}. The methods give the same answer, and differ in the
 * states that they have to consider.
 */
final class Search {
  /** The work that the two shortcuts on the observer alone may take. */
  private static final long SHORTCUT_STEPS = 200_000;

  /** The work that one of them may take before it is known to be needed. */
  private static final long GLANCE_STEPS = 20_000;

  private final ClosedLoop loop;
  private final Bdds bdds;
  private final Query query;
  private final Predecessors predecessors;
  private final FairCycles cycles;

  /**
   * The goals not yet shown to be met in every run. A search that was cut short goes on with these.
   */
  private final Set<Formula> doubtful;

  /** Whether the hinted states may yet show that no run answers the query. */
  private boolean hopeful = true;

  private boolean turnsMayHelp = true;

  Search(ClosedLoop loop, Query query) {
    this(loop, query, loop.predecessors(), new LinkedHashSet<>(query.conclusions().goals()));
  }

  private Search(ClosedLoop loop, Query query, Predecessors predecessors, Set<Formula> doubtful) {
    this.doubtful = doubtful;
    this.predecessors = predecessors;
    this.loop = loop;
    this.query = query;
    bdds = loop.bdds();
    cycles = new FairCycles(loop, predecessors, query.premises());
  }

  /** True if no run answers the query, nor leaves the states while it still could. */
  private boolean isRefutedWithin(Bdd states) {
    if (stillOpen(GLANCE_STEPS)
        .filter(open -> !open.isTrue() && isSafeWhile(open, states))
        .isPresent()) {
      return true;
    }
    Bdd steps = loop.steps(states, query.premises().checks());
    Bdd leaving = steps.andNot(loop.into(states));
    if (leaving.isFalse()) {
      return !isAnswered(steps);
    }
    if (query.finite()) {
      return false;
    }
    Bdd open = stillOpen(SHORTCUT_STEPS).orElse(bdds.constant(true));
    steps = steps.and(open).and(loop.into(keepable()));
    if (reaches(steps, predecessors.through(leaving.and(steps)).apply(open))) {
      return false;
    }
    // Runs beyond the open states are not followed, so none of them may be needed to excuse a
    // failure.
    return open.isTrue()
        ? !isAnswered(steps)
        : !reaches(steps, failing(steps).exists(loop.signals()));
  }

  /**
   * True if no run fails a check or leaves the states while it is in the open ones. What is asked
   * only of the first steps, as by PRESET, then costs only those steps of the circuit.
   */
  private boolean isSafeWhile(Bdd open, Bdd states) {
    Bdd steps = loop.steps(states.and(open), query.premises().checks());
    Bdd leaving = steps.and(loop.into(open.andNot(states)));
    return !reaches(steps, predecessors.sources(failing(steps).or(leaving)));
  }

  /** Whether a run answers the query, searching back from where it would. */
  boolean isAnsweredBackwards() {
    if (hopeful && loop.hinted().filter(this::isRefutedWithin).isPresent()) {
      return false;
    }
    hopeful = false;
    return isAnswered(loop.steps(bdds.constant(true), query.premises().checks()));
  }

  /** The same among the reachable states, which are found first. */
  boolean isAnsweredForwards() {
    Bdd steps = loop.steps(bdds.constant(true), query.premises().checks());
    Machine machine = loop.machineFor(query.predicates());
    Bdd taken = steps.and(machine.search(steps));

    if (query.conclusions().goals().isEmpty() && failing(taken).isFalse()) {
      return false;
    }
    return new Search(loop, query, loop.predecessors(machine), doubtful)
        .isAnswered(machine.relation(taken));
  }

  private boolean isAnswered(Bdd steps) {
    Bdd failing = failing(steps);
    // Whether the premises can be kept after a failure matters only if there is one.
    if (reaches(steps, predecessors.sources(failing))
        && (query.finite()
            || reaches(steps, predecessors.through(failing).apply(cycles.from(steps))))) {
      return true;
    }
    Scope scope = bdds.scope();
    if (doubtful.size() > 1 && turnsMayHelp) {
      Optional<Turns> turns =
          Turns.of(loop, cycles.recurring(steps), some -> reaches(steps, cycles.core(some)));
      turns.ifPresent(each -> doubtful.removeIf(each::ensure));
      turnsMayHelp = false;
      scope.keepOnly();
    }
    for (Formula goal : List.copyOf(doubtful)) {
      if (reaches(steps, cycles.core(steps.andNot(loop.of(goal))))) {
        return true;
      }
      doubtful.remove(goal);

      scope.keepOnly();
    }
    return false;
  }

  private Bdd failing(Bdd steps) {
    return steps.andNot(loop.passing(steps, query.conclusions().checks()));
  }

  private boolean reaches(Bdd steps, Bdd target) {
    return !target.isFalse() && loop.start().intersects(ancestors(steps, target, loop.start()));
  }

  /** The states from which the steps reach the target; only some of them, once one is sought. */
  private Bdd ancestors(Bdd steps, Bdd target, Bdd sought) {
    return Predecessors.ancestors(predecessors.through(steps), target, bdds.constant(true), sought);
  }

  /**
   * The states from which any circuit could still fail a conclusion, if so much work finds them.
   */
  private Optional<Bdd> stillOpen(long work) {
    if (!query.conclusions().goals().isEmpty()) {
      return Optional.empty();
    }
    Bdd all = bdds.constant(true);
    return bdds.within(
        work, () -> ancestors(all, failing(all).exists(loop.signals()), bdds.constant(false)));
  }

  /** A superset of the states from which any circuit could keep the premises. */
  private Bdd keepable() {
    return bdds.within(
            SHORTCUT_STEPS + bdds.work(),
            () -> cycles.from(loop.passing(bdds.constant(true), query.premises().checks())))
        .orElse(bdds.constant(true));
  }
}
