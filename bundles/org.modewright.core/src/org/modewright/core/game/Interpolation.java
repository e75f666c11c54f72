package org.modewright.core.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Cover;
import org.modewright.core.bdd.IrredundantCover;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;

/**
 * Finds a small formula that holds where a signal must be on, and nowhere that it must be off. It
 * first drops the variables that are not needed to tell the two apart (Bloem et al., FMCAD 2014),
 * and then writes what is left in several ways. Both may cost in proportion to their sets, since a
 * large decision is dear to build and to verify; all calls share one budget beyond that.
 */
final class Interpolation {
  /** A cover that needs more splits than this many for each BDD node is no smaller than the BDD. */
  private static final int SPLITS_PER_NODE = 2;

  /** Dropping variables mostly takes about ten passes over the sets, and seldom this many. */
  private static final int NARROWING_STEPS_PER_NODE = 60;

  /** Enough for the cover of a decision that has a short one. */
  private static final int COVER_STEPS_PER_NODE = 20;

  private final Bdds bdds;
  private final boolean searching;
  private final int nodes;
  private long budget;

  /**
   * Without a budget there is no search at all.
   *
   * @param nodes about how large the sets will be
   */
  Interpolation(Bdds bdds, int nodes, long budget) {
    this.nodes = nodes;
    this.bdds = bdds;
    this.budget = budget;
    searching = budget > 0;
  }

  /** The two sets are disjoint. */
  Formula between(Atom signal, Bdd on, Bdd off) {
    if (on.isFalse() || off.isFalse()) {
      return Formulas.constant(!on.isFalse());
    }
    Scope scope = bdds.scope();
    OnOffSets given = new OnOffSets(on, off);
    Formula result = searching ? search(signal, given) : given.function().toFormula();
    scope.keepOnly();
    return result;
  }

  private Formula search(Atom signal, OnOffSets given) {
    Scope scope = bdds.scope();

    OnOffSets narrow =
        attempt((long) NARROWING_STEPS_PER_NODE * nodes, () -> given.narrowed(signal))
            .orElse(given);
    Bdd function = narrow.function();
    scope.keepOnly(narrow.on(), narrow.off(), function);
    int size = function.size();
    List<Formula> candidates = new ArrayList<>(List.of(Cover.factored(function)));
    // A chain of decisions, one on each variable, is as short as it gets.
    if (function.support().size() < size) {
      attempt(
          (long) COVER_STEPS_PER_NODE * size,
          () -> {
            int splits = SPLITS_PER_NODE * size;
            IrredundantCover.between(narrow.on(), narrow.off().not(), splits)
                .ifPresent(candidates::add);
            IrredundantCover.between(narrow.off(), narrow.on().not(), splits)
                .map(Formulas::not)
                .ifPresent(candidates::add);
            return candidates;
          });
    }
    return candidates.size() == 1
        ? candidates.get(0)
        : Collections.min(candidates, Comparator.comparingInt(Interpolation::gates));
  }

  /** Empty if the work takes more than the steps and what is left of the budget. */
  private <T> Optional<T> attempt(long steps, Supplier<T> work) {
    long before = bdds.work();
    Optional<T> result = bdds.within(steps + budget, work);
    budget = Math.max(0, budget - Math.max(0, bdds.work() - before - steps));
    return result;
  }

  private static int gates(Formula formula) {
    CircuitBuilder builder = new CircuitBuilder(List.copyOf(Parts.atoms(formula)));
    return builder
        .build(
            List.of(Atom.named("#decision")),
            List.of(builder.translator(builder::input).applyAsInt(formula)))
        .size();
  }
}
