package org.modewright.core.bdd;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;

/**
 * The order with which BDD variables start. It is the one with the least {@link Wavefront} that can
 * be made of a few first guesses: the {@link Clustering} of the formulas' variables, either way
 * round, and the indices of arrays, since the elements with one index mostly belong to one part of
 * a plant. Declarations play no role.
 */
public final class VariableOrder {
  /** A formula with more variables says little about which belong together. */
  static final int SMALL = 12;

  private static final int TOP = -1;

  /** A variable in so many groups is tied to none of them in particular. */
  private static final int MANY = 8;

  private final List<Atom> atoms;
  private final List<List<Integer>> groups;

  /**
   * The variables, then a vertex for each group of three or more: a BDD may remember its value so
   * far in place of its variables.
   */
  private final int[][] graph;

  private VariableOrder(List<Set<Atom>> ties) {
    // Where nothing else decides, the text of the longest formula does.
    Map<Atom, Integer> vertices = new LinkedHashMap<>();
    ties.stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .forEach(group -> group.forEach(atom -> vertices.putIfAbsent(atom, vertices.size())));
    atoms = List.copyOf(vertices.keySet());
    groups = ties.stream().map(group -> group.stream().map(vertices::get).toList()).toList();
    List<List<Integer>> neighbours = new ArrayList<>();
    atoms.forEach(atom -> neighbours.add(new ArrayList<>()));
    for (List<Integer> members : groups) {
      if (members.size() == 2) {
        neighbours.get(members.get(0)).add(members.get(1));
        neighbours.get(members.get(1)).add(members.get(0));
      } else {
        members.forEach(member -> neighbours.get(member).add(neighbours.size()));
        neighbours.add(members);
      }
    }
    graph =
        neighbours.stream()
            .map(each -> each.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  /**
   * Orders all variables of the groups, and after them the other given ones.
   *
   * @param groups the variables of each formula, in the order of its text
   */
  public static List<Atom> of(List<? extends Collection<Atom>> groups, Collection<Atom> all) {
    return of(groups, all, Map.of());
  }

  /** The same, given the index of each variable that belongs to an element of an array. */
  static List<Atom> of(
      List<? extends Collection<Atom>> groups, Collection<Atom> all, Map<Atom, Integer> indices) {
    Set<Atom> order = new LinkedHashSet<>(new VariableOrder(ties(groups)).best(indices));
    groups.forEach(order::addAll);
    order.addAll(all);
    return List.copyOf(order);
  }

  /**
   * Adds the groups' variables to a proven order. One that is in many of the groups goes to the
   * top, any other beside a neighbour from its smallest group.
   *
   * @deprecated use {@link #of}
   */
  @Deprecated
  public static List<Atom> following(List<Atom> proven, List<? extends Collection<Atom>> groups) {
    Map<Atom, Integer> ranks = new LinkedHashMap<>();
    proven.forEach(atom -> ranks.put(atom, ranks.size()));
    Map<Atom, Integer> degrees = degrees(groups);
    List<? extends Collection<Atom>> bySize =
        groups.stream().sorted(Comparator.comparingInt(Collection::size)).toList();
    int hubDegree = Math.max(MANY, groups.size() / MANY);
    bySize.forEach(
        group ->
            group.stream()
                .filter(atom -> degrees.get(atom) >= hubDegree)
                .forEach(atom -> ranks.putIfAbsent(atom, TOP)));
    for (Collection<Atom> group : bySize) {
      group.stream()
          .filter(ranks::containsKey)
          .mapToInt(ranks::get)
          .filter(rank -> rank != TOP)
          .max()
          .ifPresent(lowest -> group.forEach(atom -> ranks.putIfAbsent(atom, lowest)));
    }
    bySize.forEach(group -> group.forEach(atom -> ranks.putIfAbsent(atom, TOP)));
    return ranks.keySet().stream().sorted(Comparator.comparing(ranks::get)).toList();
  }

  /**
   * The groups that tell something. Pairwise exclusions tie everything to everything, and have
   * small BDDs in any order.
   */
  private static List<Set<Atom>> ties(List<? extends Collection<Atom>> groups) {
    // Each bit of a timer names the same pair, which is still one tie.
    Map<Atom, Integer> pairs =
        degrees(
            groups.stream()
                .filter(group -> group.size() == 2)
                .map(Set::copyOf)
                .distinct()
                .toList());
    Set<Set<Atom>> kept = new LinkedHashSet<>();
    for (Collection<Atom> group : groups) {
      if (group.size() > 2 || (group.size() == 2 && anyRare(group, pairs))) {
        kept.add(ImmutableSet.copyOf(group));
      }
    }
    kept.removeIf(group -> group.size() < 2);
    return List.copyOf(kept);
  }

  private static boolean anyRare(Collection<Atom> group, Map<Atom, Integer> degrees) {
    for (Atom atom : group) {
      if (degrees.get(atom) < MANY) {
        return true;
      }
    }
    return false;
  }

  private List<Atom> best(Map<Atom, Integer> indices) {
    List<Integer> clustered =
        Clustering.order(
            atoms.size(), groups.stream().filter(group -> group.size() <= SMALL).toList());
    List<List<Integer>> guesses = new ArrayList<>(List.of(clustered, Lists.reverse(clustered)));
    if (!indices.isEmpty()) {
      double[] keys = keys(indices);
      guesses.add(
          clustered.stream().sorted(Comparator.comparingDouble(vertex -> keys[vertex])).toList());
    }
    return Arrays.stream(Wavefront.best(graph, guesses.stream().map(this::withGroups).toList()))
        .filter(vertex -> vertex < atoms.size())
        .mapToObj(atoms::get)
        .toList();
  }

  /**
   * A variable without an index takes that of its neighbours if they about agree, and else goes
   * first.
   */
  private double[] keys(Map<Atom, Integer> indices) {
    double[] keys = atoms.stream().mapToDouble(atom -> indices.getOrDefault(atom, TOP)).toArray();
    Map<Integer, IntSummaryStatistics> around = new HashMap<>();
    for (List<Integer> group : groups) {
      IntSummaryStatistics known = new IntSummaryStatistics();
      group.stream()
          .filter(vertex -> keys[vertex] != TOP)
          .forEach(vertex -> known.accept((int) keys[vertex]));
      group.stream()
          .filter(vertex -> keys[vertex] == TOP && known.getCount() > 0)
          .forEach(
              vertex ->
                  around
                      .computeIfAbsent(vertex, unused -> new IntSummaryStatistics())
                      .combine(known));
    }
    around.forEach(
        (vertex, known) -> {
          if (known.getMax() - known.getMin() <= 1) {
            keys[vertex] = known.getAverage();
          }
        });
    return keys;
  }

  /** The line of variables, with each group's vertex after its first member. */
  private int[] withGroups(List<Integer> line) {
    Set<Integer> order = new LinkedHashSet<>();
    for (int variable : line) {
      order.add(variable);
      for (int neighbour : graph[variable]) {
        if (neighbour >= line.size()) {
          order.add(neighbour);
        }
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  private static Map<Atom, Integer> degrees(List<? extends Collection<Atom>> groups) {
    Map<Atom, Integer> degrees = new HashMap<>();
    for (Collection<Atom> group : groups) {
      for (Atom atom : group) {
        degrees.merge(atom, 1, Integer::sum);
      }
    }
    return degrees;
  }
}
