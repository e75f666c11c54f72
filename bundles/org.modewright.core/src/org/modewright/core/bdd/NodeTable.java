package org.modewright.core.bdd;

import java.util.Arrays;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDCache;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/**
 * LogicNG's BDD kernel, made cancellable and bounded. Variables are never reordered, so a variable
 * is its level. Garbage is collected only between operations, which need not protect their nodes.
 */
final class NodeTable extends BDDKernel {
  private static final int INTS_PER_NODE = 6;
  private static final int FREE = -1;
  private static final int SPARE_NODES = 512;
  private static final int NODES_PER_CACHE_ENTRY = 8;
  private static final int POLL_MASK = (1 << 14) - 1;

  /** Growing holds two tables at once, and the rest of the process needs room too. */
  private static final long MAX_NODES =
      Math.min(
          Runtime.getRuntime().maxMemory() / 3 / INTS_PER_NODE / Integer.BYTES,
          Integer.MAX_VALUE / 8);

  private static final class Cache extends BDDCache {
    Cache(int entries) {
      super(entries);
    }
  }

  private final Cancellation cancellation;
  private long steps;

  /** The table size that the caches are made for. */
  private int cacheSpan;

  /** The steps when the operation under way began, or the caches last grew. */
  private long lastRelief;

  private long limit = Long.MAX_VALUE;

  NodeTable(int variables, Cancellation cancellation) {
    super(null, variables, 16 * variables + SPARE_NODES, 3);
    this.cancellation = cancellation;
    sizeCaches(nodesize);
  }

  int and(int left, int right) {
    return applyRec(Math.min(left, right), Math.max(left, right), Operand.AND);
  }

  int or(int left, int right) {
    return applyRec(Math.min(left, right), Math.max(left, right), Operand.OR);
  }

  int iff(int left, int right) {
    return applyRec(left, right, Operand.EQUIV);
  }

  int not(int node) {
    return iff(node, BDD_FALSE);
  }

  /** The variable that the node tests; one past the last for a constant. */
  int variable(int node) {
    return level(node);
  }

  /** The node with the variable, which must not lie below its own, set to the value. */
  int branch(int node, int variable, boolean value) {
    if (level(node) != variable) {
      return node;
    }
    return value ? high(node) : low(node);
  }

  int node(int variable, int low, int high) {
    return makeNode(variable, low, high);
  }

  int used() {
    return nodesize - freenum;
  }

  int capacity() {
    return nodesize;
  }

  /** Frees every node that the roots do not reach. */
  void collect(int[] roots) {
    for (int root : roots) {
      mark(root);
    }
    super.gbc();
  }

  /** Counts one step of an operation, and now and then looks whether to stop. */
  void step() {
    // The kernel's constructor makes nodes before this class has its fields.
    if ((++steps & POLL_MASK) == 0 && cancellation != null) {
      cancellation.check();
      if (steps > limit) {
        throw new CapacityException();
      }
      // An operation that takes this long keeps losing its own results, and may never end.
      if (steps - lastRelief > 2L * cacheSpan && 2L * cacheSpan <= MAX_NODES) {
        sizeCaches(2 * cacheSpan);
      }
    }
  }

  void endOperation() {
    lastRelief = steps;
  }

  int cacheSpan() {
    return cacheSpan;
  }

  private void sizeCaches(int span) {
    cacheSpan = span;
    lastRelief = steps;
    applycache = new Cache(span / NODES_PER_CACHE_ENTRY);
  }

  long limit() {
    return limit;
  }

  void limit(long total) {
    limit = total;
  }

  long steps() {
    return steps;
  }

  @Override
  protected int makeNode(int level, int low, int high) {
    step();
    return super.makeNode(level, low, high);
  }

  @Override
  protected void gbc() {
    // The kernel asks for this in the middle of an operation; it grows the table instead.
  }

  /** Doubles the table, where the kernel would add a fixed amount and take quadratic time. */
  @Override
  protected void nodeResize(boolean rehash) {
    int old = nodesize;
    int growth = (int) Math.min(old, MAX_NODES - old);
    if (growth < old / 8) {
      throw new CapacityException();
    }
    nodes = Arrays.copyOf(nodes, (old + growth) * INTS_PER_NODE);
    nodesize = old + growth;
    for (int node = 0; node < nodesize; node++) {
      setHash(node, 0);
      if (node >= old) {
        setLow(node, FREE);
      }
    }
    gbcRehash();
    sizeCaches(Math.max(cacheSpan, nodesize));
  }

  @Override
  protected int triple(int a, int b, int c) {
    return OperationCache.hash(a, b, c);
  }
}
