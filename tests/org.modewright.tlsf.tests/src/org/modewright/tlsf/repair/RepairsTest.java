package org.modewright.tlsf.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.ConflictSearch;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.testing.Case;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.text.SourceText;

class RepairsTest {
  @Test
  void givesTheAutopilotItsPriorities() {
    String text = Case.named("autopilot").text();
    String repaired = Case.named("autopilot-repaired").text();
    assertEquals(main(repaired), main(repairs(text).get(0).appliedTo(text)));
  }

  @Test
  void offersEachConflictBothPrioritiesAndNothingElseChanges() {
    String text = Case.named("autopilot").text();
    List<Conflict> conflicts = conflicts(text);
    Repairs search = search(text).knowing(conflicts);
    Conflict nominal =
        conflicts.stream().filter(each -> each.lines().contains(32)).findFirst().orElseThrow();
    List<Repair> repairs = search.of(nominal);
    assertEquals(
        List.of(
            "Let line 32 give way to line 33 when standby.",
            "Let line 33 give way to line 32 when !good.",
            "Assume that !good && standby never holds."),
        repairs.stream().map(Repair::description).toList());
    String repaired = repairs.get(0).appliedTo(text);
    assertEquals(text.replace("NOMINAL && !good", "NOMINAL && !good && !standby"), repaired);
    assertEquals(3, conflicts(repaired).size());
  }

  @Test
  void findsTheLeastDeadline() {
    String text =
        file(
            """
            OUTPUTS { gear : {FIFTH, FOURTH, THIRD, SECOND, FIRST}; }
            PRESET { gear == FIFTH; }
            ASSERT {
              gear == FIFTH -> X (gear == FIFTH || gear == FOURTH);
              gear == FOURTH -> X (gear == FOURTH || gear == THIRD);
              gear == THIRD -> X (gear == THIRD || gear == SECOND);
            }
            GUARANTEE { [DOWN] F[0:3] (gear == FIRST); }
            """);
    Repair best = repairs(text).get(0);
    assertEquals(
        "Raise the deadline of line 10 [DOWN] from 3 to 4: it needs at least 4 steps.",
        best.description());
    assertEquals(text.replace("F[0:3]", "F[0:4]"), best.appliedTo(text));
  }

