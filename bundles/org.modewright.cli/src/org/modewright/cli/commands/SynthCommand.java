package org.modewright.cli.commands;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.SolverOptions;
import org.modewright.cli.options.Usage;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Progress;
import org.modewright.cli.output.ReportJson;
import org.modewright.cli.output.ReportText;
import org.modewright.cli.output.Terminal;
import org.modewright.controller.export.Controller;
import org.modewright.controller.export.ExportException;
import org.modewright.controller.export.Format;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.text.ImportMarks;

/** {@code modewright synth}. */
public final class SynthCommand extends FileCommand {
  private static final Option OUT =
      new Option("--out", "DIR", "Write the controller there, as NAME.aag");
  private static final Option FORMAT =
      new Option("--format", "LIST", "Out of aag (the default), hoa, c and v, with commas");

  private static final Option VERBOSE =
      Option.flag("--verbose", "Log each call of the solver on standard error");

  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Decide whether each file is realizable, and make its controller",
        SolverOptions.after(OUT, FORMAT, Option.PARAMETER, Option.JSON, Option.STATS, VERBOSE));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    return new Synthesis(arguments, terminal);
  }

  @Override
  void print(FileResult result, Arguments arguments, Terminal terminal) {
    printVerdictFirst(result, arguments, terminal);
  }

  /** The verdict has the line to itself unless there are several files. */
  static void printVerdictFirst(FileResult result, Arguments arguments, Terminal terminal) {
    String file = arguments.operands().size() > 1 ? " " + result.file() : "";
    terminal.out().print(result.verdict().orElseThrow() + file + "\n" + result.text());
    terminal.out().flush();
    terminal.err().print(result.problemLines());
  }

  private static final class Synthesis implements Work {
    private final Arguments arguments;
    private final Terminal terminal;
    private final SolverOptions options;
    private final Set<Format> formats = EnumSet.noneOf(Format.class);
    private final Optional<OutputFolder> folder;
    private long start;

    Synthesis(Arguments arguments, Terminal terminal) {
      this.arguments = arguments;
      this.terminal = terminal;
      options = new SolverOptions(arguments, terminal.environment());
      folder = arguments.value(OUT).map(out -> outputFolder(out, arguments));
      for (String name : arguments.list(FORMAT)) {
        formats.add(
            Format.withExtension(name)
                .orElseThrow(
                    () ->
                        new UsageException(
                            "--format takes a list out of aag, hoa, c and v, not '"
                                + name
                                + "'.")));
      }
      if (formats.isEmpty()) {
        formats.add(Format.AIGER);
      }
    }

    @Override
    public Cancellation begin() {
      start = System.nanoTime();
      return options.startClock();
    }

    @Override
    public void on(Input input, FileResult result, Cancellation cancellation) {
      Duration reading = Duration.ofNanos(System.nanoTime() - start);
      Specification specification = input.specification();
      Future<List<Problem>> warnings = DeepStack.start(() -> input.lint(cancellation));
      Report report =
          input.synthesize(options, cancellation, new Progress(terminal, arguments.has(VERBOSE)));
      result.setVerdict(report.verdict());
      result.add(report.problems());
      if (report.verdict() != Verdict.ERROR) {
        result.add(DeepStack.await(warnings));
      }
      if (arguments.has(Option.JSON)) {
        ReportJson.write(report, specification, result.fields());
      } else {
        ReportText.write(report, specification, input.source(), result);
        ImportMarks.omissions(result.problems())
            .ifPresent(
                omitted ->
                    result
                        .text()
                        .append(
                            "This verdict is for a file with " + omitted + " by its import.\n"));
      }
      if (arguments.has(Option.STATS)) {
        result.fields().add("stats", ReportJson.statistics(report, specification, reading));
      }
      if (folder.isPresent()) {
        export(input, report, result, cancellation);
      }
    }

    private void export(Input input, Report report, FileResult result, Cancellation cancellation) {
      Optional<Controller> controller =
          report
              .controller()
              .map(
                  circuit ->
                      new Controller(
                          input.name(), input.specification(), circuit, report.legend()));
      for (Format format : formats) {
        String file = input.name() + "." + format.extension();
        if (controller.isEmpty()) {
          folder.get().warnIfLeftOver(folder.get().resolve(file), result);
          continue;
        }
        try {
          folder.get().write(file, format.text(controller.get(), cancellation), result);
        } catch (ExportException e) {
          result.error("cannot-write", e.getMessage());
        } catch (StoppedException e) {
          result.error("cannot-write", "Did not write " + file + ", since " + e.getMessage() + ".");
        }
      }
    }
  }
}
