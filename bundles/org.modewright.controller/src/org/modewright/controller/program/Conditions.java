package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;

/**
 * Finds a short condition that holds in one set of situations and fails in another. As far as it
 * can it splits off conjuncts and disjuncts, which finds the nested forms that people write. What
 * is left is covered by prime implicants, as in two-level minimisation.
 */
final class Conditions {
  /** A condition may have so many names, and two more for each atom that it depends on. */
  private static final int LONGEST = 40;

  /** A condition that denies no element of a bus may be so many times as long as one that does. */
  private static final double PRICE_OF_NEGATIONS = 1.5;

  private final Bdds bdds;
  private final Vocabulary.Words words;
  private final long limit;

  /** Whether the result is going to be negated. */
  private final boolean inverted;

  private Conditions(Bdds bdds, Vocabulary.Words words, long limit, boolean inverted) {
    this.inverted = inverted;
    this.bdds = bdds;
    this.words = words;
    this.limit = limit;
  }

  /** A condition in the words for the atoms that it depends on. The sets must be disjoint. */
  static Optional<Term> between(
      Bdd on, Bdd off, Function<List<Atom>, Vocabulary.Words> vocabulary) {
    Bdds bdds = on.owner();
    if (on.isFalse() || off.isFalse()) {
      return Optional.of(constant(!on.isFalse(), bdds));
    }
    Scope scope = bdds.scope();
    List<Atom> atoms = on.smallestGiven(on.or(off)).support();
    Conditions search =
        new Conditions(bdds, vocabulary.apply(atoms), LONGEST + 2L * atoms.size(), false);
    Optional<Term> found = search.find(on, off, search.limit, true);
    if (found
        .filter(
            term -> term.size() > 2 && term.expression().walk().anyMatch(Conditions::deniesElement))
        .isPresent()) {
      // On a bus with one line on, "not those" is often shorter than "this one", and always harder.
      Vocabulary.Words plain =
          new Vocabulary.Words(
              search.words.terms().stream()
                  .filter(term -> !deniesElement(term.expression()))
                  .toList(),
              search.words.dimensions());
      Optional<Term> first = found;
      found =
          new Conditions(bdds, plain, search.limit, false)
              .find(on, off, (long) (PRICE_OF_NEGATIONS * found.get().size()), false)
              .or(() -> first);
    }
    scope.keepOnly(found.map(Term::holds).stream().toList());
    return found;
  }

  private static boolean deniesElement(Expression condition) {
    return condition instanceof Expression.Not not
        && not.operand() instanceof Expression.Read read
        && read.variable().name().index().isPresent();
  }

  private static Term constant(boolean value, Bdds bdds) {
    return new Term(new Expression.Truth(value), bdds.constant(value));
  }

  /** The search for the opposite condition. */
  private Conditions dual() {
    return new Conditions(
        bdds,
        new Vocabulary.Words(
            words.terms().stream().map(Term::negated).toList(), words.dimensions()),
        limit,
        !inverted);
  }

  /** Whether the term will be written with a negation. */
  private boolean isNegative(Term term) {
    return term.isNegative() != inverted;
  }

  /** At most so many names; {@code bothWays} also tries to cover the opposite. */
  private Optional<Term> find(Bdd on, Bdd off, long most, boolean bothWays) {
    if (on.isFalse() || off.isFalse()) {
      return Optional.of(constant(!on.isFalse(), bdds));
    }
    if (most <= 0) {
      return Optional.empty();
    }
    List<Term> terms = words.terms();
    Optional<Term> single = separating(terms, on, off);
    if (single.isEmpty() && !words.dimensions().isEmpty()) {
      List<Term> bounds = bounds(on, off);
      single = separating(bounds, on, off);
      terms = Stream.concat(terms.stream(), bounds.stream()).toList();
    }
    if (single.isPresent()) {
      return single;
    }
    List<Term> disjuncts = implicants(terms, on, off);
    // A conjunct is the opposite of a term that covers some of the other set.
    List<Term> excluders = dual().implicants(terms.stream().map(Term::negated).toList(), off, on);
    if (!disjuncts.isEmpty() || !excluders.isEmpty()) {
      return share(disjuncts, on) > share(excluders, off)
          ? orTheRest(disjuncts, on, off, most, bothWays)
          : dual().orTheRest(excluders, off, on, most, bothWays).map(Conditions::opposite);
    }
    Optional<Term> direct = cover(on, off, most);
    if (!bothWays) {
      return direct;
    }
    return dual()
        .cover(off, on, direct.map(found -> found.size() - 1).orElse(most))
        .map(Conditions::opposite)
        .or(() -> direct);
  }

  private Optional<Term> cover(Bdd on, Bdd off, long most) {
    return implicant(on.pickOn(), off)
        .flatMap(cube -> orTheRest(List.of(cube), on, off, most, false));
  }

  /** The disjunction of the terms with one for what they leave, less any that it makes needless. */
  private Optional<Term> orTheRest(List<Term> some, Bdd on, Bdd off, long most, boolean bothWays) {
    long size = some.stream().mapToLong(Term::size).sum();
    if (size > limit) {
      return Optional.empty();
    }
    return find(on.andNot(any(some)), off, most - size, bothWays)
        .map(rest -> Stream.concat(some.stream(), Stream.of(rest)).toList())
        .map(all -> MinimalSubset.of(all, part -> on.implies(any(part))))
        .map(needed -> Term.junction(false, needed, bdds))
        .filter(found -> found.size() <= most);
  }

