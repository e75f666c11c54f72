package org.modewright.core.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Cover;
import org.modewright.core.bdd.IrredundantCover;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;

/**
 * Finds a small formula that holds where a signal must be on, and nowhere that it must be off. It
 * first drops the variables that are not needed to tell the two apart (Bloem et al., FMCAD 2014).
 * All calls share one budget, after which they return what costs no search.
 */
final class Interpolation {
  /** A decision of so few nodes leaves nothing to gain. */
  private static final int TINY = 2;

  /** A cover that needs more splits than this many for each BDD node is no smaller than the BDD. */
  private static final int SPLITS_PER_NODE = 2;

  /** What each node of a decision adds to a budget, if there is one. */
  private static final int STEPS_PER_NODE = 200;

  private record Sets(Bdd on, Bdd off) {}

  private final Bdds bdds;
  private final boolean granted;
  private long budget;

  Interpolation(Bdds bdds, long budget) {
    this.bdds = bdds;
    this.budget = budget;
    granted = budget > 0;
  }

  /** The two sets are disjoint. */
  Formula between(Atom signal, Bdd on, Bdd off) {
    Scope scope = bdds.scope();
    Bdd plain = on.smallestGiven(on.or(off));
    // A large decision is dear to build and to verify, which pays for more of a search.
    budget += granted ? (long) STEPS_PER_NODE * plain.size() : 0;
    long before = bdds.work();
    Optional<Formula> better =
        budget <= 0 || plain.size() <= TINY
            ? Optional.empty()
            : bdds.within(budget, () -> search(signal, new Sets(on, off), plain));
    budget -= bdds.work() - before;
    Formula result = better.orElseGet(plain::toFormula);

    scope.keepOnly();
    return result;
  }

  private Formula search(Atom signal, Sets sets, Bdd plain) {
    // The plain decision shows that its variables are enough, so all others go in one operation.
    List<Atom> support = plain.support();
    Variables others =
        bdds.variables(
            bdds.order().stream().filter(Predicate.not(Set.copyOf(support)::contains)).toList());
    // The order keeps related variables together, so those far from the signal are tried first.
    int place = bdds.position(signal);
    List<Atom> farthestFirst =
        support.stream()
            .sorted(Comparator.comparingInt(atom -> -Math.abs(bdds.position(atom) - place)))
            .toList();
    Sets narrow =
        without(new Sets(sets.on().exists(others), sets.off().exists(others)), farthestFirst);
    Bdd function = narrow.on().smallestGiven(narrow.on().or(narrow.off()));
    int splits = SPLITS_PER_NODE * Math.min(function.size(), plain.size());
    List<Formula> candidates =
        new ArrayList<>(List.of(Cover.factored(function), Cover.factored(plain)));
    IrredundantCover.between(narrow.on(), narrow.off().not(), splits).ifPresent(candidates::add);
    IrredundantCover.between(narrow.off(), narrow.on().not(), splits)
        .map(Formulas::not)
        .ifPresent(candidates::add);
    return Collections.min(candidates, Comparator.comparingInt(Interpolation::gates));
  }

  /** Drops all the variables if it can, and else as many of each half. */
  private Sets without(Sets sets, List<Atom> variables) {
    Variables dropped = bdds.variables(variables);
    Bdd on = sets.on().exists(dropped);
    if (!on.intersects(sets.off())) {
      return new Sets(on, sets.off().exists(dropped));
    }
    int half = variables.size() / 2;
    return half == 0
        ? sets
        : without(
            without(sets, variables.subList(0, half)), variables.subList(half, variables.size()));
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
