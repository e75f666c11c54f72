package org.modewright.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Locale;
import org.modewright.controller.simulation.Valuation;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.projection.Projection;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;

/** Writes the keys of a synthesis. Other programs read them: add to them, and change none. */
public final class ReportJson {
  private ReportJson() {}

  public static void write(Report report, Specification specification, JsonObject json) {
    if (report.verdict() == Verdict.ERROR) {
      return;
    }
    json.addProperty("method", lowerCase(report.method()));
    json.addProperty("solver", report.solver());
    json.addProperty("verified", report.verified());
    json.addProperty("explanation", report.explanation());
    JsonArray modes = new JsonArray();
    for (ModeReport mode : report.modes()) {
      modes.add(mode(mode));
    }
    json.add("modes", modes);
    JsonArray conflicts = new JsonArray();
    for (Conflict conflict : report.conflicts()) {
      conflicts.add(conflict(conflict, specification));
    }
    json.add("conflicts", conflicts);
  }

  /** Where the time went, and how large things are. */
  public static JsonObject statistics(
      Report report, Specification specification, Duration reading) {
    JsonObject seconds = new JsonObject();
    seconds.addProperty("read", seconds(reading));
    report.times().forEach((phase, time) -> seconds.addProperty(lowerCase(phase), seconds(time)));
    JsonObject json = new JsonObject();
    json.add("seconds", seconds);
    json.addProperty("length", specification.length());
    JsonArray lengths = new JsonArray();
    for (Projection projection : report.projections()) {
      lengths.add(projection.specification().length());
    }
    json.add("projectionLengths", lengths);
    report.controller().ifPresent(circuit -> json.addProperty("controllerSize", circuit.size()));
    return json;
  }

  private static JsonObject mode(ModeReport mode) {
    JsonObject json = new JsonObject();
    json.addProperty("name", mode.mode().name());
    json.addProperty("verdict", mode.verdict().name());
    json.addProperty("used", mode.used());
    json.addProperty("explanation", mode.explanation());
    mode.entry().ifPresent(entry -> json.addProperty("entry", entry));
    return json;
  }

  private static JsonObject conflict(Conflict conflict, Specification specification) {
    JsonObject json = new JsonObject();
    json.addProperty("mode", conflict.mode().map(Mode::name).orElse(null));
    JsonArray lines = new JsonArray();
    conflict.lines().forEach(lines::add);
    json.add("lines", lines);
    JsonArray ids = new JsonArray();
    conflict.ids().forEach(ids::add);
    json.add("ids", ids);
    json.addProperty("message", conflict.sentence());
    json.addProperty("minimal", conflict.minimal());
    json.addProperty("fromStart", conflict.run().fromStart());
    ValuesJson values = new ValuesJson(specification);
    JsonArray trace = new JsonArray();
    for (Run.Step step : conflict.run().steps()) {
      trace.add(values.of(Valuation.of(step.on())));
    }
    json.add("trace", trace);
    conflict.run().loopStart().ifPresent(step -> json.addProperty("loopStart", step));
    return json;
  }

  private static double seconds(Duration time) {
    return time.toMillis() / 1000.0;
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
