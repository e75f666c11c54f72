package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.FormulaPrinter;
import org.modewright.core.phrase.English;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Numbers, durations and names, as they are read and as they are spoken of. */
class NumbersTest {
  private static final String FILE =
      """
      INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy STEP: 100 ms }
      GLOBAL { PARAMETERS { T = 2; D = 0.5 s; } DEFINITIONS { enum gear = LO: 00 HI: 1*; high = p > 200; sign(s) = s < 0 : -1 s >= 0 : 1; } }
      MAIN { INPUTS { p : 0..2000; d : -5..5; alt : real; code : int; t[3] : 0..7; bus[4]; gear g; a; b; }
        OUTPUTS { state : {IDLE, RUN, ALARM}; shown : {RUN, IDLE}; level : 0..10; o; }
        %s
      }
      """;

  private static Reading read(String sections) {
    return TlsfReader.read(FILE.formatted(sections)).withModeCheck(Cancellation.create());
  }

  private static Specification specification(String sections) {
    Reading reading = TlsfReader.read(FILE.formatted(sections));
    return reading.specification().orElseThrow(() -> new AssertionError(reading.problems()));
  }

  private static Report synthesize(Specification specification) {
    SynthesisOptions options =
        new SynthesisOptions(new EmbeddedSolver(), false, 1, new SolutionCache());
    return Synthesizer.synthesize(
        specification, options, Cancellation.create(), SynthesisListener.NONE);
  }

