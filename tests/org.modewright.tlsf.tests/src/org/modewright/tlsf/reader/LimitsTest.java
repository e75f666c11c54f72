package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.reader.Samples.errors;
import static org.modewright.tlsf.reader.Samples.file;
import static org.modewright.tlsf.reader.Samples.guarantees;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.testing.Case;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

class LimitsTest {
  private static final int CHAIN = 50_000;

  @Test
  void readsALongChainHoweverItIsParenthesised() {
    String plain = "a" + " && b".repeat(CHAIN);
    String left = "(".repeat(CHAIN) + "a" + " && b)".repeat(CHAIN);
    String right = "(a && ".repeat(CHAIN) + "b" + ")".repeat(CHAIN);
    var formulas = guarantees(file("", plain + ";" + left + ";" + right));
    assertEquals(CHAIN + 1, formulas.get(0).operands().size());
    assertEquals(formulas.get(0), formulas.get(1));
    assertTrue(formulas.get(2).length() > CHAIN && formulas.get(2).height() <= Limits.HEIGHT);
  }

  @Test
  void expandsTheCounterToAMillionLiterals() {
    Reading reading =
        TlsfReader.read(
            SourceText.of(Case.named("counter").text()), Map.of("N", 1000L), Cancellation.create());
    assertTrue(Samples.specification(reading).length() > 2_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          f(n) = f(n + 1) # f(0) # 2 # at most 20,000 deep
          f(n) = n == 0 : 1 otherwise : f(n - 1) * f(n - 1) # v[f(99)] # 4 # 60,000,000 steps
          f(n, x) = n == 0 : x otherwise : f(n - 1, x U x) # f(99, a) # 4 # Written out
          `` # &&[0 <= i < 9999999999] a # 4 # 1,000,000 members
          f(n, s) = n == 0 : s otherwise : f(n - 1, {s, {s}}) # f(99, {}) == f(99, {}) # 2 # 1,000,000 members
          `` # X[999999999] a # 4 # at most 1,000,000
          d(n) = n == 0 : a n > 0 : X X X d(n - 1) # d(7000) # 4 # nest at most 20,000
          """)
  void stopsAnExpansionAtItsLimit(String definitions, String formula, int line, String message) {
    assertLimit(file(definitions, formula), line, message);
  }

  @Test
  void stopsAtTheLimitsOfTheText() {
    int deep = 2 * Limits.NESTING;
    assertLimit(file("", "(".repeat(deep) + "a" + ")".repeat(deep)), 4, "at most 100,000 deep");
    assertLimit(file("", "!".repeat(Limits.NESTING) + "a"), 4, "at most 20,000 deep");
    assertLimit(file("", "v[0" + "+0".repeat(deep + 1) + "]"), 4, "at most 200,000 deep");
    assertLimit(" ".repeat(Limits.FILE_BYTES + 1), 1, "32 MB");
  }

  @Test
  void stopsAtTheLimitsOfTheDeclarations() {
    assertLimit(file("", "a").replace("w[4]", "w[999999999999]"), 3, "100,000 signals");
    assertLimit(file("", "a") + "MODES { MODE m[0 <= i < 99999] { WHEN a } }", 5, "10,000 modes");
  }

  @Test
  void listsNoMoreErrorsThanAnyoneWouldRead() {
    List<Problem> problems = TlsfReader.read(file("", "a" + " & nothing".repeat(5_000))).problems();
    assertEquals(101, problems.size());
    assertEquals(
        1, problems.stream().filter(each -> each.code().equals("too-many-problems")).count());
  }

  @Test
  void stopsWhenCancelled() {
    SourceText source = SourceText.of(file("", "a"));
    assertThrows(
        StoppedException.class,
        () -> TlsfReader.read(source, Map.of(), Cancellation.when(() -> true)));
  }

  private static void assertLimit(String text, int line, String message) {
    List<Problem> errors = errors(TlsfReader.read(text));
    assertEquals(
        List.of(Limits.CODE + " " + line),
        errors.stream().map(each -> each.code() + " " + each.span().line()).toList());
    assertTrue(errors.get(0).message().contains(message), errors.get(0).message());
  }
}
