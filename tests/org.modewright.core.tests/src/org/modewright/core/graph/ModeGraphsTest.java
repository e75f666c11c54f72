package org.modewright.core.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

class ModeGraphsTest {
  @Test
  void theCounterRequiresTheNextBandAndTheFirst() {
    List<String> required = required(Specifications.named("counter"));
    assertEquals(10, required.size());
    assertTrue(
        required.contains("band_3 band_4 !reset && counter[15] && next(!reset) [36]"),
        required::toString);
    assertTrue(required.contains("band_3 band_0 reset [34]"), required::toString);
  }

  @Test
  void guardsUseDefinitionsAndEnumValues() {
    Specification specification =
        Specifications.parse(
            """
            GLOBAL { DEFINITIONS { enum key = OFF: 00 ON: 01 START: 10; unsafe = hot || (wet && open); } }
            MAIN { INPUTS { key k; hot; wet; open; } OUTPUTS { run; } PRESET { !run; } ASSERT {
              !run && k == START && !unsafe -> X run;
              unsafe -> X !run; } }
            MODES { MODE stopped { WHEN !run; } MODE running { WHEN run; } }\
            """);
    assertEquals(
        List.of("stopped running !unsafe && k == START [3]", "running stopped unsafe [4]"),
        required(specification));
  }

