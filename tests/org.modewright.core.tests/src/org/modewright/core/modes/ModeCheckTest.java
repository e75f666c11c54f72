package org.modewright.core.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.TlsfReader;

class ModeCheckTest {
  private static final String MAIN =
      """
      GLOBAL { DEFINITIONS { enum gear = LOW: 00 MID: 01 HIGH: 10; } }
      MAIN { INPUTS { i; } OUTPUTS { gear g; a; b; } ASSERT { a -> !b; } }
      """;

  @Test
  void witnessesUseTheUsersNamesAndOnlyWhatMatters() {
    assertTrue(
        check(Specifications.named("modes-overlap"))
            .get(0)
            .message()
            .startsWith("Modes heating and cooling both hold when heat && cool."));
    Problem gap =
        check(
                Specifications.parse(
                    MAIN + "MODES { MODE x { WHEN g == LOW; } MODE y { WHEN g == MID; } }"))
            .get(0);
    assertTrue(gap.message().startsWith("No mode holds when g == HIGH."), gap.message());
  }

  @Test
  void aGapInAOneHotCodeIsNamedByItsBit() {
    Specification counter = Specifications.named("counter");
    String message = check(counter.withModes(counter.modes().subList(0, 5))).get(0).message();
    assertTrue(message.startsWith("No mode holds when counter[20]."), message);
  }

  @Test
  void invariantsMakeModesLegal() {
    assertEquals(
        List.of(),
        check(
            Specifications.parse(
                MAIN
                    + "MODES { MODE x { WHEN a; } MODE y { WHEN b; } MODE z { WHEN !a && !b; }"
                    + " }")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MODE x { WHEN g == LOW || a; }",
        "MODE x { WHEN a || i; } MODE y { WHEN !a || g == MID; }",
        "MODE x { WHEN (i <-> a) <-> (g[0] <-> b); }"
      })
  void aQuickFixRepairsTheModes(String modes) {
    String text = Specifications.withInfo(MAIN + "MODES { " + modes + " }");
    Problem problem = check(Specifications.specification(TlsfReader.read(text))).get(0);
    assertEquals(
        List.of(),
        check(Specifications.specification(TlsfReader.read(Specifications.fixed(text, problem)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          MODE x { WHEN true; } MODE y { WHEN a && b; }       # mode-never-holds
          MODE x { WHEN a; ENTRY b && X a; } MODE y { WHEN !a; } # entry-contradicts-when
          """)
  void warnsOfModesThatCannotWork(String modes, String code) {
    assertEquals(
        List.of(code),
        Specifications.codes(check(Specifications.parse(MAIN + "MODES { " + modes + " }"))));
  }

  @Test
  void contradictoryInvariantsAreAWarningWithTheirLines() {
    Specification specification =
        Specifications.parse(
            "MAIN { OUTPUTS { a; b; } ASSERT {\n"
                + " a;\n"
                + " b;\n"
                + " !a; } } MODES { MODE x { WHEN b; } MODE y { WHEN b; } }");
    List<Problem> problems = check(specification);
    assertEquals(List.of("invariants-contradict"), Specifications.codes(problems));
    assertTrue(problems.get(0).message().contains("lines 2 and 4"));
    assertEquals(Verdict.UNREALIZABLE, Specifications.synthesize(specification).verdict());
  }

  @Test
  void takesAnyLtlWithoutAWarning() {
    assertEquals(
        List.of(),
        check(
            Specifications.parse(
                "MAIN { OUTPUTS { a; b; } GUARANTEE { G a; G (Y a -> X (a U b)); } }")));
  }

  private static List<Problem> check(Specification specification) {
    return ModeCheck.check(specification, Cancellation.create());
  }
}
