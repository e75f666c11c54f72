package org.modewright.core.bdd;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lines up the vertices of a graph so that those which belong together stand together. It keeps
 * joining the two clusters for which the product of two shares is largest: what their tie is of all
 * ties that leave the one, and of all that leave the other. So the parts of a plant form before
 * what is tied to all of them joins any.
 */
final class Clustering {
  /** Queueing more ties than these at each join would take time by the square of the vertices. */
  private static final int MANY_TIES = 64;

  private record Candidate(double strength, int first, int second) {}

  private static final class Cluster {
    private List<Integer> line = new ArrayList<>();
    private final Map<Integer, Double> ties = new HashMap<>();

    /** The weight of all its ties. */
    private double leaving;
  }

  /** By vertex: the weight of its tie to each neighbour. */
  private final List<Map<Integer, Double>> ties = new ArrayList<>();

  /** A cluster is known by one of its vertices. */
  private final Map<Integer, Cluster> clusters = new TreeMap<>();

  private final int[] clusterOf;
  private final int[] places;
  private final PriorityQueue<Candidate> candidates =
      new PriorityQueue<>(Clustering::strongestFirst);

  private Clustering(int count, List<List<Integer>> groups) {
    clusterOf = IntStream.range(0, count).toArray();
    places = new int[count];
    for (int vertex = 0; vertex < count; vertex++) {
      ties.add(new HashMap<>());
    }
    for (List<Integer> group : groups) {
      for (int one : group) {
        for (int other : group) {
          if (one != other) {
            ties.get(one).merge(other, 1.0 / (group.size() - 1) / group.size(), Double::sum);
          }
        }
      }
    }
    for (int vertex = 0; vertex < count; vertex++) {
      Cluster alone = new Cluster();
      alone.line.add(vertex);
      alone.ties.putAll(ties.get(vertex));
      for (double weight : alone.ties.values()) {
        alone.leaving += weight;
      }
      clusters.put(vertex, alone);
    }
  }

  /** The vertices below the count, in order. Each group ties all its members to one another. */
  static List<Integer> order(int count, List<List<Integer>> groups) {
    return new Clustering(count, groups).joinAll();
  }

  private List<Integer> joinAll() {
    for (int vertex = 0; vertex < clusterOf.length; vertex++) {
      for (int other : ties.get(vertex).keySet()) {
        if (vertex < other) {
          candidates.add(candidate(vertex, other));
        }
      }
    }
    while (!candidates.isEmpty()) {
      Candidate next = candidates.remove();
      if (clusters.containsKey(next.first) && clusters.containsKey(next.second)) {
        // A cluster may have grown since the candidate was queued.
        Candidate now = candidate(next.first, next.second);
        if (now.strength < next.strength) {
          candidates.add(now);
        } else {
          join(next.first, next.second);
        }
      }
    }
    return clusters.values().stream().flatMap(cluster -> cluster.line.stream()).toList();
  }

  private Candidate candidate(int one, int other) {
    Cluster first = clusters.get(one);
    double weight = first.ties.get(other);
    return new Candidate(
        weight
            / Math.max(weight, first.leaving)
            * weight
            / Math.max(weight, clusters.get(other).leaving),
        Math.min(one, other),
        Math.max(one, other));
  }

  private static int strongestFirst(Candidate one, Candidate other) {
    int byStrength = Double.compare(other.strength, one.strength);
    return byStrength != 0
        ? byStrength
        : one.first != other.first ? one.first - other.first : one.second - other.second;
  }

  private void join(int first, int second) {
    List<Integer> line = new ArrayList<>(facing(first, second));
    line.addAll(Lists.reverse(facing(second, first)));
    int kept = clusters.get(first).ties.size() >= clusters.get(second).ties.size() ? first : second;
    int lost = first + second - kept;
    Cluster joined = clusters.get(kept);
    Cluster gone = clusters.remove(lost);
    joined.line = line;
    joined.leaving += gone.leaving - 2 * joined.ties.get(lost);
    joined.ties.remove(lost);
    gone.ties.remove(kept);
    for (int place = 0; place < line.size(); place++) {
      clusterOf[line.get(place)] = kept;
      places[line.get(place)] = place;
    }
    gone.ties.forEach(
        (other, weight) -> {
          joined.ties.merge(other, weight, Double::sum);
          clusters.get(other).ties.remove(lost);
          clusters.get(other).ties.merge(kept, weight, Double::sum);
        });
    // All its ties may be stronger now, but a cluster with very many has weak ones in any case.
    (joined.ties.size() <= MANY_TIES ? joined : gone)
        .ties
        .keySet()
        .forEach(other -> candidates.add(candidate(kept, other)));
  }

  /** The cluster's line, turned so that its ties to the other are mostly at the end. */
  private List<Integer> facing(int cluster, int other) {
    List<Integer> line = clusters.get(cluster).line;
    // Walking the shorter line finds the same ties.
    boolean own = line.size() <= clusters.get(other).line.size();
    double towardsEnd = 0;
    for (int vertex : own ? line : clusters.get(other).line) {
      for (Map.Entry<Integer, Double> tie : ties.get(vertex).entrySet()) {
        if (clusterOf[tie.getKey()] == (own ? other : cluster)) {
          towardsEnd +=
              tie.getValue() * (2 * places[own ? vertex : tie.getKey()] - (line.size() - 1));
        }
      }
    }
    return towardsEnd < 0 ? Lists.reverse(line) : line;
  }
}
