package org.modewright.cli.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.modewright.cli.bench.Race.Failure;
import org.modewright.cli.bench.Race.Instance;
import org.modewright.cli.bench.Race.Result;
import org.modewright.core.synthesis.Verdict;

/** What each solver decided in a {@link Race}. */
public final class Standings {
  private final List<Instance> instances;

  /** By solver, in their order. An instance that it did not decide is missing. */
  private final Map<String, Map<Instance, Result>> results;

  private final List<Failure> failures;
  private final Duration limit;
  private final double floorSeconds;

  Standings(
      List<Instance> instances,
      Map<String, Map<Instance, Result>> results,
      List<Failure> failures,
      Duration limit,
      double floorSeconds) {
    this.instances = List.copyOf(instances);
    this.results = new LinkedHashMap<>(results);
    this.failures = List.copyOf(failures);
    this.limit = limit;
    this.floorSeconds = floorSeconds;
  }

  /** The names of the instances to which two solvers gave different verdicts. */
  public List<String> disagreements() {
    return instances.stream()
        .filter(instance -> decided(instance).map(Result::verdict).distinct().count() > 1)
        .map(Instance::name)
        .toList();
  }

  /** A summary and a line for each instance, in Markdown. */
  public String tables() {
    List<List<String>> summary =
        new ArrayList<>(List.of(List.of("solver", "decided", "by it alone", "controller size")));
    results.forEach(
        (solver, own) ->
            summary.add(
                List.of(
                    solver,
                    own.size() + " of " + instances.size(),
                    Long.toString(
                        own.keySet().stream()
                            .filter(instance -> decided(instance).count() == 1)
                            .count()),
                    relativeSize(own))));
    List<List<String>> lines =
        new ArrayList<>(
            List.of(Stream.concat(Stream.of("instance"), results.keySet().stream()).toList()));
    instances.forEach(
        instance ->
            lines.add(
                Stream.concat(
                        Stream.of(instance.name()),
                        results.values().stream().map(own -> summary(own.get(instance))))
                    .toList()));
    return """
        Measured on %s.
        Each time is that of one run, limited to %s s. The floor, `synth` on a trivial file, takes %s s.
        Disagreements: %s.
        %s
        The controller size is the geometric mean of gates plus latches plus one, relative to the first solver's.

        %s
        %s"""
        .formatted(
            Results.thisMachine(),
            Numbers.exact(limit),
            Numbers.seconds(floorSeconds),
            disagreements().isEmpty() ? "none" : String.join(", ", disagreements()),
            failureList(),
            Markdown.table(summary),
            Markdown.table(lines));
  }

  public String csv() throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecord("instance", "solver", "verdict", "seconds", "controller_size");
      for (Instance instance : instances) {
        for (Map.Entry<String, Map<Instance, Result>> solver : results.entrySet()) {
          Optional<Result> result = Optional.ofNullable(solver.getValue().get(instance));
          printer.printRecord(
              instance.name(),
              solver.getKey(),
              result.map(Result::verdict).orElse(Verdict.UNKNOWN),
              result.map(each -> Numbers.fixed(each.seconds(), 3)).orElse(""),
              result
                  .map(Result::size)
                  .filter(OptionalInt::isPresent)
                  .map(size -> Integer.toString(size.getAsInt()))
                  .orElse(""));
        }
      }
    }
    return text.toString();
  }

  /** The cactus plot, as SVG. */
  public String plot() {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    results.forEach(
        (solver, own) ->
            seconds.put(solver, own.values().stream().map(Result::seconds).sorted().toList()));
    return CactusPlot.of(seconds, instances.size(), limit.toNanos() / 1e9);
  }

  /** Takes null for no verdict. */
  static String summary(Result result) {
    if (result == null) {
      return "no verdict";
    }
    return (result.verdict() == Verdict.REALIZABLE ? "realizable, " : "unrealizable, ")
        + Numbers.seconds(result.seconds())
        + " s";
  }

  /** A solver that is broken or wrongly set up must not pass for a slow one. */
  private String failureList() {
    if (failures.isEmpty()) {
      return "";
    }
    return failures.stream()
        .map(
            each -> "- %s, %s: %s\n".formatted(each.instance().name(), each.solver(), each.cause()))
        .collect(
            Collectors.joining(
                "", "\nThese runs failed before the limit, and count as not decided:\n\n", ""));
  }

  private Stream<Result> decided(Instance instance) {
    return results.values().stream().map(own -> own.get(instance)).filter(Objects::nonNull);
  }

  /** Over the instances for which both made a controller. */
  private String relativeSize(Map<Instance, Result> own) {
    Map<Instance, Result> first = results.values().iterator().next();
    return instances.stream()
        .filter(
            instance ->
                Stream.of(own, first)
                    .allMatch(
                        each ->
                            each.containsKey(instance) && each.get(instance).size().isPresent()))
        .mapToDouble(
            instance ->
                Math.log(
                    (1.0 + own.get(instance).size().getAsInt())
                        / (1.0 + first.get(instance).size().getAsInt())))
        .average()
        .stream()
        .mapToObj(mean -> Numbers.fixed(Math.exp(mean), 2))
        .findFirst()
        .orElse("");
  }
}
