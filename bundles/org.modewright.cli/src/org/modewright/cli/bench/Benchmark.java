package org.modewright.cli.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.task.Cancellation;
import org.modewright.solvers.process.Command;
import org.modewright.solvers.process.Session;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

/** Measures rows, each time in a fresh process of the command line. */
public final class Benchmark {
  /** Time for a process to start, and to notice by itself that its limit has passed. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  /** Every ratio divides by the floor, so it is worth more runs than a row. */
  private static final int BASELINE_RUNS = 7;

  private static final Duration BASELINE_LIMIT = Duration.ofMinutes(1);

  private static final String TRIVIAL =
      """
      INFO { TITLE: "Floor" DESCRIPTION: "Copies its input." SEMANTICS: Mealy TARGET: Mealy }
      MAIN { INPUTS { request; } OUTPUTS { grant; } ASSERT { grant <-> request; } }
      """;

  private final Command java =
      Command.of(Path.of(System.getProperty("java.home"), "bin", "java").toString());
  private final Command commandLine;
  private final Path examples;
  private final Plan plan;

  /**
   * Prepares to start the command line just as this process was started.
   *
   * @param mainClass the name of the command line's entry point
   * @param examples the folder that holds the case studies
   */
  public Benchmark(String mainClass, Path examples, Plan plan) {
    this.commandLine =
        java.with(ManagementFactory.getRuntimeMXBean().getInputArguments().toArray(String[]::new))
            .with("-cp", System.getProperty("java.class.path"), mainClass);
    this.examples = examples;
    this.plan = plan;
  }

  /**
   * Runs the plan.
   *
   * @param progress takes a line after each measurement
   * @throws IOException with a clause for the user, if a file is faulty or nothing can be measured
   */
  public Results run(Consumer<String> progress) throws IOException {
    try (Session files = new Session(Cancellation.create(), line -> {})) {
      // All files are written first, so that this process is idle while others are timed.
      Map<Row, List<String>> arguments = new HashMap<>();
      for (Row row : plan.rows()) {
        arguments.put(row, arguments(row, files));
      }
      String trivial = files.write("floor.tlsf", TRIVIAL).toString();
      double javaSeconds = median(baseline(java.with("-version"), BASELINE_RUNS));
      Command floor = synth(List.of(trivial), new Setup(EmbeddedSolver.NAME, true), BASELINE_LIMIT);
      List<Double> floors = baseline(floor, BASELINE_RUNS);
      progress.accept("floor: " + Numbers.seconds(median(floors)) + " s");
      Set<Row> begun = new HashSet<>();
      Map<Row, Map<Setup, Outcome>> outcomes =
          plan.run(
              (row, setup) -> {
                // A machine's speed drifts over minutes, so the floor is sampled all along.
                if (begun.add(row)) {
                  floors.addAll(baseline(floor, 1));
                }
                Command command = synth(arguments.get(row), setup, plan.limit());
                Execution execution = Execution.of(command, plan.limit().plus(GRACE));
                return Answers.outcome(execution, setup, plan.limit());
              },
              progress);
      return new Results(plan, Results.thisMachine(), javaSeconds, median(floors), outcomes);
    }
  }

  private List<String> arguments(Row row, Session files) throws IOException {
    Path source = examples.resolve(row.study().fileName()).toAbsolutePath();
    if (!Files.isRegularFile(source)) {
      throw new IOException("there is no case study " + source);
    }
    if (row.writtenOut()) {
      Reading reading = TlsfReader.read(source, row.parameters(), Cancellation.create());
      Specification specification =
          reading.specification().orElseThrow(() -> new IOException(source + " has errors"));
      return List.of(
          files.write(row.study().fileName(), WrittenOut.text(specification)).toString());
    }
    List<String> arguments = new ArrayList<>(List.of(source.toString()));
    row.parameters().forEach((name, value) -> arguments.addAll(List.of("-p", name + "=" + value)));
    return arguments;
  }

  private Command synth(List<String> arguments, Setup setup, Duration limit) {
    Command command =
        commandLine
            .with("synth", "--json", "--stats", "--solver", setup.solver())
            .with("--timeout", Numbers.exact(limit))
            .with(arguments.toArray(String[]::new));
    return setup.byModes() ? command : command.with("--monolithic");
  }

  private static List<Double> baseline(Command command, int runs) throws IOException {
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

  private static double median(List<Double> seconds) {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
