package org.modewright.core.bdd;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/** An immutable Boolean function. Within one {@link Bdds}, equal functions are equal objects. */
public final class Bdd {
  /** Set by a {@link Scope} while it sorts out what to release. */
  boolean wanted;

  private final Bdds owner;
  private final int edge;
  private boolean released;
  private boolean pinned;

  Bdd(Bdds owner, int edge) {
    this.owner = owner;
    this.edge = edge;
  }

  public Bdds owner() {
    return owner;
  }

  /** This function, which no {@link Scope} will release. For results that are kept in a field. */
  public Bdd pinned() {
    pinned = true;
    return this;
  }

  public boolean isFalse() {
    return edge == 0;
  }

  public boolean isTrue() {
    return edge == 1;
  }

  public boolean isConstant() {
    return edge < 2;
  }

  /** The first variable tested, in the order as it stands; the function must not be constant. */
  public Atom top() {
    return owner.atomAt(owner.table.level(edge()));
  }

  /** The function once its first variable has the value. */
  public Bdd branch(boolean value) {
    return owner.wrap(child(edge(), value));
  }

  public Bdd not() {
    return owner.wrap(edge() ^ 1);
  }

  public Bdd and(Bdd other) {
    return owner.compute(() -> owner.operations.and(edge(), other.edge()));
  }

  /**
   * The conjunction, unless it is large and has over twice this one's nodes. That is found out
   * early.
   */
  public Optional<Bdd> andIfSmall(Bdd other) {
    long nodes = owner.fewNodes() / 2 + 2L * size();
    return Optional.ofNullable(
            owner.attempt(nodes, () -> owner.operations.and(edge(), other.edge())))
        .filter(both -> both.size() <= nodes);
  }

  public Bdd andNot(Bdd other) {
    return owner.compute(() -> owner.operations.and(edge(), other.edge() ^ 1));
  }

  public Bdd or(Bdd other) {
    return owner.compute(() -> owner.operations.or(edge(), other.edge()));
  }

  public Bdd iff(Bdd other) {
    return ifThenElse(other, other.not());
  }

  public Bdd ifThenElse(Bdd then, Bdd otherwise) {
    return owner.compute(() -> owner.operations.ifThenElse(edge(), then.edge(), otherwise.edge()));
  }

  public Bdd exists(Variables variables) {
    return andExists(owner.constant(true), variables);
  }

  public Bdd forAll(Variables variables) {
    return not().exists(variables).not();
  }

  /** Conjoins and quantifies in one pass, without building the conjunction. */
  public Bdd andExists(Bdd other, Variables variables) {
    return owner.compute(() -> owner.operations.andExists(edge(), other.edge(), variables));
  }

  /**
   * A function, mostly smaller, that agrees with this one where care holds; for a cube, the
   * cofactor.
   */
  public Bdd given(Bdd care) {
    return owner.compute(() -> owner.operations.restrict(edge(), care.edge()));
  }

  /** Like {@link #given}, but it tries harder: the result depends only on what holds under care. */
  public Bdd smallestGiven(Bdd care) {
    Bdd direct = and(care).given(care);
    Bdd complement = care.andNot(this).given(care).not();
    return complement.size() < direct.size() ? complement : direct;
  }

  /**
   * Its solutions that are preferred, and the others where no values of the chosen variables give
   * one of those.
   */
  public Bdd preferring(Bdd preferred, Variables chosen) {
    return and(preferred.or(andExists(preferred, chosen).not()));
  }

  /** Replaces the mapped variables, all at once. */
  public Bdd compose(Map<Atom, Bdd> replacements) {
    return new Composition(owner, replacements).apply(this);
  }

  public boolean intersects(Bdd other) {
    return owner.operations.intersects(edge(), other.edge());
  }

  public boolean implies(Bdd other) {
    return !owner.operations.intersects(edge(), other.edge() ^ 1);
  }

  /**
   * The variables that no function can do without if it is to tell this one from a disjoint other:
   * a solution of each differs in that variable alone.
   */
  public Set<Atom> separatingFrom(Bdd other) {
    return owner.operations.separating(edge(), other.edge()).stream()
        .mapToObj(owner::atomAt)
        .collect(ImmutableSet.toImmutableSet());
  }

