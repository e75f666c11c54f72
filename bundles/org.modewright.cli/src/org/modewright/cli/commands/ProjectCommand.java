package org.modewright.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.modewright.cli.options.Arguments;
import org.modewright.cli.options.Option;
import org.modewright.cli.options.Usage;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.OutputFolder;
import org.modewright.cli.output.Terminal;
import org.modewright.controller.export.AtomicFile;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projections;

/** {@code modewright project}. */
public final class ProjectCommand extends FileCommand {
  private static final Option OUT =
      new Option("--out", "DIR", "Write NAME/MODE.tlsf there, and not in the current folder");

  @Override
  public Usage usage() {
    return new Usage(
        "FILE...",
        "Write the projection onto each mode as plain TLSF",
        List.of(OUT, Option.PARAMETER, Option.JSON));
  }

  @Override
  Work prepare(Arguments arguments, Terminal terminal) {
    OutputFolder folder = outputFolder(arguments.value(OUT).orElse(""), arguments);
    return (input, result, cancellation) -> {
      if (input.checkModes(result, cancellation)) {
        write(Projections.of(input.specification(), cancellation), input, folder, result);
        warnOfLeftOvers(folder.resolve(input.name()), folder, result);
      }
    };
  }

  private static void write(
      List<Projection> projections, Input input, OutputFolder folder, FileResult result) {
    if (input.specification().modes().isEmpty()) {
      result.warning("no-modes", "The file has no modes, so it has no projections.");
    } else if (projections.isEmpty()) {
      result.error("not-projectable", "A specification over finite traces cannot be projected.");
    }
    JsonArray modes = new JsonArray();
    for (Projection projection : projections) {
      String file = input.name() + "/" + projection.mode().name() + ".tlsf";
      if (!folder.write(file, projection.text(), result)) {
        return;
      }
      result.text().append(folder.resolve(file)).append('\n');
      JsonObject mode = new JsonObject();
      mode.addProperty("name", projection.mode().name());
      mode.addProperty("projection", folder.resolve(file).toString());
      modes.add(mode);
    }
    result.fields().add("modes", modes);
  }

  private static void warnOfLeftOvers(Path projections, OutputFolder folder, FileResult result) {
    if (!Files.isDirectory(projections)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(projections, "*.tlsf")) {
      for (Path file : files) {
        folder.warnIfLeftOver(file, result);
      }
    } catch (IOException e) {
      result.warning(
          "left-over",
          "Cannot look for old projections in " + projections + ": " + AtomicFile.reason(e) + ".");
    }
  }
}
