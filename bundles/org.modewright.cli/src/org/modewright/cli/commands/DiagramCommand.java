package org.modewright.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.SolverOptions;
import org.modewright.cli.options.Usage;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Progress;
import org.modewright.cli.output.Terminal;
import org.modewright.core.graph.ModeGraphs;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.Cause;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.Verdict;
import org.modewright.machine.picture.Illustrator;
import org.modewright.machine.picture.Svg;

/** {@code modewright diagram}. */
public final class DiagramCommand extends FileCommand {
  private static final Option OUT =
      new Option("--out", "DIR", "Write NAME.svg there, and not in the current folder");
  private static final Option ALLOWED =
      Option.flag("--allowed", "Also draw the transitions that are merely allowed");
  private static final Option SYNTH =
      Option.flag("--synth", "Synthesize first, and show each mode's verdict");

  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Draw the modes and their transitions as SVG",
        SolverOptions.after(OUT, ALLOWED, SYNTH, Option.PARAMETER, Option.JSON));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    return new Drawing(arguments, terminal);
  }

  private static final class Drawing implements Work {
    private final Arguments arguments;
    private final Terminal terminal;
    private final OutputFolder folder;
    private final SolverOptions options;

    Drawing(Arguments arguments, Terminal terminal) {
      this.arguments = arguments;
      this.terminal = terminal;
      folder = outputFolder(arguments.value(OUT).orElse(""), arguments);
      options = new SolverOptions(arguments, terminal.environment());
    }

    /** With {@code --synth} the limit is on the synthesis, so that there is still a picture. */
    @Override
    public Cancellation begin() {
      return arguments.has(SYNTH) ? Cancellation.create() : options.startClock();
    }

    @Override
    public void on(Input input, FileResult result, Cancellation cancellation) {
      String file = input.name() + ".svg";
      if (input.checkModes(result, cancellation)) {
        ModeMachine machine = machine(input, cancellation);
        if (machine.getModes().isEmpty()) {
          result.warning("no-modes", "The file has no modes, so it has no diagram.");
        } else {
          if (arguments.has(SYNTH)) {
            Report report =
                input.synthesize(options, options.startClock(), new Progress(terminal, false));
            result.setVerdict(report.verdict());
            machine = ModeMachines.withReport(machine, report);
          }
          String svg = Svg.of(Illustrator.draw(machine, arguments.has(ALLOWED), cancellation));
          if (folder.write(file, svg, result)) {
            result.text().append(folder.resolve(file)).append('\n');
          }
        }
        describe(machine, result.fields());
      }
      if (result.text().isEmpty()) {
        folder.warnIfLeftOver(folder.resolve(file), result);
      }
    }
  }

  private static ModeMachine machine(Input input, Cancellation cancellation) {
    Specification specification = input.specification();
    return ModeMachines.of(
        specification, ModeGraphs.of(specification, cancellation), "", input.source().text());
  }

  /** Other programs read these keys: add to them, and change none. */
  private static void describe(ModeMachine machine, JsonObject json) {
    JsonArray modes = new JsonArray();
    machine.getModes().forEach(mode -> modes.add(json(mode)));
    json.add("modes", modes);
    JsonArray transitions = new JsonArray();
    machine.getTransitions().forEach(transition -> transitions.add(json(transition)));
    json.add("transitions", transitions);
  }

  private static JsonObject json(Mode mode) {
    JsonObject json = new JsonObject();
    json.addProperty("name", mode.getName());
    json.addProperty("predicate", mode.getPredicate());
    json.addProperty("initial", mode.isInitial());
    json.addProperty("reachable", mode.isReachable());
    if (mode.getVerdict() != Verdict.NOT_SYNTHESIZED) {
      json.addProperty("verdict", mode.getVerdict().getName());
    }
    return json;
  }

  private static JsonObject json(Transition transition) {
    JsonObject json = new JsonObject();
    json.addProperty("from", transition.getSource().getName());
    json.addProperty("to", transition.getTarget().getName());
    json.addProperty("kind", transition.getKind().getName().toLowerCase(Locale.ROOT));
    json.addProperty("guard", transition.getGuard());
    JsonArray lines = new JsonArray();
    transition.getCauses().stream().map(Cause::getLine).distinct().forEach(lines::add);
    json.add("lines", lines);
    if (ModeMachines.isConflict(transition)) {
      json.addProperty("conflict", true);
    }
    return json;
  }
}
