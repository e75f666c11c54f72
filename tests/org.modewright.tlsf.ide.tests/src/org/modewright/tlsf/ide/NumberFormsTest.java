package org.modewright.tlsf.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.ide.assist.Completion;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.edit.Formatter;
import org.modewright.tlsf.ide.edit.ModeProposals;
import org.modewright.tlsf.ide.edit.RefusedException;
import org.modewright.tlsf.ide.edit.Renaming;
import org.modewright.tlsf.ide.view.Describer;
import org.modewright.tlsf.ide.view.Highlighter;
import org.modewright.tlsf.ide.view.Style;
import org.modewright.tlsf.resolution.Builtin;

/** The editor's services on numbers, durations and names. */
class NumberFormsTest {
  private static final String TEXT =
      """
      INFO {
        TITLE:       "t"
        DESCRIPTION: "d"
        SEMANTICS:   Mealy
        TARGET:      Mealy
        STEP:        0.5 s
      }

      MAIN {
        INPUTS { offset : -5..5; height : real; key : {OFF, ON}; }
        OUTPUTS { state : {OFF, RUN}; }
        ASSERT {
          [R-1] -offset < 2 * -1 && height > 1.5 -> F[0:2 s] state == RUN;
          [R-2] key == OFF || offset >= 3 -> next(state) == OFF;
        }
      }
      """;

  private static String hover(String before) {
    int offset = TEXT.indexOf(before) + before.length() - 1;
    return Describer.describe(
            Samples.snapshot(TEXT), offset, mode -> Optional.empty(), Cancellation.create())
        .orElseThrow()
        .paragraphs()
        .toString();
  }

  @Test
  void theFormatterKnowsSignsRangesAndUnits() throws RefusedException {
    Snapshot messy =
        Samples.snapshot(
            TEXT.replace("-5..5", "- 5 .. 5")
                .replace("2 s]", "2s ]")
                .replace("] -offset", "]- offset")
                .replace("{OFF, ON}", "{ OFF ,ON }"));
    assertEquals(TEXT, messy.edited(Formatter.format(messy, Formatter.INDENT)).text());
  }

  @Test
  void aValueThatSeveralSignalsListIsRenamedInAll() throws RefusedException {
    Snapshot snapshot = Samples.snapshot(TEXT);
    assertTrue(snapshot.names().isLinked());
    assertEquals(
        TEXT.replace("OFF", "DARK"),
        snapshot.edited(Renaming.at(snapshot, TEXT.indexOf("OFF, RUN")).to("DARK")).text());
  }

  @Test
  void onlyADefinitionHidesAFunction() throws RefusedException {
    String text =
        """
        INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }
        GLOBAL { DEFINITIONS { floor(§1) = min(§1, 3); twice(n) = 2 * n; } }
        MAIN {
          INPUTS { §2 : 0..9; }
          OUTPUTS { out : 0..20; }
          ASSERT { out >= max /* of both */ (§2, floor(twice(abs(§2)))); }
          GUARANTEE { "the pump shall always satisfy out >= max(§2, 1)"; }
        }
        """;
    Snapshot snapshot = Samples.snapshot(text.replace("§1", "min").replace("§2", "max"));
    assertTrue(snapshot.reading(Cancellation.create()).specification().isPresent());
    assertEquals(
        text.replace("§1", "min").replace("§2", "limit"), renamed(snapshot, "max : 0", "limit"));
    assertEquals(text.replace("§1", "n").replace("§2", "max"), renamed(snapshot, "min) =", "n"));
    assertThrows(RefusedException.class, () -> renamed(snapshot, "max(max, 1)", "limit"));
    assertThrows(RefusedException.class, () -> renamed(snapshot, "twice(n)", "abs"));
  }

  static Stream<Builtin> functions() {
    return Builtin.ofFormulas();
  }

  private static String renamed(Snapshot snapshot, String at, String name) throws RefusedException {
    return snapshot.edited(Renaming.at(snapshot, snapshot.text().indexOf(at)).to(name)).text();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void eachFunctionOfTheTableIsOfferedColouredAndExplained(Builtin function) {
    int offset = TEXT.indexOf("next(");
    Snapshot snapshot = Samples.snapshot(TEXT.replace("next(", function.word() + "("));
    assertTrue(
        Completion.at(snapshot, offset).stream()
            .anyMatch(entry -> entry.getLabel().equals(function.word() + "()")));
    assertEquals(
        Style.KEYWORD,
        Highlighter.runs(snapshot.structure(), new Extent(offset, offset + 1)).get(0).style());
    assertTrue(
        Describer.describe(snapshot, offset, mode -> Optional.empty(), Cancellation.create())
            .orElseThrow()
            .paragraphs()
            .toString()
            .contains(function.meaning()));
  }

  @Test
  void aSignalIsOfferedItsOwnValues() {
    List<String> labels =
        Completion.at(Samples.snapshot(TEXT), TEXT.indexOf("RUN;")).stream()
            .map(ContentAssistEntry::getLabel)
            .toList();
    assertEquals(List.of("OFF", "RUN", "state"), labels);
  }

  @Test
  void hoversSpeakOfValues() {
    assertTrue(hover("{ offset").contains("a whole number from -5 to 5"));
    assertTrue(hover("; height").contains("at most 1.5; above 1.5"));
    assertTrue(hover("-> next").contains("a step later"));
    assertTrue(hover("[R-1]").contains("height > 1.5 -> (F[0:4] (state == RUN))"), hover("[R-1]"));
    assertFalse(hover("[R-2]").contains("offset["));
  }

  @Test
  void modesAreProposedFromEnumsAndThresholds() throws RefusedException {
    Snapshot snapshot = Samples.snapshot(TEXT);
    List<Problem.Fix> proposals = ModeProposals.of(snapshot, Cancellation.create());
    assertEquals(
        List.of(
            "A mode for each value of state (2 modes)",
            "A mode for each interval of offset (2 modes)",
            "A mode for each interval of height (2 modes)",
            "A mode for each value of key (2 modes)"),
        proposals.stream().map(Problem.Fix::label).toList());
    assertTrue(
        proposals
            .get(1)
            .edits()
            .get(0)
            .text()
            .contains("MODE offset_at_least_3 { WHEN offset >= 3; }"));
    for (Problem.Fix proposal : proposals) {
      Cancellation never = Cancellation.create();
      assertTrue(
          snapshot
              .edited(proposal.edits())
              .reading(never)
              .withModeCheck(never)
              .specification()
              .isPresent(),
          proposal.label());
    }
  }
}
