package org.modewright.cli.options;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.game.Preference;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.Solver;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.task.Cancellation;
import org.modewright.solvers.ExternalSolver;
import org.modewright.solvers.Tool;

/** How to synthesize, from the options and, for those that are not given, the environment. */
public final class SolverOptions {
  public static final Option SOLVER =
      new Option("--solver", "NAME", "embedded (the default), strix, ltlsynt or owl");
  public static final Option SOLVER_COMMAND =
      new Option("--solver-command", "COMMAND", "How to start that solver, if it is not on PATH");
  public static final Option MONOLITHIC =
      Option.flag("--monolithic", "Solve the whole specification, and not by modes");
  public static final Option TIMEOUT =
      new Option("--timeout", "SECONDS", "Give up on a file after this time");
  public static final Option JOBS =
      new Option("--jobs", "N", "Solve this many modes at once; by default one for each core");

  public static final Option PREFER =
      new Option(
          "--prefer",
          "STYLE",
          "Where there is a choice: a quiet (the default) or small controller");

  /** A value, and the option or variable that gave it. */
  private record Setting(String origin, String text) {}

  private final Arguments arguments;
  private final Map<String, String> environment;
  private final Solver solver;
  private final int jobs;
  private final Preference preference;
  private final Optional<Duration> timeout;

  public SolverOptions(Arguments arguments, Map<String, String> environment) {
    this.arguments = arguments;
    this.environment = environment;
    solver = chosenSolver();
    preference =
        setting(PREFER, "MODEWRIGHT_PREFER")
            .map(SolverOptions::preference)
            .orElse(Preference.QUIET);
    jobs =
        setting(JOBS, "MODEWRIGHT_JOBS")
            .map(given -> Arguments.count(given.origin(), given.text()))
            .orElse(Runtime.getRuntime().availableProcessors());
    timeout =
        setting(TIMEOUT, "MODEWRIGHT_TIMEOUT")
            .map(given -> Arguments.seconds(given.origin(), given.text()));
  }

  /** A command's own options, and after them these. */
  public static List<Option> after(Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(SOLVER, SOLVER_COMMAND, MONOLITHIC, PREFER, TIMEOUT, JOBS));
    return all;
  }

  /**
   * For one file: answers are not kept from one to the next. Only the statistics speak of
   * projections.
   */
  public SynthesisOptions synthesis() {
    return new SynthesisOptions(
        solver,
        arguments.has(MONOLITHIC),
        jobs,
        new SolutionCache(),
        preference,
        arguments.has(Option.STATS));
  }

  /** Starts the time limit of one file. */
  public Cancellation startClock() {
    return timeout.isPresent()
        ? Cancellation.create().withTimeout(timeout.get())
        : Cancellation.create();
  }

  private static Preference preference(Setting given) {
    return switch (given.text()) {
      case "quiet" -> Preference.QUIET;
      case "small" -> Preference.SMALL;
      default ->
          throw new UsageException(
              given.origin() + " is quiet or small, not '" + given.text() + "'.");
    };
  }

  private Solver chosenSolver() {
    Setting name =
        setting(SOLVER, "MODEWRIGHT_SOLVER")
            .orElse(new Setting(SOLVER.name(), EmbeddedSolver.NAME));
    if (name.text().equals(EmbeddedSolver.NAME)) {
      if (arguments.has(SOLVER_COMMAND)) {
        throw new UsageException("--solver-command needs --solver strix, ltlsynt or owl.");
      }
      return new EmbeddedSolver();
    }
    Tool tool =
        Tool.withId(name.text())
            .orElseThrow(
                () ->
                    new UsageException(
                        name.origin()
                            + " is embedded, strix, ltlsynt or owl, not '"
                            + name.text()
                            + "'."));
    return ExternalSolver.find(tool, arguments.value(SOLVER_COMMAND).orElse(""), environment);
  }

  private Optional<Setting> setting(Option option, String variable) {
    if (arguments.has(option)) {
      return Optional.of(new Setting(option.name(), arguments.value(option).orElseThrow()));
    }
    String text = environment.getOrDefault(variable, "").strip();
    return text.isEmpty() ? Optional.empty() : Optional.of(new Setting(variable, text));
  }
}
