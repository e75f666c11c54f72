package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.phrase.English;

/** Words the environment's moves: "a is on at step 0, and b is off from step 1 to step 4". */
final class MoveWording {
  /** Of more stretches than these, the last ones are told: they are nearest to the clash. */
  private static final int MOST = 6;

  /** Consecutive steps. One that covers a whole loop has no end. */
  private record Stretch(int from, int to) {}

  private final ConditionWording inputs;
  private final List<Set<Atom>> steps;
  private final OptionalInt loopStart;

  MoveWording(ConditionWording inputs, List<Set<Atom>> steps, OptionalInt loopStart) {
    this.inputs = inputs;
    this.steps = steps;
    this.loopStart = loopStart;
  }

  /** Empty if there are no moves. */
  Optional<String> of(List<Move> moves) {
    Map<Integer, List<Formula>> bySteps = new TreeMap<>();
    moves.forEach(
        move ->
            bySteps
                .computeIfAbsent(move.step(), unused -> new ArrayList<>())
                .add(move.condition()));
    Map<String, BitSet> byClause = new LinkedHashMap<>();
    bySteps.forEach(
        (step, conditions) ->
            inputs
                .reasons(conditions, steps.get(step))
                .forEach(
                    clause -> byClause.computeIfAbsent(clause, unused -> new BitSet()).set(step)));
    Map<Stretch, List<String>> stretches =
        new TreeMap<>(Comparator.comparingInt(Stretch::from).thenComparingInt(Stretch::to));
    byClause.forEach(
        (clause, when) -> {
          for (int from = when.nextSetBit(0);
              from >= 0;
              from = when.nextSetBit(when.nextClearBit(from))) {
            stretches
                .computeIfAbsent(
                    new Stretch(from, when.nextClearBit(from) - 1), unused -> new ArrayList<>())
                .add(clause);
          }
        });
    List<String> told = new ArrayList<>();
    List<Stretch> alike = new ArrayList<>();
    List<Stretch> order = List.copyOf(stretches.keySet());
    for (int i = 0; i < order.size(); i++) {
      List<String> clauses = stretches.get(order.get(i));
      alike.add(order.get(i));
      if (i + 1 == order.size() || !clauses.equals(stretches.get(order.get(i + 1)))) {
        told.add(
            ConditionWording.joined(clauses)
                + " "
                + English.list(alike.stream().map(this::when).toList(), MOST));
        alike.clear();
      }
    }
    if (told.size() < 2) {
      return told.stream().findFirst();
    }
    int last = told.size() - 1;
    return Optional.of(
        (told.size() > MOST ? ", after the earlier moves in the run, " : "")
            + String.join(", ", told.subList(Math.max(0, told.size() - MOST), last))
            + ", and "
            + told.get(last));
  }

  private String when(Stretch stretch) {
    if (stretch.to() == steps.size() - 1 && stretch.from() <= loopStart.orElse(-1)) {
      return stretch.from() == 0 ? "for ever" : "for ever from step " + stretch.from();
    }

    return switch (stretch.to() - stretch.from()) {
      case 0 -> "at step " + stretch.from();
      case 1 -> "at steps " + stretch.from() + " and " + stretch.to();
      default -> "from step " + stretch.from() + " to step " + stretch.to();
    };
  }
}
