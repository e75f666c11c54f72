package org.modewright.cli.bench;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.modewright.core.automaton.PastEncoding;
import org.modewright.core.solve.Solution;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.solvers.ExternalSolver;
import org.modewright.solvers.Tool;
import org.modewright.solvers.process.Session;
import org.modewright.tlsf.reader.TlsfReader;

/** Runs any TLSF files with each solver in turn, in a fresh process each. */
public final class Race {
  /** A file, with values for some of its parameters. */
  public record Instance(String name, Path file, Map<String, Long> parameters) {}

  /**
   * A verdict that came within the limit.
   *
   * @param size gates plus latches, if there is a controller
   */
  record Result(Verdict verdict, double seconds, OptionalInt size) {}

  /** Why an external solver had no verdict, where the time limit was not the reason. */
  record Failure(Instance instance, String solver, String cause) {}

  // Gson leaves null what the JSON leaves out.
  private record Answer(Verdict verdict, boolean verified, Stats stats) {}

  private record Stats(Integer controllerSize) {}

  private final Processes processes;
  private final Map<String, String> environment;
  private final Duration limit;
  private final String preference;

  /**
   * Prepares a race.
   *
   * @param mainClass the name of the command line's entry point
   * @param preference as {@code --prefer} takes it
   */
  public Race(
      String mainClass, Map<String, String> environment, Duration limit, String preference) {
    processes = new Processes(mainClass);
    this.environment = Map.copyOf(environment);
    this.limit = limit;
    this.preference = preference;
  }

  /**
   * Runs the instances.
   *
   * @param solvers as {@code --solver} takes them
   * @param progress takes a line after each measurement
   */
  public Standings run(List<Instance> instances, List<String> solvers, Consumer<String> progress)
      throws IOException {
    List<Double> floors;
    try (Session files = new Session(Cancellation.create(), line -> {})) {
      floors = Processes.baseline(processes.floor(files), Processes.BASELINE_RUNS);
    }
    return run(instances, solvers, Processes.median(floors), progress);
  }

  Standings run(
      List<Instance> instances,
      List<String> solvers,
      double floorSeconds,
      Consumer<String> progress)
      throws IOException {
    Map<String, Map<Instance, Result>> results = new LinkedHashMap<>();
    solvers.forEach(solver -> results.put(solver, new HashMap<>()));
    // One for the whole race, so that a solver is not asked for its version in every measurement.
    Map<String, ExternalSolver> externals = new HashMap<>();
    for (Tool tool : Tool.values()) {
      externals.put(tool.id(), ExternalSolver.find(tool, "", environment));
    }
    List<Failure> failures = new ArrayList<>();
    int count = 0;
    for (Instance instance : instances) {
      count++;
      for (String solver : solvers) {
        List<String> causes = new ArrayList<>();
        Optional<Result> result =
            solver.equals(EmbeddedSolver.NAME)
                ? embedded(instance)
                : external(externals.get(solver), instance, causes::add);
        causes.forEach(cause -> failures.add(new Failure(instance, solver, cause)));
        result
            .filter(each -> each.seconds() <= limit.toNanos() / 1e9)
            .ifPresent(each -> results.get(solver).put(instance, each));
        progress.accept(
            "[%d/%d] %s, %s: %s"
                .formatted(
                    count,
                    instances.size(),
                    instance.name(),
                    solver,
                    causes.isEmpty()
                        ? Standings.summary(results.get(solver).get(instance))
                        : "failed. " + causes.get(0)));
      }
    }
    return new Standings(instances, results, failures, limit, floorSeconds);
  }

  /** The whole process counts, and only a verified verdict does. */
  private Optional<Result> embedded(Instance instance) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("--prefer", preference, instance.file().toAbsolutePath().toString()));
    instance
        .parameters()
        .forEach((name, value) -> arguments.addAll(List.of("-p", name + "=" + value)));
    Execution execution =
        Execution.of(
            processes.synth(arguments, new Setup(EmbeddedSolver.NAME, true), limit).with("--stats"),
            limit.plus(Processes.GRACE));
    try {
      return execution
          .transcript()
          .map(transcript -> new Gson().fromJson(transcript.output(), Answer.class))
          .filter(Answer::verified)
          .map(
              answer ->
                  new Result(
                      answer.verdict(),
                      execution.seconds(),
                      answer.stats().controllerSize() == null
                          ? OptionalInt.empty()
                          : OptionalInt.of(answer.stats().controllerSize())));
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }

  /** Only the solver's own run counts: neither reading the file nor any check of its answer. */
  private Optional<Result> external(
      ExternalSolver solver, Instance instance, Consumer<String> failure) throws IOException {
    Optional<Specification> problem =
        TlsfReader.read(instance.file(), instance.parameters(), Cancellation.create())
            .specification()
            .filter(each -> !each.info().finite())
            .map(
                each ->
                    DeepStack.call(() -> PastEncoding.of(each.retimed(Timing.MEALY)).encoded()));
    if (problem.isEmpty()) {
      failure.accept("It was not run, as the file has errors or is about finite traces.");
      return Optional.empty();
    }
    long start = System.nanoTime();
    try {
      Solution solution =
          solver.solveWithoutSelfCheck(problem.get(), Cancellation.create().withTimeout(limit));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (solution instanceof Solution.Realizable found) {
        return Optional.of(
            new Result(Verdict.REALIZABLE, seconds, OptionalInt.of(found.controller().size())));
      }
      if (solution instanceof Solution.Failed failed) {
        failure.accept(failed.cause());
      }
      return solution instanceof Solution.Unrealizable
          ? Optional.of(new Result(Verdict.UNREALIZABLE, seconds, OptionalInt.empty()))
          : Optional.empty();
    } catch (StoppedException e) {
      return Optional.empty();
    }
  }
}
