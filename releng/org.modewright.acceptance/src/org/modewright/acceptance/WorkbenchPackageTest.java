package org.modewright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;

/**
 * Starts the unpacked workbench, and installs the update site into it. Each test has an
 * installation of its own, and is mostly one start-up of Java after another, so two run at once.
 */
class WorkbenchPackageTest {
  private static final String FEATURE = "org.modewright.feature.feature.group";
  private static final String SIRIUS = "org.modewright.sirius.feature.feature.group";
  private static final String REALIZABLE = "marker org.modewright.ui.realizable";
  private static final String PINNING = "org.example.neighbour";

  /** The counter and the released autopilot each have six modes; one more is for the whole. */
  private static final int MARKERS = 7;

  /** The site's bundles. The help bundle belongs to the workbench's platform, and stays with it. */
  private static final Pattern OURS = Pattern.compile("org\\.modewright\\.(?!help)");

  /** Two workbenches on one display would take the focus from each other. */
  private static final Object DISPLAY = new Object();

  @TempDir Path temporary;
  private Path home;
  private Path bundles;

  @BeforeEach
  void unpack() throws Exception {
    Call.unpack("modewright-workbench", temporary.resolve("my tools"));
    home = temporary.resolve("my tools/modewright-workbench");
    bundles = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
  }

  @Test
  @Execution(CONCURRENT)
  void aFirstRunHasOurPerspectiveAndTheExamples() throws Exception {
    List<String> seen = probe("");

    assertTrue(seen.contains("perspective org.modewright.ui.perspective"), seen::toString);
    assertEquals(MARKERS, Collections.frequency(seen, REALIZABLE), seen::toString);
  }

  @Test
  @Execution(CONCURRENT)
  void theSiteInstallsOfflineWorksAndUninstalls() throws Exception {
    removeModewright();
    direct("-repository", site(), "-installIU", FEATURE + "," + SIRIUS);
    Files.copy(Case.named("counter").file(), temporary.resolve("counter.tlsf"));
    List<String> seen =
        probe("-Declipse.product=org.eclipse.platform.ide -Dprobe.file=counter.tlsf");
    assertEquals(MARKERS, Collections.frequency(seen, REALIZABLE), seen::toString);

    direct("-uninstallIU", FEATURE + "," + SIRIUS);
    assertFalse(OURS.matcher(Files.readString(bundles)).find());
  }

  @ParameterizedTest
  @Execution(CONCURRENT)
  @ValueSource(strings = {"oldest", "newest"})
  void theSiteInstallsBesidePinnedLibrariesAndOpensAReleasedProject(String versions)
      throws Exception {
    List<Path> libraries = jars("pinned/" + versions);
    String neighbour = publishFeatureThatPins(libraries);
    // The site has the libraries' own dependencies.
    direct(
        "-repository",
        neighbour + "," + site(),
        "-uninstallIU",
        FEATURE,
        "-installIU",
        PINNING + ".feature.group");
    assertFalse(OURS.matcher(Files.readString(bundles)).find());

    direct("-repository", site(), "-installIU", FEATURE + "," + SIRIUS);

    for (Path library : libraries) {
      String line = name(library) + "," + version(library) + ",";
      assertTrue(Files.readString(bundles).contains(line), line);
    }
    Path released = Repository.releasedProject();
    Path project = Files.createDirectories(temporary.resolve("work space")).resolve("examples");
    Call.of(temporary, "cp", "-R", released, project).expect(0);
    List<String> seen =
        probe("-Declipse.product=org.eclipse.platform.ide -Dprobe.file=examples/autopilot.tlsf");
    assertEquals(MARKERS, Collections.frequency(seen, REALIZABLE), seen::toString);
    assertTrue(seen.containsAll(List.of("parsed", "diagram true")), seen::toString);
    for (String kept : List.of("autopilot.tlsf", "autopilot.modes.aird", "autopilot-repaired.c")) {
      assertEquals(-1, Files.mismatch(released.resolve(kept), project.resolve(kept)), kept);
    }
    assertTheDiagramFindsItsElements(project);
  }

