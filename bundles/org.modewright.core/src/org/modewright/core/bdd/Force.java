package org.modewright.core.bdd;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;

/**
 * Improves an order by moving each variable towards the centres of its groups: the FORCE heuristic
 * of Aloul, Markov and Sakallah. A group pulls hardest when one of its variables occurs nowhere
 * else.
 */
final class Force {
  private static final int MAX_ROUNDS = 40;
  private static final int PATIENCE = 3;

  private final List<Atom> variables;
  private final Map<Atom, Integer> numbers = new HashMap<>();
  private final int[][] groups;
  private final double[] weights;

  Force(List<Atom> variables, List<? extends Collection<Atom>> atoms) {
    this.variables = variables;
    variables.forEach(atom -> numbers.put(atom, numbers.size()));
    int[] degrees = new int[variables.size()];
    groups = new int[atoms.size()][];
    for (int group = 0; group < groups.length; group++) {
      groups[group] = new int[atoms.get(group).size()];
      int member = 0;
      for (Atom atom : atoms.get(group)) {
        groups[group][member++] = numbers.get(atom);
        degrees[numbers.get(atom)]++;
      }
    }
    weights = new double[groups.length];
    for (int group = 0; group < groups.length; group++) {
      for (int variable : groups[group]) {
        weights[group] =
            Math.max(
                weights[group], Math.pow((double) degrees[variable] * groups[group].length, -2));
      }
    }
  }

  /** The tightest order that one of the given ones settles into. */
  List<Atom> settleBest(List<List<Atom>> orders) {
    int[] best =
        orders.stream()
            .map(this::settle)
            .min(Comparator.comparingDouble(this::spread))
            .orElseThrow();
    Atom[] settled = new Atom[best.length];
    for (int variable = 0; variable < best.length; variable++) {
      settled[best[variable]] = variables.get(variable);
    }
    return List.of(settled);
  }

  private int[] settle(List<Atom> order) {
    int[] places = new int[order.size()];
    for (int place = 0; place < places.length; place++) {
      places[numbers.get(order.get(place))] = place;
    }
    int[] best = places;
    double least = spread(places);
    for (int round = 0, lastGain = 0; round < MAX_ROUNDS && round - lastGain < PATIENCE; round++) {
      places = pulled(places);
      double spread = spread(places);
      if (spread < least) {
        least = spread;
        best = places;
        lastGain = round;
      }
    }
    return best;
  }

  private int[] pulled(int[] places) {
    double[] pull = new double[places.length];
    double[] mass = new double[places.length];
    for (int group = 0; group < groups.length; group++) {
      double centre = 0;
      for (int variable : groups[group]) {
        centre += (double) places[variable] / groups[group].length;
      }
      for (int variable : groups[group]) {
        pull[variable] += weights[group] * centre;
        mass[variable] += weights[group];
      }
    }
    // The goal, in sixteenths of a place, sorts above the variable's number.
    long[] goals = new long[places.length];
    for (int variable = 0; variable < places.length; variable++) {
      goals[variable] =
          Math.round(
                      16
                          * (mass[variable] == 0
                              ? places[variable]
                              : pull[variable] / mass[variable]))
                  << 32
              | variable;
    }
    Arrays.sort(goals);
    int[] moved = new int[places.length];
    for (int place = 0; place < goals.length; place++) {
      moved[(int) goals[place]] = place;
    }
    return moved;
  }

  private double spread(int[] places) {
    double total = 0;
    for (int group = 0; group < groups.length; group++) {
      int first = Integer.MAX_VALUE;
      int last = 0;
      for (int variable : groups[group]) {
        first = Math.min(first, places[variable]);
        last = Math.max(last, places[variable]);
      }
      total += weights[group] * (last - first);
    }
    return total;
  }
}
