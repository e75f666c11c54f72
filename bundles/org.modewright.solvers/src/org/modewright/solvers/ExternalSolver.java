package org.modewright.solvers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.solvers.format.FormatException;
import org.modewright.solvers.format.LtlWriter;
import org.modewright.solvers.format.Signals;
import org.modewright.solvers.process.Command;
import org.modewright.solvers.process.SearchPath;
import org.modewright.solvers.process.Session;

/** A tool, run as a separate program. Solvers with the same tool and command are equal. */
public final class ExternalSolver implements Solver {
  /** Operators and signals in a formula once its shared parts are written out. */
  private static final long LONGEST_FORMULA = 20_000_000;

  private static final Duration TEST_LIMIT = Duration.ofMinutes(1);

  /**
   * The outcome of {@link #test}.
   *
   * @param message the name and version if the solver works, else whole sentences on why not
   */
  public record Status(boolean works, String message) {}

  private final Tool tool;
  private final Optional<Driver> driver;
  private final String whyMissing;

  private ExternalSolver(Tool tool, Optional<Command> command, String whyMissing) {
    this.tool = tool;
    this.driver = command.map(found -> Driver.of(tool, found));
    this.whyMissing = whyMissing;
  }

  /**
   * Looks for a tool, and starts nothing. If it is not found, the solver fails and says why.
   *
   * @param commandLine the user's choice, as {@link Command#parse} reads it or as a bare path. If
   *     it is blank, the tool's variable is taken, and if that is, the program on {@code PATH}
   * @param environment normally {@link System#getenv()}
   */
  public static ExternalSolver find(
      Tool tool, String commandLine, Map<String, String> environment) {
    String line =
        commandLine.isBlank() ? environment.getOrDefault(tool.variable(), "") : commandLine;
    if (line.isBlank()) {
      String advice =
          "%s was not found: there is no %s on PATH. Get it from %s, or give its command in the"
              + " Modewright preferences or in the variable %s.";
      return new ExternalSolver(
          tool,
          SearchPath.find(tool.id(), environment),
          advice.formatted(tool.title(), tool.id(), tool.homePage(), tool.variable()));
    }
    try {
      return of(tool, commandIn(line.strip()));
    } catch (IllegalArgumentException e) {
      return new ExternalSolver(
          tool, Optional.empty(), tool.title() + " cannot be started. " + e.getMessage());
    }
  }

  public static ExternalSolver of(Tool tool, Command command) {
    return new ExternalSolver(tool, Optional.of(command), "");
  }

  private static Command commandIn(String line) {
    return JavaProgram.runnable(new File(line).isFile() ? Command.of(line) : Command.parse(line));
  }

  /** What is run, before the arguments of a job; empty if the tool was not found. */
  public Optional<Command> command() {
    return driver.map(found -> found.command);
  }

  @Override
  public String name() {
    return tool.title();
  }

  @Override
  public boolean takesFullLtl() {
    return true;
  }

  @Override
  public Solution solve(
      Specification specification, Cancellation cancellation, Consumer<String> log) {
    return solve(specification, !specification.isNextOnly(), cancellation, log);
  }

  private Solution solve(
      Specification specification,
      boolean selfCheck,
      Cancellation cancellation,
      Consumer<String> log) {
    try {
      return DeepStack.call(() -> decide(specification, selfCheck, cancellation, log));
    } catch (StackOverflowError e) {
      return new Solution.Failed(unreadable("it is nested too deeply"));
    } catch (CapacityException e) {
      return new Solution.Failed(
          "The game on the automaton of " + name() + " cannot be solved: " + e.getMessage() + ".");
    }
  }

  /** For timing the solver: it is not asked to check its own circuit. */
  public Solution solveWithoutSelfCheck(Specification specification, Cancellation cancellation) {
    return solve(specification, false, cancellation, line -> {});
  }

  /** Asks for the version and solves a tiny problem. Takes a moment, and at most a minute. */
  public Status test(Cancellation cancellation) {
    Cancellation limited = cancellation.withTimeout(TEST_LIMIT);
    try (Session session = new Session(limited, line -> {})) {
      String version = name() + " " + driver().version(session);
      Solution solution = solve(trivial(), limited, line -> {});
      if (solution instanceof Solution.Failed failed) {
        return new Status(false, failed.cause());
      }
      return solution instanceof Solution.Realizable
          ? new Status(true, version)
          : new Status(false, version + " gave the wrong verdict on a trivial specification.");
    } catch (IOException e) {
      return new Status(false, failure(e));
    } catch (SolverFault e) {
      return new Status(false, e.getMessage());
    } catch (StoppedException e) {
      return new Status(false, name() + " did not answer: " + e.getMessage() + ".");
    }
  }

  /** An output copies an input. */
  private static Specification trivial() {
    Signal input = new Signal.Bit("input", SourceSpan.START);
    Signal output = new Signal.Bit("output", SourceSpan.START);
    Formula copy = Formulas.iff(input.atoms().get(0), output.atoms().get(0));
    return new Specification(
        Info.mealy("", ""),
        List.of(input),
        List.of(output),
        List.of(new Requirement(Section.ASSERT, copy, SourceSpan.START)),
        List.of(),
        List.of());
  }

  private Solution decide(
      Specification specification,
      boolean selfCheck,
      Cancellation cancellation,
      Consumer<String> log) {
    Formula formula = specification.formula();
    Signals signals = new Signals(specification.inputAtoms(), specification.outputAtoms());
    if (formula.length() > LONGEST_FORMULA) {
      return new Solution.Failed(
          "The specification is too large for %s: written out, it has over %,d operators."
              .formatted(name(), LONGEST_FORMULA));
    }
    try (Session session = new Session(cancellation, log)) {
      Driver found = driver();
      log.accept(signals.legend());
      Path file = session.write("formula.ltl", LtlWriter.write(formula, signals));
      return found.solve(new Query(session, file, signals, selfCheck, cancellation));
    } catch (IOException e) {
      return new Solution.Failed(failure(e));
    } catch (FormatException e) {
      return new Solution.Failed(unreadable(e.getMessage()));
    } catch (SolverFault e) {
      return new Solution.Failed(e.getMessage());
    }
  }

  private Driver driver() throws SolverFault {
    return driver.orElseThrow(() -> new SolverFault(whyMissing));
  }

  private String failure(IOException cause) {
    return name() + " gave no answer: " + cause.getMessage() + ".";
  }

  private String unreadable(String why) {
    return "The answer of " + name() + " cannot be read: " + why + ".";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ExternalSolver solver
        && tool == solver.tool
        && command().equals(solver.command());
  }

  @Override
  public int hashCode() {
    return Objects.hash(tool, command());
  }

  @Override
  public String toString() {
    return name();
  }
}
