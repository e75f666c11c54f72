package org.modewright.report;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** The inputs and outputs, with the values that each can take. */
final class SignalTable {
  private SignalTable() {}

  static Html of(Specification specification) {
    List<Html> rows = new ArrayList<>();
    specification.inputs().forEach(signal -> rows.add(row(signal, "input")));
    specification.outputs().forEach(signal -> rows.add(row(signal, "output")));
    return rows.isEmpty()
        ? Html.paragraph("None.")
        : Html.table("", List.of("Signal", "Direction", "Values", "Line"), rows);
  }

  private static Html row(Signal signal, String direction) {
    return Html.row(Html.code(signal.name()), direction, values(signal), signal.span().line());
  }

  private static Html values(Signal signal) {
    if (signal instanceof Signal.Enumerated enumerated) {
      return Html.joined(
          enumerated.values().stream().map(value -> Html.code(value.name())).toList(), ", ");
    }
    if (signal instanceof Numeric number) {
      return Html.code(number.type());
    }
    return Html.of(
        signal instanceof Signal.Bit ? "on or off" : "a bus of width " + signal.atoms().size());
  }
}
