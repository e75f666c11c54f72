package org.modewright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;

/** Uses the unpacked command line outside the checkout. */
class CommandLinePackageTest {
  private static final Map<String, String> ASCII_LOCALE = Map.of("LC_ALL", "C");

  @TempDir static Path temporary;
  private static Path home;
  private static Path launcher;

  @BeforeAll
  static void unpack() throws Exception {
    home = temporary.resolve("my tools é");
    Call.unpack("modewright-cli", home);
    launcher = home.resolve("bin/modewright");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "tr_TR.UTF-8", "xx_XX.ISO-8859-1"})
  void synthesizesAFileWithAnAccentInAnyLocale(String locale, @TempDir Path work) throws Exception {
    Files.copy(Case.named("counter").file(), work.resolve("zähler *.tlsf"));

    Call call =
        Call.of(
                work,
                Map.of("LC_ALL", locale),
                launcher,
                "synth",
                "zähler *.tlsf",
                "--json",
                "--out",
                "o ü")
            .expect(0);

    assertEquals(1, call.output().lines().count(), call.output());
    assertTrue(
        call.output().contains("zähler *.tlsf") && call.output().contains("\"REALIZABLE\""),
        call.output());
    assertTrue(Files.readString(work.resolve("o ü/zähler *.aag")).startsWith("aag "));
  }

  @Test
  void passesOnTheExitStatusThroughALink(@TempDir Path work) throws Exception {
    Path link = Files.createSymbolicLink(work.resolve("mw"), work.relativize(launcher));

    Call.of(work, link, "synth", home.resolve("examples/autopilot.tlsf")).expect(1);
    Call.of(work, link, "check", "absent.tlsf").expect(2);
  }

  @Test
  void hasTheLibrariesThatDrawADiagram(@TempDir Path work) throws Exception {
    Call.of(work, ASCII_LOCALE, launcher, "diagram", Case.named("autopilot").file(), "--out", ".")
        .expect(0);

    assertTrue(Files.readString(work.resolve("autopilot.svg")).contains("nominal"));
  }

  @Test
  @Timeout(value = 4, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void hasTheLibrariesThatServeAnEditor() throws Exception {
    Process server =
        new ProcessBuilder(launcher.toString(), "lsp").redirectErrorStream(true).start();
    try {
      String initialize =
          "{'jsonrpc':'2.0','id':1,'method':'initialize','params':{'capabilities':{}}}";
      String initialized = "{'jsonrpc':'2.0','method':'initialized','params':{}}";
      String open =
          "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':"
              + "{'uri':'file:///a.tlsf','languageId':'tlsf','version':1,'text':'MAIN {}'}}}";
      for (String message : List.of(initialize, initialized, open)) {
        String framed =
            "Content-Length: " + message.length() + "\r\n\r\n" + message.replace('\'', '"');
        server.getOutputStream().write(framed.getBytes(StandardCharsets.UTF_8));
      }
      server.getOutputStream().flush();

      StringBuilder answers = new StringBuilder();
      while (answers.indexOf("missing-info") < 0) {
        int next = server.getInputStream().read();
        assertTrue(next >= 0 && answers.indexOf("NoClassDefFoundError") < 0, answers::toString);
        answers.append((char) next);
      }
    } finally {
      server.destroy();
    }
  }

  @Test
  void startsFromItsClassDataArchiveAlsoOnceMoved(@TempDir Path work) throws Exception {
    Call.unpack("modewright-cli", work.resolve("first"));
    Call.of(work, work.resolve("first/bin/modewright"), "--help").expect(0);
    Path moved = Files.move(work.resolve("first"), work.resolve("second"));

    Call call =
        Call.of(
                work,
                Map.of("MODEWRIGHT_JAVA_OPTIONS", "-Xlog:class+load"),
                moved.resolve("bin/modewright"),
                "--help")
            .expect(0);

    assertTrue(call.output().contains("org.modewright.cli.Main source: shared objects file"));
  }

  @Test
  void hasTheCompatibilityFragmentOfEachBundleOnItsClassPath() throws Exception {
    String classPath;
    try (JarFile main = new JarFile(home.resolve("lib/modewright.jar").toFile())) {
      classPath = main.getManifest().getMainAttributes().getValue("Class-Path");
    }
    assertTrue(classPath.contains("org.modewright.core.compat-"), classPath);
    try (DirectoryStream<Path> fragments =
        Files.newDirectoryStream(Repository.root().resolve("bundles"), "*.compat")) {
      for (Path fragment : fragments) {
        String name = fragment.getFileName().toString();
        assertEquals(
            classPath.contains(name.replace(".compat", "-")), classPath.contains(name + "-"), name);
      }
    }
  }

  @Test
  void aProgramWrittenAgainstTheReleaseGetsTheSameAnswers() throws Exception {
    Path released = Repository.root().resolve("releng/org.modewright.acceptance/released");
    List<String> expected = Files.readAllLines(released.resolve("client-0.1.0.txt"));
    List<Object> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "lib/modewright.jar",
                released.resolve("Client.java"),
                Case.folder()));
    expected.forEach(line -> command.add(line.substring(0, line.indexOf(':'))));

    assertEquals(expected, Call.of(home, command.toArray()).expect(0).output().lines().toList());
  }

  @Test
  void anOldJavaIsNotTakenForAVerdict(@TempDir Path work) throws Exception {
    Path java = Files.createDirectory(work.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\nexit 1\n");
    assertTrue(java.toFile().setExecutable(true));

    Call call =
        Call.of(work, Map.of("JAVA_HOME", work.toString()), launcher, "synth", "a.tlsf").expect(3);

    assertTrue(call.errors().contains("Java 17"), call.errors());
  }

  @Test
  void carriesTheWindowsLauncherAndANoticeForEveryLibrary() throws Exception {
    assertTrue(Files.readString(home.resolve("bin/modewright.cmd")).contains("\r\n"));
    assertTrue(Files.exists(home.resolve("LICENSE")));
    String notices = Files.readString(home.resolve("notices/THIRD-PARTY.md"));
    String target =
        Repository.read(
            Repository.root().resolve("releng/org.modewright.target/org.modewright.target.target"));

    List<String> unmentioned =
        Pattern.compile("<groupId>(.*?)</groupId>")
            .matcher(target.replaceFirst("(?s)label=\"JUnit\".*?</location>", ""))
            .results()
            .map(match -> match.group(1))
            .distinct()
            .filter(group -> !notices.contains("`" + group + "`"))
            .toList();

    assertEquals(List.of(), unmentioned);
  }
}
