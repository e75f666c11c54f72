package org.modewright.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files that tests read, from any working directory inside the checkout. */
public final class Repository {
  private Repository() {}

  /** The top folder of the checkout. */
  public static Path root() {
    Path start = Path.of("").toAbsolutePath();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("releng/org.modewright.target"))) {
        return folder;
      }
    }
    throw new IllegalStateException("Tests must run inside the checkout, not in " + start);
  }

  /** The specifications that ship with the product. */
  public static Path examples() {
    return root().resolve("examples");
  }

  /** A project with a Sirius diagram, as release 0.1.0 stored it. Copy it before use. */
  public static Path releasedProject() {
    return root().resolve("tests/org.modewright.testing/released/0.1.0");
  }

  /** The SYNTCOMP files, which are not part of the checkout. Skips the test if they are absent. */
  public static Path syntcomp() {
    return shared("syntcomp", "SYNTCOMP");
  }

  /**
   * FRET's formulas and case studies, which are not part of the checkout. Skips the test if they
   * are absent.
   */
  public static Path fret() {
    return shared("fret", "FRET");
  }

  private static Path shared(String name, String whose) {
    Path folder = root().resolveSibling("shared").resolve(name);
    assumeTrue(Files.isDirectory(folder), () -> "No " + whose + " files in " + folder);
    return folder;
  }

  /** The {@code .tlsf} files in and below a folder, sorted. */
  public static List<Path> specificationsIn(Path folder) {
    // The folder itself may be a link, which a walk does not follow.
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.filter(file -> file.toString().endsWith(".tlsf")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a UTF-8 file. */
  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
