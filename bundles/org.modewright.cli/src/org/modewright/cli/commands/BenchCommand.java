package org.modewright.cli.commands;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.cli.bench.Benchmark;
import org.modewright.cli.bench.Csv;
import org.modewright.cli.bench.Instances;
import org.modewright.cli.bench.Plan;
import org.modewright.cli.bench.Plot;
import org.modewright.cli.bench.Race;
import org.modewright.cli.bench.Results;
import org.modewright.cli.bench.Row;
import org.modewright.cli.bench.Setup;
import org.modewright.cli.bench.Standings;
import org.modewright.cli.bench.Tables;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.Usage;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.Status;
import org.modewright.cli.output.Terminal;
import org.modewright.controller.export.AtomicFile;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.solvers.ExternalSolver;
import org.modewright.solvers.Tool;

/** {@code modewright bench}. */
public final class BenchCommand implements Command {
  /** By name, as this package must not depend on the one above it. */
  private static final String MAIN_CLASS = "org.modewright.cli.Main";

  private static final List<String> METHODS = List.of("modes", "monolithic");

  private static final Option ROWS =
      new Option("--rows", "LIST", "Only these rows, with commas; * stands for any text");
  private static final Option LIST = Option.flag("--list", "Name the rows, and run nothing");
  private static final Option SOLVER =
      new Option(
          "--solver", "LIST", "Out of embedded, strix, ltlsynt and owl; by default all found");
  private static final Option METHOD =
      new Option("--method", "LIST", "Out of modes and monolithic; by default both");
  private static final Option REPEAT =
      new Option("--repeat", "N", "Take the median of this many runs; by default 3");
  private static final Option TIMEOUT =
      new Option(
          "--timeout", "SECONDS", "Give up on a run after this time; by default 30, in a race 10");
  private static final Option OUT =
      new Option("--out", "DIR", "Write the tables, a CSV file and a plot there");
  private static final Option EXAMPLES =
      new Option("--examples", "DIR", "Take the case studies from there");

  private static final Option PREFER =
      new Option("--prefer", "KIND", "In a race: quiet or small; by default small");

  @Override
  public Usage usage() {
    return new Usage(
        "[FOLDER]",
        "Time the case studies, or race the solvers on a folder of TLSF files",
        List.of(ROWS, LIST, SOLVER, METHOD, REPEAT, TIMEOUT, OUT, EXAMPLES, PREFER));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    if (!arguments.operands().isEmpty()) {
      return race(arguments, terminal);
    }
    Plan plan =
        new Plan(
            rows(arguments.list(ROWS)),
            setups(arguments, terminal.environment()),
            Arguments.count(REPEAT.name(), arguments.value(REPEAT).orElse("3")),
            Arguments.seconds(TIMEOUT.name(), arguments.value(TIMEOUT).orElse("30")));
    if (arguments.has(LIST)) {
      plan.rows().forEach(row -> terminal.out().print(row.name() + "\n"));
      return Status.FINE;
    }
    Optional<Path> folder = arguments.value(OUT).map(BenchCommand::writableFolder);
    Path examples =
        arguments.value(EXAMPLES).map(Arguments::path).orElseGet(BenchCommand::examples);
    try {
      Results results =
          new Benchmark(MAIN_CLASS, examples, plan).run(line -> terminal.err().print(line + "\n"));
      String tables = Tables.of(results);
      terminal.out().print(tables);
      if (folder.isPresent()) {
        AtomicFile.write(folder.get().resolve("bench.md"), tables);
        AtomicFile.write(folder.get().resolve("bench.csv"), Csv.of(results));
        AtomicFile.write(folder.get().resolve("bench.svg"), Plot.of(results));
      }
      return results.hasFailures() ? Status.UNKNOWN : Status.FINE;
    } catch (IOException e) {
      return unfinished(e, terminal);
    }
  }

