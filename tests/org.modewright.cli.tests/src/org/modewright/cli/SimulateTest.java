package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.testing.Case;

class SimulateTest {
  private static final Path COUNTER = Case.named("counter").file();

  @TempDir Path folder;

  @Test
  void printsTheRunOfATrace() throws IOException {
    Call call = Call.of("simulate", COUNTER, trace("start;reset\nFALSE;FALSE\n0;1\n1;0\n0;0\n"));
    assertEquals(0, call.status(), call.err());
    List<String> lines = call.out().lines().map(line -> line.replaceAll(" {2,}", "|")).toList();
    assertEquals("step|reset|start|counter|trigger|active mode|broken assumptions", lines.get(0));
    assertEquals(List.of("2|0|1|{0}|0|band_0", "3|0|0|{1}|0|band_0"), lines.subList(3, 5));
  }

  @Test
  void warnsOnTheLineOfABrokenAssumption() throws IOException {
    Path trace = trace("start,reset\n0,0\n1,1\n");
    Call call = Call.of("simulate", COUNTER, trace);
    assertEquals(0, call.status());
    assertTrue(
        call.err().matches("(?s).*:30:\\d+: warning: Step 1 breaks this assumption.\n"),
        call.err());
    JsonElement steps = Call.of("simulate", COUNTER, trace, "--json").result().get("steps");
    assertEquals(List.of("[]", "[30]"), Call.each(steps, "broken"));
  }

  @Test
  void aFaultyTraceIsAnErrorAtItsCell() throws IOException {
    Path trace = trace("start,reset\n0,maybe\n");
    Call call = Call.of("simulate", COUNTER, trace);
    assertEquals(2, call.status());
    assertTrue(call.err().startsWith(trace + ":2:2: error: Input reset is \"maybe\""), call.err());
    assertEquals(2, Call.of("simulate", COUNTER, folder.resolve("absent.csv")).status());
  }

  @Test
  void aRandomRunFollowsItsSeedAndCanBePlayedAgain() throws IOException {
    Call first =
        Call.of("simulate", COUNTER, "--random", 30, "--out", folder, "--format", "csv,vcd");
    assertEquals(31, first.out().lines().count());
    assertEquals(first, Call.of("simulate", COUNTER, "--random", 30));
    assertNotEquals(first, Call.of("simulate", COUNTER, "--random", 30, "--seed", 0));
    Call again = Call.of("simulate", COUNTER, folder.resolve("counter.csv"), "--format", "vcd");
    assertEquals(Files.readString(folder.resolve("counter.vcd")), again.out());
  }

  @Test
  void theTraceIsNeverOverwritten() throws IOException {
    Path trace = trace("start,reset\n0,0\n");
    assertEquals(2, Call.of("simulate", COUNTER, trace, "--out", folder).status());
    assertEquals("start,reset\n0,0\n", Files.readString(trace));
  }

  @Test
  void anUnrealizableFileReplaysAConflict() {
    Call call = Call.of("simulate", Case.named("autopilot").file(), "--conflict", 2);
    assertEquals(1, call.status());
    assertTrue(
        call.err().contains("conflict 2 of 4") && call.err().contains("line 33"), call.err());
    assertTrue(call.out().contains("NOMINAL"), call.out());
  }

  @Test
  void aConflictThatTheFileLacksIsAnErrorInTheJson() {
    Call call = Call.of("simulate", Case.named("autopilot").file(), "--conflict", 5, "--json");
    assertEquals(2, call.status());
    assertEquals(List.of("no-such-conflict"), Call.each(call.result().get("problems"), "code"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "--format=png", "--format=csv,vcd", "--random=0", "--seed=x"})
  void refusesAWrongCall(String words) {
    Call call = Call.of("simulate", COUNTER, List.of(words.split(" ")));
    assertEquals(2, call.status());
    assertEquals("", call.out());
  }

  private Path trace(String text) throws IOException {
    return Files.writeString(folder.resolve("counter.csv"), text);
  }

  @Test
  void aLoopAndItsPendingEventualityAreShown() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("gate.tlsf"),
            """
    INFO { TITLE: "gate" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
    MAIN { INPUTS { car; train; } OUTPUTS { pass; } ASSERT {
      [SAFE] train -> !pass;
      car -> F pass; } }
    """);
    String printed = Call.of("simulate", file).out();
    JsonObject run = Call.of("simulate", file, "--json").result();
    JsonObject conflict =
        Call.of("synth", file, "--json")
            .result()
            .getAsJsonArray("conflicts")
            .get(0)
            .getAsJsonObject();

    assertTrue(printed.contains("pass (line 4)") && printed.endsWith("for ever.\n"), printed);
    assertEquals(
        "[4]", Call.each(run.get("steps"), "pending").get(run.get("loopStart").getAsInt()));
    assertEquals(run.get("loopStart"), conflict.get("loopStart"));
    assertEquals("[\"SAFE\"]", conflict.get("ids").toString());
    assertTrue(Call.of("synth", file).out().contains("line 3 [SAFE]:  train -> !pass"));
  }
}
