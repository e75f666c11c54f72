package org.modewright.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.SolverOptions;
import org.modewright.cli.options.Usage;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Progress;
import org.modewright.cli.output.Terminal;
import org.modewright.cli.output.TraceReport;
import org.modewright.controller.export.AtomicFile;
import org.modewright.controller.simulation.Simulation;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.simulation.Valuation;
import org.modewright.controller.trace.CsvReader;
import org.modewright.controller.trace.CsvWriter;
import org.modewright.controller.trace.TraceException;
import org.modewright.controller.trace.VcdWriter;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;

/** {@code modewright simulate}. */
public final class SimulateCommand extends FileCommand {
  private static final int DEFAULT_STEPS = 20;
  private static final Option RANDOM =
      new Option(
          "--random",
          "N",
          "Go on for N random steps; without a trace, " + DEFAULT_STEPS + " by default");
  private static final Option SEED =
      new Option("--seed", "N", "Choose another random run; 1 by default");
  private static final Option CONFLICT =
      new Option("--conflict", "N", "Of an unrealizable file, replay this conflict; 1 by default");
  private static final Option OUT = new Option("--out", "DIR", "Write the run there, as NAME.csv");
  private static final Option FORMAT =
      new Option(
          "--format", "LIST", "Out of csv and vcd; without --out, print one in place of the table");

  @Override
  public Usage usage() {
    return new Usage(
        "SPEC [TRACE]",
        "Run the controller on the inputs in a CSV file, or on random ones",
        SolverOptions.after(RANDOM, SEED, CONFLICT, OUT, FORMAT, Option.PARAMETER, Option.JSON));
  }

  @Override
  List<String> files(Arguments arguments) {
    return arguments.operands().subList(0, 1);
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    if (arguments.operands().size() > 2) {
      throw new UsageException("Name one specification, and at most one trace.");
    }
    return new Call(arguments, terminal);
  }

  @Override
  void print(FileResult result, Arguments arguments, Terminal terminal) {
    terminal.out().print(result.text());
    terminal.out().flush();
    terminal.err().print(result.problemLines());
  }

  private static final class Call implements Work {
    private final Arguments arguments;
    private final Terminal terminal;
    private final SolverOptions options;
    private final Optional<Path> traceFile;
    private final int randomSteps;
    private final long seed;
    private final int conflict;
    private final List<String> formats;
    private final Optional<OutputFolder> folder;

    Call(Arguments arguments, Terminal terminal) {
      this.arguments = arguments;
      this.terminal = terminal;
      options = new SolverOptions(arguments, terminal.environment());
      traceFile = arguments.operands().stream().skip(1).findFirst().map(Arguments::path);
      randomSteps = count(RANDOM, traceFile.isPresent() ? 0 : DEFAULT_STEPS);
      seed = seed(arguments.value(SEED).orElse("1"));
      conflict = count(CONFLICT, 1);
      formats = arguments.list(FORMAT).stream().distinct().toList();
      folder = arguments.value(OUT).map(out -> outputFolder(out, arguments));
      if (!List.of("csv", "vcd").containsAll(formats)) {
        throw new UsageException("--format takes a list out of csv and vcd.");
      }
      if (folder.isEmpty() && formats.size() + (arguments.has(Option.JSON) ? 1 : 0) > 1) {
        throw new UsageException(
            "Only one of JSON, CSV and VCD can be printed. Name a folder with --out.");
      }
    }

    @Override
    public Cancellation begin() {
      return options.startClock();
    }

    /** The result is about the trace if that cannot be read, and else about the specification. */
    @Override
    public void on(Input input, FileResult result, Cancellation cancellation) {
      Problem fault;
      try {
        List<Valuation> inputs =
            traceFile.isPresent()
                ? CsvReader.values(input.specification(), traceFile.get())
                : List.of();
        simulate(input, inputs, result, cancellation)
            .ifPresent(trace -> put(input.name(), trace, result));
        return;
      } catch (TraceException e) {
        fault =
            Problem.error("bad-trace", e.getMessage(), new SourceSpan(0, 0, e.line(), e.column()));
      } catch (IOException e) {
        fault = Input.unreadable(AtomicFile.reason(e));
      }
      result.blame(arguments.operands().get(1), fault);
    }

    private Optional<Trace> simulate(
        Input input, List<Valuation> inputs, FileResult result, Cancellation cancellation) {
      Specification specification = input.specification();
      Report report = input.synthesize(options, cancellation, new Progress(terminal, false));
      result.setVerdict(report.verdict());
      result.add(report.problems());
      if (report.controller().isEmpty()) {
        return replay(specification, report, result);
      }
      result.fields().addProperty("verified", report.verified());
      Trace trace =
          Simulation.start(specification, report.controller().get())
              .play(inputs, cancellation)
              .wander(randomSteps, new SplittableRandom(seed), cancellation)
              .trace();
      if (trace.steps().size() - inputs.size() < randomSteps) {
        result.warning(
            "dead-end", "No inputs keep the assumptions at step " + trace.steps().size() + ".");
      }
      TraceReport.warnOfBreaches(trace.steps(), result);
      return Optional.of(trace);
    }

    private Optional<Trace> replay(Specification specification, Report report, FileResult result) {
      List<Conflict> conflicts = report.conflicts();
      if (conflicts.isEmpty()) {
        if (report.verdict() != Verdict.ERROR) {
          result.warning("no-controller", "There is no controller to run. " + report.explanation());
        }
        return Optional.empty();
      }
      if (conflict > conflicts.size()) {
        result.error(
            "no-such-conflict",
            "--conflict takes a number up to " + conflicts.size() + " for this file.");
        return Optional.empty();
      }
      Conflict chosen = conflicts.get(conflict - 1);
      String message =
          "There is no controller, so the run shown is that of conflict %d of %d. %s"
              .formatted(conflict, conflicts.size(), chosen.sentence());
      SourceSpan span = chosen.spans().stream().findFirst().orElse(SourceSpan.START);
      result.add(List.of(Problem.warning("conflict", message, span)));
      return Optional.of(Trace.of(specification, chosen.run()));
    }

    private void put(String name, Trace trace, FileResult result) {
      if (arguments.has(Option.JSON)) {
        result.fields().add("steps", TraceReport.json(trace));
        trace.loopStart().ifPresent(step -> result.fields().addProperty("loopStart", step));
      } else if (folder.isEmpty() && !formats.isEmpty()) {
        result.text().append(text(formats.get(0), name, trace));
      } else {
        result.text().append(TraceReport.text(trace));
      }
      for (String format : formats.isEmpty() ? List.of("csv") : formats) {
        folder.ifPresent(out -> out.write(name + "." + format, text(format, name, trace), result));
      }
    }

    private static String text(String format, String name, Trace trace) {
      return format.equals("csv") ? CsvWriter.write(trace) : VcdWriter.write(name, trace);
    }

    private static long seed(String text) {
      if (!text.matches("-?[0-9]{1,18}")) {
        throw new UsageException("--seed takes a whole number, not '" + text + "'.");
      }
      return Long.parseLong(text);
    }

    private int count(Option option, int otherwise) {
      return arguments
          .value(option)
          .map(text -> Arguments.count(option.name(), text))
          .orElse(otherwise);
    }
  }
}