  private static Status race(Arguments arguments, Terminal terminal) {
    Path source = Arguments.path(arguments.operands().get(0));
    if (arguments.operands().size() > 1 || !Files.isDirectory(source)) {
      throw new UsageException(
          "This command takes one folder at most. Choose case studies with --rows.");
    }
    for (Option option : List.of(ROWS, LIST, METHOD, REPEAT, EXAMPLES)) {
      if (arguments.has(option)) {
        throw new UsageException(option.name() + " is for the case studies, not for a folder.");
      }
    }
    List<String> solvers =
        setups(arguments, terminal.environment()).stream().map(Setup::solver).distinct().toList();
    Race race =
        new Race(
            MAIN_CLASS,
            terminal.environment(),
            Arguments.seconds(TIMEOUT.name(), arguments.value(TIMEOUT).orElse("10")),
            chosen(arguments, PREFER, List.of("small", "quiet"), "").get(0));
    Optional<Path> folder = arguments.value(OUT).map(BenchCommand::writableFolder);
    try {
      Standings standings =
          race.run(Instances.in(source), solvers, line -> terminal.err().print(line + "\n"));
      terminal.out().print(standings.tables());
      if (folder.isPresent()) {
        AtomicFile.write(folder.get().resolve("race.md"), standings.tables());
        AtomicFile.write(folder.get().resolve("race.csv"), standings.csv());
        AtomicFile.write(folder.get().resolve("race.svg"), standings.plot());
      }
      return standings.disagreements().isEmpty() ? Status.FINE : Status.UNKNOWN;
    } catch (IOException e) {
      return unfinished(e, terminal);
    }
  }

  private static Status unfinished(IOException cause, Terminal terminal) {
    terminal
        .err()
        .print("modewright: Cannot finish the benchmark: " + AtomicFile.reason(cause) + ".\n");
    return Status.ERROR;
  }

  private static List<Row> rows(List<String> patterns) {
    List<Row> all = Row.all();
    for (String pattern : patterns) {
      if (all.stream().noneMatch(row -> row.matches(pattern))) {
        throw new UsageException("There is no row '" + pattern + "'. --list names them all.");
      }
    }
    return all.stream()
        .filter(row -> patterns.isEmpty() || patterns.stream().anyMatch(row::matches))
        .toList();
  }

  private static List<Setup> setups(Arguments arguments, Map<String, String> environment) {
    List<String> found = new ArrayList<>(List.of(EmbeddedSolver.NAME));
    for (Tool tool : Tool.values()) {
      if (ExternalSolver.find(tool, "", environment).command().isPresent()) {
        found.add(tool.id());
      }
    }
    List<String> methods = chosen(arguments, METHOD, METHODS, "");
    return chosen(arguments, SOLVER, found, " 'modewright solvers' shows what is missing.").stream()
        .flatMap(solver -> Stream.of(new Setup(solver, true), new Setup(solver, false)))
        .filter(setup -> methods.contains(setup.method()))
        .toList();
  }

  /** The choices that the option lists, or all if it is not given. */
  private static List<String> chosen(
      Arguments arguments, Option option, List<String> choices, String advice) {
    List<String> given = arguments.list(option);
    for (String name : given) {
      if (!choices.contains(name)) {
        throw new UsageException(
            "%s takes a list out of %s, not '%s'.%s"
                .formatted(option.name(), String.join(", ", choices), name, advice));
      }
    }
    return choices.stream().filter(name -> given.isEmpty() || given.contains(name)).toList();
  }

  /** Made before the run, so that hours of measuring are not lost to a mistyped path. */
  private static Path writableFolder(String name) {
    Path folder = Arguments.path(name);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(name);
      }
      return folder;
    } catch (IOException e) {
      throw new UsageException("Cannot write to " + name + ": " + AtomicFile.reason(e) + ".");
    }
  }

  /** The checkout and the archive both have the examples in a folder above the program's code. */
  private static Path examples() {
    Path code;
    try {
      code =
          Path.of(BenchCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      code = Path.of("").toAbsolutePath();
    }
    return Stream.iterate(code, Objects::nonNull, Path::getParent)
        .map(folder -> folder.resolve("examples"))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(Path.of("examples"));
  }
}
