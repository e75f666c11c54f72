package org.modewright.cli.commands;

import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.SolverOptions;
import org.modewright.cli.options.Usage;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Terminal;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.repair.Repair;
import org.modewright.tlsf.repair.Repairs;
import org.modewright.tlsf.rewrite.Preview;

/** {@code modewright repair}. */
public final class RepairCommand extends FileCommand {
  private static final Option OUT =
      new Option("--out", "DIR", "Write each repaired file there, as NAME-repair-1.tlsf and so on");

  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Propose small edits that make an unrealizable file realizable",
        List.of(OUT, Option.PARAMETER, Option.JSON, SolverOptions.TIMEOUT));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    Optional<OutputFolder> folder = arguments.value(OUT).map(out -> outputFolder(out, arguments));
    SolverOptions options =
        new SolverOptions(
            arguments, Maps.filterKeys(terminal.environment(), "MODEWRIGHT_TIMEOUT"::equals));
    return new Work() {
      @Override
      public Cancellation begin() {
        return options.startClock();
      }

      @Override
      public void on(Input input, FileResult result, Cancellation cancellation) {
        if (input.checkModes(result, cancellation)) {
          List<Repair> repairs = search(input, arguments, result, cancellation);
          write(input, repairs, result);
          for (int i = 0; i < repairs.size() && folder.isPresent(); i++) {
            String name = input.name() + "-repair-" + (i + 1) + ".tlsf";
            folder.get().write(name, repairs.get(i).appliedTo(input.source().text()), result);
          }
        }
      }
    };
  }

  /** As with {@code synth}, the verdict comes first. */
  @Override
  void print(FileResult result, Arguments arguments, Terminal terminal) {
    SynthCommand.printVerdictFirst(result, arguments, terminal);
  }

  private static List<Repair> search(
      Input input, Arguments arguments, FileResult result, Cancellation cancellation) {
    if (input.specification().info().finite()) {
      result.setVerdict(Verdict.UNKNOWN);
      return List.of();
    }
    Repairs search =
        new Repairs(input.source(), input.specification(), arguments.parameters(), cancellation);
    boolean realizable = search.isRealizable();
    result.setVerdict(realizable ? Verdict.REALIZABLE : Verdict.UNREALIZABLE);
    result.add(input.lint(cancellation));
    List<Repair> found = new ArrayList<>();
    if (realizable) {
      result.text().append("There is nothing to repair.\n");
      return found;
    }
    try {
      if (search.ofFile(found::add).isEmpty()) {
        result.warning("no-repair", Repairs.NONE + " 'modewright synth' explains the conflict.");
      }
    } catch (StoppedException e) {
      result.warning(
          "stopped", "The search for repairs did not finish, since " + e.getMessage() + ".");
    }
    return found;
  }

  private static void write(Input input, List<Repair> repairs, FileResult result) {
    JsonArray list = new JsonArray();
    for (Repair repair : repairs) {
      JsonObject json = new JsonObject();
      json.addProperty("description", repair.description());
      json.addProperty("text", repair.appliedTo(input.source().text()));
      list.add(json);
      String number = list.size() + ". ";
      String indent = " ".repeat(number.length());
      result
          .text()
          .append('\n')
          .append(number)
          .append(String.join(".\n" + indent, repair.steps()))
          .append(".\n")
          .append(Preview.text(input.source(), repair.edits()).indent(number.length() + 2));
    }
    result.fields().add("repairs", list);
  }
}
