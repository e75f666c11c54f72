package org.modewright.solvers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.modewright.core.solve.Solution;
import org.modewright.solvers.format.FormatException;
import org.modewright.solvers.process.Command;
import org.modewright.solvers.process.Transcript;

/**
 * Drives Spot's ltlsynt, which exits with 1 after an unrealizable verdict.
 *
 * <p>With its default shortcuts, Spot 2.12.1 now and then returns a wrong or malformed circuit.
 * Only the one that saves most time stays on, and it is dropped too where it causes an error.
 */
final class LtlsyntDriver extends SynthesizerDriver {
  private static final String POLARITY = "--polarity=";
  private static final String NO_EQUIVALENCES = "--global-equivalence=no";
  private static final int ERROR_STATUS = 2;

  LtlsyntDriver(Command command) {
    super(Tool.LTLSYNT, command, 2, 1);
  }

  @Override
  Solution solve(Query query) throws IOException, FormatException, SolverFault {
    Transcript run = attempt(query, POLARITY + "before-decompose", NO_EQUIVALENCES);
    if (run.status() != 0 && run.errors().contains(POLARITY)) {
      // A Spot before 2.12 has neither the shortcuts nor their options.
      run = attempt(query);
    } else if (run.status() == ERROR_STATUS) {
      run = attempt(query, POLARITY + "no", NO_EQUIVALENCES);
    }
    return answer(run, query);
  }

  private Transcript attempt(Query query, String... shortcuts) throws IOException {
    List<String> options = new ArrayList<>(List.of("--aiger"));
    options.addAll(List.of(shortcuts));
    // A wrong circuit then counts as an error, after which the shortcut is dropped.
    if (query.selfCheck()) {
      options.add("--verify");
    }
    return run(query, options);
  }
}
