package org.modewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.testing.Repository;
import org.modewright.tlsf.reader.TlsfReader;

/** From a table or an export to a verdict. FRET's case studies give their published results. */
class ImportTest {
  @TempDir Path folder;

  private Path table() throws IOException {
    return Files.writeString(
        folder.resolve("pump.csv"),
        """
        ID;Sentence
        P-1;whenever dry the pump shall immediately satisfy !motor
        P-2;upon start the pump shall within 2 seconds satisfy motor
        P-3;The pump is quiet.
        """);
  }

  @Test
  void aVerdictSaysWhatWasLeftOut() throws IOException {
    Call imported = Call.of("import", table(), "--out", folder, "--step", "500ms");
    assertTrue(
        imported.out().contains("2 of 3 requirements imported, 1 left out"), imported::toString);

    Call call = Call.of("synth", folder.resolve("pump.tlsf"));
    assertEquals(1, call.status());
    assertTrue(call.out().contains("1 requirement left out"), call::toString);
    assertTrue(call.err().contains("Requirement P-3 was left out"), call::toString);
  }

  @Test
  void aFileIsReplacedOnlyIfAskedAndABadOneStopsNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("pump.tlsf"), "mine");
    assertEquals(2, Call.of("import", table(), "--out", folder).status());
    assertEquals("mine", Files.readString(file));

    Call call = Call.of("import", folder.resolve("none.json"), table(), "--out", folder, "--force");
    assertEquals(2, call.status());
    assertTrue(Files.readString(file).contains("[P-1] \"whenever dry"));
  }

  @Test
  void aWrongOptionIsAnError() throws IOException {
    for (String range : List.of("x", "x=3..1", "x=0..1.5", "=0..1")) {
      assertEquals(2, Call.of("import", table(), "--out", folder, "--range", range).status());
    }
    assertTrue(
        Call.of("import", table(), "--out", folder, "--range", "x=0..1").err().contains("'x'"));
  }

  private JsonObject imported(String export, String... options) {
    Call call =
        Call.of(
            "import",
            Repository.fret().resolve(export),
            "--out",
            folder,
            "--json",
            List.of(options));
    assertEquals(0, call.status(), call::toString);
    return call.result();
  }

  /** The verdict with only those of the file's named requirements that pass. */
  private String verdict(String name, Predicate<String> kept) throws IOException {
    List<String> lines =
        Files.readAllLines(folder.resolve(name + ".tlsf")).stream()
            .filter(
                line ->
                    !line.startsWith("    [") || kept.test(line.substring(5, line.indexOf(']'))))
            .toList();
    Path part = Files.write(folder.resolve("part.tlsf"), lines);
    return Call.of("synth", part, "--json").result().get("verdict").getAsString();
  }

  @Test
  void theLiquidMixerHasOneMinimalConflict() throws IOException {
    imported("LiquidMixer_LM_reqts_and_vars.json");
    assertEquals("UNREALIZABLE", verdict("liquid_mixer", Set.of("LM-001", "LM-009")::contains));
    assertEquals("REALIZABLE", verdict("liquid_mixer", id -> !id.equals("LM-001")));
    assertEquals("REALIZABLE", verdict("liquid_mixer", id -> !id.equals("LM-009")));
  }

  @Test
  void theStateMachineHasSeveralConflicts() throws IOException {
    imported("FiniteStateMachine_fsm_reqts_and_vars.json");
    Set<String> pair = Set.of("FSM-002", "FSM-003");
    assertEquals("UNREALIZABLE", verdict("FSM", pair::contains));
    assertEquals("REALIZABLE", verdict("FSM", "FSM-002"::equals));
    assertEquals("REALIZABLE", verdict("FSM", "FSM-003"::equals));
    assertEquals("UNREALIZABLE", verdict("FSM", id -> !pair.contains(id)));
  }

  @Test
  void theAircraftCannotHoverWithinSixSteps() throws IOException {
    imported(
        "LiftPlusCruise_LPC_mini_reqts_and_vars.json",
        "--range",
        "kias=0..200",
        "--range",
        "kgs=0..200");
    assertEquals("UNREALIZABLE", verdict("vehicle", id -> true));
    assertEquals("REALIZABLE", verdict("vehicle", id -> !id.equals("LPC_REACH_HOVER_06")));
  }

  @Test
  void everyRequirementOfTheChallengeProblemsIsAccountedFor() throws IOException {
    String export = "LMCPS_LM_requirements.json";
    List<String> found = new ArrayList<>();
    List<JsonElement> components = imported(export).getAsJsonArray("components").asList();
    for (JsonElement component : components) {
      Path file = Path.of(component.getAsJsonObject().get("file").getAsString());
      Pattern.compile("(?m)^    (?:// LEFT OUT )?\\[(.*?)\\](?::| \")")
          .matcher(Files.readString(file))
          .results()
          .forEach(match -> found.add(match.group(1)));
      assertEquals(
          List.of(),
          TlsfReader.read(Files.readString(file)).problems().stream()
              .filter(problem -> problem.isError() && !problem.code().equals("needs-range"))
              .toList());
    }
    JsonObject json =
        JsonParser.parseString(Files.readString(Repository.fret().resolve(export)))
            .getAsJsonObject();
    assertEquals(13, components.size());
    assertEquals(
        Call.each(json.get("requirements"), "reqid").stream().sorted().toList(),
        found.stream().sorted().toList());
  }
}
