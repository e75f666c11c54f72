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
 * Looks for a run that answers a {@link Query}. The states from which a run meets each goal g
 * infinitely often are Emerson and Lei's fixed point, with pre(s, Z) for a step of s into Z:
 *
 * <pre>
 * greatest Z = AND over g of (least Y = Z && (pre(steps && g, Z) || pre(steps, Y)))
 * </pre>
 *
 * The three methods give the same answer, and differ in the states that they have to consider.
 */
final class Search {
  /** The work that the two shortcuts on the observer alone may take. */
  private static final long SHORTCUT_STEPS = 200_000;

  private record Progress(Bdd reached, Bdd frontier) {}

  private final ClosedLoop loop;
  private final Bdds bdds;
  private final Query query;
  private final Predecessors predecessors;

  /** The goals that no turn has yet shown to be met in every run. */
  private final Set<Formula> doubtful;

  /** How far the forward search has come. It goes on from there when it gets another turn. */
  private Optional<Progress> progress = Optional.empty();

  Search(ClosedLoop loop, Query query) {
    this(loop, query, loop.predecessors(), new LinkedHashSet<>(query.conclusions().goals()));
  }

  private Search(ClosedLoop loop, Query query, Predecessors predecessors, Set<Formula> doubtful) {
    this.doubtful = doubtful;
    this.predecessors = predecessors;
    this.loop = loop;
    this.query = query;
    bdds = loop.bdds();
  }

  /** True if no run answers the query, nor leaves the states while it still could. */
  boolean isRefutedWithin(Bdd states) {
    Bdd steps = loop.steps(states, query.premises().checks());
    Bdd leaving = steps.andNot(loop.into(states));
    if (leaving.isFalse()) {
      return !isAnswered(steps);
    }
    if (query.finite()) {
      return false;
    }
    Bdd open = stillOpen();
    steps = steps.and(open).and(loop.into(keepable()));
    if (reaches(steps, predecessors.of(leaving.and(steps), open))) {
      return false;
    }
    // Runs beyond the open states are not followed, so none of them may be needed to excuse a
    // failure.
    return open.isTrue()
        ? !isAnswered(steps)
        : !reaches(steps, failing(steps).exists(loop.signals()));
  }

  /** Whether a run answers the query, searching back from where it would. */
  boolean isAnsweredBackwards() {
    return isAnswered(loop.steps(bdds.constant(true), query.premises().checks()));
  }

  /** The same among the reachable states, which are found first. */
  boolean isAnsweredForwards() {
    Bdd steps = loop.steps(bdds.constant(true), query.premises().checks());
    Machine machine = loop.machineFor(query.predicates());
    Scope scope = bdds.scope();
    Progress sofar = progress.orElse(new Progress(machine.start(), machine.start()));
    while (!sofar.frontier().isFalse()) {
      Bdd frontier = machine.after(sofar.frontier(), steps).andNot(sofar.reached());
      sofar = new Progress(sofar.reached().or(frontier), frontier);
      progress = Optional.of(sofar);
      scope.keepOnly(kept());
    }
    Bdd taken = steps.and(sofar.reached());
    if (query.conclusions().goals().isEmpty() && failing(taken).isFalse()) {
      return false;
    }
    return new Search(loop, query, loop.predecessors(machine), doubtful)
        .isAnswered(machine.relation(taken));
  }

  /** The BDDs that must outlive a turn. */
  List<Bdd> kept() {
    return progress.map(each -> List.of(each.reached(), each.frontier())).orElse(List.of());
  }

  private boolean isAnswered(Bdd steps) {
    Bdd failing = failing(steps);
    // Whether the premises can be kept after a failure matters only if there is one.
    if (reaches(steps, failing.exists(predecessors.choices()))
        && (query.finite() || reaches(steps, predecessors.of(failing, fair(steps))))) {
      return true;
    }
    Scope scope = bdds.scope();
    for (Formula goal : List.copyOf(doubtful)) {
      if (reaches(steps, fair(steps.andNot(loop.of(goal))))) {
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

  /** The states from which the steps can go on for ever, and meet the premises' goals. */
  private Bdd fair(Bdd steps) {
    Bdd endless = bdds.fixedPoint(bdds.constant(true), states -> predecessors.of(steps, states));
    return bdds.fixedPoint(
        endless,
        states -> {
          Bdd left = states;
          for (Formula goal : query.premises().goals()) {
            Bdd inside = steps.and(left);
            left =
                ancestors(
                    inside, predecessors.of(inside.and(loop.of(goal)), left), bdds.constant(false));
          }
          return left;
        });
  }

  private boolean reaches(Bdd steps, Bdd target) {
    return loop.start().intersects(ancestors(steps, target, loop.start()));
  }

  /** The states from which the steps reach the target; only some of them, once one is sought. */
  private Bdd ancestors(Bdd steps, Bdd target, Bdd sought) {
    Scope scope = bdds.scope();
    Bdd found = target;
    for (Bdd frontier = target;
        !frontier.isFalse() && !sought.intersects(frontier);
        scope.keepOnly(found, frontier)) {
      frontier =
          predecessors.of(steps, frontier.size() < found.size() ? frontier : found).andNot(found);
      found = found.or(frontier);
    }
    return found;
  }

  /** A superset of the states from which any circuit could still fail a conclusion. */
  private Bdd stillOpen() {
    if (!query.conclusions().goals().isEmpty()) {
      return bdds.constant(true);
    }
    return bdds.within(
            SHORTCUT_STEPS,
            () ->
                ancestors(
                    bdds.constant(true),
                    loop.passing(bdds.constant(true), query.conclusions().checks())
                        .not()
                        .exists(loop.signals()),
                    bdds.constant(false)))
        .orElse(bdds.constant(true));
  }

  /** A superset of the states from which any circuit could keep the premises. */
  private Bdd keepable() {
    return bdds.within(
            SHORTCUT_STEPS + bdds.work(),
            () -> fair(loop.passing(bdds.constant(true), query.premises().checks())))
        .orElse(bdds.constant(true));
  }
}
