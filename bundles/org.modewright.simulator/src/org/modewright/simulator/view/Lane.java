package org.modewright.simulator.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.modewright.controller.simulation.Pending;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.trace.Values;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * A row of the timing diagram.
 *
 * @param value the text at a step; {@code 0} or {@code 1} unless the shape is a plot, or a band,
 *     which has a gap where it is empty
 * @param unfolds whether it is a bus, whose bits can be shown
 */
record Lane(String name, Role role, Shape shape, IntFunction<String> value, boolean unfolds) {
  Lane(String name, Role role, Shape shape, IntFunction<String> value) {
    this(name, role, shape, value, false);
  }

  enum Role {
    MODE,
    INPUT,
    OUTPUT,
    /** The loop, or something that is pending. */
    NOTE
  }

  enum Shape {
    BAND,
    /** A number, drawn higher the greater it is. */
    PLOT,
    WIRE,
    /** A wire that is one bit of the band above it. */
    BIT
  }

  /**
   * The loop, the mode, the inputs and outputs, and what is pending; an unfolded bus is followed by
   * its bits.
   */
  static List<Lane> of(Trace trace, Set<String> unfolded) {
    Specification specification = trace.specification();
    List<Step> steps = trace.steps();
    List<Lane> lanes = new ArrayList<>();
    trace
        .loopStart()
        .ifPresent(
            start ->
                lanes.add(
                    new Lane(
                        "endless loop",
                        Role.NOTE,
                        Shape.BAND,
                        step -> step < start ? "" : "repeated")));
    if (!specification.modes().isEmpty()) {
      lanes.add(
          new Lane(
              "active mode", Role.MODE, Shape.BAND, step -> steps.get(step).mode().orElse("none")));
    }
    specification.inputs().forEach(signal -> add(lanes, steps, signal, Role.INPUT, unfolded));
    specification.outputs().forEach(signal -> add(lanes, steps, signal, Role.OUTPUT, unfolded));
    steps.stream()
        .flatMap(step -> step.pending().stream())
        .sorted(Comparator.comparingInt(each -> each.requirement().line()))
        .map(Lane::nameOf)
        .distinct()
        .forEach(
            name ->
                lanes.add(
                    new Lane(
                        name,
                        Role.NOTE,
                        Shape.BAND,
                        step ->
                            steps.get(step).pending().stream()
                                    .map(Lane::nameOf)
                                    .anyMatch(name::equals)
                                ? "pending"
                                : "")));
    return lanes;
  }

  private static String nameOf(Pending pending) {
    return pending.requirement().id().orElse(English.line(pending.requirement()))
        + ": "
        + pending.event();
  }

  private static void add(
      List<Lane> lanes, List<Step> steps, Signal signal, Role role, Set<String> unfolded) {
    Shape shape =
        signal instanceof Signal.Bit
            ? Shape.WIRE
            : signal.asNumber().isPresent() ? Shape.PLOT : Shape.BAND;
    boolean bus =
        signal instanceof Signal.Bus
            || (signal instanceof Signal.Enumerated enumerated && !enumerated.isListed());
    lanes.add(
        new Lane(signal.name(), role, shape, step -> Values.show(signal, steps.get(step)), bus));
    if (bus && unfolded.contains(signal.name())) {
      signal
          .atoms()
          .forEach(
              bit ->
                  lanes.add(
                      new Lane(
                          bit.name(),
                          role,
                          Shape.BIT,
                          step -> steps.get(step).on().contains(bit) ? "1" : "0")));
    }
  }
}
