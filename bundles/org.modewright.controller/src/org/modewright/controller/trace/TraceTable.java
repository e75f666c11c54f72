package org.modewright.controller.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Trace;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Signal;

/** A trace as a row of headings, and then a row for each step. */
public final class TraceTable {
  private TraceTable() {}

  /** The rows, with values as people read them. */
  public static List<List<String>> of(Trace trace) {
    return of(trace, Values::show);
  }

  static List<List<String>> of(Trace trace, BiFunction<Signal, Step, String> value) {
    List<Signal> signals = trace.specification().signals();
    boolean hasModes = !trace.specification().modes().isEmpty();
    // A heading with a space in it is no signal's name.
    boolean taken = signals.stream().anyMatch(signal -> signal.name().equalsIgnoreCase("step"));
    List<String> headings = new ArrayList<>(List.of(taken ? "step number" : "step"));
    signals.forEach(signal -> headings.add(signal.name()));
    if (hasModes) {
      headings.add("active mode");
    }
    headings.add("broken assumptions");
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (Step step : trace.steps()) {
      List<String> cells = new ArrayList<>(List.of(Integer.toString(rows.size() - 1)));
      signals.forEach(signal -> cells.add(value.apply(signal, step)));
      if (hasModes) {
        cells.add(step.mode().orElse(""));
      }
      cells.add(
          step.brokenLines().stream()
              .map(line -> English.lines(List.of(line), step.broken()))
              .collect(Collectors.joining(" ")));
      rows.add(cells);
    }
    return rows;
  }
}
