package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Problem;
import org.modewright.tlsf.reader.TlsfReader;

class ExplanationTest {
  private static final String LOW_HIGH = " MODES { MODE low { WHEN !m; } MODE high { WHEN m; } }";

  @Test
  void theAutopilotHasOneConflictInEachMode() {
    List<Conflict> conflicts =
        Specifications.synthesize(Specifications.named("autopilot")).conflicts();
    assertEquals(
        List.of("transition[29, 30]", "nominal[32, 33]", "maneuver[35, 36]", "waiting[38, 39]"),
        conflicts.stream()
            .map(conflict -> conflict.mode().orElseThrow().name() + conflict.lines())
            .toList());
    assertEquals(
        "In mode nominal, the environment sets the inputs so that good is off and standby is on at step 1. Then at step 2, line 32 (triggered 1 step earlier by state == NOMINAL && !good) demands MANEUVER, but line 33 (triggered 1 step earlier by state == NOMINAL && standby) demands STANDBY.",
        conflicts.get(1).sentence());
    assertEquals(
        List.of(2, 3, 3, 3),
        conflicts.stream().map(conflict -> conflict.run().steps().size()).toList());
  }

  @Test
  void aModeThatMustJumpIntoAFailingOneSaysSo() {
    Report report =
        synthesize(
            "MAIN { INPUTS { i; } OUTPUTS { m; o; } PRESET { !m; } ASSERT {\n"
                + " !m && i -> X m;\n"
                + " m -> X o;\n"
                + " m && i -> X !o; } }"
                + LOW_HIGH);
    assertEquals(List.of(List.of(3, 4)), report.conflicts().stream().map(Conflict::lines).toList());
    assertTrue(
        report
            .modes()
            .get(0)
            .explanation()
            .contains("only because it can be forced to jump into mode high"),
        report.modes()::toString);
  }

  @Test
  void aModeIsNotBlamedForAnInputThatJustKeepsItFromBeingEntered() {
    Report report =
        synthesize(
            "MAIN { INPUTS { gas; i; } OUTPUTS { m; o; } ASSERT {\n"
                + " m -> !gas;\n"
                + " i -> o;\n"
                + " i -> !o; } }"
                + LOW_HIGH);
    assertEquals(List.of(List.of(3, 4)), report.conflicts().stream().map(Conflict::lines).toList());
  }

  @Test
  void aFileWithoutModesIsDiagnosed() {
    Conflict conflict =
        synthesize(
                "MAIN { INPUTS { a; b; } OUTPUTS { o; p; } ASSERT {\n"
                    + " a -> X o;\n"
                    + " p;\n"
                    + " b -> X !o; } }")
            .conflicts()
            .get(0);
    assertEquals(
        "The environment sets the inputs so that a and b are on at step 0. Then at step 1, line 2 (triggered 1 step earlier by a) demands that o is on, but line 4 (triggered 1 step earlier by b) demands that o is off.",
        conflict.sentence());
  }

  @ParameterizedTest
  @CsvSource({
    "forced-breach, forced-breach",
    "avoidable-mode, mode-avoided",
    "moore, realizable-as-mealy",
    "entry-too-strong, entry-too-strong",
    "counter, ''",
    "autopilot-repaired, ''",
    "later-breach-excuses, ''"
  })
  void casesGetTheirWarnings(String name, String codes) {
    assertEquals(
        codes,
        String.join(
            " ",
            Specifications.codes(
                Specifications.synthesize(Specifications.named(name)).problems())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ASSUME { i; G (i -> X !i); G (!i -> X false); X X X true; } ASSERT { o <-> X i; } # assumptions-unsatisfiable
          PRESET { !m; } ASSERT { !m -> X !m; }                                          # mode-unreachable
          REQUIRE { i -> X !i; } ASSERT { m <-> i; m && !i -> X o; }                     # trigger-never-occurs
          """)
  void aVacuousYesGetsAWarning(String sections, String code) {
    Report report =
        synthesize("MAIN { INPUTS { i; } OUTPUTS { m; o; } " + sections + " }" + LOW_HIGH);
    assertEquals(Verdict.REALIZABLE, report.verdict());
    assertTrue(Specifications.codes(report.problems()).contains(code), report.problems()::toString);
  }

  @Test
  void removingAnEntryThatIsTooStrongLetsTheModesCompose() {
    String text =
        Specifications.withInfo(
            "MAIN { OUTPUTS { m; o; } PRESET { !m; } ASSERT { m <-> X !m;\n"
                + " !m -> X o; } }\n"
                + " MODES { MODE low { WHEN !m; } MODE high { WHEN m; ENTRY !o; } }");
    Report before = Specifications.synthesize(Specifications.specification(TlsfReader.read(text)));
    Problem problem = before.problems().get(0);
    assertEquals(Report.Method.MONOLITHIC, before.method());
    assertTrue(
        problem
            .message()
            .matches(".*line 2 .* demands that o is on and line 3 .* demands that o is off.*"),
        problem.message());
    assertEquals(
        Report.Method.MODES,
        Specifications.synthesize(
                Specifications.specification(TlsfReader.read(Specifications.fixed(text, problem))))
            .method());
  }

  @Test
  void anEntryThatBarsAModeIsBlamed() {
    Report report =
        synthesize(
            "MAIN { OUTPUTS { m; o; } PRESET { !m; } ASSERT { !m -> X o; } } MODES { MODE low {"
                + " WHEN !m; } MODE high { WHEN m; ENTRY !o; } }");
    assertEquals(Report.Method.MODES, report.method());
    assertEquals(List.of("entry-too-strong"), Specifications.codes(report.problems()));
  }

  @Test
  void inferredEntriesAreShownInTheSpecificationsTerms() {
    Report report = Specifications.synthesize(Specifications.named("next-input-picks-mode"));
    assertEquals(
        Optional.of("after a step of another mode with next(i)"), report.modes().get(1).entry());
  }

  @Test
  void anInferredEntryListsNoValueThatTheModeRulesOut() {
    Report report = Specifications.synthesize(Specifications.named("autopilot-repaired"));
    String entry = report.modes().get(0).entry().orElseThrow();
    assertTrue(entry.contains("state == NOMINAL"), entry);
    assertFalse(entry.contains("state == TRANSITION"), entry);
  }

  private static Report synthesize(String body) {
    return Specifications.synthesize(Specifications.parse(body));
  }
}
