package org.modewright.core.bdd;

import java.util.Arrays;
import java.util.List;

/**
 * The conjunction or disjunction of many functions, in an order that keeps partial results small.
 */
final class Junction {
  /** Operands that hardly interact make a few nodes each when joined. */
  private static final int NODES_PER_OPERAND = 64;

  private final NodeTable table;
  private final Operations operations;
  private final int neutral;

  private Junction(Bdds bdds, boolean conjunction) {
    table = bdds.table;
    operations = bdds.operations;
    neutral = conjunction ? 1 : 0;
  }

  static Bdd of(Bdds bdds, List<Bdd> operands, boolean conjunction) {
    return joined(bdds, bdds.constant(conjunction), operands, conjunction);
  }

  /**
   * Joins all in one operation where that stays small. Otherwise the first half goes first, so that
   * it restricts the rest, and reordering sees what has been built.
   */
  private static Bdd joined(Bdds bdds, Bdd sofar, List<Bdd> operands, boolean conjunction) {
    if (operands.isEmpty()) {
      return sofar;
    }
    Scope scope = bdds.scope();
    Bdd all = operands.get(0);
    if (operands.size() > 1) {
      int[] edges = new int[operands.size()];
      Arrays.setAll(edges, i -> operands.get(i).edge());
      all =
          bdds.attempt(
              (long) NODES_PER_OPERAND * edges.length,
              () -> new Junction(bdds, conjunction).all(edges));
    }
    if (all != null) {
      return scope.keep(conjunction ? sofar.and(all) : sofar.or(all));
    }
    int half = operands.size() / 2;
    Bdd front = joined(bdds, sofar, operands.subList(0, half), conjunction);
    return scope.keep(joined(bdds, front, operands.subList(half, operands.size()), conjunction));
  }

  private int all(int[] edges) {
    if (edges.length <= 2) {
      return edges.length == 0 ? neutral : join(edges[0], edges[edges.length - 1]);
    }
    int[] sorted = deepestFirst(edges);
    int[] parts = new int[sorted.length + 1];
    int count = 0;
    int literals = neutral;
    for (int at = 0; at < sorted.length; ) {
      int edge = sorted[at];
      int top = table.variable(edge);
      int end = at + 1;
      if (table.low(edge) < 2 && table.high(edge) < 2) {
        // From the bottom up, each literal costs one node.
        literals = join(literals, edge);
      } else {
        while (end < sorted.length && table.variable(sorted[end]) == top) {
          end++;
        }
        parts[count++] =
            end == at + 1 ? edge : withSameTop(Arrays.copyOfRange(sorted, at, end), top);
      }
      at = end;
    }
    parts[count++] = literals;
    return pairwise(parts, count);
  }

  /** Operands that matter for just one value of the variable are joined below it. */
  private int withSameTop(int[] edges, int top) {
    int[] ifOff = new int[edges.length];
    int[] ifOn = new int[edges.length];
    int[] parts = new int[edges.length + 1];
    int off = 0;
    int on = 0;
    int count = 0;
    for (int edge : edges) {
      if (table.low(edge) == neutral) {
        ifOn[on++] = table.high(edge);
      } else if (table.high(edge) == neutral) {
        ifOff[off++] = table.low(edge);
      } else {
        parts[count++] = edge;
      }
    }
    parts[count++] = table.node(top, all(Arrays.copyOf(ifOff, off)), all(Arrays.copyOf(ifOn, on)));
    return pairwise(parts, count);
  }

  /** Neighbours first, then neighbouring results. */
  private int pairwise(int[] parts, int count) {
    for (int width = 1; width < count; width *= 2) {
      for (int i = 0; i + width < count; i += 2 * width) {
        parts[i] = join(parts[i], parts[i + width]);
      }
    }
    return parts[0];
  }

  private int[] deepestFirst(int[] edges) {
    long[] keys = new long[edges.length];
    for (int i = 0; i < edges.length; i++) {
      keys[i] = (long) -table.level(edges[i]) << 32 | i;
    }
    Arrays.sort(keys);
    int[] sorted = new int[edges.length];
    for (int i = 0; i < edges.length; i++) {
      sorted[i] = edges[(int) keys[i]];
    }
    return sorted;
  }

  private int join(int left, int right) {
    return neutral == 1 ? operations.and(left, right) : operations.or(left, right);
  }
}
