package org.modewright.cli.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.solvers.process.Command;
import org.modewright.solvers.process.Session;

/** The commands that a benchmark times. The command line is started just as this process was. */
final class Processes {
  /** Time for a process to start, and to notice by itself that its limit has passed. */
  static final Duration GRACE = Duration.ofSeconds(10);

  /** Every ratio divides by the floor, so it is worth more runs than a row. */
  static final int BASELINE_RUNS = 7;

  private static final Duration BASELINE_LIMIT = Duration.ofMinutes(1);
  private static final String TRIVIAL =
      """
      INFO { TITLE: "Floor" DESCRIPTION: "Copies its input." SEMANTICS: Mealy TARGET: Mealy }
      MAIN { INPUTS { request; } OUTPUTS { grant; } ASSERT { grant <-> request; } }
      """;

  private final Command java =
      Command.of(Path.of(System.getProperty("java.home"), "bin", "java").toString());
  private final Command commandLine;

  Processes(String mainClass) {
    commandLine =
        java.with(ManagementFactory.getRuntimeMXBean().getInputArguments().toArray(String[]::new))
            .with("-cp", System.getProperty("java.class.path"), mainClass);
  }

  Command javaVersion() {
    return java.with("-version");
  }

  /** Synthesizes a trivial file, which is written among the given ones. */
  Command floor(Session files) throws IOException {
    return synth(
        List.of(files.write("floor.tlsf", TRIVIAL).toString()),
        new Setup(EmbeddedSolver.NAME, true),
        BASELINE_LIMIT);
  }

  /** Without {@code --stats}. */
  Command synth(List<String> arguments, Setup setup, Duration limit) {
    Command command =
        commandLine
            .with("synth", "--json", "--solver", setup.solver())
            .with("--timeout", Numbers.exact(limit))
            .with(arguments.toArray(String[]::new));
    return setup.byModes() ? command : command.with("--monolithic");
  }

  /** The seconds of each run of a command that must succeed. */
  static List<Double> baseline(Command command, int runs) throws IOException {
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < runs) {
      Execution execution = Execution.of(command, BASELINE_LIMIT);
      if (execution.transcript().filter(transcript -> transcript.status() == 0).isEmpty()) {
        throw new IOException("this command failed: " + command);
      }
      seconds.add(execution.seconds());
    }
    return seconds;
  }

  static double median(List<Double> seconds) {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
