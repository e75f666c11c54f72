package org.modewright.tlsf.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.rewrite.Edits;
import org.modewright.tlsf.text.SourceText;

class LintTest {
  private static final String INFO =
      "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: Mealy TARGET: Mealy }\n";

  private static final String DOOR =
      INFO
          + """
          GLOBAL { DEFINITIONS { enum position = SHUT: 00 OPEN: 01 JAMMED: 10; } }
          MAIN {
            INPUTS { push; stuck; }
            OUTPUTS { position door; }
            PRESET { door == SHUT; }
            ASSERT {
              door == SHUT && push && !stuck -> X door == OPEN;
              door == SHUT && push && stuck -> X door == JAMMED;
              door != SHUT && !push -> X door == SHUT;
            }
          }
          MODES {
            MODE shut { WHEN door == SHUT; }
            MODE ajar { WHEN door != SHUT; }
          }
          """;

  @Test
  void movesRulesOutOfTheAssumptionsWithTheirComments() {
    String text =
        INFO
            + """
            MAIN {
              INPUTS { hot; cold; }
              OUTPUTS { fan; }
              INITIALLY { !fan; }
              REQUIREMENTS {
                hot -> X fan; // FAN-1
                !(hot && cold);
                !hot -> X !fan
              }
            }
            """;
    assertEquals(
        List.of("no-guarantees", "assumes-outputs", "assumes-outputs", "assumes-outputs"),
        codes(text));
    assertEquals(
        INFO
            + """
            MAIN {
              INPUTS { hot; cold; }
              OUTPUTS { fan; }
              PRESET { !fan; }
              REQUIREMENTS {
                !(hot && cold);
              }
              ASSERT {
                hot -> X fan; // FAN-1
                !hot -> X !fan;
              }
            }
            """,
        fixed(text, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          assumes-outputs # INITIALLY { !o; }
          assumes-outputs # REQUIRE { i -> o; }
          assumes-outputs # REQUIRE { !i || X o; }
          assumes-outputs # REQUIRE { i <-> o; }
          assumes-outputs # ASSUME { G (i -> F[0:3] o); }
          assumes-outputs # ASSUME { G (i -> (o W j)); }
          assumes-outputs # ASSUME { G F o; }
          first-step-only # GUARANTEE { j -> F o; }
          first-step-only # GUARANTEE { !(o && j); }
          first-step-only # GUARANTEE { (!j || X o) }
          first-step-only # GUARANTEE { G F o; j -> X o && X X o; }
          first-step-only # GUARANTEE { j -> X o && X X !o; }
          first-step-only # ASSUME { i -> X !i; }
          """)
  void warnsOfAMisplacedRuleUntilAnyFixIsApplied(String code, String section) {
    String text = file("ASSERT { X o <-> i || j; } " + section);
    assertEquals(List.of(code), codes(text));
    for (int fix = 0; fix < problems(text).get(0).fixes().size(); fix++) {
      assertEquals(List.of(), codes(fixed(text, 0, fix)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "REQUIRE { o -> X !i; }",
        "REQUIRE { X i -> !o; }",
        "REQUIRE { o -> !i; }",
        "REQUIRE { i && !o -> X i; }",
        "ASSUME { G (o -> F j); G F i; !i && !j; }",
        "GUARANTEE { !o; F[0:3] o; !o W i; (G F i) -> G F o; }",
        "GUARANTEE { o <-> i; }",
        "GUARANTEE { G F o; j -> o && X o && X X !o; }",
        "GUARANTEE { G F o; j -> (o <-> i) && X (j -> (o <-> i) && X (j -> (o <-> i))); }",
        "GUARANTEE { j -> F o; G (!j && X j -> X F o); }",
        "ASSUME { X G !j; } GUARANTEE { j -> F o; }"
      })
  void isSilentOnSoundRules(String sections) {
    assertEquals(List.of(), codes(file("ASSERT { X o <-> i || j; } " + sections)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          i && j -> o;                # !(i && j) -> !o;
          i -> X o; j -> X o;         # !i && !j -> X !o;
          i -> G[1:5] o; j -> X o;    # !(O[0:4] i) && !j -> X !o;
          i -> o; j -> X o;           # !i && !(Y j) -> !o;
          i || j -> !o;               # !(i || j) -> o;
          o -> i && j;                # i && j -> o;
          i && j -> F o;              # !(O (i && j)) -> !o;
          """)
  void writesTheRuleThatEndsAnOutput(String rules, String added) {
    String text = file("ASSERT { " + rules + " }");
    assertEquals(List.of("output-left-open"), codes(text));
    String fixed = fixed(text, 0, 0);
    assertEquals(file("ASSERT { " + rules + " " + added + " }"), fixed);
    assertEquals(List.of(), codes(fixed));
    assertTrue(isRealizable(fixed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"i -> o; j -> X !o;", "!o; i -> !j || !o;", "i && j -> (o <-> X o);"})
  void isSilentOnAnOutputThatIsDeterminedOrMeantToBeConstant(String rules) {
    assertEquals(List.of(), codes(file("ASSERT { " + rules + " }")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
  output-left-open # ASSERT { p > 200 -> n >= 10; }
  first-step-only  # ASSERT { next(n) == p / 200; } GUARANTEE { n <= 10; }
  assumes-outputs  # ASSERT { next(n) == p / 200; } REQUIRE { next(n) <= n + p; }
  ''               # ASSERT { next(n) == p / 200; } GUARANTEE { n == 12; } REQUIRE { next(p) == p + n; }
  """)
  void takesComparisonsWhole(String code, String sections) {
    String text = INFO + "MAIN { INPUTS { p : 0..2000; } OUTPUTS { n : 0..12; } " + sections + " }";
    assertEquals(code, String.join(" ", codes(text)));
    if (!code.isEmpty()) {
      assertEquals(List.of(), codes(fixed(text, 0, 0)));
    }
  }

  @Test
  void takesSentencesAtTheirWord() {
    String rules =
        """
     "upon i the x shall immediately satisfy o";
     "upon j the x shall initially satisfy !o | i";
     "the x shall initially satisfy o | !i";
     """;
    assertEquals(List.of(), codes(file("GUARANTEE { " + rules + " }")));
    assertEquals(
        List.of("no-guarantees", "assumes-outputs"), codes(file("ASSUME { " + rules + " }")));
  }

  @Test
  void notesAnOutputThatOnlyTheFirstStepTurnsOff() {
    String text = file("PRESET { !o; } ASSERT { i || j -> X o; }");
    assertEquals(List.of("output-open-after-start"), codes(text));
    assertEquals(List.of(), codes(fixed(text, 0, 0)));
  }

  @Test
  void findsAnEnumValueThatNothingLeadsTo() {
    String text = DOOR.replace("X door == JAMMED", "X door == SHUT").replaceAll("(?s)MODES.*", "");
    assertEquals(
        List.of(
            "Nothing ever demands that 'door' is JAMMED. A rule that leads there may be missing."),
        problems(text).stream().map(Problem::message).toList());
    assertEquals(List.of(), codes(fixed(text, 0, 0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mealy", "Moore"})
  void writesAllOtherwiseStayRulesAtOnce(String timing) {
    String text = DOOR.replace("Mealy", timing).replace("\n", "\r\n");
    assertEquals(List.of("mode-left-unasked", "mode-left-unasked"), codes(text));
    String fixed = fixed(text, 1, 0);
    assertEquals(
        text.replace(
            "X door == SHUT;\r\n",
            "X door == SHUT;\r\n    door == SHUT && !push -> X (door == SHUT);\r\n"
                + "    door != SHUT && push -> X (door != SHUT);\r\n"),
        fixed);
    assertEquals(List.of(), codes(fixed));
    assertTrue(isRealizable(fixed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"F door != SHUT", "F[0:4] door != SHUT"})
  void takesAGoalAsAReasonToLeave(String goal) {
    String text = DOOR.replace("PRESET {", "GUARANTEE { " + goal + "; } PRESET {");
    assertEquals(
        List.of(
            "A controller may leave mode ajar unasked: no requirement makes it stay when push."),
        problems(text).stream().map(Problem::message).toList());
  }

  @Test
  void takesATimerAsAReasonToStay() {
    String rules = "!o && i && j -> (G[1:8] o) && X[9] !o; !o && !(i && j) -> X !o;";
    String modes = "MODES { MODE on { WHEN o; } MODE off { WHEN !o; } }";
    assertEquals(List.of(), codes(file("PRESET { !o; } ASSERT { " + rules + " }") + modes));
  }

  private static String file(String sections) {
    return INFO + "MAIN { INPUTS { i; j; } OUTPUTS { o; } " + sections + " }\n";
  }

  private static Specification read(String text) {
    Reading reading = TlsfReader.read(text);
    return reading.specification().orElseThrow(() -> new AssertionError(text + reading.problems()));
  }

  private static List<Problem> problems(String text) {
    return Lint.check(SourceText.of(text), read(text), Cancellation.create());
  }

  private static List<String> codes(String text) {
    return problems(text).stream().map(Problem::code).toList();
  }

  private static String fixed(String text, int problem, int fix) {
    return Edits.applied(text, problems(text).get(problem).fixes().get(fix).edits());
  }

  private static boolean isRealizable(String text) {
    return SynthesisGame.of(read(text).retimed(Timing.MEALY), List.of(), Cancellation.create())
        .isWon();
  }
}
