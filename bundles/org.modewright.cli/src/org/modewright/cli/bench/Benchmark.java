package org.modewright.cli.bench;

import static org.modewright.cli.bench.Processes.BASELINE_RUNS;
import static org.modewright.cli.bench.Processes.GRACE;
import static org.modewright.cli.bench.Processes.baseline;
import static org.modewright.cli.bench.Processes.median;

import java.io.IOException;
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
  private final Processes processes;
  private final Path examples;
  private final Plan plan;

  /** The runs that gave the phases and sizes of the embedded solver by modes. */
  private final Map<Row, Execution> described = new HashMap<>();

  /**
   * Prepares to start the command line just as this process was started.
   *
   * @param mainClass the name of the command line's entry point
   * @param examples the folder that holds the case studies
   */
  public Benchmark(String mainClass, Path examples, Plan plan) {
    processes = new Processes(mainClass);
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
      double javaSeconds = median(baseline(processes.javaVersion(), BASELINE_RUNS));
      Command floor = processes.floor(files);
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
                return measure(
                    row, setup, processes.synth(arguments.get(row), setup, plan.limit()));
              },
              progress);
      return new Results(plan, Results.thisMachine(), javaSeconds, median(floors), outcomes);
    }
  }

  /**
   * The embedded solver needs no projections, and makes them only for their lengths in the
   * statistics. So by modes, those come from a run of their own, which is not timed.
   */
  private Outcome measure(Row row, Setup setup, Command synth) throws IOException {
    Duration limit = plan.limit().plus(GRACE);
    if (!setup.equals(new Setup(EmbeddedSolver.NAME, true))) {
      return Answers.outcome(Execution.of(synth.with("--stats"), limit), setup, plan.limit());
    }
    if (!described.containsKey(row)) {
      described.put(row, Execution.of(synth.with("--stats"), limit));
    }
    Outcome first = Answers.outcome(described.get(row), setup, plan.limit());
    return first instanceof Outcome.Solved
        ? Answers.outcome(Execution.of(synth, limit), described.get(row), setup, plan.limit())
        : first;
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
}
