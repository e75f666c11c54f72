package org.modewright.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.SolverOptions;
import org.modewright.cli.options.Usage;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Progress;
import org.modewright.cli.output.ReportJson;
import org.modewright.cli.output.Terminal;
import org.modewright.core.spec.Problem;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.report.ReportPage;
import org.modewright.report.Subject;

/** {@code modewright report}. */
public final class ReportCommand extends FileCommand {
  private static final Option OUT =
      new Option("--out", "DIR", "Write NAME.html there, and not in the current folder");

  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Synthesize, and write the result as one HTML page for a review",
        SolverOptions.after(OUT, Option.PARAMETER, Option.JSON));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    OutputFolder folder = outputFolder(arguments.value(OUT).orElse(""), arguments);
    SolverOptions options = new SolverOptions(arguments, terminal.environment());
    // The synthesis and the page get the time limit one after the other, so that a synthesis that
    // runs out of time still has a report.
    return (input, result, cancellation) -> {
      Report report =
          input.synthesize(options, options.startClock(), new Progress(terminal, false));
      result.setVerdict(report.verdict());
      result.add(report.problems());
      List<Problem> warnings =
          report.verdict() == Verdict.ERROR ? List.of() : input.lint(options.startClock());
      result.add(warnings);
      ReportJson.write(report, input.specification(), result.fields());
      String file = input.name() + ".html";
      if (report.verdict() == Verdict.ERROR) {
        folder.warnIfLeftOver(folder.resolve(file), result);
        return;
      }
      Subject subject =
          Subject.of(
              Path.of(result.file()).getFileName().toString(),
              input.bytes().get(),
              arguments.parameters(),
              input.specification(),
              Stream.concat(input.problems().stream(), warnings.stream()).toList());
      if (folder.write(file, ReportPage.of(subject, report, options.startClock()), result)) {
        result
            .text()
            .append(report.verdict())
            .append(' ')
            .append(folder.resolve(file))
            .append('\n');
      }
    };
  }
}
