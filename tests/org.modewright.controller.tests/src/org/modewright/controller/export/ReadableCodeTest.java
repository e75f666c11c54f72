package org.modewright.controller.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.modewright.controller.Samples;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.graph.ModeGraphs;
import org.modewright.core.phrase.English;
import org.modewright.core.task.Cancellation;
import org.modewright.testing.Repository;

/** What a reviewer finds in the code. That it behaves as it should is for {@link AgreementTest}. */
class ReadableCodeTest {
  @Test
  void theAutopilotHasABranchForEachArrowOfItsDiagram() throws IOException {
    Controller pilot =
        controller(Repository.read(Repository.examples().resolve("autopilot-repaired.tlsf")));
    String c = Format.C.text(pilot, Cancellation.create());
    List<ModeGraph.Transition> arrows =
        ModeGraphs.of(pilot.specification(), Cancellation.create()).transitions().stream()
            .filter(move -> move.kind() == ModeGraph.Kind.REQUIRED)
            .toList();
    String cases = c.substring(c.indexOf("switch (last.mode)"), c.indexOf("case x_NO_MODE"));
    for (ModeGraph.Transition arrow : arrows) {
      String body = cases.split("case x_MODE_" + arrow.from().name() + ":")[1].split("break;")[0];
      assertShows(
          body, "/* to " + arrow.to().name() + ": " + English.lines(arrow.causes()) + " */");
    }
    assertEquals(arrows.size(), cases.split("/\\* to ").length - 1);
    assertFalse(c.contains("gate"), c);
  }

  @Test
  void theManualShowsTheAutopilotsCodeAsItIs() throws IOException {
    String text = Repository.read(Repository.examples().resolve("autopilot-repaired.tlsf"));
    Controller pilot = Samples.synthesize("autopilot-repaired", text).orElseThrow();
    String tour = Repository.read(Repository.root().resolve("docs/tour.md"));
    assertShows(
        Format.C.text(pilot, Cancellation.create()), tour.split("```c\\R")[1].split("```")[0]);
  }

  @Test
  void numbersEnumsAndTimersAreWrittenAsSuch() throws IOException {
    Controller dosing = controller(Samples.DOSING);
    String c = Format.C.text(dosing, Cancellation.create());
    assertShows(c, "/* to alarm: line 8 [P-1] */ state = x_state_ALARM;");
    assertShows(c, "last.level + 3");
    assertShows(
        c,
        "memory->T = 12; } else if (last.T > 0) { memory->T = last.T - 1;"
            .replace("T", "state_is_ALARM_timer"));
    String verilog = Format.VERILOG.text(dosing, Cancellation.create());
    assertShows(verilog, "case (last_mode) MODE_idle: begin");
    assertShows(verilog, "/* to alarm: line 8 [P-1] */ state_value = state_ALARM;");
    assertFalse(c.contains("as gates") || verilog.contains("as gates"), c);
  }

  @Test
  void onlyThePartWithNoShortFormIsLeftToGatesAndSaysSo() throws IOException {
    String c = Format.C.text(controller(Samples.PARITY), Cancellation.create());
    assertTrue(c.matches("(?s).*No short form was found for [^\n]*count.*"), c);
    assertTrue(c.matches("(?s).*count = [^;]*gate\\d+[^;]*; /\\* as gates: line 5 .*"), c);
    assertShows(c, "if (last.go) { /* to working: line 5 */ out->busy = true;");
  }

  @Test
  void whatFollowsABrokenAssumptionDoesNotCloudTheRest() throws IOException {
    Controller pump = controller(Repository.read(Repository.examples().resolve("mine-pump.tlsf")));
    String c = Format.C.text(pump, Cancellation.create());
    assertShows(c, "out->methane_alarm = !methane_safe;");
    assertEquals(1, c.split("out->methane_alarm = ").length - (c.contains("by_gates") ? 2 : 1));
  }

  @Test
  void aTimeLimitCostsTheReadableFormAndNotTheFile() throws IOException {
    Cancellation over = Cancellation.create().withTimeout(Duration.ZERO);
    String c = Format.C.text(controller(Samples.DOSING), over);
    assertTrue(c.contains("No short form was found for state, level, buzzer, valve and grant"), c);
  }

  @Test
  void anAssumptionOnANumbersRateIsTestedWhole() throws IOException {
    String text = Repository.read(Repository.examples().resolve("safety-injection-short.tlsf"));
    String c = Format.C.text(controller(text), Cancellation.create());
    assertShows(
        c, "out->overridden = !in->reset && (last.overridden || (in->block && !last.block));");
    assertFalse(c.contains("as gates"), c);
  }

  private static Controller controller(String text) {
    return Samples.synthesize("x", text).orElseThrow();
  }

  private static void assertShows(String code, String excerpt) {
    assertTrue(
        code.replaceAll("\\s+", " ").contains(excerpt.strip().replaceAll("\\s+", " ")),
        () -> excerpt + " is not in\n" + code);
  }

