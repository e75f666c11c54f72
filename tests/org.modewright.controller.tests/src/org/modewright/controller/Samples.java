package org.modewright.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.controller.export.Controller;
import org.modewright.controller.simulation.Simulation;
import org.modewright.core.game.Preference;
import org.modewright.core.logic.Atom;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;

/** Specifications and controllers for tests. */
public final class Samples {
  /** Takes one line, so what follows starts on line 2. */
  public static final String INFO =
      "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: Mealy TARGET: Mealy }\n";

  /** Has modes, names, numbers, a timer, an eventuality, and assumptions about one step and two. */
  public static final String DOSING =
      INFO
          + """
    MAIN {
      INPUTS  { pressure : 0..2000; target : -20..100; altitude : real; key[4]; ack; start; ask; }
      OUTPUTS { state : {IDLE, RUN, ALARM}; level : 0..100; buzzer; valve; grant; }
      PRESET  { state == IDLE && level == 0; }
      REQUIRE { &&[0 <= i < 4, i < j < 4] !(key[i] && key[j]); start -> X !start; }
      ASSERT {
        [P-1] state == RUN && pressure > 200 -> X (state == ALARM);
        [P-2] rose(state == ALARM) -> G[0:12] buzzer;
        [P-3] state == IDLE && start && altitude < 1200.5 -> X (state == RUN);
        [P-4] state == ALARM && ack -> X (state == IDLE);
        [P-5] state == RUN && target > level -> next(level) == min(target, level + 3);
        [P-6] state != RUN -> next(level) == max(0, level - 5);
        [P-7] valve <-> state == RUN && altitude > 10 && (key[1] || key[2]);
        [P-8] ask -> F (grant && !valve);
      }
    }
    MODES {
      MODE idle { WHEN state == IDLE; } MODE running { WHEN state == RUN; } MODE alarm { WHEN state == ALARM; }
    }
    """;

  /** One output has no short form, and one has. */
  public static final String PARITY =
      INFO
          + """
    GLOBAL { DEFINITIONS { odd(x, n) = n == 0 : false otherwise : !(x[n - 1] <-> odd(x, n - 1)); } }
    MAIN {
      INPUTS { x[12]; go; } OUTPUTS { check; count : -1..1; busy; }
      ASSERT { X check <-> odd(x, 12); count == 1 <-> odd(x, 11); X busy <-> go; }
    }
    MODES { MODE resting { WHEN !busy; } MODE working { WHEN busy; } }
    """;

  private Samples() {}

  public static Specification read(String text) {
    Reading reading = TlsfReader.read(text);
    return reading.specification().orElseThrow(() -> new AssertionError(reading.problems()));
  }

  /** The controller, if the specification is realizable. */
  public static Optional<Controller> synthesize(String name, String text) {
    return synthesize(name, text, Preference.QUIET);
  }

  public static Optional<Controller> synthesize(String name, String text, Preference preference) {
    Specification specification = read(text);
    SynthesisOptions options =
        new SynthesisOptions(new EmbeddedSolver(), false, 2, new SolutionCache(), preference);
    Report report =
        Synthesizer.synthesize(
            specification, options, Cancellation.create(), SynthesisListener.NONE);
    return report
        .controller()
        .map(found -> new Controller(name, specification, found, report.legend()));
  }

  public static Simulation start(Controller controller) {
    return Simulation.start(controller.specification(), controller.circuit());
  }

  /** Random steps within the assumptions, for as long as there are any. */
  public static Simulation wander(Simulation from, int steps, Random random) {
    return from.wander(steps, random, Cancellation.create());
  }

  /** Takes steps that are separated by bars; each lists the inputs that are on. */
  public static Simulation play(Simulation from, String steps) {
    return from.run(inputs(steps), Cancellation.create());
  }

  public static List<Set<Atom>> inputs(String steps) {
    List<Set<Atom>> inputs = new ArrayList<>();
    for (String step : steps.split("\\|", -1)) {
      inputs.add(
          List.of(step.split(" ")).stream()
              .filter(name -> !name.isEmpty())
              .map(Atom::named)
              .collect(Collectors.toSet()));
    }
    return inputs;
  }
}
