package org.modewright.core.bdd;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/** The recursive operations on edges. No node is freed or moved while one of them runs. */
final class Operations {
  /** Abandons an operation that has made more nodes than it was allowed. */
  static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Overflow() {
      super(null, null, false, false);
    }
  }

  // The third key of a cache entry is an edge for if-then-else, and a negative tag for the others.
  private static final int AND = -1;
  private static final int RESTRICT = -2;
  private static final int INTERSECTS = -3;
  private static final int POLL_MASK = (1 << 10) - 1;

  private final NodeTable table;
  private final Cancellation cancellation;
  private final OperationCache cache;
  private int lastTag = INTERSECTS;
  private int[] lastVisit = {};
  private int visits;
  private long steps;
  private long stepLimit = Long.MAX_VALUE;
  private long nodeLimit = Long.MAX_VALUE;

  /** The steps when the operation under way began, or the cache last grew. */
  private long lastRelief;

  Operations(NodeTable table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
    cache = new OperationCache(table.capacity());
  }

  /** A tag that keeps apart the cached results of one set of variables, or of one composition. */
  int newTag() {
    return --lastTag;
  }

  /** Needed once nodes were freed. */
  void forget() {
    cache.clear();
  }

  /** Starts an operation that overflows once the table holds so many nodes. */
  void begin(long nodes) {
    nodeLimit = nodes;
    lastRelief = steps;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  long steps() {
    return steps;
  }

  /** Counts work that was done elsewhere. */
  void charge(long work) {
    steps += work;
  }

  long stepLimit() {
    return stepLimit;
  }

  void stepLimit(long total) {
    stepLimit = total;
  }

  int and(int left, int right) {
    int f = Math.max(left, right);
    int g = Math.min(left, right);
    if (g < 2 || f == g) {
      return g == 0 ? 0 : f;
    }
    if ((f ^ g) == 1) {
      return 0;
    }
    int known = cache.get(f, g, AND);
    if (known != OperationCache.MISS) {
      return known;
    }
    step();
    int first = table.level(f);
    int second = table.level(g);
    int low = and(first <= second ? table.low(f) : f, second <= first ? table.low(g) : g);
    int high = and(first <= second ? table.high(f) : f, second <= first ? table.high(g) : g);
    int result = table.node(table.variable(first <= second ? f : g), low, high);
    return cache.put(f, g, AND, result);
  }

  int or(int left, int right) {
    return and(left ^ 1, right ^ 1) ^ 1;
  }

  int ifThenElse(int f, int g, int h) {
    if (f < 2 || g == h) {
      return f == 0 ? h : g;
    }
    if (g < 2 || (f ^ g) < 2) {
      return g == 1 || g == f ? or(f, h) : and(f ^ 1, h);
    }
    if (h < 2 || (f ^ h) < 2) {
      return h == 0 || h == f ? and(f, g) : or(f ^ 1, g);
    }
    if ((f & 1) == 1) {
      return ifThenElse(f ^ 1, h, g);
    }
    if ((h & 1) == 1) {
      return ifThenElse(f, g ^ 1, h ^ 1) ^ 1;
    }
    int known = cache.get(f, g, h);
    if (known != OperationCache.MISS) {
      return known;
    }
    step();
    int top = Math.min(table.level(f), top(g, h));
    int low = ifThenElse(low(f, top), low(g, top), low(h, top));
    int high = ifThenElse(high(f, top), high(g, top), high(h, top));
    int result = table.node(table.variableAt(top), low, high);
    return cache.put(f, g, h, result);
  }

  int andExists(int left, int right, Variables variables) {
    return andExists(left, right, variables, variables.lastLevel(table));
  }

  private int andExists(int left, int right, Variables variables, int last) {
    int f = Math.max(left, right);
    int g = left == right ? 1 : Math.min(left, right);
    if (g == 0 || (f ^ g) == 1) {
      return 0;
    }
    int first = table.level(f);
    int second = table.level(g);
    if (first > last && second > last) {
      return and(f, g);
    }
    int known = cache.get(f, g, variables.tag());
    if (known != OperationCache.MISS) {
      return known;
    }
    step();
    int variable = table.variable(first <= second ? f : g);
    boolean quantified = variables.contains(variable);
    int result =
        andExists(
            first <= second ? table.low(f) : f,
            second <= first ? table.low(g) : g,
            variables,
            last);
    if (result != 1 || !quantified) {
      int high =
          andExists(
              first <= second ? table.high(f) : f,
              second <= first ? table.high(g) : g,
              variables,
              last);
      result = quantified ? or(result, high) : table.node(variable, result, high);
    }
    return cache.put(f, g, variables.tag(), result);
  }

  /** Coudert and Madre's restrict. */
  int restrict(int f, int care) {
    if (care == 0 || (f ^ care) < 2) {
      return care != 0 && f == care ? 1 : 0;
    }
    if (f < 2 || care == 1) {
      return f;
    }
    int known = cache.get(f, care, RESTRICT);
    if (known != OperationCache.MISS) {
      return known;
    }
    step();
    int top = top(f, care);
    int careLow = low(care, top);
    int careHigh = high(care, top);
    int result;
    if (table.level(f) != top) {
      result = restrict(f, or(careLow, careHigh));
    } else if (careLow == 0) {
      result = restrict(table.high(f), careHigh);
    } else if (careHigh == 0) {
      result = restrict(table.low(f), careLow);
    } else {
      int low = restrict(table.low(f), careLow);
      result = table.node(table.variable(f), low, restrict(table.high(f), careHigh));
    }
    return cache.put(f, care, RESTRICT, result);
  }

  boolean intersects(int f, int g) {
    if (f < 2 || g < 2 || (f ^ g) < 2) {
      return f != 0 && g != 0 && (f ^ g) != 1;
    }
    int known = cache.get(f, g, INTERSECTS);
    if (known == OperationCache.MISS) {
      step();
      int top = top(f, g);
      boolean found =
          intersects(high(f, top), high(g, top)) || intersects(low(f, top), low(g, top));
      known = cache.put(f, g, INTERSECTS, found ? 1 : 0);
    }
    return known == 1;
  }

  /** The levels of the variables that lead from a solution of f to one of g by changing alone. */
  BitSet separating(int f, int g) {
    BitSet levels = new BitSet();
    separate(f, g, newTag(), levels);
    return levels;
  }

  private void separate(int f, int g, int tag, BitSet levels) {
    if (f == 0 || g == 0 || cache.get(f, g, tag) != OperationCache.MISS) {
      return;
    }
    step();
    int top = top(f, g);
    separate(low(f, top), low(g, top), tag, levels);
    separate(high(f, top), high(g, top), tag, levels);
    if (!levels.get(top)
        && (intersects(low(f, top), high(g, top)) || intersects(high(f, top), low(g, top)))) {
      levels.set(top);
    }
    cache.put(f, g, tag, 0);
  }

  int compose(int f, Composition composition) {
    return compose(f, composition, composition.replaced().lastLevel(table));
  }

  private int compose(int f, Composition composition, int last) {
    if (table.level(f) > last) {
      return f;
    }
    int plain = f & ~1;
    int tag = composition.replaced().tag();
    int result = cache.get(plain, 0, tag);
    if (result == OperationCache.MISS) {
      step();
      int variable = table.variable(f);
      int test =
          composition.replaced().contains(variable)
              ? composition.edge(variable)
              : table.node(variable, 0, 1);
      int high = test == 0 ? 0 : compose(table.high(plain), composition, last);
      int low = test == 1 ? 0 : compose(table.low(plain), composition, last);
      // Mostly the test is one variable above both branches, and needs no recursion.
      boolean above =
          test >= 2
              && table.low(test) == 0
              && table.high(test) == 1
              && table.level(test) < top(low, high);
      result = above ? table.node(table.variable(test), low, high) : ifThenElse(test, high, low);
      cache.put(plain, 0, tag, result);
    }
    return result ^ (f & 1);
  }

  /** The levels that are on in a common solution, which keeps to the wanted ones where it can. */
  BitSet solution(int left, int right, BitSet wanted) {
    BitSet on = (BitSet) wanted.clone();
    int f = left;
    int g = right;
    while (f >= 2 || g >= 2) {
      int top = top(f, g);
      boolean value =
          wanted.get(top)
              ? intersects(high(f, top), high(g, top))
              : !intersects(low(f, top), low(g, top));
      on.set(top, value);
      f = value ? high(f, top) : low(f, top);
      g = value ? high(g, top) : low(g, top);
    }
    return on;
  }

  /** Visits each function below the root once, the constants aside. */
  void forEachNode(int root, IntConsumer visitor) {
    if (lastVisit.length < 2 * table.capacity()) {
      lastVisit = new int[2 * table.capacity()];
    }
    visits++;
    visit(root, visitor);
  }

  private void visit(int root, IntConsumer visitor) {
    for (int edge = root; edge >= 2 && lastVisit[edge] != visits; edge = table.high(edge)) {
      lastVisit[edge] = visits;
      steps++;
      visitor.accept(edge);
      visit(table.low(edge), visitor);
    }
  }

  private void step() {
    if ((++steps & POLL_MASK) == 0) {
      poll();
    }
  }

  private void poll() {
    cancellation.check();
    if (steps > stepLimit) {
      throw new CapacityException();
    }
    if (table.used() > nodeLimit) {
      throw new Overflow();
    }
    // An operation that outlasts the cache keeps losing its own results, and may never end.
    boolean thrashing =
        steps - lastRelief > 2L * cache.size() && 2L * cache.size() <= NodeTable.MAX_NODES;
    if (thrashing || cache.size() < table.capacity() / 2) {
      cache.grow();
      lastRelief = steps;
    }
  }

  private int top(int f, int g) {
    return Math.min(table.level(f), table.level(g));
  }

  private int low(int edge, int level) {
    return table.level(edge) == level ? table.low(edge) : edge;
  }

  private int high(int edge, int level) {
    return table.level(edge) == level ? table.high(edge) : edge;
  }
}
