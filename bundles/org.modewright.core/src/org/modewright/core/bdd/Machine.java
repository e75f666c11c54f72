package org.modewright.core.bdd;

import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;

/**
 * A symbolic state machine: state variables that start off, each with the function that sets it.
 */
public final class Machine {
  private static final int CLUSTER_NODES = 20_000;

  /** The work that an exact search for reachable states may take. */
  private static final long SEARCH_BUDGET = 1_000_000;

  private static final int IMAGE_BUDGET = 100_000;
  private static final int IMAGE_BUDGET_PER_VARIABLE = 300;
  private static final int NARROWING_ROUNDS = 3;

  private record Cluster(Bdd relation, Variables finished) {}

  private final Bdds bdds;
  private final Map<Atom, Bdd> next;
  private final Map<Atom, Bdd> unprimed = new HashMap<>();
  private final Preimage successor;
  private final Bdd start;
  private List<Cluster> clusters;
  private Composition unpriming;
  private Composition priming;
  private int failedImages;

  /**
   * Makes the machine.
   *
   * @param bdds over an order from {@link #withSuccessors}
   */
  public Machine(Bdds bdds, Map<Atom, Bdd> next) {
    this.bdds = bdds;
    this.next = Map.copyOf(next);
    successor = new Preimage(bdds, this.next);
    start = bdds.cube(Maps.toMap(next.keySet(), unused -> false));
  }

  /** Adds to an order the variables that hold the next state while an image is computed. */
  public static List<Atom> withSuccessors(List<Atom> order, Set<Atom> state) {
    List<Atom> doubled = new ArrayList<>();
    for (Atom atom : order) {
      doubled.add(atom);
      if (state.contains(atom)) {
        doubled.add(primed(atom));
      }
    }
    return doubled;
  }

  public Bdd start() {
    return start;
  }

  /** The steps that lead into the states. */
  public Bdd into(Bdd states) {
    return successor.apply(states);
  }

  /**
   * Like {@link #into}, but right only on the given steps. A variable that all of them set alike
   * costs nothing then.
   */
  public UnaryOperator<Bdd> intoAmong(Bdd steps) {
    Map<Atom, Bdd> simpler = new HashMap<>(next);
    for (Atom atom : bdds.order()) {
      Bdd function = next.get(atom);
      if (function != null
          && function.size() > 1
          && (!steps.intersects(function) || steps.implies(function))) {
        simpler.put(atom, bdds.constant(steps.intersects(function)));
      }
    }
    return simpler.equals(next) ? successor : new Preimage(bdds, simpler);
  }

  /**
   * A superset of the states at any time after one of the steps, by the variables that stay on for
   * good.
   */
  public Bdd latchedBy(Supplier<Bdd> given) {
    List<Atom> sticky = sticky();
    if (sticky.isEmpty()) {
      return bdds.constant(true);
    }
    List<Atom> needed = new ArrayList<>();
    Bdd steps = given.get();
    Bdd rest = steps;
    // One variable that all the steps turn on says more than several of which each turns on one.
    for (Atom atom : sticky) {
      if (steps.implies(next.get(atom))) {
        needed.add(atom);
      }
    }
    if (!needed.isEmpty()) {
      return bdds.cube(Maps.toMap(needed, unused -> true));
    }
    for (Atom atom : sticky) {
      if (rest.intersects(next.get(atom))) {
        needed.add(atom);
        rest = rest.andNot(next.get(atom));
      }
    }
    return rest.isFalse()
        ? bdds.cube(Maps.toMap(needed, unused -> false)).not()
        : bdds.constant(true);
  }

  /** A superset of the states that the steps reach, by those variables too. */
  public Bdd neverLatchedBy(Bdd steps) {
    List<Atom> off = new ArrayList<>(sticky());
    while (true) {
      Bdd states = bdds.cube(Maps.toMap(off, unused -> false));
      Bdd taken = steps.and(states);
      if (!off.removeIf(atom -> taken.intersects(next.get(atom)))) {
        return states;
      }
    }
  }

  /**
   * The variables that stay on once they are, but for any that is on from the second step anyway.
   */
  private List<Atom> sticky() {
    return bdds.order().stream()
        .filter(
            atom ->
                next.containsKey(atom)
                    && !next.get(atom).isConstant()
                    && bdds.of(atom).implies(next.get(atom)))
        .toList();
  }

  /**
   * The steps, each with the next state in the {@link #primed} variables. Where few states have
   * steps, going back through this relation is far quicker than {@link #into}.
   */
  public Bdd relation(Bdd steps) {
    List<Bdd> parts = new ArrayList<>(List.of(steps));
    Scope scope = bdds.scope();
    clusters().forEach(cluster -> parts.add(cluster.relation()));
    return scope.keep(bdds.and(parts));
  }

  /** The states, over the primed variables. */
  public Bdd primed(Bdd states) {
    if (priming == null) {
      priming =
          new Composition(bdds, Maps.toMap(next.keySet(), atom -> bdds.of(primed(atom)).pinned()));
    }
    return priming.apply(states);
  }

  /** The state variables. */
  public Set<Atom> state() {
    return next.keySet();
  }

  /** The states that one of the steps from one of the states leads to. */
  public Bdd after(Bdd states, Bdd steps) {
    clusters();
    Scope scope = bdds.scope();
    Bdd image = states.andExists(steps, clusters.get(0).finished());
    for (Cluster cluster : clusters.subList(1, clusters.size())) {
      image = scope.keep(image.andExists(cluster.relation(), cluster.finished()));
    }
    return scope.keep(unpriming.apply(image));
  }

