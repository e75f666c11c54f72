package org.modewright.core.bdd;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lines up the vertices of a graph so that few are open at any place. A vertex is open from its own
 * place to that of its last neighbour, and a BDD must remember something of each open one. This is
 * the wavefront of sparse matrices (Meijer and van de Pol, NFM 2016).
 */
final class Wavefront {

  /** The places that improving one order may try, in a few milliseconds. */
  private static final long TRIES = 1_000_000;

  private final int[][] neighbours;
  private final int count;

  private Wavefront(int[][] neighbours) {
    this.neighbours = neighbours;
    count = neighbours.length;
  }

  /** The best order that one of the given ones can be improved to. */
  static int[] best(int[][] neighbours, List<int[]> orders) {
    Wavefront graph = new Wavefront(neighbours);
    int[] best = orders.get(0);
    long least = Long.MAX_VALUE;
    for (int[] given : orders) {
      int[] order = given.clone();
      long cost = graph.improve(order);
      if (cost < least) {
        least = cost;
        best = order;
      }
    }
    return best;
  }

  /** Moves each vertex in turn to its best place, and returns the sum of the wavefronts. */
  private long improve(int[] order) {
    int[] places = new int[count];
    for (int place = 0; place < count; place++) {
      places[order[place]] = place;
    }
    long size = count + Arrays.stream(neighbours).mapToLong(each -> each.length).sum();
    // Those with most neighbours gain most, and a large graph has time for no others.
    int[] turns =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(vertex -> -neighbours[vertex].length))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int turn = 0, unmoved = 0; unmoved < count && turn * size < TRIES; turn++) {
      unmoved = move(turns[turn % count], order, places) ? 0 : unmoved + 1;
    }
    long cost = 0;
    for (int vertex = 0; vertex < count; vertex++) {
      cost += last(vertex, -1, places) - places[vertex];
    }
    return cost;
  }

  /** Whether the vertex had a better place. */
  private boolean move(int vertex, int[] order, int[] places) {
    int from = places[vertex];
    for (int place = from; place + 1 < count; place++) {
      order[place] = order[place + 1];
      places[order[place]] = place;
    }
    // With the vertex out of the line, gap g lies just before place g.
    int[] opening = new int[count + 1];
    int[] slope = new int[count + 1];
    for (int place = 0; place + 1 < count; place++) {
      opening[place + 1]++;
      opening[last(order[place], vertex, places) + 1]--;
    }
    int own = 0;
    for (int neighbour : neighbours[vertex]) {
      slope[last(neighbour, vertex, places) + 1]++;
      own = Math.max(own, places[neighbour] + 1);
    }
    int best = 0;
    long least = Long.MAX_VALUE;
    long stretched = 0;
    for (int gap = 0, open = 0, behind = 0; gap < count; gap++) {
      open += opening[gap];
      behind += slope[gap];
      stretched += behind;
      long cost = open + stretched + Math.max(0, own - gap);
      if (cost < least || (cost == least && gap == from)) {
        least = cost;
        best = gap;
      }
    }
    for (int place = count - 1; place > best; place--) {
      order[place] = order[place - 1];
      places[order[place]] = place;
    }
    order[best] = vertex;
    places[vertex] = best;
    return best != from;
  }

  /** The last place of the vertex and its neighbours, but for one. */
  private int last(int vertex, int ignored, int[] places) {
    int last = places[vertex];
    for (int neighbour : neighbours[vertex]) {
      if (neighbour != ignored) {
        last = Math.max(last, places[neighbour]);
      }
    }
    return last;
  }
}
