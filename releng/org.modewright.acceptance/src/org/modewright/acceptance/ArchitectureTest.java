package org.modewright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.modewright.testing.Repository;

/** Reads the dependencies between packages off the compiled bundles. */
class ArchitectureTest {
  private static final Pattern DEPENDENCY =
      Pattern.compile("(?m)^\\s+(org\\.modewright\\.\\S+)\\s+-> (\\S+)");

  private static final String CORE = "org.modewright.core.";

  /** The classes that each class of the product uses; generated code is left out. */
  private static final Map<String, Set<String>> CLASS_USES = new TreeMap<>();

  /** The classes of the compatibility fragments, which are not the product's. */
  private static final Set<String> SUPERSEDED = new TreeSet<>();

  /** The packages that each package of the product uses. */
  private static final Map<String, Set<String>> USES = new TreeMap<>();

  @BeforeAll
  static void readDependencies() throws IOException {
    try (DirectoryStream<Path> bundles =
        Files.newDirectoryStream(Repository.root().resolve("bundles"), "org.modewright.*")) {
      bundles.forEach(ArchitectureTest::read);
    }
    CLASS_USES.forEach(
        (user, used) ->
            USES.computeIfAbsent(packageOf(user), key -> new TreeSet<>())
                .addAll(
                    used.stream()
                        .map(ArchitectureTest::packageOf)
                        .filter(name -> !name.equals(packageOf(user)))
                        .toList()));
    assertTrue(
        USES.get("org.modewright.core.spec").contains("org.modewright.core.logic"),
        "jdeps was understood");
  }

  @Test
  void noPackagesFormACycle() {
    assertEquals(List.of(), cycleIn(USES));
  }

  @Test
  void aCycleWouldBeFound() {
    Map<String, Set<String>> uses =
        new TreeMap<>(Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("b")));

    assertEquals(List.of("b", "c", "b"), cycleIn(uses));
  }

  @Test
  void theCoreKnowsNothingOfEclipse() {
    USES.forEach(
        (user, used) -> {
          if (user.startsWith(CORE)) {
            assertEquals(
                List.of(),
                used.stream().filter(name -> name.matches("org\\.(eclipse|osgi)\\..*")).toList(),
                user);
          }
        });
  }

  @Test
  void theProductUsesNoSupersededClass() {
    assertEquals(List.of(), uses((user, used) -> SUPERSEDED.contains(used)));
  }

  /** A fault of the engine must not be able to hide itself from the model checker. */
  @Test
  void verificationIsIndependentOfTheEngine() {
    Pattern allowed =
        Pattern.compile(
            Pattern.quote(CORE) + "(verify|task|logic|number|spec|circuit|bdd|sat)\\..*");

    assertTrue(USES.get(CORE + "verify").contains(CORE + "circuit"));
    assertEquals(
        List.of(),
        uses(
            (user, used) ->
                user.startsWith(CORE + "verify.")
                    && used.startsWith(CORE)
                    && !allowed.matcher(used).matches()));
  }

  private static List<String> uses(BiPredicate<String, String> wanted) {
    List<String> found = new ArrayList<>();
    CLASS_USES.forEach(
        (user, all) ->
            all.stream()
                .filter(used -> wanted.test(user, used))
                .forEach(used -> found.add(user + " -> " + used)));
    return found;
  }

  private static void read(Path bundle) {
    Path classes = bundle.resolve("target/classes");
    boolean isSuperseded = bundle.getFileName().toString().endsWith(".compat");
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    assertEquals(
        0,
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "-verbose:class", "-filter:none", classes.toString()),
        report::toString);
    for (MatchResult match : DEPENDENCY.matcher(report.toString()).results().toList()) {
      String user = match.group(1);
      if (isSuperseded) {
        SUPERSEDED.add(user);
      } else if (isWritten(user, bundle)) {
        CLASS_USES.computeIfAbsent(user, key -> new TreeSet<>()).add(match.group(2));
      }
    }
  }

  private static String topLevel(String className) {
    return className.replaceFirst("\\$.*", "");
  }

  private static boolean isWritten(String className, Path bundle) {
    return Files.exists(bundle.resolve("src/" + topLevel(className).replace('.', '/') + ".java"));
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }

  /** The packages along some cycle; empty if there is none. */
  private static List<String> cycleIn(Map<String, Set<String>> uses) {
    return search(uses.keySet(), uses, new ArrayList<>(), new HashSet<>());
  }

  private static List<String> search(
      Set<String> next, Map<String, Set<String>> uses, List<String> path, Set<String> seen) {
    for (String name : next) {
      int start = path.indexOf(name);
      path.add(name);
      if (start >= 0) {
        return path.subList(start, path.size());
      }
      if (seen.add(name)) {
        List<String> cycle = search(uses.getOrDefault(name, Set.of()), uses, path, seen);
        if (!cycle.isEmpty()) {
          return cycle;
        }
      }
      path.remove(path.size() - 1);
    }
    return List.of();
  }
}
