package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** A run as text: a row for each step, and a column for the mode, if any, and for each signal. */
public record RunTable(List<String> header, List<List<String>> rows) {

  /** Fewer steps that are alike are easier to follow one by one. */
  private static final int SHORTEST_STRETCH = 4;

  public RunTable {
    header = List.copyOf(header);
    rows = rows.stream().<List<String>>map(List::copyOf).toList();
  }

  /** Bits are 1 or 0, an enum shows its value, and a bus the set of its bits that are on. */
  public static RunTable of(Specification specification, Run run) {
    boolean modes = !specification.modes().isEmpty();
    List<String> header = new ArrayList<>(modes ? List.of("step", "mode") : List.of("step"));
    specification.signals().forEach(signal -> header.add(signal.name()));
    List<List<String>> rows = new ArrayList<>();
    for (Run.Step step : run.steps()) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(rows.size())));
      if (modes) {
        row.add(step.mode().orElse("-"));
      }
      specification.signals().forEach(signal -> row.add(value(signal, step.on())));
      rows.add(row);
    }
    return new RunTable(header, rows);
  }

  /**
   * The table with one row, numbered like "3-299", for each long stretch of steps that are alike.
   */
  public RunTable condensed() {
    List<List<String>> fewer = new ArrayList<>();
    for (int first = 0, end; first < rows.size(); first = end) {
      List<String> values = rows.get(first).subList(1, header.size());
      end = first + 1;
      // The last step is where the demands meet, so it keeps a row of its own.
      while (end < rows.size() - 1 && rows.get(end).subList(1, header.size()).equals(values)) {
        end++;
      }
      if (end - first < SHORTEST_STRETCH) {
        fewer.addAll(rows.subList(first, end));
      } else {
        fewer.add(Stream.concat(Stream.of(first + "-" + (end - 1)), values.stream()).toList());
      }
    }
    return new RunTable(header, fewer);
  }

  private static String value(Signal signal, Set<Atom> on) {
    if (signal instanceof Signal.Bit) {
      return on.containsAll(signal.atoms()) ? "1" : "0";
    }
    return signal.valueName(on).orElseGet(() -> signal.bitsOn(on));
  }
}
