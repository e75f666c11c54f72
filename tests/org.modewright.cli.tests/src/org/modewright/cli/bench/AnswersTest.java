package org.modewright.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.cli.bench.Runs.BY_MODES;
import static org.modewright.cli.bench.Runs.WHOLE;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.modewright.cli.Call;
import org.modewright.solvers.process.Transcript;
import org.modewright.testing.Repository;

/** Reads what the real {@code synth} prints. */
class AnswersTest {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  @Test
  void takesTheFiguresOfAVerifiedController() {
    Outcome.Solved solved =
        assertInstanceOf(Outcome.Solved.class, outcome(synth("alt-layer"), BY_MODES, 1));
    assertEquals(3, solved.modes());
    assertEquals(3, solved.projectionLengths().size());
    assertTrue(solved.length() > 0 && solved.controllerSize() > 0);
    assertTrue(solved.phases().keySet().containsAll(List.of("read", "solve", "verify")));
    assertTrue(Outcome.Solved.PHASES.containsAll(solved.phases().keySet()));
    assertEquals(Optional.empty(), solved.note());
  }

  @Test
  void theTimeAndVerdictAreThoseOfTheRunWithoutStatistics() {
    Execution described = execution(synth("alt-layer"), 5);
    Call plain = Call.of("synth", "--json", Repository.examples().resolve("alt-layer.tlsf"));
    Outcome.Solved solved =
        assertInstanceOf(
            Outcome.Solved.class, Answers.outcome(execution(plain, 2), described, BY_MODES, LIMIT));
    assertEquals(2, solved.seconds());
    assertEquals(3, solved.projectionLengths().size());
    assertInstanceOf(
        Outcome.Failed.class,
        Answers.outcome(execution(synth("autopilot"), 2), described, BY_MODES, LIMIT));
  }

  @Test
  void notesAnotherMethodOrSolverThanWasAskedFor() {
    Call whole = synth("alt-layer", "--monolithic");
    assertEquals(Optional.empty(), outcome(whole, WHOLE, 1).note());
    assertTrue(outcome(whole, BY_MODES, 1).note().orElseThrow().contains("as a whole"));
    assertTrue(outcome(whole, new Setup("strix", false), 1).note().isPresent());
  }

  @Test
  void noVerdictIsATimeOutOnlyOnceTheLimitHasPassed() {
    Call unknown = synth("alt-layer", "--solver", "strix");
    assertFails("Strix was not found", unknown);
    assertEquals(new Outcome.TimedOut(), outcome(unknown, BY_MODES, 31));
    assertEquals(
        new Outcome.TimedOut(),
        Answers.outcome(new Execution(Optional.empty(), 40, OptionalLong.empty()), WHOLE, LIMIT));
  }

  @Test
  void anythingElseFailsWithItsReason() {
    assertFails("UNREALIZABLE", synth("autopilot"));
    assertFails("Cannot read", synth("absent"));
    assertFails("exit status 137", new Call(137, "{\"verdict\": \"REALI", ""));
    assertFails("no option", synth("alt-layer", "--absent"));
  }

  private static void assertFails(String reason, Call call) {
    Outcome.Failed failed = assertInstanceOf(Outcome.Failed.class, outcome(call, BY_MODES, 1));
    assertTrue(failed.reason().contains(reason), failed.reason());
  }

  private static Call synth(String example, String... options) {
    return Call.of(
        "synth",
        "--json",
        "--stats",
        Repository.examples().resolve(example + ".tlsf"),
        List.of(options));
  }

  private static Outcome outcome(Call call, Setup setup, double seconds) {
    return Answers.outcome(execution(call, seconds), setup, LIMIT);
  }

  private static Execution execution(Call call, double seconds) {
    Transcript transcript = new Transcript(call.status(), call.out(), call.err());
    return new Execution(Optional.of(transcript), seconds, OptionalLong.empty());
  }
}
