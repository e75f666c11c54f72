package org.modewright.cli.commands;

import java.util.List;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.Usage;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.Terminal;

/** {@code modewright check}. */
public final class CheckCommand extends FileCommand {
  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Report the problems of each file and of its modes",
        List.of(
            Option.PARAMETER,
            Option.JSON,
            new Option("--out", "DIR", "Accepted as by the other commands; nothing is written")));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    return (input, result, cancellation) -> {
      if (input.checkModes(result, cancellation)) {
        result.add(input.lint(cancellation));
      }
    };
  }

  /** Here the problems are the output. */
  @Override
  void print(FileResult result, Arguments arguments, Terminal terminal) {
    terminal.out().print(result.problemLines());
  }
}
