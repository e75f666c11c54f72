package org.modewright.solvers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.modewright.solvers.process.Command;

/**
 * Makes a command that names a jar runnable. Owl's jar neither holds its libraries nor names them,
 * so {@code java -jar} cannot run it. Its distribution has the jar in {@code lib/}, with the
 * libraries, and again in {@code jar/}.
 */
final class JavaProgram {
  private JavaProgram() {}

  /** Any other command is returned as it is. */
  static Command runnable(Command command) {
    List<String> words = new ArrayList<>(command.words());
    if (command.program().endsWith(".jar")) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      words.addAll(0, List.of(java, "-jar"));
    }
    int option = words.indexOf("-jar");
    // Behind another program, such as a container's client, the path may mean another file.
    if (new File(words.get(0)).getName().matches("javaw?(\\.exe)?")
        && option > 0
        && option + 1 < words.size()) {
      withLibraries(new File(words.get(option + 1)).getAbsoluteFile())
          .ifPresent(
              arguments -> {
                words.subList(option, option + 2).clear();
                words.addAll(option, arguments);
              });
    }
    return new Command(words);
  }

  /**
   * What takes the place of {@code -jar FILE}; empty if that needs no help or none can be given.
   */
  private static Optional<List<String>> withLibraries(File named) {
    try (JarFile archive = new JarFile(named)) {
      Manifest manifest = archive.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String main = headers.getValue(Attributes.Name.MAIN_CLASS);
      File jar = named.getCanonicalFile();
      List<String> folders =
          Stream.of(jar.getParentFile(), jar.toPath().getParent().resolveSibling("lib").toFile())
              .distinct()
              .filter(folder -> holdsAnotherJar(folder, jar))
              .map(folder -> folder + File.separator + "*")
              .toList();
      if (main == null || headers.containsKey(Attributes.Name.CLASS_PATH) || folders.isEmpty()) {
        return Optional.empty();
      }
      // The jar comes first, so that one which does hold its libraries uses those.
      String path = jar + File.pathSeparator + String.join(File.pathSeparator, folders);
      return Optional.of(List.of("-cp", path, main.strip()));
    } catch (IOException unreadable) {
      // Java says what is wrong with the file when the command is run.
      return Optional.empty();
    }
  }

  private static boolean holdsAnotherJar(File folder, File jar) {
    File[] others = folder.listFiles(file -> file.getName().endsWith(".jar") && !file.equals(jar));
    return others != null && others.length > 0;
  }
}
