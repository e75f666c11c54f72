package org.modewright.core.number;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Components;

/**
 * Orders the bits of numbers for BDDs. Numbers that meet in comparisons are interleaved, bits of
 * equal weight side by side and the most significant first, which keeps sums and comparisons linear
 * in the bits. Where it is cheaper, one number goes above the others as a whole: the narrow factor
 * of a product, or a limit that many are compared with. Below it, it acts as a constant.
 *
 * <p>A cost is an estimate of how many bits a BDD has to remember at its widest level.
 */
final class Interleaving {
  /** Looking for the number to put on top takes time by the square of a group's size. */
  private static final int LARGEST_SEARCHED = 64;

  /** The numbers on the two sides of a product, quotient or remainder. */
  private record Product(Set<Integer> left, Set<Integer> right) {}

  /** The bits of each number. Elsewhere a number is its index here. */
  private final List<List<Atom>> numbers = new ArrayList<>();

  private final Map<List<Atom>, Integer> indices = new HashMap<>();

  /** For each comparison, the power of two by which each of its numbers counts. */
  private final Set<Map<Integer, Integer>> ties = new LinkedHashSet<>();

  private final Set<Product> products = new HashSet<>();

  /** The numbers that are read at another step too, and so have twice the bits. */
  private final Set<Integer> shifted = new HashSet<>();

  private Interleaving() {}

  /** The bits of each set of numbers that meet, directly or through others. */
  static List<List<Atom>> of(List<Comparison> comparisons) {
    Interleaving order = new Interleaving();
    for (Comparison comparison : comparisons) {
      Map<Integer, Integer> weights = new LinkedHashMap<>();
      Set<Quantity> seen = new HashSet<>();
      order.visit(comparison.left(), 0, weights, seen);
      order.visit(comparison.right(), 0, weights, seen);
      order.ties.add(weights);
    }
    return order.groups(IntStream.range(0, order.numbers.size()).boxed().toList()).stream()
        .flatMap(group -> order.apartIfCheaper(group).stream())
        .flatMap(group -> order.arrange(group).stream())
        .toList();
  }

  private void visit(
      Quantity quantity, int weight, Map<Integer, Integer> weights, Set<Quantity> seen) {
    if (!seen.add(quantity)) {
      return;
    }
    List<Quantity> operands = quantity.operands();
    int inner = weight;
    switch (quantity.kind()) {
      case SIGNAL -> numbersOf(quantity).forEach(number -> weights.putIfAbsent(number, weight));
      case NEXT, PREVIOUS -> shifted.addAll(numbersOf(operands.get(0)));
      case TIMES, DIVIDE, MODULO -> {
        Quantity left = operands.get(0);
        Quantity right = operands.get(1);
        products.add(new Product(numbersOf(left), numbersOf(right)));
        if (quantity.kind() == Quantity.Kind.TIMES) {
          inner += twos(left) + twos(right);
        } else if (quantity.kind() == Quantity.Kind.DIVIDE) {
          inner -= twos(right);
        }
      }
      default -> {}
    }
    for (Quantity operand : operands) {
      visit(operand, inner, weights, seen);
    }
  }

  /** How often 2 divides a constant. Its odd part costs the same however the bits are aligned. */
  private static int twos(Quantity factor) {
    return factor.isConstant() && factor.min().signum() != 0
        ? factor.min().unscaledValue().getLowestSetBit() - factor.min().scale()
        : 0;
  }

  private Set<Integer> numbersOf(Quantity quantity) {
    Set<Integer> found = new LinkedHashSet<>();
    for (List<Atom> bits : Sets.filter(quantity.signals(), each -> !each.isEmpty())) {
      if (indices.putIfAbsent(bits, numbers.size()) == null) {
        numbers.add(bits);
      }
      found.add(indices.get(bits));
    }
    return found;
  }

  /** Splits the numbers into those that comparisons tie together. */
  private List<List<Integer>> groups(List<Integer> members) {
    return groups(members, tie -> true);
  }

  private List<List<Integer>> groups(List<Integer> members, Predicate<Set<Integer>> counting) {
    Set<Integer> among = Set.copyOf(members);
    List<List<Integer>> links = new ArrayList<>(Lists.transform(members, List::of));
    tiesAmong(among).stream().filter(counting).forEach(tie -> links.add(List.copyOf(tie)));
    return Components.of(links, link -> Lists.transform(link, number -> numbers.get(number).get(0)))
        .stream()
        .map(linked -> linked.stream().flatMap(List::stream).distinct().toList())
        .toList();
  }

  private Set<Set<Integer>> tiesAmong(Set<Integer> members) {
    Set<Set<Integer>> found = new LinkedHashSet<>();
    for (Map<Integer, Integer> tie : ties) {
      Set<Integer> present = Sets.intersection(tie.keySet(), members).immutableCopy();
      if (present.size() > 1) {
        found.add(present);
      }
    }
    return found;
  }

