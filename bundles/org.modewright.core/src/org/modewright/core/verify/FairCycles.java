package org.modewright.core.verify;

import java.util.List;
import java.util.function.UnaryOperator;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formulas;

/**
 * Finds the states from which a run can go on for ever and keep the premises. With pre(s, Z) for
 * the states with a step of s into Z, the goals are met from Emerson and Lei's fixed point:
 *
 * <pre>
 * greatest Z = AND over the goals g of (least Y = Z && (pre(steps && g, Z) || pre(steps, Y)))
 * </pre>
 *
 * For each Streett pair, the steps with its request are then dropped wherever no response can
 * follow, and all is repeated (Kesten, Pnueli and Raviv, ICALP 1998).
 */
record FairCycles(ClosedLoop loop, Predecessors predecessors, Query.Predicates premises) {
  /** Dropping steps is a shortcut, which may take this and as much as all before it. */
  private static final long SHORTCUT_STEPS = 1_000_000;

  /** The states from which the steps make such a run. */
  Bdd from(Bdd steps) {
    Bdd all = loop.bdds().constant(true);
    return premises.pairs().isEmpty()
        ? meetingGoals(steps, all)
        : within(predecessors.through(steps), core(steps), all);
  }

  /** Some of those states, which every such run reaches. */
  Bdd core(Bdd all) {
    Scope scope = loop.bdds().scope();
    Bdd steps = reversible(recurring(all));
    Bdd states = loop.bdds().constant(true);
    while (true) {
      states = meetingGoals(steps, states);
      Bdd before = steps;
      for (Query.Pair pair : premises.pairs()) {
        Bdd responding =
            predecessors.through(steps.and(loop.of(pair.response()))).apply(states).and(states);
        Bdd hopeless = states.andNot(within(predecessors.through(steps), responding, states));
        steps = steps.andNot(hopeless.and(loop.of(pair.request())));
      }
      boolean stable = steps.equals(before);
      scope.keepOnly(steps, states);
      if (stable) {
        return states;
      }
    }
  }

  /**
   * The steps without those that a fair run takes only finitely often, as a pair has no response.
   */
  Bdd recurring(Bdd steps) {
    return loop.passing(
        steps,
        premises.pairs().stream()
            .filter(pair -> pair.response().isFalse())
            .map(pair -> Formulas.not(pair.request()))
            .toList());
  }

  /**
   * The steps without some that lie on no cycle: those that turn a latch on which no step turns
   * off, or the reverse. A timer that is never started again so goes bit by bit, and not count by
   * count.
   */
  private Bdd reversible(Bdd all) {
    Bdds bdds = loop.bdds();
    long limit = SHORTCUT_STEPS + 2 * bdds.work();
    // A forward search follows only the latches that the steps read.
    List<Atom> latches =
        all.support().stream().filter(each -> loop.next(each).isPresent()).toList();
    Scope scope = bdds.scope();
    Bdd steps = all;
    for (int at = 0, unchanged = 0;
        unchanged < latches.size() && bdds.work() < limit;
        at = (at + 1) % latches.size()) {
      Bdd latch = bdds.of(latches.get(at));
      Bdd next = loop.next(latches.get(at)).orElseThrow();
      boolean oneWay = steps.intersects(next.andNot(latch)) != steps.intersects(latch.andNot(next));
      steps = scope.keep(oneWay ? steps.and(latch.iff(next)) : steps);
      unchanged = oneWay ? 0 : unchanged + 1;
    }
    return steps;
  }

  private Bdd meetingGoals(Bdd steps, Bdd bound) {
    Bdds bdds = loop.bdds();
    UnaryOperator<Bdd> back = predecessors.through(steps);
    // Dropping the states without a successor is cheap, and saves whole rounds over the goals.
    UnaryOperator<Bdd> endless =
        from -> bdds.fixedPoint(from, states -> back.apply(states).and(states));
    Bdd states = endless.apply(bound);
    if (states.isFalse()) {
      return states;
    }
    List<UnaryOperator<Bdd>> goals =
        premises.goals().stream()
            .map(goal -> predecessors.through(steps.and(loop.of(goal))))
            .toList();
    Scope scope = bdds.scope();
    for (int goal = 0, unchanged = 0;
        unchanged < goals.size() && !states.isFalse();
        goal = (goal + 1) % goals.size()) {
      Bdd left = within(back, goals.get(goal).apply(states).and(states), states);
      unchanged = left.equals(states) ? unchanged + 1 : 0;
      states = scope.keep(unchanged == 0 ? endless.apply(left) : left);
    }
    return states;
  }

  private Bdd within(UnaryOperator<Bdd> back, Bdd target, Bdd bound) {
    return Predecessors.ancestors(back, target, bound, loop.bdds().constant(false));
  }
}