  private static void assertTheDiagramFindsItsElements(Path project) throws IOException {
    String machine = Files.readString(project.resolve("tlsf-gen/autopilot/autopilot.modemachine"));
    List<String> shown =
        Pattern.compile("\\.modemachine#([^\"]+)")
            .matcher(Files.readString(project.resolve("autopilot.modes.aird")))
            .results()
            .map(reference -> reference.group(1))
            .toList();
    assertTrue(shown.contains("mode.alert"));
    assertEquals(
        List.of(), shown.stream().filter(id -> !machine.contains("id=\"" + id + '"')).toList());
  }

  /** Returns the address of an update site with the feature and the libraries. */
  private String publishFeatureThatPins(List<Path> libraries) throws Exception {
    Path source = temporary.resolve("neighbour");
    Path plugins = Files.createDirectories(source.resolve("plugins"));
    var feature = new StringBuilder("<feature id='" + PINNING + "' version='1.0.0'>");
    for (Path library : libraries) {
      Files.copy(library, plugins.resolve(library.getFileName()));
      feature.append(
          "<plugin id='%s' version='%s' unpack='false'/>"
              .formatted(name(library), version(library)));
    }
    Path folder = Files.createDirectories(source.resolve("features/" + PINNING));
    Files.writeString(folder.resolve("feature.xml"), feature + "</feature>");

    String site = temporary.resolve("neighbour-site").toUri().toString();
    String installed = Files.readString(bundles);
    addBundle(jars("publisher").get(0));
    run(
        "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
        "-source",
        source.toString(),
        "-metadataRepository",
        site,
        "-artifactRepository",
        site,
        "-publishArtifacts");
    Files.writeString(bundles, installed);
    return site;
  }

  private void removeModewright() throws Exception {
    direct("-uninstallIU", FEATURE);
    // Nothing but the site may supply what the platform lacks.
    run("org.eclipse.equinox.p2.garbagecollector.application", "-profile", "DefaultProfile");
    Pattern ours = Pattern.compile(OURS + "|org\\.(logicng|eclipse\\.xtext|eclipse\\.elk)");
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      assertEquals(
          List.of(),
          plugins.map(jar -> jar.getFileName().toString()).filter(ours.asPredicate()).toList());
    }
  }

  /** Puts a bundle into the installation without p2's knowledge. */
  private void addBundle(Path jar) throws IOException {
    Path copy = Files.copy(jar, home.resolve(jar.getFileName()));
    String line = "%s,%s,%s,4,false\n".formatted(name(jar), version(jar), copy.getFileName());
    Files.writeString(bundles, line, StandardOpenOption.APPEND);
  }

  private static String site() throws IOException {
    return "jar:" + Call.archive("modewright-site").toUri() + "!/";
  }

  /** What this module's build has fetched into a folder. */
  private static List<Path> jars(String folder) throws IOException {
    Path target = Repository.root().resolve("releng/org.modewright.acceptance/target");
    try (Stream<Path> jars = Files.list(target.resolve(folder))) {
      return jars.toList();
    }
  }

  private static String name(Path bundle) throws IOException {
    return header(bundle, "Bundle-SymbolicName").split(";")[0];
  }

  private static String version(Path bundle) throws IOException {
    return header(bundle, "Bundle-Version");
  }

  private static String header(Path bundle, String name) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile())) {
      return jar.getManifest().getMainAttributes().getValue(name);
    }
  }

  private void direct(String... arguments) throws Exception {
    run("org.eclipse.equinox.p2.director", arguments);
  }

  /** Runs one of the installation's own applications. */
  private void run(String application, String... arguments) throws Exception {
    List<Object> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar"));
    try (DirectoryStream<Path> launcher =
        Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*")) {
      launcher.forEach(command::add);
    }
    command.addAll(
        List.of("-nosplash", "-data", temporary.resolve("p2"), "-application", application));
    command.addAll(List.of(arguments));
    Call.of(temporary, command.toArray()).expect(0);
  }

  /** Starts the workbench with the probe in it, and returns what that saw. */
  private List<String> probe(String options) throws Exception {
    String installed = Files.readString(bundles);
    addBundle(Repository.root().resolve("tests/org.modewright.probe/target/probe.jar"));

    Call call;
    synchronized (DISPLAY) {
      call =
          Call.of(
              temporary,
              Map.of(
                  "MODEWRIGHT_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + options),
              home.resolve("modewright-workbench"),
              "work space");
    }

    Path log = temporary.resolve("work space/.metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "", "the Error Log");
    Files.writeString(bundles, installed);
    return call.expect(0).output().lines().toList();
  }
}
