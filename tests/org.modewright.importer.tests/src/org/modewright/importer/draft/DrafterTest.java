package org.modewright.importer.draft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Section;
import org.modewright.core.task.Cancellation;
import org.modewright.importer.model.Component;
import org.modewright.importer.model.Entry;
import org.modewright.importer.model.Variable;
import org.modewright.importer.model.Variable.Role;
import org.modewright.importer.model.Variable.Type;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

class DrafterTest {
  private static Draft draft(List<Variable> variables, Answers answers, String... sentences) {
    List<Entry> entries = new ArrayList<>();
    for (String sentence : sentences) {
      entries.add(new Entry("R" + (entries.size() + 1), "row", sentence, false, List.of()));
    }
    return Drafter.draft(
        new Component("", "sw", Path.of("sw.csv"), List.of(), entries, variables),
        answers,
        Cancellation.create());
  }

  private static Draft draft(String... sentences) {
    return draft(List.of(), Answers.NONE, sentences);
  }

  private static Variable variable(String name, Role role, Type type, String assignment) {
    return new Variable(name, role, type, assignment, "");
  }

  private static List<String> codes(List<Problem> problems) {
    return problems.stream().map(Problem::code).distinct().toList();
  }

  @Test
  void guessesRolesAndTypesAndMarksEach() {
    Draft draft =
        draft(
            "when press & door = SHUT the sw shall at the next timepoint satisfy door = OPEN",
            "while door = OPEN the sw shall always satisfy current > 4.5 => lamp & level = 3");
    assertEquals(
        List.of(
            "press INPUT boolean",
            "door OUTPUT {SHUT, OPEN}",
            "current INPUT real",
            "lamp OUTPUT boolean",
            "level OUTPUT int"),
        draft.signals().stream()
            .map(each -> each.name() + " " + each.role() + " " + each.type())
            .toList());
    assertEquals(List.of("guessed"), codes(draft.problems()));
    assertEquals(5, draft.problems().size());
    assertEquals(List.of("SHUT", "OPEN"), draft.modes());
  }

  @Test
  void theQuickFixesOfAGuessConfirmOrSwitchTheRole() {
    Draft draft = draft("the sw shall always satisfy level > 3 => lamp");
    for (Problem guess : draft.problems()) {
      for (int fix = 0; fix < 2; fix++) {
        StringBuilder text = new StringBuilder(draft.text());
        guess.fixes().get(fix).edits().stream()
            .sorted(Comparator.comparingInt(edit -> -edit.offset()))
            .forEach(
                edit -> text.replace(edit.offset(), edit.offset() + edit.length(), edit.text()));
        Reading reading = TlsfReader.read(text.toString());
        assertEquals(1, reading.problems().size(), text::toString);
        assertEquals(
            fix == 0 ? 1 : guess.message().startsWith("'lamp'") ? 2 : 0,
            reading.specification().orElseThrow().inputs().size());
      }
    }
  }

  @Test
  void whatCannotBeExpressedStaysAsACommentWithItsReason() {
    Draft draft =
        draft(
            List.of(
                variable("x", Role.INPUT, Type.REAL, ""),
                variable("ok", Role.OUTPUT, Type.BOOLEAN, ""),
                variable("bad", Role.INTERNAL, Type.BOOLEAN, "x >")),
            Answers.NONE,
            "\"It is quiet.\"",
            "",
            "sw shall be quiet",
            "sw shall always satisfy sin(x) > 0",
            "sw shall always satisfy bad",
            "sw shall always satisfy x / 2 > 1",
            "sw shall always satisfy ok + 1 > 0",
            "sw shall always satisfy x > 0 => ok");
    List<String> reasons =
        List.of(
            "prose",
            "no sentence",
            "not FRETish",
            "'sin'",
            "'bad'",
            "divides",
            "a number is needed");
    assertEquals("1 of 8 requirements imported, 7 left out", draft.headline());
    for (int i = 0; i < reasons.size(); i++) {
      assertTrue(
          draft.leftOut().get(i).reason().contains(reasons.get(i)),
          draft.leftOut().get(i)::toString);
      assertTrue(
          draft
              .problems()
              .get(i)
              .message()
              .startsWith("Requirement R" + (i + 1) + " was left out"));
    }
    draft.component().entries().forEach(entry -> assertTrue(draft.text().contains(entry.text())));
  }

