package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.cli.Call.each;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;

class SynthTest {
  private static final Path COUNTER = Case.named("counter").file();
  private static final Path AUTOPILOT = Case.named("autopilot").file();

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.modewright.testing.Case#all")
  void eachCaseGetsItsAnswer(Case expected) {
    Call call = Call.of("synth", expected.file(), "--json", "--out", folder);
    JsonObject result = call.result();
    assertEquals(expected.verdict(), result.get("verdict").getAsString(), call.out());
    assertEquals(
        List.of("REALIZABLE", "UNREALIZABLE", "ERROR").indexOf(expected.verdict()), call.status());
    boolean realizable = expected.verdict().equals("REALIZABLE");
    assertEquals(realizable, Files.exists(folder.resolve(expected.name() + ".aag")));
    assertEquals(
        !expected.verdict().equals("ERROR"),
        result.has("verified") && result.get("verified").getAsBoolean());
    if (expected.byModes()) {
      assertEquals("modes", result.get("method").getAsString());
    }
    expected
        .errorCode()
        .ifPresent(code -> assertTrue(each(result.get("problems"), "code").contains(code)));
  }

  @Test
  void givesAnExplanationThatModesShareOnce() {
    Call call =
        Call.of(
            "synth",
            Case.named("counter").file(),
            "--solver",
            "strix",
            "--solver-command",
            "/absent/strix");
    assertEquals(3, call.status());
    assertTrue(call.out().contains("band_1  UNKNOWN  As for band_0."), call.out());
  }

  @Test
  void eachNextOnlySyntcompFileGetsItsVerdict() {
    Path syntcomp = Repository.syntcomp();
    List<String[]> rows =
        Repository.read(syntcomp.resolve("index.tsv"))
            .lines()
            .map(row -> row.split("\t"))
            .filter(row -> row[3].equals("yes"))
            .toList();
    Call call =
        Call.of("synth", "--json", rows.stream().map(row -> syntcomp.resolve(row[0])).toList());
    assertEquals(
        rows.stream().map(row -> syntcomp.resolve(row[0]) + " " + row[4]).toList(),
        call.results().stream()
            .map(
                result ->
                    result.get("file").getAsString() + " " + result.get("verdict").getAsString())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100})
  void solvesTheCounterByModes(int size) {
    JsonObject result =
        Call.of("synth", COUNTER, "-p", "N=" + size, "--json", "--stats", "--out", folder).result();
    assertEquals("modes", result.get("method").getAsString());
    assertTrue(result.get("verified").getAsBoolean());
    assertEquals(size / 4 + 1, result.getAsJsonArray("modes").size());
    assertEquals(
        size / 4 + 1, result.getAsJsonObject("stats").getAsJsonArray("projectionLengths").size());
    List<String> aiger = Repository.read(folder.resolve("counter.aag")).lines().toList();
    assertTrue(aiger.get(0).matches("aag \\d+ 2 \\d+ " + (size + 2) + " \\d+"), aiger.get(0));
    assertTrue(aiger.containsAll(List.of("i0 reset", "o" + size + " counter_" + size)));
  }

  @Test
  void printsTheVerdictFirstAndThenALineForEachMode() {
    List<String> lines =
        Call.of("synth", Case.named("avoidable-mode").file()).out().lines().toList();
    assertEquals("REALIZABLE", lines.get(0));
    assertTrue(lines.get(1).matches(" +low +REALIZABLE .*Inferred entry: .+"), lines.get(1));
    assertTrue(lines.get(2).matches(" +high +UNREALIZABLE .*"), lines.get(2));
    assertTrue(
        lines.stream().anyMatch(line -> line.contains(".tlsf:13:5: warning: ")), lines::toString);
  }

  @Test
  void reportsTheFourConflictsOfTheAutopilot() {
    var conflicts = Call.of("synth", AUTOPILOT, "--json").result().getAsJsonArray("conflicts");
    assertEquals(List.of("transition", "nominal", "maneuver", "waiting"), each(conflicts, "mode"));
    assertEquals(List.of("[29,30]", "[32,33]", "[35,36]", "[38,39]"), each(conflicts, "lines"));
    JsonObject step =
        conflicts.get(0).getAsJsonObject().getAsJsonArray("trace").get(0).getAsJsonObject();
    assertEquals(
        Set.of("standby", "supported", "good", "failure", "limits", "state_0", "state_1", "pullup"),
        step.keySet());
    assertTrue(step.get("standby").getAsBoolean());

    String text = Call.of("synth", AUTOPILOT).out();
    assertTrue(text.contains("autopilot.tlsf:32:5: error: In mode nominal"), text);
    assertTrue(
        text.contains("line 33:  state == NOMINAL && standby -> X (state == STANDBY)"), text);
    assertEquals(4, text.lines().filter(line -> line.matches(" +step +mode +standby .*")).count());
  }

