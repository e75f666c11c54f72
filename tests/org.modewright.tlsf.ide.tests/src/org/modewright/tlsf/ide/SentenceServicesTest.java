package org.modewright.tlsf.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.ide.assist.Completion;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.edit.RefusedException;
import org.modewright.tlsf.ide.edit.Renaming;
import org.modewright.tlsf.ide.view.Describer;
import org.modewright.tlsf.ide.view.Description;
import org.modewright.tlsf.ide.view.Highlighter;

/** Each editor service inside a sentence. */
class SentenceServicesTest {
  private static final String SENTENCE =
      "in idle mode when start & idle the pump shall within 2 ticks satisfy state = BUSY";

  private static String file(String sentence) {
    return Samples.file(
        """
        GLOBAL { DEFINITIONS { enum phase = OFF: 0 BUSY: 1; } }
        MAIN {
          INPUTS { start; idle; }
          OUTPUTS { phase state; }
          ASSERT {
            start -> state == BUSY;
            "%s";
            "in band_1 mode the pump shall never satisfy start";
          }
        }
        MODES { MODE idle { WHEN idle; } MODE band[0 <= i < 2] { WHEN !idle; } }
        """
            .formatted(sentence));
  }

  @Test
  void eachPartHasItsColourAndEachNameThatOfItsRole() {
    Snapshot snapshot = Samples.snapshot(file(SENTENCE));
    int start = snapshot.text().indexOf(SENTENCE);
    assertEquals(
        "in:SCOPE idle:MODE mode:SCOPE when:CONDITION start:INPUT idle:INPUT the:COMPONENT"
            + " pump:COMPONENT shall:COMPONENT within:TIMING 2:NUMBER ticks:TIMING satisfy:RESPONSE"
            + " state:OUTPUT BUSY:CONSTANT",
        Highlighter.runs(snapshot.structure(), new Extent(start, start + SENTENCE.length()))
            .stream()
            .map(run -> snapshot.text(run.extent()) + ":" + run.style())
            .collect(Collectors.joining(" ")));
  }

  private static String renamed(String text, String at, String name) throws RefusedException {
    Snapshot snapshot = Samples.snapshot(text);
    return snapshot.edited(Renaming.at(snapshot, text.indexOf(at)).to(name)).text();
  }

  @Test
  void renamingCrossesSentencesAndFormulas() throws RefusedException {
    String text = file(SENTENCE);
    assertEquals(text.replace("start", "go"), renamed(text, "start & idle", "go"));
    assertEquals(text.replace("BUSY", "ON"), renamed(text, "BUSY: 1", "ON"));
    assertEquals(text.replace("band", "zone"), renamed(text, "band_1", "zone"));
    assertEquals(
        text.replace("in idle", "in rest").replace("MODE idle", "MODE rest"),
        renamed(text, "idle mode", "rest"));
    String faulty = file("when start the pump shal satisfy start");
    assertEquals(faulty.replace("start", "go"), renamed(faulty, "start;", "go"));
  }

  @Test
  void aNameThatWouldChangeASentenceIsRefused() {
    String text = file("when start the pump shall satisfy occurred(2, idle)");
    for (String name : List.of("shall", "TRUE", "if")) {
      assertThrows(RefusedException.class, () -> renamed(text, "start;", name), name);
    }
  }

  private static List<String> after(String typed) {
    String text = file(typed + "§");
    return Completion.at(Samples.snapshot(text.replace("§", "")), text.indexOf('§')).stream()
        .map(ContentAssistEntry::getLabel)
        .toList();
  }

  @Test
  void completionLeadsFromPartToPart() {
    assertTrue(after("").containsAll(List.of("in", "while", "whenever", "the pump shall")));
    assertEquals(List.of("idle", "band"), after("in ").subList(0, 2));
    assertTrue(after("in idle mode ").containsAll(List.of("upon", "the pump shall")));
    assertFalse(after("in idle mode ").contains("while"));
    assertEquals(List.of("start", "state"), after("upon st"));
    assertEquals(List.of("OFF", "BUSY", "state"), after("upon state = "));
    assertTrue(after("upon start ").containsAll(List.of("the pump shall", "&")));
    assertEquals(List.of("immediately", "initially"), after("the pump shall i"));
    assertEquals(List.of("next timepoint"), after("the pump shall at the n"));
    assertTrue(after("the pump shall within 3 ").containsAll(List.of("ticks", "seconds")));
    assertEquals(List.of("satisfy"), after("the pump shall always "));
    assertEquals(List.of("persisted(n, p)", "persists(n, p)"), after("pump shall satisfy pers"));
  }

  @Test
  void completionKnowsTheModesWhileTheStringIsStillOpen() {
    String text = file("in ").replace("\"in \";", "\"in ");
    assertEquals(
        "idle - band",
        Completion.at(Samples.snapshot(text), text.indexOf("\"in ") + 4).stream()
            .limit(2)
            .map(ContentAssistEntry::getLabel)
            .collect(Collectors.joining(" - ")));
  }

  @Test
  void theHoverExplainsTheEdgeAndDrawsIt() {
    String text = file(SENTENCE);
    String hover =
        Describer.describe(
                Samples.snapshot(text),
                text.indexOf("start & idle"),
                mode -> Optional.empty(),
                Cancellation.create())
            .orElseThrow()
            .paragraphs()
            .stream()
            .map(Description.Paragraph::text)
            .collect(Collectors.joining("\n"));
    assertTrue(hover.startsWith("input start\n"), hover);
    assertTrue(hover.contains("an edge. It fires each time 'start & idle' becomes true"), hover);
    assertTrue(hover.contains("state = BUSY  ······▒▒▒▒▒▒············"), hover);
  }
}
