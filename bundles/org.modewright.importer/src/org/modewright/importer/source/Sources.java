package org.modewright.importer.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.modewright.core.spec.Decoding;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Variable;
import org.modewright.tlsf.text.Limits;

/** Reads FRET exports and tables. It tells them apart by their content. */
public final class Sources {

  /** As for a specification, which the import is to become. */
  static final int MOST_MEGABYTES = 32;

  static final int MOST_BYTES = MOST_MEGABYTES << 20;

  /** The draft is read again for each round of refusals, which would take too long with more. */
  static final int MOST_REQUIREMENTS = 20_000;

  private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+[{\\]]|\\{\\s*+[\"}])");

  private Sources() {}

  /**
   * One source for each file. FRET can export variables apart from requirements, so a component
   * without requirements gives its variables to its namesakes in the other files.
   */
  public static List<Source> read(List<Path> files, Cancellation cancellation) {
    List<Source> sources =
        DeepStack.call(() -> files.stream().map(file -> read(file, cancellation)).toList());
    List<Component> all = sources.stream().flatMap(each -> each.components().stream()).toList();
    List<Source> joined = new ArrayList<>();
    for (Source source : sources) {
      List<Component> components = new ArrayList<>();
      List<Problem> problems = new ArrayList<>(source.problems());
      for (Component component : source.components()) {
        List<Component> partners = all.stream().filter(each -> completes(component, each)).toList();
        if (!component.entries().isEmpty()) {
          List<Variable> variables = new ArrayList<>(component.variables());
          all.stream()
              .filter(each -> completes(each, component))
              .forEach(each -> variables.addAll(each.variables()));
          components.add(component.with(variables));
        } else if (partners.isEmpty()) {
          components.add(component);
        } else {
          problems.add(
              note(
                  "The variables of "
                      + component.name()
                      + " go with its requirements in "
                      + partners.get(0).origin().getFileName()
                      + "."));
        }
      }
      joined.add(new Source(source.file(), components, problems));
    }
    return joined;
  }

  private static boolean completes(Component variables, Component requirements) {
    return variables.entries().isEmpty()
        && !requirements.entries().isEmpty()
        && variables.name().equals(requirements.name())
        && variables.project().equals(requirements.project());
  }

  private static Source read(Path file, Cancellation cancellation) {
    ImportException failure;
    try {
      return readContent(file, cancellation);
    } catch (ImportException e) {
      failure = e;
    } catch (NoSuchFileException e) {
      failure = new ImportException("Cannot read the file: there is no such file.");
    } catch (AccessDeniedException e) {
      failure = new ImportException("Cannot read the file: permission was denied.");
    } catch (IOException e) {
      failure = new ImportException("Cannot read the file: " + e.getMessage() + ".");
    }
    return new Source(file, List.of(), List.of(failure.problem()));
  }

  private static Source readContent(Path file, Cancellation cancellation)
      throws IOException, ImportException {
    if (Files.isDirectory(file)) {
      throw new ImportException("Cannot read the file: it is a folder.");
    }
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(MOST_BYTES + 1);
    }
    if (bytes.length > MOST_BYTES) {
      throw new ImportException(
          "A file to import may have at most " + MOST_MEGABYTES + " MB. Export it in parts.");
    }
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      return Tables.read(file, Workbook.sheets(file, cancellation), cancellation);
    }
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new ImportException(
          "This is an old or a password-protected Office file. Save the table as XLSX without a"
              + " password, or as CSV.");
    }
    String text = Decoding.text(bytes);
    if (text.indexOf(0) >= 0) {
      throw new ImportException("This is not a FRET export (JSON) or a table (CSV or XLSX).");
    }
    if (text.isBlank()) {
      throw new ImportException("The file is empty.");
    }
    if (JSON.matcher(text).lookingAt()
        || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return FretExport.read(file, text, cancellation);
    }
    return Tables.read(file, List.of(Csv.sheet(text, cancellation)), cancellation);
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  static Problem note(String message) {
    return Problem.info("import-note", message, SourceSpan.START);
  }

  static void checkCount(int requirements) throws ImportException {
    if (requirements > MOST_REQUIREMENTS) {
      throw new ImportException(
          "A file to import may have at most "
              + Limits.show(MOST_REQUIREMENTS)
              + " requirements or rows. Export it in parts.");
    }
  }

  /** The file's name without its extension. */
  static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