  /**
   * The states that the steps reach from the start; {@link #reachableAtMost} if that takes long.
   */
  public Bdd reachable(Bdd steps) {
    return bdds.within(SEARCH_BUDGET, () -> search(steps)).orElseGet(() -> reachableAtMost(steps));
  }

  /**
   * Like {@link #after}; if that takes long, a superset that knows only which variables are
   * constant.
   */
  public Bdd afterAtMost(Bdd states, Bdd steps) {
    long budget = IMAGE_BUDGET + (long) IMAGE_BUDGET_PER_VARIABLE * bdds.order().size();
    // Where one image was too large the next mostly is too, so each failure in a row halves the
    // try.
    Optional<Bdd> image =
        bdds.within(budget >> Math.min(failedImages, 3), () -> after(states, steps));
    failedImages = image.isPresent() ? 0 : failedImages + 1;
    return image.orElseGet(
        () -> {
          Bdd taken = states.and(steps);
          List<Atom> constant =
              bdds.order().stream()
                  .filter(next::containsKey)
                  .filter(
                      atom -> !taken.intersects(next.get(atom)) || taken.implies(next.get(atom)))
                  .toList();
          return taken.isFalse()
              ? taken
              : bdds.cube(Maps.toMap(constant, atom -> taken.intersects(next.get(atom))));
        });
  }

  /** Exactly the states that the steps reach from the start, however long that takes. */
  public Bdd search(Bdd steps) {
    return search(steps, rounds -> true).orElseThrow();
  }

  /**
   * The same, unless it takes more than the budget.
   *
   * @param leastRounds such as the length of a timer; the first rounds tell whether so many fit
   */
  public Optional<Bdd> search(Bdd steps, long budget, int leastRounds) {
    return bdds.within(
            budget,
            () -> {
              clusters();
              long before = bdds.work();
              return search(
                  steps, rounds -> (bdds.work() - before) / rounds * leastRounds <= budget);
            })
        .flatMap(Function.identity());
  }

  private Optional<Bdd> search(Bdd steps, IntPredicate goesOnAfter) {
    Scope scope = bdds.scope();
    Bdd reached = start;
    Bdd frontier = start;
    for (int rounds = 0; !frontier.isFalse(); rounds++) {
      if (rounds > 0 && !goesOnAfter.test(rounds)) {
        return Optional.empty();
      }
      frontier = after(frontier, steps).andNot(reached);
      reached = reached.or(frontier);
      scope.keepOnly(reached, frontier);
    }
    return Optional.of(reached);
  }

  /** A superset of the reachable states, found in a few images and closed under the steps. */
  public Bdd reachableAtMost(Bdd steps) {
    Bdd states = bdds.constant(true);
    for (int round = 0; round < NARROWING_ROUNDS; round++) {
      Bdd fewer = start.or(afterAtMost(states, steps)).and(states);
      if (fewer.equals(states)) {
        break;
      }
      states = fewer;
    }
    return states;
  }

  private List<Cluster> clusters() {
    if (clusters == null) {
      clusters = cluster();
      unpriming = new Composition(bdds, unprimed);
    }
    return clusters;
  }

  /** Partitions the transition relation, and quantifies each variable after its last use. */
  private List<Cluster> cluster() {
    Scope scope = bdds.scope();
    List<Bdd> equations = new ArrayList<>();
    Set<Atom> unquantified = new HashSet<>(bdds.order());
    for (Atom atom : bdds.order()) {
      if (next.containsKey(atom)) {
        equations.add(bdds.of(primed(atom)).iff(next.get(atom)));
        unprimed.put(primed(atom), bdds.of(atom).pinned());
        unquantified.remove(primed(atom));
      }
    }
    List<Bdd> relations = new ArrayList<>(List.of(bdds.constant(true)));
    relations.addAll(joined(equations));
    Deque<Cluster> result = new ArrayDeque<>();
    for (int i = relations.size() - 1; i >= 0; i--) {
      Set<Atom> finished = new HashSet<>(i == 0 ? unquantified : relations.get(i).support());
      finished.retainAll(unquantified);
      unquantified.removeAll(finished);
      result.addFirst(new Cluster(relations.get(i).pinned(), bdds.variables(finished)));
    }
    scope.keepOnly();
    return List.copyOf(result);
  }

  /** The equations, neighbours conjoined while that keeps them small. */
  static List<Bdd> joined(List<Bdd> equations) {
    if (equations.size() < 2) {
      return equations;
    }
    List<Bdd> front = joined(equations.subList(0, equations.size() / 2));
    List<Bdd> back = joined(equations.subList(equations.size() / 2, equations.size()));
    List<Bdd> both = new ArrayList<>(front);
    both.addAll(back);
    if (both.size() == 2) {
      int separate = both.get(0).size() + both.get(1).size();
      if (separate < CLUSTER_NODES) {
        Bdd together = both.get(0).and(both.get(1));
        // Small relations may multiply; large ones are joined only while they merely add up.
        if (together.size() < Math.max(CLUSTER_NODES / 10, separate + separate / 4)) {
          return List.of(together);
        }
      }
    }
    return both;
  }

  /** The variable that holds the atom's value at the next step. */
  public static Atom primed(Atom atom) {
    return Atom.named(atom.name() + "#next");
  }
}