  @Test
  void tellsInitialAndUnreachableModes() {
    ModeGraph graph =
        ModeGraphs.of(
            Specifications.parse(
                """
                MAIN { OUTPUTS { m; } PRESET { m; } ASSERT { m -> X m; } }
                MODES { MODE off { WHEN !m; } MODE on { WHEN m; } }\
                """),
            Cancellation.create());
    assertEquals(
        List.of("false false", "true true"),
        graph.nodes().stream().map(node -> node.initial() + " " + node.reachable()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          s == IDLE && go -> X (s == IDLE);   # idle busy go [4] against [7]
          s != BUSY;                          # idle busy go [4] against [7]
          s == IDLE && go -> X lamp && X !lamp; # idle busy go [4] against [7]
          s == IDLE && go -> X (s == DONE);   # idle busy go [4] against [7], idle done go [7] against [4]
          s == IDLE && go && stop -> X (s == IDLE); # ''
          lamp;                               # ''
          """)
  void aTransitionThatAlwaysConflictsIsKeptWithWhatContradictsIt(String rule, String expected) {
    ModeGraph graph =
        ModeGraphs.of(
            Specifications.parse(
                """
                GLOBAL { DEFINITIONS { enum phase = IDLE: 00 BUSY: 01 DONE: 10; } }
                MAIN { INPUTS { go; stop; } OUTPUTS { phase s; lamp; } PRESET { s == IDLE; }
                ASSERT {
                  s == IDLE && go -> X (s == BUSY);
                  s == IDLE && !go -> X (s == IDLE);
                  s == BUSY -> X (s == DONE);
                  %s } }
                MODES { MODE idle { WHEN s == IDLE; } MODE busy { WHEN s == BUSY; }
                  MODE done { WHEN s == DONE; } }\
                """
                    .formatted(rule)),
            Cancellation.create());

    assertEquals(
        expected,
        graph.transitions().stream()
            .filter(ModeGraph.Transition::isConflict)
            .map(
                each ->
                    "%s %s %s %s against %s"
                        .formatted(
                            each.from().name(),
                            each.to().name(),
                            each.guard(),
                            lines(each.causes()),
                            lines(each.conflicts())))
            .collect(Collectors.joining(", ")));
    assertTrue(graph.nodes().get(1).reachable());
  }

  private static List<Integer> lines(List<Requirement> requirements) {
    return requirements.stream().map(Requirement::line).toList();
  }

  private static List<String> required(Specification specification) {
    return ModeGraphs.of(specification, Cancellation.create()).transitions().stream()
        .filter(each -> each.kind() == ModeGraph.Kind.REQUIRED)
        .map(
            each ->
                each.from().name()
                    + " "
                    + each.to().name()
                    + " "
                    + each.guard()
                    + " "
                    + lines(each.causes()))
        .toList();
  }

  private static final String CROSSING =
      """
    GLOBAL { DEFINITIONS { enum phase = OPEN: 00 WARN: 01 CLOSED: 10; } }
    MAIN { INPUTS { train; late; } OUTPUTS { phase s; } PRESET { s == OPEN; } ASSERT {
      s == OPEN -> (X s == WARN <-> train) && X s != CLOSED; s == CLOSED -> X s == CLOSED;
      s == WARN -> X s != OPEN; %s } }
    MODES { MODE open { WHEN s == OPEN; } MODE warn { WHEN s == WARN; } MODE closed { WHEN s == CLOSED; } }
    """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    s == OPEN && train -> X[9] s == CLOSED;          # 8 steps after entering
    s == OPEN && train -> X[10000] s == CLOSED;      # 9999 steps after entering
    rose(s == WARN) -> F[0:500] s == CLOSED;         # 500 steps after entering at the latest
    s == WARN && late -> F[0:20] s == CLOSED;        # 20 steps after (s == WARN && late) at the latest
    s == WARN && X late -> X s == CLOSED;            # next(late)
    s == WARN && !late && X late -> X s == CLOSED;   # next(rose(late))
    """)
  void aGuardCountsStepsInWords(String rule, String guard) {
    assertEquals(
        List.of(guard),
        ModeGraphs.of(Specifications.parse(CROSSING.formatted(rule)), Cancellation.create())
            .transitions()
            .stream()
            .filter(
                each ->
                    each.from().name().equals("warn")
                        && each.kind() == ModeGraph.Kind.REQUIRED
                        && !each.isConflict()
                        && each.to().name().equals("closed"))
            .map(ModeGraph.Transition::guard)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    (||[0 <= i < 40] smoke[i]) && !test          # any of smoke[0..39] && !test
    &&[2 <= i < 9] !smoke[i]                     # none of smoke[2..8]
    smoke[0] && smoke[1] && smoke[2] && smoke[4] # all of smoke[0..2] && smoke[4]
    door1 || door2 || door3                      # any of door1 to door3
    ||[1 <= i < 30] (smoke[i] && smoke[i + 1])   # (for some i in 1..29: smoke[i] && smoke[i + 1])
    """)
  void aGuardNamesRunsOfSignalsByTheirRange(String premise, String guard) {
    String text =
        """
        MAIN { INPUTS { smoke[40]; test; door1; door2; door3; } OUTPUTS { siren; } PRESET { !siren; }
          ASSERT { %s -> X siren; } }
        MODES { MODE calm { WHEN !siren; } MODE loud { WHEN siren; } }
        """;
    assertEquals(
        guard,
        ModeGraphs.of(
                Specifications.parse(text.formatted("(" + premise + ")")), Cancellation.create())
            .transitions()
            .get(0)
            .guard());
  }

  @Test
  void aLiftsGuardHasACaseForEachFloor() {
    assertEquals(
        List.of("(floor[0] && next(call[1])) || (floor[1] && next(call[2])) || floor[2]"),
        ModeGraphs.of(Specifications.example("lift", Map.of()), Cancellation.create())
            .transitions()
            .stream()
            .filter(
                each ->
                    each.from().name().equals("ascending") && each.to().name().equals("standing"))
            .map(ModeGraph.Transition::guard)
            .toList());
  }

  @Test
  void aPlantWithDozensOfTimersGetsItsTransitions() {
    ModeGraph graph =
        ModeGraphs.of(
            Specifications.example("plants/tunnel", Map.of("N", 6L)), Cancellation.create());
    assertEquals(
        6,
        graph.transitions().stream()
            .map(each -> List.of(each.from(), each.to()))
            .distinct()
            .count());
  }
}
