package org.modewright.core.bdd;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.logic.Atom;

/**
 * Orders BDD variables by how formulas connect them, never by name or declaration. Variables that
 * occur everywhere, such as a reset, go to the top; each other one goes next to a variable with
 * which it shares a small formula.
 */
public final class VariableOrder {
  /** A formula with more variables says little about which belong together. */
  private static final int SMALL = 12;

  private static final int TOP = -1;
  private static final int RARE = 3;
  private static final int MANY = 8;
  private static final int MAX_HUBS = 20;

  private VariableOrder() {}

  /**
   * Orders all variables of the groups, and after them the other given ones.
   *
   * @param groups the variables of each formula, in the order of its text
   */
  public static List<Atom> of(List<? extends Collection<Atom>> groups, Collection<Atom> all) {
    Set<Atom> order = new LinkedHashSet<>(arrange(groups));
    groups.forEach(order::addAll);
    order.addAll(all);
    return List.copyOf(order);
  }

  /**
   * Adds the groups' variables to a proven order. One that is in many of the groups goes to the
   * top, any other beside a neighbour from its smallest group.
   */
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

  /** Pairwise exclusions tie everything to everything, and have small BDDs in any order. */
  private static List<Collection<Atom>> withoutCliques(List<? extends Collection<Atom>> groups) {
    Map<Atom, Integer> pairs = degrees(groups.stream().filter(group -> group.size() == 2).toList());
    List<Collection<Atom>> kept = new ArrayList<>();
    for (Collection<Atom> group : groups) {
      if (group.size() != 2 || anyRare(group, pairs)) {
        kept.add(group);
      }
    }
    return kept;
  }

  private static boolean anyRare(Collection<Atom> group, Map<Atom, Integer> degrees) {
    for (Atom atom : group) {
      if (degrees.get(atom) < MANY) {
        return true;
      }
    }
    return false;
  }

  private static List<Atom> arrange(List<? extends Collection<Atom>> groups) {
    List<Atom> order = new ArrayList<>();
    List<Collection<Atom>> rest = withoutCliques(groups);
    // Taking hubs out can lay bare further cliques, and those further hubs.
    for (Set<Atom> hubs = hubs(rest);
        !hubs.isEmpty() && order.size() + hubs.size() <= MAX_HUBS;
        hubs = hubs(rest)) {
      order.addAll(interleave(filtered(rest, hubs::contains)));
      rest = withoutCliques(filtered(rest, Predicate.not(hubs::contains)));
    }
    order.addAll(interleave(rest));
    return order;
  }

  /** The few variables that occur at least twice as often as all others. */
  private static Set<Atom> hubs(List<Collection<Atom>> groups) {
    Map<Atom, Integer> degrees =
        degrees(
            groups.stream().filter(group -> group.size() > 1 && group.size() <= SMALL).toList());
    int[] sorted =
        degrees.values().stream()
            .mapToInt(degree -> -degree)
            .sorted()
            .map(degree -> -degree)
            .toArray();
    for (int count = 1;
        count <= MAX_HUBS && 2 * count < sorted.length && sorted[count - 1] >= MANY;
        count++) {
      if (sorted[count - 1] >= 2 * sorted[count]) {
        int least = sorted[count - 1];
        return Set.copyOf(Maps.filterValues(degrees, degree -> degree >= least).keySet());
      }
    }
    return Set.of();
  }

  /** Lines the variables up in two ways, lets both settle, and takes the tighter. */
  private static List<Atom> interleave(List<Collection<Atom>> groups) {
    List<Collection<Atom>> small =
        groups.stream().filter(group -> group.size() > 1 && group.size() <= SMALL).toList();
    List<Collection<Atom>> large =
        groups.stream()
            .filter(group -> group.size() > SMALL)
            .sorted(Comparator.comparingInt(Collection::size))
            .toList();
    Map<Atom, Integer> degrees = degrees(small);
    // The best evidence is a group with a variable that hardly occurs elsewhere, like a register.
    List<Collection<Atom>> telling =
        InsertionOrder.breadthFirst(
            small.stream()
                .filter(group -> group.stream().anyMatch(atom -> degrees.get(atom) <= RARE))
                .toList());
    InsertionOrder tree = new InsertionOrder();
    InsertionOrder band = new InsertionOrder();
    telling.forEach(tree::insert);
    telling.forEach(band::append);
    for (List<Collection<Atom>> rest : List.of(InsertionOrder.breadthFirst(small), large, groups)) {
      rest.forEach(tree::insert);
      rest.forEach(band::insert);
    }
    List<Collection<Atom>> ties = new ArrayList<>(small);
    for (Collection<Atom> group : large) {
      // In a large formula, what stands together in the text tends to belong together.
      List<Atom> text = List.copyOf(group);
      for (int i = 1; i < text.size(); i++) {
        ties.add(text.subList(i - 1, i + 1));
      }
    }
    return new Force(tree.order(), ties).settleBest(List.of(tree.order(), band.order()));
  }

  private static List<Collection<Atom>> filtered(
      List<Collection<Atom>> groups, Predicate<Atom> kept) {
    List<Collection<Atom>> result = new ArrayList<>();
    for (Collection<Atom> group : groups) {
      List<Atom> rest = new ArrayList<>(group);
      rest.removeIf(kept.negate());
      if (!rest.isEmpty()) {
        result.add(rest);
      }
    }
    return result;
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
