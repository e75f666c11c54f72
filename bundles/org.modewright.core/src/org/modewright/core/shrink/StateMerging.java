package org.modewright.core.shrink;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;

/** Greedily merges states that behave alike wherever both matter. */
final class StateMerging {

  /** Enough to try every pair of 200 states. */
  private static final int MAX_ATTEMPTS = 20_000;

  private final List<MealyState> rows;
  private final int[] mergedInto;
  private final boolean moore;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  private StateMerging(List<MealyState> rows, boolean moore) {
    this.rows = new ArrayList<>(rows);
    this.moore = moore;
    mergedInto = IntStream.range(0, rows.size()).toArray();
  }

  /** The smaller machine, numbered depth first so that a chain of states gets consecutive codes. */
  static List<MealyState> merge(List<MealyState> rows, boolean moore) {
    StateMerging merger = new StateMerging(rows, moore);
    int attempts = MAX_ATTEMPTS;
    for (List<Integer> alike : candidates(rows)) {
      List<Integer> kept = new ArrayList<>();
      for (int state : alike) {
        for (int i = 0;
            i < kept.size() && merger.find(state) == state && attempts > 0;
            i++, attempts--) {
          merger.attempt(kept.get(i), state);
        }
        if (merger.find(state) == state) {
          kept.add(state);
        }
      }
    }
    return merger.renumbered();
  }

  /** States that answer some input that matters to all of them differently can never merge. */
  private static Collection<List<Integer>> candidates(List<MealyState> rows) {
    Bdd common = rows.get(0).care().owner().and(rows.stream().map(MealyState::care).toList());
    Map<Atom, Boolean> probe = common.isFalse() ? Map.of() : common.pick(common.support());
    Function<Integer, List<Integer>> answer =
        state ->
            rows.get(state).outputs().entrySet().stream()
                .filter(
                    output ->
                        !common.isFalse()
                            && output.getValue().holdsFor(atom -> probe.getOrDefault(atom, false)))
                .map(Map.Entry::getKey)
                .toList();
    return IntStream.range(0, rows.size())
        .boxed()
        .collect(Collectors.groupingBy(answer, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private void attempt(int first, int second) {
    undo.clear();
    if (!unite(first, second)) {
      undo.forEach(Runnable::run);
    }
  }

  private boolean unite(int first, int second) {
    int kept = Math.min(find(first), find(second));
    int dropped = Math.max(find(first), find(second));
    if (kept == dropped) {
      return true;
    }
    MealyState one = rows.get(kept);
    MealyState other = rows.get(dropped);
    Bdd shared = moore ? one.care().owner().constant(true) : one.care().and(other.care());
    for (int output : Sets.union(one.outputs().keySet(), other.outputs().keySet())) {
      if (!one.output(output).and(shared).equals(other.output(output).and(shared))) {
        return false;
      }
    }
    Map<Integer, Bdd> outputs = new TreeMap<>(one.outputs());
    other.outputs().forEach((output, on) -> outputs.merge(output, on, Bdd::or));
    Map<Integer, Bdd> successors = new TreeMap<>(one.successors());
    other
        .successors()
        .forEach((state, inputs) -> successors.merge(state, inputs.andNot(one.care()), Bdd::or));
    successors.values().removeIf(Bdd::isFalse);
    rows.set(kept, new MealyState(one.care().or(other.care()), outputs, successors));
    mergedInto[dropped] = kept;
    undo.push(
        () -> {
          rows.set(kept, one);
          mergedInto[dropped] = dropped;
        });
    for (Map.Entry<Integer, Bdd> mine : one.successors().entrySet()) {
      for (Map.Entry<Integer, Bdd> theirs : other.successors().entrySet()) {
        if (mine.getValue().intersects(theirs.getValue())
            && !unite(mine.getKey(), theirs.getKey())) {
          return false;
        }
      }
    }
    return true;
  }

  private int find(int state) {
    return mergedInto[state] == state ? state : find(mergedInto[state]);
  }

  private List<MealyState> renumbered() {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    number(0, numbers);
    List<MealyState> result = new ArrayList<>();
    for (int state : numbers.keySet()) {
      MealyState row = rows.get(state);
      Map<Integer, Bdd> successors = new TreeMap<>();
      row.successors()
          .forEach(
              (successor, inputs) ->
                  successors.merge(numbers.get(find(successor)), inputs, Bdd::or));
      result.add(new MealyState(row.care(), row.outputs(), successors));
    }
    return result;
  }

  private void number(int state, Map<Integer, Integer> numbers) {
    if (numbers.putIfAbsent(state, numbers.size()) == null) {
      rows.get(state).successors().keySet().forEach(successor -> number(find(successor), numbers));
    }
  }
}
