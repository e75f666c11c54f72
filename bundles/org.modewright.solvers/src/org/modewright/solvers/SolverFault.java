package org.modewright.solvers;

import java.util.stream.Collectors;
import org.modewright.solvers.process.Transcript;

/** Why a solver gave no answer. The message is whole sentences for the user. */
final class SolverFault extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LINES = 3;
  private static final int QUOTED_CHARACTERS = 300;

  /** Statuses above this one, by the number of a signal, tell that the signal ended a process. */
  private static final int SIGNALLED = 128;

  SolverFault(String message) {
    super(message);
  }

  /** A program ended with a status that no answer has. */
  static SolverFault exited(Tool tool, Transcript run) {
    String how =
        switch (run.status() - SIGNALLED) {
          case 4 -> "crashed on an instruction that this processor lacks";
          case 6 -> "aborted";
          case 9 -> "was killed, perhaps for lack of memory";
          case 11 -> "crashed with a segmentation fault";
          default -> "failed";
        };
    return new SolverFault(
        "%s %s (exit status %d).%s".formatted(tool.title(), how, run.status(), explain(tool, run)));
  }

  /** What the program printed, and what to do about it if that is known. */
  static String explain(Tool tool, Transcript run) {
    boolean lacksLibraries = tool == Tool.OWL && run.errors().contains("NoClassDefFoundError");
    String advice =
        " %s cannot find its Java libraries. Unpack the whole of its Java distribution, and name"
            + " bin/%s in it.";
    return quote(run) + (lacksLibraries ? advice.formatted(tool.title(), tool.id()) : "");
  }

  /** A sentence with the start of what the program printed, or nothing if it was silent. */
  private static String quote(Transcript run) {
    String start =
        (run.errors().isBlank() ? run.output() : run.errors())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("at "))
            .limit(QUOTED_LINES)
            .collect(Collectors.joining(" "));
    if (start.length() > QUOTED_CHARACTERS) {
      start = start.substring(0, QUOTED_CHARACTERS) + "...";
    }
    return start.isEmpty() ? "" : " It said: \"" + start.replaceAll("\\p{C}", "?") + "\".";
  }
}