  public boolean holdsFor(Predicate<Atom> values) {
    int at = edge();
    while (at >= 2) {
      at = child(at, values.test(owner.atomAt(owner.table.level(at))));
    }
    return at == 1;
  }

  /** The variables that matter, from the top down. */
  public List<Atom> support() {
    BitSet levels = new BitSet();
    owner.operations.forEachNode(edge(), each -> levels.set(owner.table.level(each)));
    return levels.stream().mapToObj(owner::atomAt).toList();
  }

  /** The number of inner nodes, counted as if no edge were negated. */
  public int size() {
    int[] count = {0};
    owner.operations.forEachNode(edge(), each -> count[0]++);
    return count[0];
  }

  /**
   * The variables that are on in the solution that has them off wherever it can; there must be one.
   */
  public Set<Atom> pickOn() {
    return pickOn(owner.constant(true));
  }

  /** The same for the conjunction with another function, without building it. */
  public Set<Atom> pickOn(Bdd other) {
    return pickOn(other, Set.of());
  }

  /** The same, but for the wanted variables, which are on wherever they can be. */
  public Set<Atom> pickOn(Bdd other, Set<Atom> wanted) {
    if (!intersects(other)) {
      throw new IllegalStateException("no solution to pick");
    }
    BitSet levels = new BitSet();
    wanted.forEach(atom -> levels.set(owner.position(atom)));
    return owner.operations.solution(edge, other.edge, levels).stream()
        .mapToObj(owner::atomAt)
        .collect(ImmutableSet.toImmutableSet());
  }

  /** The values of the atoms in that solution. */
  public Map<Atom, Boolean> pick(Collection<Atom> atoms) {
    return Maps.toMap(atoms, pickOn()::contains);
  }

  /** The variables that have the same value in all solutions; none if there is no solution. */
  public Map<Atom, Boolean> forced() {
    BitSet canBeOn = new BitSet();
    BitSet canBeOff = new BitSet();
    BitSet skipped = new BitSet();
    NodeTable table = owner.table;
    owner.operations.forEachNode(
        edge(),
        each -> {
          for (boolean value : new boolean[] {false, true}) {
            int child = child(each, value);
            if (child != 0) {
              (value ? canBeOn : canBeOff).set(table.level(each));
              skipped.set(
                  table.level(each) + 1, Math.min(table.level(child), table.variableCount()));
            }
          }
        });
    canBeOff.xor(canBeOn);
    canBeOff.andNot(skipped);
    Map<Atom, Boolean> values = new LinkedHashMap<>();
    canBeOff.stream().forEach(level -> values.put(owner.atomAt(level), canBeOn.get(level)));
    return values;
  }

  /** Whether it is a conjunction of one literal or more. */
  public boolean isCube() {
    return !isConstant() && equals(owner.cube(forced()));
  }

  /** An equivalent formula with one shared decision for each node. */
  public Formula toFormula() {
    return toFormula(edge(), new HashMap<>());
  }

  int edge() {
    if (released) {
      throw new IllegalStateException("this BDD was released by its scope");
    }
    return edge;
  }

  boolean isPinned() {
    return pinned;
  }

  boolean isReleased() {
    return released;
  }

  void release() {
    released = true;
  }

  private Formula toFormula(int at, Map<Integer, Formula> done) {
    Formula result = at < 2 ? Formulas.constant(at == 1) : done.get(at);
    if (result == null) {
      Formula opposite = done.get(at ^ 1);
      result =
          opposite != null
              ? Formulas.not(opposite)
              : Formulas.ifThenElse(
                  owner.atomAt(owner.table.level(at)),
                  toFormula(child(at, true), done),
                  toFormula(child(at, false), done));
      done.put(at, result);
    }
    return result;
  }

  private int child(int parent, boolean value) {
    return value ? owner.table.high(parent) : owner.table.low(parent);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bdd bdd && owner == bdd.owner && edge() == bdd.edge();
  }

  @Override
  public int hashCode() {
    return edge;
  }
}
