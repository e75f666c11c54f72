package org.modewright.core.verify;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * A shortcut for circuits that pursue their goals in turn, and count the turns in some latches.
 * Once it is proved that no fair run leaves those latches alone for ever, a goal is met in every
 * fair run if they cannot go round without it. That takes one search for a fair cycle, and not one
 * for each goal. It is sound for any latches.
 */
final class Turns {
  private final ClosedLoop loop;
  private final Variables others;
  private final Variables successors;
  private final Map<Atom, Bdd> priming = new HashMap<>();

  /** The steps that change the latches, with their next values in the primed variables. */
  private final Bdd changes;

  private Turns(ClosedLoop loop, Bdd changing) {
    this.loop = loop;
    Bdds bdds = loop.bdds();
    List<Bdd> parts = new ArrayList<>(List.of(changing));
    Set<Atom> rest = new HashSet<>(bdds.order());
    for (Atom latch : loop.turns()) {
      priming.put(latch, bdds.of(Machine.primed(latch)));
      parts.add(priming.get(latch).iff(loop.into(bdds.of(latch))));
      rest.removeAll(List.of(latch, Machine.primed(latch)));
    }
    changes = bdds.and(parts);
    others = bdds.variables(rest);
    successors = bdds.variables(Lists.transform(loop.turns(), Machine::primed));
  }

  /**
   * The shortcut for these steps; empty if it does not hold.
   *
   * @param hasFairRun whether some run takes, from some time on, only the steps that it is given
   */
  static Optional<Turns> of(ClosedLoop loop, Bdd steps, Predicate<Bdd> hasFairRun) {
    Bdds bdds = loop.bdds();
    Bdd still =
        bdds.and(
            loop.turns().stream().map(bdds::of).map(latch -> latch.iff(loop.into(latch))).toList());
    return loop.turns().isEmpty() || hasFairRun.test(steps.and(still))
        ? Optional.empty()
        : Optional.of(new Turns(loop, steps.andNot(still)));
  }

  /** True if every fair run meets the goal infinitely often; false says nothing. */
  boolean ensure(Formula goal) {
    Bdd without = changes.andExists(loop.of(goal).not(), others);
    return loop.bdds()
        .fixedPoint(
            loop.bdds().constant(true),
            values -> without.andExists(values.compose(priming), successors))
        .isFalse();
  }
}