  /** PRESET is owed whatever the inputs do, and mentions no output, so it has to be a law. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (a == b) <-> (a <-> b) # true
          (a != false) <-> a # true
          a == b # false
          alt > 3.5 || alt < 3.5 # false
          alt > 3.5 || alt <= 3.50 # true
          alt > 3 && alt < 4 -> false # false
          code > 3 && code < 4 -> false # true
          code > 2.5 <-> code >= 3 # true
          code != -0.5 && (code IN {1, 2, 3} <-> code > 0 && code <= 3) # true
          next(alt) > 1 <-> X (alt > 1) # true
          prev(alt, 7) > 6.9 && prev(d) == d && prev(g, HI) == HI && (prev(a) <-> a) # true
          X (prev(p) > 5) <-> p > 5 # true
          (rose(a) <-> a) && !fell(a) && (X fell(a) <-> a && X !a) # true
          bus == 5 <-> bus[0] && !bus[1] && bus[2] && !bus[3] # true
          (SUM[0 <= i < SIZEOF t] t[i]) <= 21 && max(t[0], t[1], t[2]) >= t[1] # true
          (SUM[0 <= i < SIZEOF t] t[i]) <= 20 # false
          X -d <= 5 && d / 2.0 <= 2.5 && -7 / 2 == -4 && sign(-3) == -1 # true
          F[0:D] a <-> F[0 : 500 ms] a # true
          X[T s] a <-> X[20] a # true
          """)
  void isALaw(String formula, boolean valid) {
    assertEquals(
        valid ? Verdict.REALIZABLE : Verdict.UNREALIZABLE,
        synthesize(specification("PRESET { " + formula + " }")).verdict());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          alt + 1 > 2 # needs-range # 'alt' is a real
          code == p # needs-range # 'code' is an int
          F[0 : 250 ms] o # duration # The nearest are 200 ms and 300 ms.
          F[0 : 3 seconds] o # misspelt-keyword # write 's'
          level == p / d # division-by-zero # when d is 0. Put 'd != 0'
          d != 0 -> F (level == p / d) # division-by-zero # when d is 0
          d != 0 -> level == p % next(d) # division-by-zero # when next(d) is 0
          level == p / (t[0] - 2) # division-by-zero # when t[0] is 2
          p / 3.0 > 1 # arithmetic # no exact decimal value
          shown == ALARM # type # 'ALARM' is not a value of 'shown', which has RUN and IDLE.
          0 <= d <= 3 # type # Join two comparisons
          d<-3 # type # put a space before the minus
          (X level) > 3 # type # next(level)
          t[3] > 0 # index-out-of-range # has elements 0 to 2
          min(p) > 0 # arguments # takes 2 or more arguments
          [R 1] o; [R 1] a -> o # duplicate # 'R 1' is already the name of a requirement, on line 5.
          """)
  void namesTheFault(String formula, String code, String words) {
    List<Problem> errors =
        read("ASSERT { " + formula + " }").problems().stream().filter(Problem::isError).toList();
    assertEquals(List.of(code), errors.stream().map(Problem::code).toList(), errors::toString);
    assertTrue(errors.get(0).message().contains(words), errors.get(0).message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ASSERT { d != 0 -> level == p / d }
          ASSERT { d == 0 || X (prev(p / d) > 1) }
          REQUIRE { d > 0 } GUARANTEE { G F (level == p % d) }
          """)
  void aDivisorThatCannotMatterMayBeZero(String sections) {
    assertFalse(TlsfReader.read(FILE.formatted(sections)).specification().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"alt > 250 && alt + 1 > p", "F[0 : 250 ms] o", "R1: o"})
  void theFirstFixMendsTheFile(String formula) {
    String text = FILE.formatted("ASSERT { " + formula + " }");
    Problem error =
        TlsfReader.read(text).problems().stream()
            .filter(Problem::isError)
            .findFirst()
            .orElseThrow();
    Reading mended = TlsfReader.read(Samples.apply(error.fixes().get(0), text));
    assertTrue(mended.specification().isPresent(), mended.problems()::toString);
  }

  @Test
  void aDurationNeedsAStep() {
    String text = FILE.formatted("").replace("STEP: 100 ms", "");
    Problem error = TlsfReader.read(text).problems().get(0);
    assertEquals("needs-step", error.code());
    assertEquals(
        "5", TlsfReader.read(Samples.apply(error.fixes().get(0), text)).constants().get("D"));
  }

  @Test
  void aNameIsAnyTextAndIsNoPartOfTheFormula() {
    String sections = "ASSERT { [ 4.2 \"door's\" // x ] a -> o; [B]\n b -> o; a -> o }";
    List<Requirement> requirements =
        specification(sections).requirements().stream().filter(each -> !each.implicit()).toList();
    assertEquals("lines 5 [4.2 \"door's\" // x] [B] and 6", English.lines(requirements));
    SourceSpan span = requirements.get(1).span();
    assertEquals("b -> o", FILE.formatted(sections).substring(span.offset(), span.end()));
  }

  @Test
  void membersOfASetAreToldApartAndNotComparedByValue() {
    Specification exclusive =
        specification("GUARANTEE { &&[x IN {a, b}, y IN {a, b}] (x != y -> !(x && y)) }");
    assertEquals(
        "!(a && b) && !(b && a)",
        exclusive.requirementsIn(Section.GUARANTEE).get(0).formula().toString());
  }

  @Test
  void aFormulaIsShownAsItWasWritten() {
    Specification specification =
        specification(
            "GUARANTEE { high && next(level) - 1 <= T * abs(d) -> F[0:1 s] (alt < -0.5 || state != RUN) }");
    assertEquals(
        "high && next(level) - 1 <= 2 * abs(d) -> (F[0:10] (alt < -0.5 || state != RUN))",
        new Phrasebook(specification)
            .written(specification.requirementsIn(Section.GUARANTEE).get(0).formula()));
  }

  @Test
  void illegalModesHaveWitnessesInValues() {
    String modes = "} MODES { MODE low { WHEN p < 200 || p > 1500; } MODE up { WHEN high; }";
    assertEquals(
        List.of(
            "No mode holds when p is 200", "Modes low and up both hold when p is at least 1501"),
        read(modes).problems().stream()
            .filter(Problem::isError)
            .map(each -> each.message().split("\\. ")[0])
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a -> next(level) == level + 3 # true
          a -> level == 20 # true
          a -> X (level > 10) # true
          level == d # true
          a && level < 5 -> next(level) == level + 1; b && level > 0 -> next(level) == level - 1 # false
          a -> level > 5; b -> level < 5 # false
          """)
  void aConflictNamesTheRangeThatTakesPart(String rules, boolean named) {
    Report report = synthesize(specification("ASSERT { " + rules + " }"));
    String sentence = report.conflicts().get(0).sentence();
    assertEquals(named, sentence.contains("its range 0..10"), sentence);
    assertFalse(sentence.contains("level[") || sentence.contains("% 2"), sentence);
  }

  @ParameterizedTest
  @CsvSource({"Mealy, 0..6, REALIZABLE", "Mealy, 0..5, UNREALIZABLE", "Moore, 0..6, REALIZABLE"})
  void aDividerStaysShortAsBasicTlsf(String semantics, String range, Verdict verdict) {
    String text =
        "INFO { TITLE: \"\" DESCRIPTION: \"\" SEMANTICS: %1$s TARGET: %1$s } MAIN { INPUTS { n : 0..4095; } OUTPUTS { q : %2$s; } ASSERT { next(q) == n %% 7 } }"
            .formatted(semantics, range);
    String basic =
        DeepStack.call(() -> TlsfWriter.basic(TlsfReader.read(text).specification().orElseThrow()));
    assertTrue(
        basic.contains("gate_0") && basic.length() < 500_000, () -> basic.length() + " characters");
    assertEquals(
        verdict, synthesize(TlsfReader.read(basic).specification().orElseThrow()).verdict());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          m == (a + b + c + d) / 4
          m == max(a, b, c, d); high <-> a + b + c + d > 2 * m
          m == (gain * a) / 7
          next(m) == (a + b) / 2; high <-> m > c
          m == (3 * prev(m, 0) + a) / 4
          """)
  void aCalculatedOutputIsItsAdders(String rules) {
    String text =
        "INFO { TITLE: \"\" DESCRIPTION: \"\" SEMANTICS: Mealy TARGET: Mealy } MAIN { INPUTS { a : 0..1000; b : 0..1000; c : 0..1000; d : 0..1000; gain : 0..7; } OUTPUTS { m : 0..1000; high; } ASSERT { %s } }"
            .formatted(rules);
    Report report = synthesize(TlsfReader.read(text).specification().orElseThrow());
    assertTrue(report.verified());
    int gates = report.controller().orElseThrow().gates().size();
    assertTrue(gates < 1000, gates + " gates");
  }

  @Test
  void aWhenThatLooksBackIsToldWhatToWriteAndThatWorks() {
    String modes = "MODES { MODE up { WHEN %1$s } MODE other { WHEN !(%1$s) } }";
    String rising = "level > prev(level)";
    assertTrue(
        firstError(FILE.formatted("") + modes.formatted(rising))
            .contains("Declare an output for the condition"));
    assertTrue(
        firstError(FILE.formatted("") + modes.formatted("next(level) > 3"))
            .contains("put what has to follow in ASSERT"));
    String advised =
        FILE.formatted("ASSERT { changed <-> (" + rising + ") }")
                .replace("OUTPUTS {", "OUTPUTS { changed;")
            + modes.formatted("changed");
    assertEquals(
        Report.Method.MODES,
        synthesize(TlsfReader.read(advised).specification().orElseThrow()).method());
  }

  private static String firstError(String text) {
    return TlsfReader.read(text).withModeCheck(Cancellation.create()).problems().stream()
        .filter(Problem::isError)
        .findFirst()
        .orElseThrow()
        .message();
  }

  @Test
  void aSumOfChoicesGrowsWithTheirNumberAndIsShownAsWritten() {
    String text =
        "INFO { TITLE: \"\" DESCRIPTION: \"\" SEMANTICS: Mealy TARGET: Mealy } MAIN { INPUTS { f[30]; t : 0..9; } OUTPUTS { votes : 0..%d; } ASSERT { votes == ite(t > 6, 2, 0) + SUM[0 <= i < 30] ite(f[i], 1, 0) } }";
    Specification enough = TlsfReader.read(text.formatted(32)).specification().orElseThrow();
    assertEquals(Verdict.REALIZABLE, synthesize(enough).verdict());
    assertEquals(
        Verdict.UNREALIZABLE,
        synthesize(TlsfReader.read(text.formatted(31)).specification().orElseThrow()).verdict());
    String shown = enough.comparisons().all().get(1).toString();
    assertTrue(
        shown.startsWith("votes == ite(t > 6, 2, 0) + (ite(f[0], 1, 0) + ite(f[1], 1, 0)"), shown);
  }

  @ParameterizedTest
  @CsvSource({"next(next(y)) == u", "next(next(y)) == (u + next(u)) / 2"})
  void aWideNumberCanBeRememberedForSeveralSteps(String rule) {
    String text =
        "INFO { TITLE: \"\" DESCRIPTION: \"\" SEMANTICS: Mealy TARGET: Mealy } MAIN { INPUTS { u : 0..100000; } OUTPUTS { y : 0..100000; } ASSERT { %s } }";
    Report report = synthesize(TlsfReader.read(text.formatted(rule)).specification().orElseThrow());
    assertEquals(Verdict.REALIZABLE, report.verdict());
    assertTrue(report.controller().orElseThrow().gates().size() < 5000);
  }

  @Test
  void anXBeforeAComparisonOfASignalWithItselfIsQuestioned() {
    String text =
        FILE.formatted(
            "ASSERT { a -> X level == level + 1; X level == prev(level); X state == RUN }");
    List<Problem> warnings =
        TlsfReader.read(text).problems().stream()
            .filter(each -> each.code().equals("precedence"))
            .toList();
    assertEquals(1, warnings.size());
    assertTrue(
        Samples.apply(warnings.get(0).fixes().get(0), text)
            .contains("a -> next(level) == level + 1;"));
  }

  @Test
  void aLongWindowIsWrittenOut() {
    Formula window =
        specification("GUARANTEE { F[1:200000] o }")
            .requirementsIn(Section.GUARANTEE)
            .get(0)
            .formula();
    String text = FormulaPrinter.parenthesised(window, Atom::name);
    assertTrue(text.startsWith("(X ((o) || (X ((o) || "), text.substring(0, 40));
    assertEquals(200_000, text.chars().filter(c -> c == 'o').count());
  }
}
