package org.modewright.solvers;

import java.io.File;
import java.io.IOException;
import org.modewright.core.solve.Solution;
import org.modewright.solvers.format.FormatException;
import org.modewright.solvers.format.HoaReader;
import org.modewright.solvers.parity.ParitySynthesis;
import org.modewright.solvers.process.Command;
import org.modewright.solvers.process.Transcript;

/** Drives Owl, which only translates: the game on its automaton is solved here. */
final class OwlDriver extends Driver {
  /** Owl demands this option on a Java virtual machine, and its native build does not know it. */
  private static final String ON_JVM = "--run-in-non-native-mode";

  private volatile boolean onJvm;

  OwlDriver(Command command) {
    super(Tool.OWL, command, 21);
    onJvm =
        command.words().stream()
            .anyMatch(word -> word.endsWith(".jar") || word.contains(".jar" + File.pathSeparator));
  }

  @Override
  Solution solve(Query query) throws IOException, FormatException, SolverFault {
    Command translate = command.with("ltl2dpa", "-i", query.formula().toString());
    boolean withOption = onJvm;
    Transcript run = query.session().run(withOption ? translate.with(ON_JVM) : translate);
    if (!withOption && run.status() != 0 && run.errors().contains(ON_JVM)) {
      onJvm = true;
      run = query.session().run(translate.with(ON_JVM));
    }
    if (run.status() != 0) {
      throw SolverFault.exited(tool, run);
    }
    return ParitySynthesis.solve(
        HoaReader.read(run.output(), query.signals(), query.cancellation()),
        query.signals(),
        query.cancellation());
  }
}
