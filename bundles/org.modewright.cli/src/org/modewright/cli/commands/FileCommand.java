package org.modewright.cli.commands;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.UsageException;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Status;
import org.modewright.cli.output.Terminal;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;

/** A command that works on each of its files in turn. Nothing that befalls one stops the others. */
abstract class FileCommand implements Command {
  private static final Duration POLL = Duration.ofMillis(200);

  /** How long work may go on after its time limit, to report what it has found. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** What a command does with a file, once its options have been understood. */
  interface Work {
    void on(Input input, FileResult result, Cancellation cancellation);

    /** Called as the turn of each file starts. */
    default Cancellation begin() {
      return Cancellation.create();
    }
  }

  /** The specifications among the operands. */
  List<String> files(Arguments arguments) {
    return arguments.operands();
  }

  /** Checks the options before any file is read. */
  abstract Work prepare(Arguments arguments, Terminal terminal);

  /** Prints a result as text: problems to standard error, and the rest to standard output. */
  void print(FileResult result, Arguments arguments, Terminal terminal) {
    terminal.err().print(result.problemLines());
    terminal.out().print(result.text());
  }

  static OutputFolder outputFolder(String folder, Arguments arguments) {
    return new OutputFolder(Arguments.path(folder), arguments.operands());
  }

  @Override
  public final Status run(Arguments arguments, Terminal terminal) {
    if (arguments.operands().isEmpty()) {
      throw new UsageException("Name at least one file.");
    }
    Map<String, Long> parameters = arguments.parameters();
    Work work = prepare(arguments, terminal);
    Status status = Status.FINE;
    for (String file : files(arguments)) {
      Cancellation cancellation = work.begin();
      FileResult result =
          withinTheLimit(
              file, cancellation, () -> resultOf(file, parameters, work, cancellation, terminal));
      if (arguments.has(Option.JSON)) {
        terminal.out().print(result.toJson() + "\n");
      } else {
        print(result, arguments, terminal);
      }
      terminal.out().flush();
      status = status.or(result.status());
    }
    return status;
  }

  /**
   * Work stops by itself when its time is up. Should it not, it is left behind: CI must not hang.
   */
  private static FileResult withinTheLimit(
      String file, Cancellation cancellation, Callable<FileResult> work) {
    FutureTask<FileResult> task = new FutureTask<>(work);
    Thread worker = DeepStack.newThread(task);
    worker.start();
    boolean late = false;
    while (worker.isAlive() && !late) {
      late = cancellation.isStopped();
      Uninterruptibles.joinUninterruptibly(worker, late ? GRACE : POLL);
    }
    if (task.isDone()) {
      return DeepStack.await(task);
    }
    FileResult result = new FileResult(file);
    giveUp(result, "stopped", "There is no result, since the time limit was reached.");
    return result;
  }

  private static FileResult resultOf(
      String file,
      Map<String, Long> parameters,
      Work work,
      Cancellation cancellation,
      Terminal terminal) {
    FileResult result = new FileResult(file);
    try {
      Optional<Input> input = Input.read(result, parameters, cancellation);
      if (input.isPresent()) {
        work.on(input.get(), result, cancellation);
      }
    } catch (StoppedException e) {
      giveUp(result, "stopped", "There is no result, since " + e.getMessage() + ".");
    } catch (OutOfMemoryError | CapacityException e) {
      giveUp(
          result,
          "out-of-memory",
          "There is no result, since Java ran out of memory. Give it more, as with"
              + " MODEWRIGHT_JAVA_OPTIONS=-Xmx8g.");
    } catch (RuntimeException | StackOverflowError e) {
      e.printStackTrace(terminal.err());
      giveUp(result, "internal-error", "There is no result, through a fault in Modewright: " + e);
    }
    return result;
  }

  private static void giveUp(FileResult result, String code, String message) {
    result.setVerdict(Verdict.UNKNOWN);
    result.text().setLength(0);
    result.fields().asMap().clear();
    result.fields().addProperty("explanation", message);
    result.warning(code, message);
  }
}
