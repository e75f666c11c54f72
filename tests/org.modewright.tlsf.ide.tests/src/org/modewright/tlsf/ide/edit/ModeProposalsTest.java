package org.modewright.tlsf.ide.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Repository;
import org.modewright.tlsf.ide.Samples;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

class ModeProposalsTest {
  /** The modes of each proposal, once the mode check has accepted them. */
  private static List<List<String>> proposed(String text) throws RefusedException {
    Snapshot snapshot = Samples.snapshot(text);
    List<List<String>> all = new ArrayList<>();
    for (Fix fix : ModeProposals.of(snapshot, Cancellation.create())) {
      Reading reading =
          TlsfReader.read(snapshot.edited(fix.edits()).text()).withModeCheck(Cancellation.create());
      assertEquals(
          List.of(),
          reading.problems().stream()
              .filter(problem -> !problem.code().equals("mode-left-unasked"))
              .filter(problem -> problem.isError() || problem.code().startsWith("mode"))
              .toList());
      List<String> names =
          reading.specification().orElseThrow().modes().stream().map(Mode::name).toList();
      assertTrue(fix.label().endsWith("(" + names.size() + " modes)"), fix.label());
      all.add(names);
    }
    return all;
  }

  private static String outputs(String outputs, String invariants) {
    return Samples.file(
        "MAIN { INPUTS { i; } OUTPUTS { " + outputs + " } ASSERT { " + invariants + " } } // end");
  }

  @Test
  void proposesAModeForEachValueOfAnEnumInPlaceOfBrokenModes() throws RefusedException {
    assertEquals(
        List.of(List.of("in_idle", "in_busy", "in_done")),
        proposed(Samples.PLANT.replace("state != IDLE", "nonsense")));
  }

  @Test
  void leavesOutAValueThatCannotOccur() throws RefusedException {
    assertEquals(
        List.of(List.of("in_idle", "in_busy")),
        proposed(Samples.PLANT.replace("ASSERT {", "ASSERT { state != DONE;")));
  }

  @Test
  void findsGroupsOfExclusiveOutputs() throws RefusedException {
    assertEquals(
        List.of(List.of("in_a", "in_b", "in_c", "other"), List.of("in_up", "in_down")),
        proposed(outputs("up; down; a; lamp; b; c;", "up <-> !down; a -> !b && !c; !b || !c;")));
  }

  @Test
  void proposesAFamilyForABusWithAtMostOneSignalOn() throws RefusedException {
    assertEquals(
        List.of(List.of("in_x_0", "in_x_1", "other")),
        proposed(outputs("x[2];", "!(x[0] && x[1]);")));
    assertEquals(
        List.of(List.of("in_x_0", "in_x_2", "other")),
        proposed(outputs("x[3];", "!x[1]; !(x[0] && x[2]);")));
    assertEquals(
        21, proposed(Repository.read(Repository.examples().resolve("counter.tlsf"))).get(0).size());
  }

  @Test
  void namesOnlyTheFirstOutputsOfALargeGroup() throws RefusedException {
    String text =
        outputs(
            "a; b; c; d; e; f;",
            "a -> !(b || c || d || e || f); b -> !(c || d || e || f); c -> !(d || e || f); d -> !(e"
                + " || f); e -> !f;");
    assertEquals(
        "A mode for each of a, b, c, d and 2 more, and one for the rest (7 modes)",
        ModeProposals.of(Samples.snapshot(text), Cancellation.create()).get(0).label());
  }

  @Test
  void saysWhatIsMissing() {
    assertTrue(
        assertThrows(RefusedException.class, () -> proposed(outputs("a; b;", "a -> X !b;")))
            .getMessage()
            .contains("say so in ASSERT"));
    assertTrue(
        assertThrows(RefusedException.class, () -> proposed(outputs("a; b;", "c;")))
            .getMessage()
            .contains("has errors"));
  }
}
