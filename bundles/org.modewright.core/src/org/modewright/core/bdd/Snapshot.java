package org.modewright.core.bdd;

import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.task.Cancellation;

/**
 * Functions, copied out of their family so that another thread can work on them. Two snapshots of
 * the same functions have the same {@link #fingerprints}, whatever their orders.
 */
public final class Snapshot {
  /** The Mersenne prime 2^61 - 1. */
  private static final long PRIME = (1L << 61) - 1;

  private final List<Atom> order;
  private final long allowedSteps;
  private final Cancellation cancellation;

  /** For each node, children first: the place of its variable, and its two edges. */
  private final int[] nodes;

  private final int[] roots;
  private int count;

  private Snapshot(List<Bdd> functions, Map<Atom, Atom> names) {
    Bdds bdds = functions.get(0).owner();
    List<Atom> support =
        functions.stream()
            .flatMap(function -> function.support().stream())
            .distinct()
            .sorted(Comparator.comparingInt(bdds::position))
            .toList();
    order = support.stream().map(atom -> names.getOrDefault(atom, atom)).toList();
    allowedSteps = bdds.operations.stepLimit() - bdds.work();
    cancellation = bdds.operations.cancellation();
    int[] places = new int[bdds.table.variableCount() + 1];
    for (int place = 0; place < order.size(); place++) {
      places[bdds.variable(support.get(place))] = place;
    }
    int most = functions.stream().mapToInt(Bdd::size).sum();
    nodes = new int[3 * most];
    Map<Integer, Integer> copies = Maps.newHashMapWithExpectedSize(most);
    roots =
        functions.stream()
            .mapToInt(function -> copy(function.edge(), bdds.table, places, copies))
            .toArray();
  }

  /** One function or more, with other names for some variables. */
  public static Snapshot of(List<Bdd> functions, Map<Atom, Atom> names) {
    return new Snapshot(functions, names);
  }

  /** The number of nodes. */
  public int size() {
    return count;
  }

  /** The variables that matter, from the top down. */
  public List<Atom> order() {
    return order;
  }

  /**
   * The functions in a family of their own, which keeps the order. That has the cancellation of the
   * original, and what was left of its budget.
   */
  public List<Bdd> restore() {
    Bdds bdds = new Bdds(order, cancellation);
    bdds.operations.stepLimit(allowedSteps);
    int[] edges = new int[count + 1];
    for (int node = 0; node < count; node++) {
      int low = nodes[3 * node + 1];
      int high = nodes[3 * node + 2];
      edges[node + 1] =
          bdds.table.node(
              bdds.table.variableAt(nodes[3 * node]),
              edges[low >> 1] ^ (low & 1),
              edges[high >> 1] ^ (high & 1));
    }
    return Arrays.stream(roots).mapToObj(root -> bdds.wrap(edges[root >> 1] ^ (root & 1))).toList();
  }

  /**
   * Each function's multilinear polynomial, at a point that only the variables' names decide (Blum,
   * Chandra and Wegman, IPL 1980). Two different functions of n variables get the same with a
   * chance of n in 2^61.
   */
  public List<Long> fingerprints() {
    long[] point =
        order.stream()
            .mapToLong(
                atom ->
                    Math.floorMod(
                        Hashing.murmur3_128()
                            .hashString(atom.name(), StandardCharsets.UTF_8)
                            .asLong(),
                        PRIME))
            .toArray();
    long[] values = new long[count + 1];
    for (int node = 0; node < count; node++) {
      long low = value(nodes[3 * node + 1], values);
      long high = value(nodes[3 * node + 2], values);
      values[node + 1] =
          (low + times(point[nodes[3 * node]], Math.floorMod(high - low, PRIME))) % PRIME;
    }
    return Arrays.stream(roots).mapToObj(root -> value(root, values)).toList();
  }

  private static long value(int edge, long[] values) {
    return (edge & 1) == 0 ? values[edge >> 1] : Math.floorMod(1 - values[edge >> 1], PRIME);
  }

  /** The product's bits from the 61st on count as ones, since 2^61 is one more than the prime. */
  private static long times(long left, long right) {
    long low = left * right;
    return ((Math.multiplyHigh(left, right) << 3 | low >>> 61) + (low & PRIME)) % PRIME;
  }

  private int copy(int edge, NodeTable table, int[] places, Map<Integer, Integer> copies) {
    if (edge < 2) {
      return edge;
    }
    int plain = edge & ~1;
    Integer known = copies.get(plain);
    if (known == null) {
      int low = copy(table.low(plain), table, places, copies);
      int high = copy(table.high(plain), table, places, copies);
      nodes[3 * count] = places[table.variable(plain)];
      nodes[3 * count + 1] = low;
      nodes[3 * count + 2] = high;
      known = ++count << 1;
      copies.put(plain, known);
    }
    return known ^ (edge & 1);
  }
}