  /** One repair of the rules must put the one text in place of the other. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ASSERT { a || b -> o; c -> !o; }                     # a || b # (a || b) && !c
          ASSERT { (a AND b) IMPLIES o; c IMPLIES NOT o; }     # a AND b # a AND b AND NOT c
          GUARANTEE { G !o; G (a -> X o); }                    # G !o # G (!Y a -> !o)
          ASSERT { a -> G[1:5] o; b -> !o; }                   # G[1:5] o # G[1:5] (o || b)
          ASSERT { a -> (G[1:2] !o) && X[3] o; }               # a -> # a && !(O[1:200 ms] a) ->
          ASSERT { p > 200 -> o; p < 250 -> !o; }              # p > 200 # p > 249
          ASSERT { p > LIMIT -> o; p < 250 -> !o; }            # LIMIT = 100 # LIMIT = 249
          ASSERT { t < 20.5 -> o; t > 19 -> !o; }              # t > 19 # t > 20.5
          ASSERT { a -> F[0 : 0.5 s] n == 12; next(n) <= n + 1; !O a -> n == 0; } # 0.5 s # 1.1 s
          ASSERT { &&[0 <= i < 3] (r[i] -> n == i); }          # r[i] -> # r[i] && !(||[0 <= j < i] r[j]) ->
          ASSERT { a -> o; b -> !o; }                          # ASSERT { # REQUIRE { !(a && b); } ASSERT {
          ASSUME { G F c } GUARANTEE { G F o; G (o -> b); }    # G F c # G F c; G F b;
          GUARANTEE { G (a -> F o); G (o -> b); }              # GUARANTEE { # ASSUME { G (a -> F b); } GUARANTEE {
          ASSERT { a -> F[0:3] o; o -> b; }                    # ASSERT { # REQUIRE { a -> F[0:300 ms] b; } ASSERT {
          ASSERT { "whenever a the x shall immediately satisfy o"; b -> !o; } # whenever a # whenever a & !b
          ASSERT { "upon a, the x shall immediately satisfy o"; p > 9 -> !o; } # upon a # upon a unless p > 9
          ASSERT { "upon a the x shall for 2 seconds satisfy o"; b -> !o; } # satisfy o # satisfy o | b
          ASSERT { "when a the x shall within 1 second satisfy n = 12"; next(n) <= n + 1; !O a -> n == 0; } # 1 second # 1.1 seconds
          ASSERT { "upon a the x shall eventually satisfy o"; o -> b; } # ASSERT { # ASSUME { "whenever !b the environment shall eventually satisfy b"; } ASSERT {
          """)
  void writesInTheStyleOfTheFile(String rules, String old, String replacement) {
    String text =
        file("INPUTS { a; b; c; r[3]; p : 0..2000; t : real; } OUTPUTS { o; n : 0..15; } " + rules);
    List<String> repaired =
        repairs(text).stream().map(each -> spaced(each.appliedTo(text))).toList();
    assertTrue(repaired.contains(spaced(text.replace(old, replacement))), repaired.toString());
  }

  @Test
  void neverAssumesATriggerAway() {
    String text =
        file("INPUTS { a; b; } OUTPUTS { o; q; } ASSERT { a -> o; b -> !o; a && b -> q; }");
    List<Repair> repairs = repairs(text);
    assertFalse(repairs.isEmpty());
    assertTrue(
        repairs.stream().noneMatch(each -> each.description().contains("Assume")),
        repairs.toString());
  }

  @Test
  void deletingIsNoRepair() {
    assertEquals(List.of(), repairs(file("OUTPUTS { o; } PRESET { o && !o; }")));
  }

  @Test
  void keepsLineEndsAndComments() {
    String text =
        file("INPUTS { a; b; }\n  OUTPUTS { o; } // one\n  ASSERT {\n    a -> o; // two\n    b -> !o\n  }")
            .replace("\n", "\r\n");
    assertEquals(
        List.of(
            text.replace("b ->", "b && !a ->"),
            text.replace("a ->", "a && !b ->"),
            text.replace("// one", "// one\r\n  REQUIRE {\r\n    !(a && b);\r\n  }")),
        repairs(text).stream().map(each -> each.appliedTo(text)).toList());
  }

  private static String file(String sections) {
    return "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: Mealy TARGET: Mealy STEP: 100 ms }\n"
        + "GLOBAL { PARAMETERS { LIMIT = 100; } } MAIN {\n"
        + sections
        + "\n}\n";
  }

  private static String main(String text) {
    return text.substring(text.indexOf("MAIN"));
  }

  private static String spaced(String text) {
    return main(text.replace("GLOBAL", "MAIN")).replaceAll("\\s+", " ");
  }

  private static Specification read(String text) {
    Reading reading = TlsfReader.read(text);
    return reading.specification().orElseThrow(() -> new AssertionError(text + reading.problems()));
  }

  private static Repairs search(String text) {
    return new Repairs(SourceText.of(text), read(text), Map.of(), Cancellation.create());
  }

  private static List<Conflict> conflicts(String text) {
    return DeepStack.call(
        () ->
            new ConflictSearch(read(text), WorkBudget.unlimited(Cancellation.create()))
                .ofSpecification(Optional.empty())
                .conflicts());
  }

  /** The repairs of the whole file, each of which must make it realizable. */
  private static List<Repair> repairs(String text) {
    List<Repair> repairs = search(text).ofFile(each -> {});
    repairs.forEach(
        each -> assertTrue(search(each.appliedTo(text)).isRealizable(), each.toString()));
    return repairs;
  }
}
