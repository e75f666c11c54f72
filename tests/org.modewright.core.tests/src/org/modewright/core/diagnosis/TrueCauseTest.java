package org.modewright.core.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.logic.Atom;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** The run, the blame and the sentence, on specifications of the kinds that users write. */
class TrueCauseTest {
  private static final String GATE =
      """
      MAIN { INPUTS { car; train; } OUTPUTS { closed; pass; beat; } ASSERT {
        train -> closed;
        closed -> !pass;
        car -> F pass;
        F beat; } }""";

  @Test
  void aTimerThatMeetsARuleIsBlamedOnTheModeOfTheLastMove() {
    Conflict conflict =
        conflict(
            """
            MAIN { INPUTS { start; occluded; ack; } OUTPUTS { state : {IDLE, RUN, ALARM}; buzzer; }
              PRESET { state == IDLE; } ASSERT {
              state == IDLE && start -> X (state == RUN);
              state == IDLE && !start -> X (state == IDLE);
              state == RUN && occluded -> X (state == ALARM);
              state != ALARM && X (state == ALARM) -> G[1:5] buzzer;
              state == ALARM && ack -> X (state == IDLE);
              state == IDLE -> !buzzer; } }
            MODES { MODE idle { WHEN state == IDLE; } MODE run { WHEN state == RUN; }
              MODE alarm { WHEN state == ALARM; } }""");

    assertEquals("alarm", conflict.mode().orElseThrow().name());
    assertEquals(List.of(3, 5, 6, 7, 8), conflict.lines());
    assertEquals(
        "The environment sets the inputs so that start is on at step 0, occluded is on at step 1, and ack is on at step 2. Then demands meet in mode alarm: at step 3, line 6 (triggered 2 steps earlier by state != ALARM && X (state == ALARM)) demands that buzzer is on, line 7 (triggered 1 step earlier by state == ALARM && ack) demands IDLE and line 8 (triggered by state == IDLE) demands that buzzer is off. Because of lines 3 and 5, the system has no way around this.",
        conflict.sentence());
  }

  @Test
  void aRunEndsAtTheStepAtWhichTheDemandsMeet() {
    Conflict conflict =
        conflict(
            "MAIN { INPUTS { snooze; } OUTPUTS { ring; } ASSERT { snooze -> (G[1:2] !ring) && X[3] ring; } }");

    assertEquals(4, conflict.run().steps().size());
    assertEquals(2, conflict.clash().demands().size());
    assertEquals(2, conflict.clash().moves().size());
  }

  @Test
  void theSystemDoesItsBestToMeetADeadline() {
    Specification specification =
        Specifications.parse(
            """
            MAIN { OUTPUTS { gear : {D, C, B, A}; } PRESET { gear == D; } ASSERT {
              gear == D -> X (gear == D || gear == C);
              gear == C -> X (gear == C || gear == B); }
              GUARANTEE { F[0:2] (gear == A); } }""");
    Conflict conflict = Specifications.synthesize(specification).conflicts().get(0);

    assertEquals(
        List.of(List.of("0", "D"), List.of("1", "C")),
        RunTable.of(specification, conflict.run()).rows().subList(0, 2));
    assertTrue(
        conflict
            .sentence()
            .startsWith("At step 2, line 4 (whose deadline of 2 steps ends now) demands A"),
        conflict.sentence());
  }

  @Test
  void aModeThatAnInputSelectsTakesTheBlame() {
    Report report =
        Specifications.synthesize(
            Specifications.parse(
                """
                MAIN { INPUTS { service; } OUTPUTS { valve; } ASSERT { service -> valve; service -> !valve; } }
                MODES { MODE serviced { WHEN service; } MODE normal { WHEN !service; } }"""));

    assertEquals(
        List.of("serviced"),
        report.conflicts().stream().map(each -> each.mode().orElseThrow().name()).toList());
    assertEquals(Verdict.UNREALIZABLE, report.modes().get(0).verdict());
    assertTrue(report.modes().get(1).explanation().contains("no conflict of its own"));
    assertEquals(List.of(), report.problems());
  }