  /**
   * The group, or its parts if only sums of many tie them and those are narrow. With the parts one
   * after the other, a BDD remembers each sum so far. Interleaved, it remembers for every number
   * how its own comparisons stand.
   */
  private List<List<Integer>> apartIfCheaper(List<Integer> group) {
    if (products.stream()
        .anyMatch(
            product ->
                !Collections.disjoint(product.left, group)
                    && !Collections.disjoint(product.right, group))) {
      return List.of(group);
    }
    Predicate<Set<Integer>> isSum = tie -> tie.size() > 2;
    List<List<Integer>> parts = groups(group, isSum.negate());
    int sums =
        tiesAmong(Set.copyOf(group)).stream()
            .filter(isSum)
            .mapToInt(
                tie ->
                    tie.stream().mapToInt(number -> numbers.get(number).size()).max().orElseThrow()
                        + IntMath.log2(tie.size(), RoundingMode.CEILING))
            .sum();
    ToIntFunction<List<Integer>> together =
        members ->
            interleavedCost(members)
                + members.stream()
                    .mapToInt(
                        number ->
                            (shifted.contains(number) ? 2 : 0)
                                + (ties.contains(Map.of(number, 0)) ? 1 : 0))
                    .sum();
    return sums + parts.stream().mapToInt(together).max().orElseThrow() < together.applyAsInt(group)
        ? parts
        : List.of(group);
  }

  private List<List<Atom>> arrange(List<Integer> group) {
    if (group.size() == 1) {
      return List.of(Lists.reverse(numbers.get(group.get(0))));
    }
    int least = interleavedCost(group);
    int top = -1;
    for (int number : group.size() <= LARGEST_SEARCHED ? group : List.<Integer>of()) {
      int cost =
          size(number)
              + groupsBelow(number, group).stream().mapToInt(this::interleavedCost).max().orElse(0);
      if (cost < least) {
        least = cost;
        top = number;
      }
    }
    if (top < 0) {
      return List.of(interleaved(group));
    }
    List<List<Atom>> sets = new ArrayList<>();
    groupsBelow(top, group).forEach(below -> sets.addAll(arrange(below)));
    // The others are free to stand by the signals that they decide.
    sets.set(
        0, ImmutableList.copyOf(Iterables.concat(Lists.reverse(numbers.get(top)), sets.get(0))));
    return sets;
  }

  private List<List<Integer>> groupsBelow(int top, List<Integer> group) {
    return groups(group.stream().filter(number -> number != top).toList());
  }

  /**
   * A bit for whether each number is still on the edge of its range, one for each comparison's
   * carry, and of a product all bits of the wider side, which come before the other side is known.
   */
  private int interleavedCost(List<Integer> group) {
    Set<Integer> members = Set.copyOf(group);
    int cost = group.size() + tiesAmong(members).size();
    for (Product product : products) {
      if (!Collections.disjoint(product.left, members)
          && !Collections.disjoint(product.right, members)) {
        cost +=
            Sets.intersection(Sets.union(product.left, product.right), members).stream()
                .mapToInt(this::size)
                .max()
                .orElseThrow();
      }
    }
    return cost;
  }

  private int size(int number) {
    return numbers.get(number).size() * (shifted.contains(number) ? 2 : 1);
  }

  private List<Atom> interleaved(List<Integer> group) {
    Map<Integer, Integer> weights = weights(group);
    Map<Atom, Integer> places = new LinkedHashMap<>();
    for (int number : group) {
      List<Atom> bits = numbers.get(number);
      for (int i = 0; i < bits.size(); i++) {
        places.put(bits.get(i), -i - weights.get(number));
      }
    }
    return places.keySet().stream().sorted(Comparator.comparing(places::get)).toList();
  }

  /** The weight of each number's lowest bit. Where comparisons disagree, the first counts. */
  private Map<Integer, Integer> weights(List<Integer> group) {
    Set<Integer> members = Set.copyOf(group);
    Map<Integer, Integer> weights = new HashMap<>(Map.of(group.get(0), 0));
    for (Deque<Integer> open = new ArrayDeque<>(weights.keySet()); !open.isEmpty(); ) {
      int known = open.remove();
      for (Map<Integer, Integer> tie : ties) {
        if (tie.containsKey(known)) {
          int offset = weights.get(known) - tie.get(known);
          tie.forEach(
              (number, weight) -> {
                if (members.contains(number)
                    && weights.putIfAbsent(number, offset + weight) == null) {
                  open.add(number);
                }
              });
        }
      }
    }
    return weights;
  }
}
