package org.modewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.cli.commands.BenchCommand;
import org.modewright.cli.commands.CheckCommand;
import org.modewright.cli.commands.Command;
import org.modewright.cli.commands.ConvertCommand;
import org.modewright.cli.commands.DiagramCommand;
import org.modewright.cli.commands.ImportCommand;
import org.modewright.cli.commands.LspCommand;
import org.modewright.cli.commands.ProjectCommand;
import org.modewright.cli.commands.RepairCommand;
import org.modewright.cli.commands.ReportCommand;
import org.modewright.cli.commands.SimulateCommand;
import org.modewright.cli.commands.SolversCommand;
import org.modewright.cli.commands.SynthCommand;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.Status;
import org.modewright.cli.output.Table;
import org.modewright.cli.output.Terminal;
import org.modewright.core.spec.Product;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.text.Spelling;

/** The command line: finds the command, and turns what comes of it into an exit status. */
public final class Main {

  /** In the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "check",
          "import",
          "convert",
          "project",
          "synth",
          "repair",
          "diagram",
          "report",
          "simulate",
          "solvers",
          "bench",
          "lsp");

  private Main() {}

  // From Java 22 to 24 there is always a console; that only adds progress to standard error.
  @SuppressWarnings("SystemConsoleNull")
  public static void main(String[] words) {
    // Looking for a log4j configuration is a tenth of the start-up, and only lsp ever logs.
    System.setProperty("log4j.defaultInitOverride", "true");
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Status status = Status.UNKNOWN;
    try {
      status =
          run(
              List.of(words),
              new Terminal(System.in, out, err, System.getenv(), System.console() != null));
    } catch (RuntimeException | Error e) {
      // Left to Java this would exit with 1, which means unrealizable.
      e.printStackTrace(err);
    }
    System.exit(status.code());
  }

  /** Runs one call. */
  public static Status run(List<String> words, Terminal terminal) {
    Status status = DeepStack.call(() -> dispatch(words, terminal));
    if (terminal.out().checkError()) {
      terminal.err().print("modewright: Could not write all of the output.\n");
      return status.or(Status.ERROR);
    }
    return status;
  }

  private static Status dispatch(List<String> words, Terminal terminal) {
    if (words.isEmpty()) {
      terminal.err().print(overview());
      return Status.ERROR;
    }
    String name = words.get(0);
    if (List.of("help", "--help", "-h").contains(name)) {
      if (words.size() > 1 && COMMANDS.contains(words.get(1))) {
        return dispatch(List.of(words.get(1), "--help"), terminal);
      }
      terminal.out().print(overview());
      return Status.FINE;
    }
    if (List.of("version", "--version", "-V").contains(name)) {
      terminal.out().print("modewright " + Product.VERSION + "\n");
      return Status.FINE;
    }
    Optional<Command> command = find(name);
    try {
      if (command.isEmpty()) {
        String meant =
            Spelling.nearest(name, COMMANDS)
                .map(other -> " Did you mean " + other + "?")
                .orElse("");
        throw new UsageException("There is no command '" + name + "'." + meant);
      }
      Arguments arguments = new Arguments(command.get().usage(), words.subList(1, words.size()));
      if (arguments.has(Option.HELP)) {
        terminal.out().print(command.get().usage().help(name));
        return Status.FINE;
      }
      return command.get().run(arguments, terminal);
    } catch (UsageException e) {
      String help = command.isPresent() ? name + " --help" : "--help";
      terminal.err().print("modewright: " + e.getMessage() + "\nSee 'modewright " + help + "'.\n");
      return Status.ERROR;
    }
  }

  /** A switch, so that only the classes of the command that is called get loaded. */
  private static Optional<Command> find(String name) {
    return switch (name) {
      case "check" -> Optional.of(new CheckCommand());
      case "import" -> Optional.of(new ImportCommand());
      case "convert" -> Optional.of(new ConvertCommand());
      case "project" -> Optional.of(new ProjectCommand());
      case "synth" -> Optional.of(new SynthCommand());
      case "repair" -> Optional.of(new RepairCommand());
      case "diagram" -> Optional.of(new DiagramCommand());
      case "report" -> Optional.of(new ReportCommand());
      case "simulate" -> Optional.of(new SimulateCommand());
      case "solvers" -> Optional.of(new SolversCommand());
      case "bench" -> Optional.of(new BenchCommand());
      case "lsp" -> Optional.of(new LspCommand());
      default -> Optional.empty();
    };
  }

  private static String overview() {
    List<List<String>> rows = new ArrayList<>();
    for (String name : COMMANDS) {
      rows.add(List.of(name, find(name).orElseThrow().usage().summary()));
    }
    return "Usage: modewright COMMAND [OPTION]... [FILE]...\n\n"
        + Table.of("  ", rows)
        + "\n"
        + "'modewright COMMAND --help' lists a command's options, 'modewright --version' the version.\n"
        + "Exit status: 0 fine or realizable, 1 unrealizable, 2 error in the input or the call, 3"
        + " unknown.\n";
  }
}