  @Test
  void aLoopSaysWhatNeverHappensAndWhichFairnessIsLacking() {
    Conflict conflict = conflict(GATE);
    List<Run.Step> steps = conflict.run().steps();

    assertEquals(List.of(2, 3, 4), conflict.lines());
    assertTrue(
        conflict
            .sentence()
            .contains("waits for a step at which pass is on, but that never happens"),
        conflict.sentence());
    assertTrue(
        conflict
            .sentence()
            .endsWith("nothing promises that train is off again and again (G F !train)."),
        conflict.sentence());
    assertTrue(
        steps.subList(conflict.run().loopStart().orElseThrow(), steps.size()).stream()
            .anyMatch(step -> step.on().contains(Atom.named("beat"))),
        "the loop keeps the eventuality outside the conflict");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          [UP] a -> next(level) == level + 4; # at step 2, line 1 [UP] (triggered 1 step earlier by a) is met by no value of level in its range 0..7
          level >= n; next(level) <= level + 1; n == 0 -> level == 0; # demands that level is at most 1, but line 1 demands that level is at least 2
          n > 2 -> o; a -> !o; # so that n is 3 and a is on at step 0
          o <-> X a; # would have had to foresee these inputs
          rose(a) -> F[0:3] o; o -> H[1:5] a; # (triggered 3 steps earlier by rose(a); its deadline of 3 steps ends now)
          a -> G[0:200] o; F[0:300] !o; # at step 300
          (G F a) -> G F o; o -> !a && !X a; # waits for a step at which o is on
          """)
  void aSentenceSpeaksInTheUsersTerms(String rules, String phrase) {
    String sentence =
        conflict(
                "MAIN { INPUTS { a; n : 0..3; } OUTPUTS { o; level : 0..7; } ASSERT { "
                    + rules
                    + " } }")
            .sentence();

    assertTrue(sentence.contains(phrase), sentence);
  }

  @Test
  void aLoopFollowsTheCounterStrategyPastACheckThatSettlesNothing() {
    Conflict conflict =
        conflict(
            "MAIN { INPUTS { a; b; } OUTPUTS { o; } ASSUME { G X b; } GUARANTEE { (F a) <-> (!a || o); } }");

    assertTrue(
        conflict.sentence().contains("waits for a step at which a is on"), conflict.sentence());
  }

  @Test
  void aMooreSystemDoesNotFailSoonerThanItMust() {
    Specification mealy =
        Specifications.parse("MAIN { INPUTS { a; } OUTPUTS { o; } GUARANTEE { o U a; } }");
    Report report = Specifications.synthesize(mealy.withInfo(mealy.info().with(Timing.MOORE)));

    assertTrue(
        report.conflicts().get(0).run().loopStart().isPresent(), report.conflicts()::toString);
  }

  @Test
  void aSearchThatRunsOutOfWorkReportsACoreAndSaysThatItMayNotBeMinimal() {
    Specification specification = Specifications.parse(GATE);
    Conflict conflict =
        DeepStack.call(
            () ->
                new ConflictSearch(specification, WorkBudget.of(30_000, Cancellation.create()))
                    .fromStart());

    assertFalse(conflict.minimal());
    assertTrue(conflict.lines().containsAll(List.of(2, 3, 4)));
    assertTrue(conflict.run().loopStart().isPresent());
    assertTrue(conflict.sentence().contains("may not be minimal"), conflict.sentence());
  }

  @Test
  void aSearchThatIsOutOfTimeStillNamesACore() {
    Cancellation late = Cancellation.create().alsoWhen(() -> true);
    Diagnosis diagnosis =
        DeepStack.call(
            () ->
                new ConflictSearch(
                        Specifications.parse(
                            GATE
                                + " MODES { MODE shut { WHEN closed; } MODE up { WHEN !closed; } }"),
                        WorkBudget.unlimited(late))
                    .ofSpecification(Optional.empty()));

    assertEquals(List.of(2, 3, 4, 5), diagnosis.conflicts().get(0).lines());
    assertEquals(List.of(), diagnosis.conflicts().get(0).run().steps());
    assertEquals(Set.of("shut", "up"), diagnosis.unexamined());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          REQUIRE { !o -> X !a; } ASSUME { G F a; } ASSERT { b -> F p; p -> !o && X p; } # forced-breach # true
          REQUIRE { !o -> X !a; } ASSUME { G F a; } ASSERT { b -> F p; p -> a; } # forced-breach # false
          REQUIRE { o -> X !a; } ASSUME { G F a; } ASSERT { o <-> X o; } GUARANTEE { G F b; } # forced-breach # true
          ASSUME { G (o -> F a); } ASSERT { b -> F p; p -> a; } # forced-breach # false
          ASSUME { G F a; F G !a; } ASSERT { o <-> X b; } # assumptions-unsatisfiable # true
          ASSUME { G F a; F G !b; } ASSERT { b -> F o; } # assumptions-unsatisfiable # false
          ASSERT { o -> F p; p -> X p; F !p; } # trigger-never-occurs # true
          GUARANTEE { F p; } ASSERT { p -> X o; o && a -> X p; } # trigger-never-occurs # false
          """)
  void theWarningsAboutAVacuousYesCoverLiveness(String sections, String code, boolean expected) {
    Report report =
        Specifications.synthesize(
            Specifications.parse("MAIN { INPUTS { a; b; } OUTPUTS { o; p; } " + sections + " }"));

    assertEquals(Verdict.REALIZABLE, report.verdict());
    assertEquals(
        expected,
        Specifications.codes(report.problems()).contains(code),
        report.problems()::toString);
  }

  private static Conflict conflict(String body) {
    return Specifications.synthesize(Specifications.parse(body)).conflicts().get(0);
  }
}
