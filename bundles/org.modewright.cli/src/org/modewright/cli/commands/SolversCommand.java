package org.modewright.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Usage;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.Status;
import org.modewright.cli.output.Table;
import org.modewright.cli.output.Terminal;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.task.Cancellation;
import org.modewright.solvers.ExternalSolver;
import org.modewright.solvers.Tool;

/** {@code modewright solvers}. */
public final class SolversCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("", "Find and test the solvers, and show their versions", List.of());
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    if (!arguments.operands().isEmpty()) {
      throw new UsageException("This command takes no files.");
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(EmbeddedSolver.NAME, "works", "Built in, for all of LTL"));
    for (Tool tool : Tool.values()) {
      ExternalSolver solver = ExternalSolver.find(tool, "", terminal.environment());
      ExternalSolver.Status status = solver.test(Cancellation.create());
      String state = status.works() ? "works" : solver.command().isPresent() ? "fails" : "missing";
      String command = status.works() ? " (" + solver.command().orElseThrow() + ")" : "";
      rows.add(List.of(tool.id(), state, status.message() + command));
    }
    terminal.out().print(Table.of("", rows));
    return Status.FINE;
  }
}
