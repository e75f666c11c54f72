package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.testing.Case;

class DiagramTest {
  private static final Path COUNTER = Case.named("counter").file();

  @TempDir Path out;

  @Test
  void writesThePictureAndListsEveryTransition() throws IOException {
    Call call = Call.of("diagram", Case.named("autopilot-repaired").file(), "--out", out, "--json");
    assertEquals(0, call.status());
    JsonObject result = call.result();
    List<String> kinds = Call.each(result.get("transitions"), "kind");
    assertEquals(8, Collections.frequency(kinds, "required"));
    assertEquals(4, Collections.frequency(kinds, "allowed"));
    String failure =
        "{from: waiting, to: maneuver, kind: required, guard: failure, lines: [%s]}"
            .formatted(lineOf("autopilot-repaired", "STANDBY && failure"));
    assertTrue(result.getAsJsonArray("transitions").contains(JsonParser.parseString(failure)));
    String svg = Files.readString(out.resolve("autopilot-repaired.svg"));
    assertTrue(svg.contains(">state == MANEUVER</text>"));
    assertFalse(svg.contains("Allowed when"));
  }

  @Test
  void takesParametersAndDrawsAllowedTransitionsOnRequest() throws IOException {
    Call call = Call.of("diagram", COUNTER, "--out", out, "--allowed", "-p", "N=12");
    assertEquals(new Call(0, out.resolve("counter.svg") + "\n", ""), call);
    String svg = Files.readString(out.resolve("counter.svg"));
    assertTrue(svg.contains("Allowed when") && svg.contains("band_3"));
    assertFalse(svg.contains("band_4"));
  }

  @Test
  void aTransitionThatAlwaysConflictsIsListedAndDrawnAsOne() throws IOException {
    Path door =
        Files.writeString(
            out.resolve("door.tlsf"),
            """
            INFO { TITLE: "Door" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
            MAIN { INPUTS { fire; } OUTPUTS { held; } PRESET { !held; } ASSERT {
              !held && fire -> X held;
              !held -> X !held; } }
            MODES { MODE shut { WHEN !held; } MODE open { WHEN held; } }
            """);

    JsonObject result = Call.of("diagram", door, "--out", out, "--json").result();

    assertEquals(
        JsonParser.parseString(
            "{from: shut, to: open, kind: required, guard: fire, lines: [3, 4], conflict: true}"),
        result.getAsJsonArray("transitions").get(0));
    String svg = Files.readString(out.resolve("door.svg"));
    assertTrue(svg.contains(">conflict:<"));
    assertFalse(svg.contains("never reached"));
  }

  @Test
  void showsVerdictsOnRequest() throws IOException {
    Call call =
        Call.of("diagram", Case.named("autopilot").file(), "--out", out, "--synth", "--json");
    assertEquals(1, call.status());
    assertEquals(
        Collections.nCopies(4, "UNREALIZABLE"), Call.each(call.result().get("modes"), "verdict"));
    assertTrue(Files.readString(out.resolve("autopilot.svg")).contains("nominal: unrealizable"));
  }

  @Test
  void takesTheOptionsOfSynthAndDrawsWithoutAVerdictToo() {
    Call call =
        Call.of(
            "diagram",
            COUNTER,
            "--out",
            out,
            "--synth",
            "--solver",
            "strix",
            "--solver-command",
            out.resolve("absent"));
    assertEquals(3, call.status());
    assertTrue(Files.exists(out.resolve("counter.svg")));
  }

  @Test
  void drawsNeitherIllegalModesNorNoneAndGoesOn() throws IOException {
    String text = Case.named("counter").text();
    Path plain =
        Files.writeString(out.resolve("plain.tlsf"), text.substring(0, text.indexOf("MODES {")));
    Call call =
        Call.of("diagram", Case.named("modes-gap").file(), plain, COUNTER, "--out", out, "--json");
    assertEquals(2, call.status());
    assertTrue(Call.each(call.results().get(0).get("problems"), "code").contains("modes-gap"));
    assertEquals(List.of("no-modes"), Call.each(call.results().get(1).get("problems"), "code"));
    try (var files = Files.list(out)) {
      assertEquals(List.of(out.resolve("counter.svg"), plain), files.sorted().toList());
    }
  }

  private static long lineOf(String name, String words) {
    return 1 + Case.named(name).text().lines().takeWhile(line -> !line.contains(words)).count();
  }
}
