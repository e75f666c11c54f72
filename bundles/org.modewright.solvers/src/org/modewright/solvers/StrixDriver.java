package org.modewright.solvers;

import java.io.IOException;
import java.util.List;
import org.modewright.core.solve.Solution;
import org.modewright.solvers.format.FormatException;
import org.modewright.solvers.process.Command;

/** Drives Strix, which exits with 0 whatever its verdict. */
final class StrixDriver extends SynthesizerDriver {
  private static final String REORDERING = "--reordering";

  private volatile boolean versionAccepted;

  StrixDriver(Command command) {
    super(Tool.STRIX, command, 21, 0);
  }

  @Override
  Solution solve(Query query) throws IOException, FormatException, SolverFault {
    // An older Strix takes -o for the name of a file to overwrite.
    if (!versionAccepted) {
      version(query.session());
      versionAccepted = true;
    }
    // Strix's default, exact reordering can take most of a run, for a circuit of the same size.
    // It refuses an option that comes twice, so the user's choice replaces ours.
    boolean chosen = command.words().stream().anyMatch(word -> word.startsWith(REORDERING));
    List<String> options =
        chosen ? List.of("-o", "aag") : List.of("-o", "aag", REORDERING, "heuristic");
    return answer(run(query, options), query);
  }
}
