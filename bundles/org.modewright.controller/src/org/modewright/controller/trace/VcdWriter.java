package org.modewright.controller.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.modewright.controller.export.Identifiers;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Trace;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Unbounded;

/** Writes a trace as a value change dump, a step to a time unit, with the Verilog's names. */
public final class VcdWriter {
  private final StringBuilder text = new StringBuilder();

  /** For each variable, the line that sets it to its value at a step. */
  private final List<Function<Step, String>> variables = new ArrayList<>();

  private VcdWriter() {}

  /** The dump, with everything in a scope named after the specification's file. */
  public static String write(String name, Trace trace) {
    VcdWriter writer = new VcdWriter();
    writer.declare(name, trace);
    writer.dump(trace.steps());
    return writer.text.toString();
  }

  private void declare(String name, Trace trace) {
    text.append("$version Modewright $end\n$timescale 1 s $end\n");
    scope(
        Identifiers.VERILOG.ofFile(name),
        () -> {
          scope("inputs", () -> trace.specification().inputs().forEach(this::signal));
          scope("outputs", () -> trace.specification().outputs().forEach(this::signal));
          if (!trace.specification().modes().isEmpty()) {
            scope("modes", () -> trace.specification().modes().forEach(this::mode));
          }
          flag("assumption_broken", step -> !step.broken().isEmpty());
        });
    text.append("$enddefinitions $end\n");
  }

  private void scope(String name, Runnable contents) {
    text.append("$scope module ").append(name).append(" $end\n");
    contents.run();
    text.append("$upscope $end\n");
  }

  private void signal(Signal signal) {
    String name =
        Identifiers.VERILOG.of(
            signal instanceof Signal.Bit ? signal.name() : Atom.named(signal.name()).flatName());
    int width = signal.atoms().size();
    if (signal instanceof Signal.Bit) {
      flag(name, step -> step.on().containsAll(signal.atoms()));
    } else if (signal instanceof Unbounded number && !number.whole()) {
      variable("real 64", name, step -> "r" + step.values().value(number) + " ");
    } else if (signal instanceof Numeric number) {
      variable(
          "integer 64",
          name,
          step -> "b" + Long.toBinaryString(saturated(step.values().value(number))) + " ");
    } else if (width > 0) {
      variable(
          "wire " + width,
          name + " [" + (width - 1) + ":0]",
          step -> "b" + Values.code(signal, step.on()).toString(2) + " ");
    }
  }

  private void mode(Mode mode) {
    flag(Identifiers.part(mode.name()), step -> step.mode().equals(Optional.of(mode.name())));
  }

  private void flag(String name, Predicate<Step> isOn) {
    variable("wire 1", name, step -> isOn.test(step) ? "1" : "0");
  }

  private static long saturated(BigDecimal value) {
    return value
        .max(BigDecimal.valueOf(Long.MIN_VALUE))
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  private void variable(String type, String reference, Function<Step, String> value) {
    String code = Integer.toString(variables.size(), Character.MAX_RADIX);
    text.append("$var " + type + " v" + code + " " + reference + " $end\n");
    variables.add(step -> value.apply(step) + "v" + code + "\n");
  }

  private void dump(List<Step> steps) {
    String[] last = new String[variables.size()];
    for (int time = 0; time < steps.size(); time++) {
      text.append("#" + time + "\n").append(time == 0 ? "$dumpvars\n" : "");
      for (int i = 0; i < last.length; i++) {
        String change = variables.get(i).apply(steps.get(time));
        text.append(change.equals(last[i]) ? "" : change);
        last[i] = change;
      }
      text.append(time == 0 ? "$end\n" : "");
    }
    text.append("#" + steps.size() + "\n");
  }
}
