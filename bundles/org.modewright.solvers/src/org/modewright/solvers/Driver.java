package org.modewright.solvers;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.core.solve.Solution;
import org.modewright.solvers.format.FormatException;
import org.modewright.solvers.process.Command;
import org.modewright.solvers.process.Session;
import org.modewright.solvers.process.Transcript;

/** Knows how one tool is called and what its answers mean. Thread-safe. */
abstract sealed class Driver permits OwlDriver, SynthesizerDriver {
  final Tool tool;
  final Command command;
  private final int oldestMajorVersion;
  private final Pattern versionLine;

  Driver(Tool tool, Command command, int oldestMajorVersion) {
    this.tool = tool;
    this.command = command;
    this.oldestMajorVersion = oldestMajorVersion;
    // ltlsynt starts the line with the path that it was called by.
    this.versionLine =
        Pattern.compile("(?i)" + tool.id() + "\\b[^\\d\\n/]{0,20} ((\\d{1,4})\\.[\\w.-]+)");
  }

  static Driver of(Tool tool, Command command) {
    return switch (tool) {
      case STRIX -> new StrixDriver(command);
      case LTLSYNT -> new LtlsyntDriver(command);
      case OWL -> new OwlDriver(command);
    };
  }

  abstract Solution solve(Query query) throws IOException, FormatException, SolverFault;

  /** Asks the program for its version, and refuses one that takes other options. */
  final String version(Session session) throws IOException, SolverFault {
    Transcript run = session.run(command.with("--version"));
    Matcher version = versionLine.matcher(run.output());
    String needed = tool.title() + " " + oldestMajorVersion + " or later";
    if (!version.find()) {
      throw new SolverFault(
          "The command %s does not answer --version as %s does (exit status %d).%s"
              .formatted(command, needed, run.status(), SolverFault.explain(tool, run)));
    }
    if (Integer.parseInt(version.group(2)) < oldestMajorVersion) {
      throw new SolverFault(
          "%s %s is too old. Get %s from %s."
              .formatted(tool.title(), version.group(1), needed, tool.homePage()));
    }
    return version.group(1);
  }
}
