package org.modewright.tlsf.sentence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.tlsf.sentence.Specimens.formula;
import static org.modewright.tlsf.sentence.Specimens.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.modewright.core.logic.Formula;
import org.modewright.tlsf.explanation.Explanation;
import org.modewright.tlsf.explanation.TimingDiagram;
import org.modewright.tlsf.explanation.TimingDiagram.Lane;
import org.modewright.tlsf.explanation.TimingDiagram.Mark;
import org.modewright.tlsf.text.SourceText;

/** Checks the formulas of sentences against what the hover draws, and functions by definition. */
class MeaningTest {
  static final List<String> SCOPES =
      List.of(
          "",
          "in m",
          "except in m",
          "before m",
          "after m",
          "only in m",
          "only before m",
          "only after m");

  private static final List<String> TIMINGS =
      List.of(
          "immediately",
          "at the next timepoint",
          "always",
          "never",
          "eventually",
          "within 0 ticks",
          "within 2 ticks",
          "for 0 ticks",
          "for 4 ticks",
          "after 0 ticks",
          "after 1 tick",
          "after 4 ticks",
          "until s",
          "before s",
          "finally");

  @ParameterizedTest
  @FieldSource("SCOPES")
  void theDiagramAllowsExactlyTheResponsesThatTheFormulaDoes(String scope) {
    for (String condition : List.of("", "upon c", "whenever c")) {
      for (String timing : TIMINGS) {
        String text = scope + " " + condition + " the sw shall " + timing + " satisfy r";
        SourceText source = SourceText.of(text);
        Sentence sentence = SentenceParser.parse(source, 0, text.length()).sentence().orElseThrow();
        TimingDiagram diagram = TimingDiagram.of(sentence, source);
        Formula formula = formula(quoted(text));
        Map<String, String> signals = new HashMap<>();
        signals.put("m", bits(diagram.mode()));
        signals.put("c", bits(diagram.condition()));
        signals.put("s", bits(diagram.stop()));
        for (LassoTrace random : Specimens.TRACES.subList(0, 150)) {
          signals.put("r", bits(step -> random.value("r", step)));
          LassoTrace trace = new LassoTrace(signals, 1);
          assertEquals(
              diagram.demands().stream().allMatch(lane -> fits(lane, trace) != diagram.forbidden()),
              trace.satisfies(formula),
              () -> text + "\n" + diagram.text() + "\n" + trace);
        }
        assertEquals(
            condition.startsWith("upon"),
            String.join(" ", Explanation.of(sentence, source)).contains("an edge"));
      }
    }
  }

  private static String bits(Optional<Lane> lane) {
    return bits(step -> lane.isPresent() && lane.get().marks().get(step) == Mark.HIGH);
  }

  private static String bits(IntPredicate on) {
    return IntStream.range(0, TimingDiagram.LENGTH)
        .mapToObj(step -> on.test(step) ? "1" : "0")
        .collect(Collectors.joining());
  }

  private static boolean fits(Lane lane, LassoTrace trace) {
    Map<Mark, List<Boolean>> values = new HashMap<>();
    for (int step = 0; step < TimingDiagram.LENGTH; step++) {
      values
          .computeIfAbsent(lane.marks().get(step), key -> new ArrayList<>())
          .add(trace.value("r", step));
    }
    return !values.getOrDefault(Mark.HIGH, List.of()).contains(false)
        && !values.getOrDefault(Mark.LOW, List.of()).contains(true)
        && values.getOrDefault(Mark.SOME_HIGH, List.of(true)).contains(true)
        && values.getOrDefault(Mark.SOME_LOW, List.of(false)).contains(false);
  }

  @ParameterizedTest
  @FieldSource("SCOPES")
  void functionsStayInsideTheInterval(String scope) {
    for (String function : List.of("persisted", "occurred", "persists", "occurs")) {
      for (int[] range : new int[][] {{0, 0}, {0, 2}, {1, 3}, {2, 2}}) {
        String call = function + "(" + (range[0] == 0 ? "" : range[0] + ", ") + range[1] + ", s)";
        int direction = function.endsWith("ed") ? -1 : 1;
        assertMeans(
            scope,
            call,
            (trace, step) -> {
              IntPredicate hit =
                  far ->
                      reaches(scope, trace, step, direction * far)
                          && trace.value("s", step + direction * far);
              IntStream steps = IntStream.rangeClosed(range[0], range[1]);
              return function.startsWith("persist") ? steps.allMatch(hit) : steps.anyMatch(hit);
            });
      }
    }
    for (int direction : new int[] {-1, 1}) {
      assertMeans(
          scope,
          direction < 0 ? "prevOcc(s, r)" : "at the next occurrence of s, r",
          (trace, step) ->
              IntStream.range(1, 40)
                  .map(far -> direction * far)
                  .takeWhile(shift -> reaches(scope, trace, step, shift))
                  .filter(shift -> trace.value("s", step + shift))
                  .limit(1)
                  .allMatch(shift -> trace.value("r", step + shift)));
    }
  }

  private interface Definition {
    boolean at(LassoTrace trace, int step);
  }

  /** Probes the call at single steps, by a condition that holds once. */
  private static void assertMeans(String scope, String call, Definition definition) {
    Formula formula =
        formula(quoted(scope + " whenever c the sw shall immediately satisfy " + call));
    int probes = 0;
    for (int i = 0; i < 400; i++) {
      int step = i % 9;
      LassoTrace trace = Specimens.TRACES.get(i).withPulse("c", step);
      if (inside(scope, trace, step)) {
        probes++;
        assertEquals(
            definition.at(trace, step) != scope.startsWith("only"),
            trace.satisfies(formula),
            () -> scope + " " + call + " at " + step + " of " + trace);
      }
    }
    assertTrue(probes > 50);
  }

  private static boolean reaches(String scope, LassoTrace trace, int step, int shift) {
    return IntStream.rangeClosed(step + Math.min(0, shift), step + Math.max(0, shift))
        .allMatch(each -> each >= 0 && inside(scope, trace, each));
  }

  private static boolean inside(String scope, LassoTrace trace, int step) {
    boolean seen = false;
    boolean ended = false;
    for (int i = 0; i <= step; i++) {
      ended |= seen && !trace.value("m", i);
      seen |= trace.value("m", i);
    }
    return switch (scope) {
      case "" -> true;
      case "in m" -> trace.value("m", step);
      case "except in m", "only in m" -> !trace.value("m", step);
      case "before m" -> !seen;
      case "only before m" -> seen;
      case "after m" -> ended;
      default -> !ended;
    };
  }
}
