package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairTest {
  private static final String VALVE =
      """
      INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
      MAIN {
        INPUTS { fill; full; }
        OUTPUTS { valve; }
        ASSERT {
          fill -> valve;
          full -> !valve;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void showsEachRepairWithItsLines() throws IOException {
    Call call = Call.of("repair", Files.writeString(folder.resolve("valve.tlsf"), VALVE));
    assertEquals(1, call.status());
    assertTrue(
        call.out()
            .startsWith(
                """
                UNREALIZABLE

                1. Let line 7 give way to line 6 when fill.
                     7 - full -> !valve;
                       + full && !fill -> !valve;
                """),
        call.out());
  }

  @Test
  void everyTextInTheJsonIsWrittenAndRealizable() throws IOException {
    Path file = Files.writeString(folder.resolve("valve.tlsf"), VALVE);
    JsonArray repairs =
        Call.of("repair", file, "--json", "--out", folder).result().getAsJsonArray("repairs");
    assertEquals(3, repairs.size());
    for (int i = 0; i < repairs.size(); i++) {
      Path repaired = folder.resolve("valve-repair-" + (i + 1) + ".tlsf");
      assertEquals(
          repairs.get(i).getAsJsonObject().get("text").getAsString(), Files.readString(repaired));
      Call again = Call.of("repair", repaired, "--json");
      assertEquals(0, again.status());
      assertEquals(new JsonArray(), again.result().get("repairs"));
    }
    assertEquals(VALVE, Files.readString(file));
  }

  @Test
  void aGreenVerdictComesWithItsWarnings() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("valve.tlsf"),
            VALVE.replace("ASSERT", "GUARANTEE").replace("full -> !", "full -> "));
    JsonObject json = Call.of("synth", file, "--json").result();
    assertEquals("REALIZABLE", json.get("verdict").getAsString());
    assertEquals(
        List.of("first-step-only", "first-step-only"), Call.each(json.get("problems"), "code"));
  }
}
