package org.modewright.ui.archive;

import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ILog;
import org.modewright.controller.export.AtomicFile;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.synthesis.Report;
import org.modewright.core.task.DeepStack;
import org.modewright.solvers.ExternalSolver;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.ui.files.Source;
import org.osgi.framework.FrameworkUtil;

/**
 * The verdicts of one project, kept between sessions under the digest of the text that they are
 * about. They lie in the workspace's metadata, so no result arrives with a project's files.
 *
 * @param build an entry is found only by the build that wrote it, since another may answer
 *     differently
 */
public record Archive(Path folder, String build) {
  /** Entries that no file has at the moment serve an undo, or a return to another branch. */
  static final int MOST_SPARE = 32;

  /** A finished synthesis, without its file. */
  public record Entry(Source source, List<SolverJob> jobs, Report report) {}

  /** Empty if the project is gone. */
  public static Optional<Archive> of(IProject project) {
    String build =
        Stream.of(Report.class, TlsfReader.class, ExternalSolver.class, Archive.class)
            .map(type -> FrameworkUtil.getBundle(type).getVersion().toString())
            .collect(Collectors.joining(" "));
    return Optional.ofNullable(project.getWorkingLocation("org.modewright.ui"))
        .map(location -> new Archive(location.toPath().resolve("results"), build));
  }

  /** The entry for just this text. One that cannot be read whole is deleted. */
  public Optional<Entry> find(String text) {
    if (!Files.exists(path(text))) {
      return Optional.empty();
    }
    return DeepStack.call(
        () -> {
          // Reading to the end checks the CRC.
          try (InputStream file = Files.newInputStream(path(text));
              InputStream in = new GZIPInputStream(file)) {
            return Optional.of(ValueReader.read(in.readAllBytes(), Entry.class))
                .filter(entry -> entry.source().text().equals(text));
          } catch (IOException damaged) {
            remove(text);
            return Optional.empty();
          }
        });
  }

  /**
   * Stores the entry, and deletes the oldest spare ones. A failure is only logged, since the result
   * still serves this session.
   *
   * @param inUse the texts whose entries must stay
   */
  public void add(Entry entry, List<String> inUse) {
    try {
      AtomicFile.write(path(entry.source().text()), DeepStack.call(() -> encoded(entry)));
      Set<Path> kept = inUse.stream().map(this::path).collect(Collectors.toSet());
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> !kept.contains(file))
            .map(Path::toFile)
            .sorted(Comparator.comparingLong(File::lastModified).reversed())
            .skip(MOST_SPARE)
            .forEach(File::delete);
      }
    } catch (IOException | UncheckedIOException e) {
      ILog.of(Archive.class).warn("A result could not be kept for the next session.", e);
    }
  }

  public void remove(String text) {
    try {
      Files.deleteIfExists(path(text));
    } catch (IOException e) {
      ILog.of(Archive.class).warn("A stored result could not be deleted.", e);
    }
  }

  private static byte[] encoded(Entry entry) {
    var compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      byte[] bytes = ValueWriter.write(entry);
      Entry back = ValueReader.read(bytes, Entry.class);
      if (!back.source().equals(entry.source()) || !back.report().equals(entry.report())) {
        throw new IOException("It would not come back as it is.");
      }
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  private Path path(String text) {
    return folder.resolve(Hashing.sha256().hashUnencodedChars(build + "\n" + text).toString());
  }
}
