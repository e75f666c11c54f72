package org.modewright.core.diagnosis;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.modewright.core.logic.Atom;

/**
 * The signals that are on at each step of a play that the system loses.
 *
 * @param opened the step at which the environment starts to force the conflict
 * @param loopStart the step that follows the last one, if the play has no end
 */
record Play(List<Set<Atom>> steps, int opened, OptionalInt loopStart) {
  Play {
    steps = List.copyOf(steps);
  }

  /**
   * For a Moore specification, whose game sees each input a step late: the play with the inputs at
   * their own steps. One that ends loses its last step, which only holds inputs.
   */
  Play withEarlierInputs(Set<Atom> inputs) {
    List<Set<Atom>> shifted = new ArrayList<>();
    for (int step = 0; step < steps.size() - (loopStart.isPresent() ? 0 : 1); step++) {
      Set<Atom> next = steps.get(step + 1 < steps.size() ? step + 1 : loopStart.getAsInt());
      shifted.add(
          Set.copyOf(
              Sets.union(
                  Sets.difference(steps.get(step), inputs), Sets.intersection(next, inputs))));
    }
    return new Play(shifted, opened, loopStart);
  }

  /** The same endless run, with its shortest loop and the shortest way there. */
  Play shortest() {
    if (loopStart.isEmpty()) {
      return this;
    }
    int start = loopStart.getAsInt();
    List<Set<Atom>> loop = steps.subList(start, steps.size());
    int period = 1;
    while (loop.size() % period != 0
        || !loop.subList(period, loop.size()).equals(loop.subList(0, loop.size() - period))) {
      period++;
    }
    while (start > 0 && steps.get(start - 1).equals(steps.get(start - 1 + period))) {
      start--;
    }
    return new Play(
        steps.subList(0, start + period), Math.min(opened, start), OptionalInt.of(start));
  }
}