  @Test
  void warnsOfAVacuousYes() {
    Call call = Call.of("synth", Case.named("forced-breach").file());
    assertEquals(0, call.status());
    assertTrue(call.err().contains("warning: The controller wins only by forcing"), call.err());
  }

  @Test
  void goesOnAfterABadFileAndExitsWithTheHighestStatus() {
    Call call = Call.of("synth", AUTOPILOT, folder.resolve("absent.tlsf"), COUNTER, "--json");
    assertEquals(
        List.of("UNREALIZABLE", "ERROR", "REALIZABLE"),
        call.results().stream().map(result -> result.get("verdict").getAsString()).toList());
    assertEquals(2, call.status());
    assertTrue(
        Call.of("synth", AUTOPILOT, COUNTER).out().startsWith("UNREALIZABLE " + AUTOPILOT + "\n"));
  }

  @Test
  void solvesTheWholeOnRequest() {
    JsonObject result = Call.of("synth", COUNTER, "--monolithic", "--jobs=1", "--json").result();
    assertEquals(
        "REALIZABLE monolithic",
        result.get("verdict").getAsString() + " " + result.get("method").getAsString());
  }

  @Test
  void writesEachFormatThatIsAskedFor() throws IOException {
    Call.of(
        "synth",
        COUNTER,
        "-pN=4",
        "--out",
        folder.resolve("new"),
        "--format",
        "v,c",
        "--format",
        "hoa");
    try (Stream<Path> files = Files.list(folder.resolve("new"))) {
      assertEquals(
          List.of("counter.c", "counter.hoa", "counter.v"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @Test
  void warnsOfAnOldControllerThatItDidNotReplace() throws IOException {
    Files.writeString(folder.resolve("autopilot.aag"), "old");
    assertTrue(
        Call.of("synth", AUTOPILOT, "--out", folder)
            .err()
            .contains("autopilot.aag is not from this run"));
    assertEquals("old", Files.readString(folder.resolve("autopilot.aag")));
  }

  @Test
  void givesNoVerdictWhenTheTimeIsUp() {
    for (Call call :
        List.of(
            Call.of("synth", COUNTER, "--timeout", "0.000001"),
            Call.in(Map.of("MODEWRIGHT_TIMEOUT", "0.000001"), "synth", COUNTER))) {
      assertEquals(3, call.status());
      assertTrue(
          call.out().startsWith("UNKNOWN\n") && (call.out() + call.err()).contains("time limit"),
          call::toString);
    }
  }

  @Test
  void saysWhatToInstallWhereASolverIsMissing() throws IOException {
    Path live =
        Files.writeString(
            folder.resolve("live.tlsf"),
            Case.named("counter").text().replace("G (counter[N] <-> trigger);", "G F trigger;"));
    Map<String, String> environment =
        Map.of("PATH", folder.toString(), "MODEWRIGHT_SOLVER", "strix");
    Call chosenByVariable = Call.in(environment, "synth", live);
    assertEquals(3, chosenByVariable.status());
    assertTrue(chosenByVariable.out().contains("MODEWRIGHT_STRIX"), chosenByVariable.out());
    Call overruled = Call.in(environment, "synth", live, "--solver", "embedded");
    assertEquals(0, overruled.status());
    assertFalse(overruled.out().contains("MODEWRIGHT_STRIX"), overruled.out());
    Call byCommand =
        Call.in(environment, "synth", live, "--solver-command", folder.resolve("no-strix"));
    assertTrue(byCommand.out().contains("no-strix"), byCommand.out());
    assertTrue(
        Call.in(environment, "solvers").out().matches("(?s)embedded +works.*strix +missing.*"));
  }

  @Test
  void aControllerIsQuietUnlessItIsToBeSmall() {
    Path file = Repository.examples().resolve("autopilot-repaired.tlsf");
    Function<Call, String> size =
        call -> call.result().getAsJsonObject("stats").get("controllerSize").getAsString();
    List<Object> words = List.of("synth", file, "--json", "--stats");
    String quiet = size.apply(Call.of(words, "--prefer", "quiet"));
    String small = size.apply(Call.of(words, "--prefer", "small"));
    assertTrue(Integer.parseInt(small) < Integer.parseInt(quiet), small + " and " + quiet);
    assertEquals(quiet, size.apply(Call.of(words)));
    assertEquals(small, size.apply(Call.in(Map.of("MODEWRIGHT_PREFER", "small"), words)));
    assertTrue(Call.of(words, "--prefer", "fast").err().contains("--prefer is quiet or small"));
  }
}
