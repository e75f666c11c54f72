package org.modewright.core.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Case;
import org.modewright.testing.Repository;
import org.modewright.tlsf.reader.TlsfReader;

class ProjectionsTest {
  private static final String TWO_MODES =
      " MODES { MODE off { WHEN !run; } MODE on { WHEN run; } }";

  static List<Path> plants() {
    return Stream.of(
            Repository.root().resolve("tests/org.modewright.testing/field"), Repository.examples())
        .flatMap(folder -> Repository.specificationsIn(folder).stream())
        .filter(file -> read(file).length() >= 20)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("plants")
  void noProjectionIsThreeTimesAsLongAsTheWhole(Path file) {
    Specification whole = read(file);
    for (Projection projection : Projections.of(whole, Cancellation.create())) {
      assertTrue(
          projection.specification().length() <= 3 * whole.length(), projection.mode().name());
    }
  }

  @Test
  void aRuleStaysAsItWasWrittenUnderItsLine() {
    String text =
        projection(
                read(
                    Repository.root()
                        .resolve("tests/org.modewright.testing/field/pump-timers.tlsf")),
                "infusing")
            .text();
    assertTrue(text.contains("// Line 28\n    in_infusing && occluded -> X state_is_ALARM;"), text);
    assertFalse(text.contains("door_open"), text);
  }

  @Test
  void aBandOfTheCounterHasOnlyItsOwnValuesAndThoseItJumpsTo() {
    assertEquals(
        "[counter[0], counter[4], counter[5], counter[6], counter[7], counter[8], in_band_1, done]",
        projection(Specifications.named("counter"), "band_1")
            .specification()
            .outputAtoms()
            .toString());
  }

  @Test
  void longWindowsAreNotWrittenOutAndACarriedOneHasTheRequirementsName() {
    String text =
        projection(
                Specifications.parse(
                    """
                    MAIN { INPUTS { a; b; } OUTPUTS { run; lamp; horn; } ASSERT {
                      [PUMP-02] a -> F[0:10000] lamp; b -> X[10000] horn; } }
                    """
                        + TWO_MODES),
                "on")
            .text();
    assertTrue(text.contains("in_on && a -> (F[0:10000] lamp);"), text);
    assertTrue(text.contains("PUMP_02_pending -> X lamp;"), text);
    assertTrue(text.contains("in_on && X horn_due -> X horn"), text);
    assertTrue(text.length() < 3000, text);
  }

  @Test
  void anEventualityMustBeAchievedUnlessTheModeHandsOver() {
    String text = projection(Specifications.example("arbiter", Map.of()), "serving_1").text();
    assertTrue(text.contains("in_serving_1 && request_0 -> (F (grant_0 || done));"), text);
    assertTrue(text.contains("grant_0_pending -> X F (grant_0 || done);"), text);
    assertFalse(text.contains("grant_1_pending"), "entering the mode grants that request");
  }

  @Test
  void anInferredEntryConditionSpeaksOfIntervalsAndMakesTheProjectionRealizable() {
    Projection projection =
        projection(
            Specifications.parse(
                """
                MAIN { INPUTS { draw; } OUTPUTS { stock : 0..40; run; } PRESET { stock == 20; } ASSERT {
                  run -> next(stock) == stock + 3; !run && draw -> next(stock) == stock - 1;
                  !run && !draw -> next(stock) == stock; stock >= 5 && stock <= 30; } }
                """
                    + TWO_MODES),
            "on");
    assertTrue(projection.text().contains("entry_stock_at_most_27"), projection::text);
    assertFalse(projection.text().contains("for want of"), projection::text);
    assertEquals(
        Verdict.REALIZABLE, Specifications.synthesize(projection.specification()).verdict());
  }

  @ParameterizedTest
  @MethodSource("org.modewright.testing.Case#all")
  void aProjectionThatFailsForWantOfEntryConditionsSaysSo(Case each) {
    if (each.verdict().equals("REALIZABLE")) {
      for (Projection projection : Projections.of(read(each.file()), Cancellation.create())) {
        assertTrue(
            Specifications.synthesize(projection.specification()).verdict() == Verdict.REALIZABLE
                || String.join(" ", projection.notes())
                    .matches(".*(for want of entry|No controller can enter).*"),
            projection::text);
      }
    }
  }

  @Test
  void anOutputThatNoLaterStepReadsIsNotDictated() {
    String text =
        projection(
                Specifications.parse(
                    """
   MAIN { INPUTS { a; b; } OUTPUTS { run; lamp; horn; bell; }
     ASSERT { lamp <-> a && b; a -> horn; b -> bell; bell -> X !run; } }
   """
                        + TWO_MODES),
                "on")
            .text();
    assertFalse(text.contains("entry_lamp") || text.contains("entry_horn"), text);
    assertTrue(text.contains("b -> entry_bell;"), text);
  }

  @Test
  void theOutputsThatAreLeftOutAreNamedInRanges() {
    String notes = projection(Specifications.named("counter"), "band_1").notes().toString();
    assertTrue(
        notes.contains("counter[1] to counter[3], counter[9] to counter[20] and trigger."), notes);
  }

  @Test
  void helperSignalsGiveWayToTheUsersNames() {
    Projection projection =
        projection(
            Specifications.parse(
                "MAIN { INPUTS { done; in_on; } OUTPUTS { run; } ASSERT { X run <-> done && in_on; } }"
                    + TWO_MODES),
            "on");
    Specification read = Specifications.specification(TlsfReader.read(projection.text()));
    assertEquals("[done, in_on]", read.inputAtoms().toString());
    assertEquals("[run, in_on_2, done_2]", read.outputAtoms().toString());
  }

  private static Projection projection(Specification specification, String mode) {
    return Projections.of(specification, Cancellation.create()).stream()
        .filter(each -> each.mode().name().equals(mode))
        .findFirst()
        .orElseThrow();
  }

  static Specification read(Path file) {
    return Specifications.specification(TlsfReader.read(Repository.read(file)));
  }
}
