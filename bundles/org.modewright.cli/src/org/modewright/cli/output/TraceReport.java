package org.modewright.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.trace.TraceTable;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;

/** What is reported of a simulated run. */
public final class TraceReport {
  private TraceReport() {}

  /** Warns once of each assumption that the steps break. */
  public static void warnOfBreaches(List<Step> steps, FileResult result) {
    Map<SourceSpan, List<Integer>> breaches = new LinkedHashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      for (Requirement assumption : steps.get(i).broken()) {
        breaches.computeIfAbsent(assumption.span(), unused -> new ArrayList<>()).add(i);
      }
    }
    breaches.forEach(
        (span, when) -> {
          String more =
              when.size() > 1 ? ", and so do later ones (" + when.size() + " in all)" : "";
          String message = "Step " + when.get(0) + " breaks this assumption" + more + ".";
          result.add(List.of(Problem.warning("assumption-broken", message, span)));
        });
  }

  /** The run as a table, with the pending eventualities if there are any, and its loop. */
  public static String text(Trace trace) {
    List<List<String>> rows = new ArrayList<>(TraceTable.of(trace));
    if (trace.steps().stream().anyMatch(step -> !step.pending().isEmpty())) {
      for (int i = 0; i < rows.size(); i++) {
        String cell =
            i == 0
                ? "pending"
                : trace.steps().get(i - 1).pending().stream()
                    .map(each -> each.event() + " (" + English.line(each.requirement()) + ")")
                    .collect(Collectors.joining(", "));
        rows.set(i, Stream.concat(rows.get(i).stream(), Stream.of(cell)).toList());
      }
    }
    return Table.of("", rows) + trace.loopNote().map(note -> note + "\n").orElse("");
  }

  /** Other programs read these keys: add to them, and change none. */
  public static JsonArray json(Trace trace) {
    ValuesJson values = new ValuesJson(trace.specification());
    JsonArray steps = new JsonArray();
    for (Step step : trace.steps()) {

      JsonArray broken = new JsonArray();
      step.brokenLines().forEach(broken::add);
      JsonObject entry = new JsonObject();
      step.mode().ifPresent(mode -> entry.addProperty("mode", mode));
      entry.add("signals", values.of(step.values()));
      entry.add("broken", broken);
      JsonArray ids = new JsonArray();
      step.broken().stream().flatMap(each -> each.id().stream()).distinct().forEach(ids::add);
      if (!ids.isEmpty()) {
        entry.add("brokenIds", ids);
      }
      JsonArray pending = new JsonArray();
      step.pending().stream()
          .map(each -> each.requirement().line())
          .distinct()
          .forEach(pending::add);
      entry.add("pending", pending);
      steps.add(entry);
    }
    return steps;
  }
}