  private static Optional<Term> separating(List<Term> terms, Bdd on, Bdd off) {
    return terms.stream()
        .filter(term -> on.implies(term.holds()) && !off.intersects(term.holds()))
        .findFirst();
  }

  /** Few terms that cover all that single terms can, in their order. */
  private List<Term> implicants(List<Term> terms, Bdd on, Bdd off) {
    List<Term> candidates =
        terms.stream()
            .filter(term -> !off.intersects(term.holds()) && on.intersects(term.holds()))
            .toList();
    if (candidates.size() < 2) {
      return candidates;
    }
    IdentityHashMap<Term, Double> covered = new IdentityHashMap<>();
    candidates.forEach(term -> covered.put(term, Density.of(on.and(term.holds()))));
    Bdd coverable = on.and(any(candidates));
    List<Term> needed =
        MinimalSubset.of(
            candidates.stream()
                .sorted(
                    Comparator.<Term, Double>comparing(term -> -covered.get(term))
                        .thenComparing(this::isNegative))
                .toList(),
            some -> coverable.implies(any(some)));
    return candidates.stream().filter(needed::contains).toList();
  }

  /** How much of the set the terms cover, for each name that they take. */
  private double share(List<Term> terms, Bdd set) {
    return terms.isEmpty() ? -1 : Density.of(set.and(any(terms))) / Density.of(set) / terms.size();
  }

  /** The tightest bounds that hold in all of one of the sets, and their opposites. */
  private List<Term> bounds(Bdd on, Bdd off) {
    List<Term> bounds = new ArrayList<>();
    for (Dimension dimension : words.dimensions()) {
      for (Bdd set : List.of(on, off)) {
        long least = dimension.extreme(set, false);
        long greatest = dimension.extreme(set, true);
        bounds.addAll(List.of(dimension.atLeast(least), dimension.atMost(greatest)));
        bounds.addAll(List.of(dimension.atMost(least - 1), dimension.atLeast(greatest + 1)));
        if (least == greatest) {
          bounds.addAll(List.of(dimension.exactly(least), dimension.exactly(least).negated()));
        }
      }
    }
    return bounds;
  }

  /** A conjunction that holds in the situation, misses the set, and has nothing to spare. */
  private Optional<Term> implicant(Set<Atom> situation, Bdd off) {
    List<Term> holding =
        new ArrayList<>(
            words.terms().stream()
                .filter(term -> term.holds().holdsFor(situation::contains))
                .toList());
    IdentityHashMap<Term, Function<Bdd, Term>> widenings = new IdentityHashMap<>();
    // A bound on a difference says more than one on each number, so those come first.
    for (int i = words.dimensions().size() - 1; i >= 0; i--) {
      Dimension dimension = words.dimensions().get(i);
      Term lower = dimension.atLeast(dimension.at(situation));
      Term upper = dimension.atMost(dimension.at(situation));
      holding.addAll(List.of(lower, upper));
      widenings.put(lower, rest -> dimension.atLeast(dimension.extreme(rest, true) + 1));
      widenings.put(upper, rest -> dimension.atMost(dimension.extreme(rest, false) - 1));
    }
    if (!within(off, holding).isFalse()) {
      return Optional.empty();
    }
    // Terms that rule out more come first, so that fewer are needed.
    IdentityHashMap<Term, Double> kept = new IdentityHashMap<>();
    holding.forEach(
        term ->
            kept.put(term, widenings.containsKey(term) ? 1 : Density.of(off.and(term.holds()))));
    List<Term> byEffect =
        holding.stream()
            .sorted(Comparator.<Term, Double>comparing(kept::get).thenComparing(this::isNegative))
            .toList();
    List<Term> needed = MinimalSubset.of(byEffect, some -> within(off, some).isFalse());
    List<Term> cube =
        new ArrayList<>(holding.stream().filter(needed::contains).distinct().toList());
    for (int i = 0; i < cube.size(); i++) {
      Term bound = cube.remove(i);
      Bdd rest = within(off, cube);
      boolean widens = widenings.containsKey(bound) && !rest.isFalse();
      cube.add(i, widens ? widenings.get(bound).apply(rest) : bound);
    }
    return Optional.of(Term.junction(true, cube, bdds));
  }

  private Bdd within(Bdd set, List<Term> terms) {
    return bdds.scoped(
        () -> terms.stream().map(Term::holds).reduce(set, (left, next) -> left.and(next)));
  }

  private Bdd any(List<Term> terms) {
    return bdds.or(terms.stream().map(Term::holds).toList());
  }

  private static Term opposite(Term term) {
    return new Term(opposite(term.expression()), term.holds().not());
  }

  private static Expression opposite(Expression condition) {
    return condition instanceof Expression.Junction junction
        ? new Expression.Junction(
            !junction.all(), junction.parts().stream().map(Conditions::opposite).toList())
        : condition.negated();
  }
}