  @Test
  void memoryAndCommentsSpeakOfWhatTheyAreAbout() throws IOException {
    String c =
        Format.C.text(
            controller(
                Samples.INFO
                    + """
        GLOBAL { DEFINITIONS { hot = heat > 85; } }
        MAIN { INPUTS { go; ask[2]; heat : 0..125; } OUTPUTS { s : {OFF, WARM, ON}; give[2]; }
          PRESET { s == OFF; } ASSERT {
          [A] s == OFF -> X s != ON && (X s == WARM <-> go);
          [B] s == WARM -> F[1:4] s != WARM;
          [C] s == ON -> X s != WARM && (X s == OFF <-> hot); s == WARM -> X s != OFF;
          !(give[0] && give[1]); ask[0] -> F give[0]; ask[1] -> F give[1]; } }
        MODES { MODE off { WHEN s == OFF; } MODE warm { WHEN s == WARM; } MODE on { WHEN s == ON; } }
        """),
            Cancellation.create());
    assertFalse(c.contains("not_hot") || c.contains("last.latch") || c.contains("condition"), c);
    assertShows(c, "bool ask_0_waits; /* no give[0] since ask[0], at the last step */");
    assertEquals(1, c.split("\\[B]").length - 1, c);
  }

  @Test
  void allMemoryOfTheExamplesHasAName() throws IOException {
    for (String example : List.of("thermostat", "autoclave", "alt-layer")) {
      String text = Repository.read(Repository.examples().resolve(example + ".tlsf"));
      String c = Format.C.text(controller(text), Cancellation.create());
      assertShows(c, "bool latch[1]; /* not used */");
      assertFalse(c.contains("condition") || c.contains("int timer"), c);
      if (example.equals("thermostat")) {
        assertShows(c, "bool guarantees_excused;");
        assertShows(c, "bool heater_for_3_steps;");
      }
    }
  }

  @Test
  void aTurnSaysWhoseItIsAndATimerWhatItWaitsFor() throws IOException {
    Controller doors =
        controller(
            Samples.INFO
                + """
        MAIN { INPUTS { ask[3]; mains; } OUTPUTS { give[3]; ready; } ASSERT {
          &&[0 <= i < 3, i < j < 3] !(give[i] && give[j]);
          &&[0 <= i < 3] (ask[i] -> F give[i]);
          ready <-> H[0:20] mains; } }
        """);
    String c = Format.C.text(doors, Cancellation.create());
    assertShows(
        c,
        "/* counts down from 19 while mains held at the step before, and else starts again */ int mains_held_timer;");
    assertShows(c, "out->ready = last.mains_held_timer == 0 && in->mains && last.mains;");
    assertShows(Format.VERILOG.text(doors, Cancellation.create()), "last_mains_held_timer");

    // With all three waiting, the comment's order is the order of service.
    Matcher order =
        Pattern.compile("int turn; .* 0 for give.(\\d)., 1 for give.(\\d)., 2 for give.(\\d).")
            .matcher(c.replaceAll("\\s+", " "));
    assertTrue(order.find(), c);
    BitSet state = new BitSet();
    for (int turn = 0; turn < 3; turn++) {
      Circuit.Reaction reaction = doors.circuit().step(state, BitSet.valueOf(new long[] {0b111}));
      assertEquals("{" + order.group(turn + 1) + "}", reaction.outputs().toString());
      state = reaction.state();
    }
  }

  @Test
  void theOutputsOfAMooreTargetAreNamedWhileTheyWait() throws IOException {
    String c =
        Format.C.text(
            controller(
                Samples.INFO.replaceAll("TARGET: *Mealy", "TARGET: Moore")
                    + """
        MAIN { INPUTS { go; stop; } OUTPUTS { run; odd; }
          ASSERT { run <-> (go || Y run) && !stop; odd <-> go && stop; } }
        """),
            Cancellation.create());
    assertShows(c, "bool latch[1]; /* not used */");
    assertShows(c, "out->run = last.next_run;");
    assertShows(c, "out->odd = last.prepared_odd;");
  }

  @Test
  void aLongConditionIsNamedForWhatItDemands() throws IOException {
    String c =
        Format.C.text(
            controller(
                Samples.INFO
                    + """
        MAIN { INPUTS { hand; key; pedal; bottom; } OUTPUTS { s : {READY, STROKE, BACK}; }
          PRESET { s == READY; } ASSERT {
          s == READY -> X s != BACK && (X s == STROKE <-> H[0:4] hand || (key && pedal));
          s == STROKE -> X s != READY && (X s == BACK <-> bottom || H[0:19] (s == STROKE));
          s == BACK -> X s == READY; } }
        MODES { MODE ready { WHEN s == READY; } MODE stroke { WHEN s == STROKE; } MODE back { WHEN s == BACK; } }
        """),
            Cancellation.create());
    assertFalse(c.contains("test_of") || c.contains("<= 0"), c);
    assertTrue(
        c.matches("(?s).*if \\((last.demands|!last.forbids)_s_is_BACK\\) \\{\\s*/\\* to back.*"),
        c);
  }

  @Test
  void aCommentKeepsAProductAndCannotBeClosedEarly() {
    assertEquals("2 * level", SourceWriter.remark("2 * level"));
    assertEquals("a _/ b /_ c /_/ *_/", SourceWriter.remark("a */ b /* c /*/ **/"));
  }
}
