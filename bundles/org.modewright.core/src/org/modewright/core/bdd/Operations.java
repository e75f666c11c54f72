package org.modewright.core.bdd;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** The operations that games need and the kernel lacks. Nodes 0 and 1 are false and true. */
final class Operations {
  // The third key of a cache entry is a node for if-then-else, and a negative tag for the others.
  private static final int SIMPLIFY = -1;
  private static final int INTERSECTS = -2;
  private static final int IMPLIES = -3;
  private static final int NODES_PER_CACHE_ENTRY = 2;

  private final NodeTable table;
  private OperationCache cache;
  private int[] lastVisit = {};
  private int visits;
  private int lastTag = IMPLIES;

  Operations(NodeTable table) {
    this.table = table;
    forget();
  }

  /** A tag that keeps apart the cached results of one set of variables, or of one composition. */
  int newTag() {
    return --lastTag;
  }

  /** Needed once nodes were freed. */
  void forget() {
    cache = new OperationCache(table.cacheSpan() / NODES_PER_CACHE_ENTRY);
  }

  int ifThenElse(int f, int g, int h) {
    if (f < 2 || g == h) {
      return f == 0 ? h : g;
    }
    if (g == 1 || h == 0) {
      return g == 1 ? table.or(f, h) : table.and(f, g);
    }
    int known = cache.get(f, g, h);
    if (known != OperationCache.MISS) {
      return known;
    }
    int top = Math.min(table.variable(f), top(g, h));
    int low = ifThenElse(low(f, top), low(g, top), low(h, top));
    int high = ifThenElse(high(f, top), high(g, top), high(h, top));
    return remember(f, g, h, table.node(top, low, high));
  }

  int andExists(int left, int right, Variables variables) {
    int g = Math.min(left, right);
    int f = Math.max(left, right);
    int top = top(f, g);
    if (g == 0 || top > variables.last()) {
      return table.and(f, g);
    }
    int known = cache.get(f, g, variables.tag());
    if (known != OperationCache.MISS) {
      return known;
    }
    int result = andExists(low(f, top), low(g, top), variables);
    if (!variables.contains(top)) {
      result = table.node(top, result, andExists(high(f, top), high(g, top), variables));
    } else if (result != 1) {
      table.step();
      result = table.or(result, andExists(high(f, top), high(g, top), variables));
    }
    return remember(f, g, variables.tag(), result);
  }

  /** Coudert and Madre's restrict. */
  int simplify(int f, int care) {
    if (care == 0 || f == care) {
      return care == 0 ? 0 : 1;
    }
    if (f < 2 || care == 1) {
      return f;
    }
    int known = cache.get(f, care, SIMPLIFY);
    if (known != OperationCache.MISS) {
      return known;
    }
    table.step();
    int top = top(f, care);
    int careLow = low(care, top);
    int careHigh = high(care, top);
    int result;
    if (table.variable(f) != top) {
      result = simplify(f, table.or(careLow, careHigh));
    } else if (careLow == 0 || careHigh == 0) {
      result = careLow == 0 ? simplify(high(f, top), careHigh) : simplify(low(f, top), careLow);
    } else {
      result = table.node(top, simplify(low(f, top), careLow), simplify(high(f, top), careHigh));
    }
    return remember(f, care, SIMPLIFY, result);
  }

  boolean intersects(int f, int g) {
    if (f < 2 || g < 2 || f == g) {
      return f != 0 && g != 0;
    }
    int known = cache.get(f, g, INTERSECTS);
    if (known == OperationCache.MISS) {
      table.step();
      int top = top(f, g);
      boolean found =
          intersects(high(f, top), high(g, top)) || intersects(low(f, top), low(g, top));
      known = remember(f, g, INTERSECTS, found ? 1 : 0);
    }
    return known == 1;
  }

  boolean implies(int f, int g) {
    if (f < 2 || g < 2 || f == g) {
      return f == 0 || g == 1 || f == g;
    }
    int known = cache.get(f, g, IMPLIES);
    if (known == OperationCache.MISS) {
      table.step();
      int top = top(f, g);
      boolean holds = implies(high(f, top), high(g, top)) && implies(low(f, top), low(g, top));
      known = remember(f, g, IMPLIES, holds ? 1 : 0);
    }
    return known == 1;
  }

  /** Replaces all variables at once by the nodes that the function gives for them. */
  int compose(int f, IntUnaryOperator replacement, int tag) {
    int known = f < 2 ? f : cache.get(f, 0, tag);
    if (known != OperationCache.MISS) {
      return known;
    }
    table.step();
    int top = table.variable(f);
    int test = replacement.applyAsInt(top);
    int high = test == 0 ? 0 : compose(high(f, top), replacement, tag);
    int low = test == 1 ? 0 : compose(low(f, top), replacement, tag);
    return remember(f, 0, tag, ifThenElse(test, high, low));
  }

  /** The variables that are on in a common solution, which has them off wherever it can. */
  BitSet solution(int left, int right) {
    BitSet on = new BitSet();
    int f = left;
    int g = right;
    while (f >= 2 || g >= 2) {
      int top = top(f, g);
      boolean value = !intersects(low(f, top), low(g, top));
      on.set(top, value);
      f = table.branch(f, top, value);
      g = table.branch(g, top, value);
    }
    return on;
  }

  /** Visits each inner node once. */
  void forEachNode(int root, IntConsumer visitor) {
    if (lastVisit.length < table.capacity()) {
      lastVisit = new int[table.capacity()];
    }
    visits++;
    visit(root, visitor);
  }

  private void visit(int node, IntConsumer visitor) {
    if (node >= 2 && lastVisit[node] != visits) {
      lastVisit[node] = visits;
      table.step();
      visitor.accept(node);
      visit(low(node, table.variable(node)), visitor);
      visit(high(node, table.variable(node)), visitor);
    }
  }

  private int remember(int a, int b, int c, int result) {
    if (2 * cache.size() < table.cacheSpan() / NODES_PER_CACHE_ENTRY) {
      forget();
    }
    return cache.put(a, b, c, result);
  }

  private int top(int f, int g) {
    return Math.min(table.variable(f), table.variable(g));
  }

  private int low(int node, int variable) {
    return table.branch(node, variable, false);
  }

  private int high(int node, int variable) {
    return table.branch(node, variable, true);
  }
}
