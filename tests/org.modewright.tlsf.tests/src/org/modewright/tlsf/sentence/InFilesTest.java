package org.modewright.tlsf.sentence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.sentence.Specimens.file;
import static org.modewright.tlsf.sentence.Specimens.formula;
import static org.modewright.tlsf.sentence.Specimens.formulaOf;
import static org.modewright.tlsf.sentence.Specimens.quoted;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

/** Sentences among the rest of a file: sections, modes, numbers and STEP. */
class InFilesTest {
  private static Reading read(String section, String requirement) {
    return TlsfReader.read(
        """
        INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
        GLOBAL { PARAMETERS { N = 2; } DEFINITIONS { above(a, b) = a > b; high = x > 5; } }
        MAIN {
          INPUTS { x : 0..9; t : real; go; pins[2]; }
          OUTPUTS { state : {OFF, ON}; y : -4..4; }
          %s { [R-1] %s; }
        }
        MODES { MODE go { WHEN state == ON; } MODE pin[0 <= i < 2] { WHEN pins[i]; } }
        """
            .formatted(section, requirement));
  }

  @ParameterizedTest
  @CsvSource({"ASSERT,GUARANTEE", "GUARANTEE,GUARANTEE", "REQUIRE,ASSUME", "ASSUME,ASSUME"})
  void aSentenceCarriesItsOwnTiming(String written, Section meant) {
    Requirement requirement =
        read(written, quoted("sw shall immediately satisfy go"))
            .specification()
            .orElseThrow()
            .requirements()
            .stream()
            .filter(each -> !each.implicit())
            .findFirst()
            .orElseThrow();
    assertEquals(meant, requirement.section());
    assertEquals("go", requirement.formula().toString());
    assertEquals(Optional.of("R-1"), requirement.id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          in go mode sw shall always satisfy go # G (state == ON -> go)
          while pin_1 sw shall always satisfy pin_0 | high # G (pins[1] -> pins[0] || x > 5)
          sw shall within N ticks satisfy above(x, N) & pins[N - 1] # F[0:2] (x > 2 && pins[1])
          sw shall always satisfy absInt(preInt(1, y) - y) <= x mod 3 # G (abs(prev(y, 1) - y) <= x % 3)
          sw shall always satisfy y ^ 2 > x * 10 ^ -1 # G (y * y > x * 0.1)
          sw shall always satisfy t >= -1.5e1 # G (t >= -15.0)
          sw shall always satisfy state = ite(go, ON, OFF) # G (go && state == ON || !go && state == OFF)
          sw shall always satisfy ite(go, t, 7) > 3 # G (!go || t > 3)
          """)
  void usesTheFilesNumbersDefinitionsAndModes(String sentence, String formula) {
    assertEquals(
        formulaOf(read("GUARANTEE", formula)), formulaOf(read("GUARANTEE", quoted(sentence))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          prev(ite(c, 1, 2), 3) + ite(s, 0, 1) == 2 # Y c && !s || Y !c && s
          prev(ite(c, 1, 2)) == 1 # Y c || !Y true && c
          next(ite(c, 1, 2)) * 2 == 4 # X !c
          prev(5, ite(c, 1, 2)) == 1 # c && !Y true
          ite(c, 1, ite(s, 2, 3)) IN {1, 3} # c || !s
          """)
  void aChoiceBetweenNumbersMovesInTimeAndThroughArithmetic(String choice, String plain) {
    Specimens.assertEquivalent(formula(plain), formula(choice));
    Specimens.assertEquivalent(formula("X X (" + plain + ")"), formula("X X (" + choice + ")"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          sw shall always satisfy go | t + 1 > x # t + 1 # needs-range
          sw shall always satisfy go & state # state # type
          sw shall always satisfy go | state = 3 # state = 3 # type
          sw shall always satisfy pins[2] # pins[2] # index-out-of-range
          sw shall always satisfy above(x) # above # arguments
          sw shall within x ticks satisfy go # x # type
          sw shall for 1000 hours satisfy 2 ^ x = 4 # x # arithmetic
          in gone mode sw shall always satisfy go # gone # undeclared
          """)
  void aFaultOfMeaningIsReportedAtItsWords(String sentence, String words, String code) {
    Reading reading = read("ASSERT", quoted(sentence));
    List<Problem> errors = reading.problems().stream().filter(Problem::isError).toList();
    assertEquals(List.of(code), errors.stream().map(Problem::code).toList());
    assertEquals(words, reading.source().text(errors.get(0).span()));
  }

  private static Reading timed(String step, String duration) {
    return TlsfReader.read(
        file(step, quoted("sw shall for " + duration + " satisfy m & c & s & r")));
  }

  @Test
  void aUnitCountsByTheStepOrElseAsOneWithAWarning() {
    assertEquals(formulaOf(timed("", "6 ticks")), formulaOf(timed("STEP: 250 ms", "1.5 seconds")));
    assertEquals(formulaOf(timed("", "6 ticks")), formulaOf(timed("STEP: 250 ms", "6 ticks")));
    assertEquals(formulaOf(timed("", "2 ticks")), formulaOf(timed("", "2 hours")));
    assertEquals("unit-ignored", timed("", "2 hours").problems().get(0).code());
    assertEquals("fret-differs", timed("STEP: 1 min", "2 hours").problems().get(0).code());
    assertEquals(List.of(), timed("STEP: 1 s", "2 seconds").problems());
    Problem fraction = timed("STEP: 400 ms", "1 second").problems().get(0);
    assertTrue(
        fraction.isError() && fraction.message().endsWith("800 milliseconds and 1.2 seconds."));
  }

  @Test
  void aLongDurationStaysOneWindow() {
    assertTrue(
        formulaOf(timed("STEP: 100 ms", "1 hour")) instanceof Window window
            && window.to() == 36_000);
  }

  @Test
  void finallyWithoutAnEndIsWarnedOf() {
    Reading reading = read("ASSERT", quoted("sw shall finally satisfy go"));
    assertTrue(reading.problems().stream().anyMatch(each -> each.code().equals("demands-nothing")));
  }
}
