package org.modewright.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.task.Cancellation;
import org.modewright.solvers.process.Command;

/** Runs a stand-in that is packed as Owl is: a jar that neither holds its library nor names it. */
class JavaProgramTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir static Path temporary;
  private static Path home;

  @BeforeAll
  static void pack() throws IOException {
    Path source =
        Files.writeString(
            temporary.resolve("Main.java"),
            """
            public class Main {
              public static void main(String[] words) {
                System.out.println(Library.answer(String.join(" ", words)));
              }
            }
            class Library {
              static String answer(String call) {
                return call.equals("--version") ? "owl 21.0"
                    : !call.endsWith("--run-in-non-native-mode") ? ""
                    : "HOA: v1 Start: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--";
              }
            }
            """);
    home = temporary.resolve("my owl");
    Path lib = Files.createDirectories(home.resolve("lib"));
    run("javac", "-proc:none", "-d", temporary, source);
    run("jar", "cfe", lib.resolve("owl.jar"), "Main", "-C", temporary, "Main.class");
    run("jar", "cf", lib.resolve("library.jar"), "-C", temporary, "Library.class");
    for (String folder : new String[] {"my owl/jar", "away/alone"}) {
      Path copy = Files.createDirectories(temporary.resolve(folder)).resolve("owl.jar");
      Files.copy(lib.resolve("owl.jar"), copy);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%2$s/lib/owl.jar", "%2$s/jar/owl.jar", "'%s' -Xmx64m -jar '%s/lib/owl.jar'"})
  void aJarFindsItsLibraries(String line) {
    assertEquals(new ExternalSolver.Status(true, "Owl 21.0"), test(line.formatted(JAVA, home)));
  }

  @Test
  void aJarWithoutItsLibrariesIsExplained() {
    ExternalSolver.Status status = test(temporary.resolve("away/alone/owl.jar").toString());

    assertFalse(status.works());
    assertTrue(status.message().contains("bin/owl"), status.message());
  }

  @Test
  void aJarBehindAnotherProgramIsLeftAlone() {
    Command command = Command.of("wrap", "java", "-jar", home.resolve("lib/owl.jar").toString());

    assertEquals(command, JavaProgram.runnable(command));
  }

  private static ExternalSolver.Status test(String line) {
    return ExternalSolver.find(Tool.OWL, line, Map.of()).test(Cancellation.create());
  }

  private static void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words));
  }
}
