package org.modewright.controller.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modewright.controller.Samples;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;

class ExportTest {
  @TempDir Path folder;

  @Test
  void aigerNamesBitsAsSyfcoDoesUnlessTheNameIsTaken() throws IOException {
    Specification specification =
        Samples.read(Samples.INFO + "MAIN { INPUTS { v[2]; v_1; } OUTPUTS { o; } }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    int late = builder.delayed(builder.input(Atom.bit("v", 0)));
    int both = builder.and(late, CircuitBuilder.not(builder.input(Atom.named("v_1"))));
    Circuit circuit = builder.build(specification.outputAtoms(), List.of(both));
    assertEquals(
        "aag 5 3 1 1 1\n2\n4\n6\n8 2\n10\n10 8 7\ni0 v_0\ni1 v_1_2\ni2 v_1\no0 o\n",
        Format.AIGER.text(new Controller("x", specification, circuit), Cancellation.create()));
  }

  @ParameterizedTest
  @EnumSource
  void twoSynthesesGiveTheSameFile(Format format) throws IOException {
    Path first = folder.resolve("new/folder/autopilot");
    AtomicFile.write(first, format.text(autopilot(), Cancellation.create()));
    assertEquals(format.text(autopilot(), Cancellation.create()), Files.readString(first));
  }

  @Test
  void refusesTooManyStatesForHoa() {
    Specification specification =
        Samples.read(Samples.INFO + "MAIN { INPUTS { i; } OUTPUTS { o; } }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    int late = builder.input(Atom.named("i"));
    for (int i = 0; i < 30; i++) {
      late = builder.delayed(late);
    }
    Controller delay =
        new Controller(
            "x", specification, builder.build(specification.outputAtoms(), List.of(late)));
    ExportException refusal =
        assertThrows(ExportException.class, () -> Format.HOA.text(delay, Cancellation.create()));
    assertTrue(refusal.getMessage().contains("states"), refusal.getMessage());
  }

  @ParameterizedTest
  @EnumSource
  void everyNameCanBeReadBackFromItsIdentifier(Identifiers identifiers) {
    for (String name :
        List.of("plain_1", "for", "mw_for", "x'", "mw_x_27_", "_27_", "@", "mw__gate0")) {
      String identifier = identifiers.of(name);
      assertTrue(identifier.matches("[A-Za-z]\\w*") && !identifier.equals("for"), identifier);
      String back =
          identifier.startsWith("mw_")
              ? Pattern.compile("_([0-9a-f]+)_")
                  .matcher(identifier.substring(3))
                  .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))
              : identifier;
      assertEquals(name, back);
    }
    assertEquals("plain_1", identifiers.of("plain_1"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsLinkAndPermissionsAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    try (var reader = Files.newBufferedReader(file)) {
      AtomicFile.write(link, "new");
      assertEquals("old", reader.readLine());
    }
    assertEquals("new", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void theManualsProgramCompilesAndRuns() throws Exception {
    String gcc = Programs.installed("gcc");
    String manual = Repository.read(Repository.root().resolve("docs/controllers.md"));
    Files.writeString(folder.resolve("main.c"), manual.split("```c\\R")[1].split("```")[0]);
    Controller counter = Samples.synthesize("counter", Case.named("counter").text()).orElseThrow();
    Files.writeString(folder.resolve("counter.c"), Format.C.text(counter, Cancellation.create()));
    Programs.run(folder, gcc, "-std=c99", "-Wall", "-Wextra", "-Werror", "main.c", "counter.c");
    assertEquals("1 band_0\n", Programs.run(folder, folder.resolve("a.out").toString()));
  }

  @Test
  void aFolderIsNotReplaced() {
    assertThrows(IOException.class, () -> AtomicFile.write(folder, "text"));
  }

  private static Controller autopilot() {
    return Samples.synthesize("autopilot", Case.named("autopilot-repaired").text()).orElseThrow();
  }

  @Test
  void signalsWithOneValueOrNoUseCompileWithoutAWarning() throws Exception {
    String gcc = Programs.installed("gcc");
    Controller idle =
        Samples.synthesize(
                "idle",
                Samples.INFO
                    + """
        MAIN {
          INPUTS { five : 5..5; height : real; key : {ONLY}; }
          OUTPUTS { seven : 7..7; gain : real; count : int; lamp : {SOLE}; }
        }
        """)
            .orElseThrow();
    Files.writeString(folder.resolve("idle.c"), Format.C.text(idle, Cancellation.create()));
    assertEquals("", Programs.run(folder, gcc, "-std=c99", "-Wall", "-Wextra", "-c", "idle.c"));
  }
}