  @Test
  void namesEveryNumberThatNeedsARange() {
    String[] sentences = {"sw shall always satisfy a + b < c", "sw shall always satisfy d > 2"};
    assertEquals(
        Set.of("a", "b", "c"),
        draft(sentences).needingRange().stream().map(Signal::name).collect(Collectors.toSet()));
    Answers ranges = Answers.NONE.withType("a", "0..3").withType("b", "0..3").withType("c", "0..9");
    assertFalse(draft(List.of(), ranges, sentences).problems().stream().anyMatch(Problem::isError));
  }

  @Test
  void internalVariablesKeepTheirLustreMeaning() {
    Draft draft =
        draft(
            List.of(
                variable("go", Role.INPUT, Type.BOOLEAN, ""),
                variable("out", Role.OUTPUT, Type.INTEGER, ""),
                variable("was", Role.INTERNAL, Type.BOOLEAN, "false -> pre go"),
                variable("sign", Role.INTERNAL, Type.INTEGER, "if not go and was then -1 else 1"),
                variable("seen", Role.INTERNAL, Type.BOOLEAN, "go -> (go or pre seen)")),
            Answers.NONE,
            "whenever seen sw shall immediately satisfy out = sign");
    assertEquals(List.of(), draft.problems());
    for (String line :
        List.of(
            "was = prev(go, false);",
            "sign = ite(!go && was, -1, 1);",
            "[assignment of seen] G (seen <-> (ite((!Y true), go, go || prev(seen))));")) {
      assertTrue(draft.text().contains(line), draft::text);
    }
  }

  @Test
  void aProposedModeNeverTakesThePlaceOfASignal() {
    Draft draft =
        draft("in run sw shall always satisfy a", "while other sw shall always satisfy b");
    assertEquals(List.of("run_mode", "other_"), draft.modes());
  }

  @Test
  void noTextLeavesItsStringOrComment() {
    String good = "sw shall always satisfy lamp";
    for (String text :
        List.of(
            "\"; } ASSUME { false; } ASSERT { \"",
            "\n} ASSUME { false; } ASSERT {",
            "\r} ASSUME { false; }\u2028\u0085/*",
            "] false; [",
            "*/ \\",
            "\0\u202e\ud800",
            "LEFT OUT [R9]: no\nGUESS: its role",
            "”\nTITLE: \"")) {
      List<Entry> entries =
          List.of(
              new Entry(text, "row 1", good, false, List.of(text)),
              new Entry(text, text, good + text, false, List.of()));
      Variable lamp = new Variable("lamp", Role.OUTPUT, Type.BOOLEAN, "", text);
      Variable idle = new Variable(text, Role.INTERNAL, Type.BOOLEAN, text, text);
      Draft draft =
          Drafter.draft(
              new Component(text, text, Path.of("a"), List.of(text), entries, List.of(lamp, idle)),
              Answers.NONE,
              Cancellation.create());
      Reading reading = TlsfReader.read(draft.text());
      assertTrue(reading.specification().isPresent(), () -> draft.text() + reading.problems());
      assertEquals(
          Collections.nCopies(draft.imported(), Section.GUARANTEE + " G lamp"),
          reading.specification().get().requirements().stream()
              .map(each -> each.section() + " " + each.formula())
              .toList());
      assertEquals(draft.leftOut().size(), reading.problems().size(), draft::text);
    }
  }

  @Test
  void fileNamesStayInTheirFolderAndApart() {
    assertEquals(
        List.of("_._x.tlsf", "p_Pump.tlsf", "p_pump_2.tlsf", "_con.tlsf"),
        FileNames.of(
            Stream.of("../x", "Pump", "pump", "con")
                .map(
                    name -> new Component("p", name, Path.of("a"), List.of(), List.of(), List.of()))
                .toList()));
  }
}
