package org.modewright.cli.commands;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.cli.options.SolverOptions;
import org.modewright.cli.output.FileResult;
import org.modewright.cli.output.Progress;
import org.modewright.controller.export.AtomicFile;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.lint.Lint;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/**
 * A file that has been read without errors.
 *
 * @param name the file's name without its extension, after which outputs are named
 * @param bytes gives what was read, which the file may no longer hold
 * @param problems the reader's warnings
 */
record Input(
    String name,
    Supplier<byte[]> bytes,
    SourceText source,
    Specification specification,
    List<Problem> problems) {
  /** Reads the result's file, and adds its problems to the result. */
  static Optional<Input> read(
      FileResult result, Map<String, Long> parameters, Cancellation cancellation) {
    String reason;
    try {
      Path file = Path.of(result.file());
      if (!Files.isDirectory(file)) {
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
          bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
        }
        Reading reading =
            TlsfReader.read(new ByteArrayInputStream(bytes), parameters, cancellation);
        result.add(reading.problems());
        return reading
            .specification()
            .map(
                specification ->
                    new Input(
                        nameOf(file),
                        bytes::clone,
                        reading.source(),
                        specification,
                        reading.problems()));
      }
      reason = "it is a folder";
    } catch (IOException e) {
      reason = AtomicFile.reason(e);
    } catch (InvalidPathException e) {
      reason = e.getReason();
    }
    result.add(List.of(unreadable(reason)));
    return Optional.empty();
  }

  static Problem unreadable(String reason) {
    return Problem.error("cannot-read", "Cannot read the file: " + reason + ".", SourceSpan.START);
  }

  /** Checks the modes, adds the problems to the result, and says whether none is an error. */
  boolean checkModes(FileResult result, Cancellation cancellation) {
    result.add(ModeCheck.check(specification, cancellation));
    return result.verdict().isEmpty();
  }

  /**
   * The warnings about what the file leaves unsaid. Running out of time for them costs no verdict.
   */
  List<Problem> lint(Cancellation cancellation) {
    try {
      return Lint.check(source, specification, cancellation);
    } catch (StoppedException | OutOfMemoryError e) {
      return List.of(
          Problem.warning(
              "not-explained",
              "Time or memory ran out during the search for what the file leaves unsaid, so warnings may be missing.",
              specification.info().span()));
    }
  }

  /** Synthesizes, and closes the progress. */
  Report synthesize(SolverOptions options, Cancellation cancellation, Progress progress) {
    try (progress) {
      return Synthesizer.synthesize(specification, options.synthesis(), cancellation, progress);
    }
  }

  private static String nameOf(Path file) {
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    // Cutting "...tlsf" would leave the name of the folder above.
    return dot > 0 && !name.substring(0, dot).replace(".", "").isEmpty()
        ? name.substring(0, dot)
        : name;
  }
}
