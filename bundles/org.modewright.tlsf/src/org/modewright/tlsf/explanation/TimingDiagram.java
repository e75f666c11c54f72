package org.modewright.tlsf.explanation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modewright.tlsf.sentence.Demand;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Scope;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.Timing;
import org.modewright.tlsf.sentence.Unit;
import org.modewright.tlsf.text.SourceText;

/**
 * A short example run, and what a sentence demands of its response there. The last step goes on for
 * ever.
 *
 * @param demands one for each trigger
 * @param steps the duration that is drawn, if the timing has one
 * @param forbidden whether the demands show what must not happen
 */
public record TimingDiagram(
    Optional<Lane> mode,
    Optional<Lane> condition,
    Optional<Lane> stop,
    List<Integer> triggers,
    List<Lane> demands,
    Optional<Integer> steps,
    boolean forbidden) {
  public static final int LENGTH = 12;

  private static final int LONGEST_DRAWN = 4;
  private static final int LONGEST_LABEL = 22;

  /** What a lane has at a step. */
  public enum Mark {
    HIGH("██", "true"),
    LOW("__", "false"),
    SOME_HIGH("▒▒", "true at least once"),
    SOME_LOW("░░", "false at least once"),
    FREE("··", "free");

    private final String cell;
    private final String meaning;

    Mark(String cell, String meaning) {
      this.cell = cell;
      this.meaning = meaning;
    }
  }

  /** A mark for each step. */
  public record Lane(String label, List<Mark> marks) {}

  /** The example's only interval, with both ends included. */
  private record Interval(int first, int last) {}

  public static TimingDiagram of(Sentence sentence, SourceText source) {
    Scope scope = sentence.scope();
    Interval interval =
        new Interval(scope.isInitial() ? 0 : 2, scope.isEndless() ? LENGTH - 1 : LENGTH - 3);
    // The condition holds twice running, which tells an edge from a level.
    int rise = interval.first() + 1;
    List<Integer> triggers =
        switch (sentence.trigger()) {
          case START -> List.of(interval.first());
          case EDGE -> List.of(rise);
          case LEVEL -> List.of(rise, rise + 1);
        };
    int stop = rise + 4;
    Optional<Integer> steps = sentence.duration().map(TimingDiagram::drawn);
    Demand demand = sentence.demand();
    String response = source.text(sentence.response().span());
    return new TimingDiagram(
        sentence.mode().map(m -> signal(source.text(m.expression().span()), i -> mode(scope, i))),
        sentence.condition().map(c -> signal(c.written(), i -> i == rise || i == rise + 1)),
        sentence.stop().map(s -> signal(source.text(s.span()), i -> i == stop)),
        triggers,
        triggers.stream()
            .map(
                t ->
                    lane(response, i -> mark(demand, scope, interval, t, steps.orElse(0), stop, i)))
            .toList(),
        steps,
        demand.timing() == Timing.NOT_AFTER);
  }

  /** A few ticks are drawn as they are, and anything else as three. */
  private static int drawn(Expr.Duration duration) {
    return IntStream.rangeClosed(0, LONGEST_DRAWN)
        .filter(
            steps ->
                duration.unit() == Unit.TICK
                    && duration.amount() instanceof Expr.Numeral amount
                    && amount.value().doubleValue() == steps)
        .findFirst()
        .orElse(3);
  }

  private static boolean mode(Scope scope, int step) {
    boolean early = step < 2;
    boolean late = step >= LENGTH - 2;
    return switch (scope) {
      case NONE, IN -> !early && !late;
      case NOT_IN, ONLY_IN -> early || late;
      case BEFORE -> late;
      case AFTER -> early;
      case ONLY_BEFORE -> step == 2 || step == 3;
      case ONLY_AFTER -> !late && step >= LENGTH - 4;
    };
  }

  private static Mark mark(
      Demand demand, Scope scope, Interval interval, int trigger, int n, int stop, int step) {
    if (step < trigger || step > interval.last()) {
      return Mark.FREE;
    }
    Mark each = demand.positive() ? Mark.HIGH : Mark.LOW;
    Mark some = demand.positive() ? Mark.SOME_HIGH : Mark.SOME_LOW;
    int since = step - trigger;
    return switch (demand.timing()) {
      case IMMEDIATELY -> since == 0 ? each : Mark.FREE;
      case NEXT -> since == 1 ? each : Mark.FREE;
      case ALWAYS, NEVER -> each;
      case EVENTUALLY -> some;
      case WITHIN -> since <= n ? some : Mark.FREE;
      case FOR -> since <= n ? each : Mark.FREE;
      case AFTER, NOT_AFTER -> since <= n ? Mark.LOW : since == n + 1 ? Mark.HIGH : Mark.FREE;
      case UNTIL -> step < stop ? each : Mark.FREE;
      case BEFORE -> step < stop ? some : Mark.FREE;
      case FINALLY -> step == interval.last() && !scope.isEndless() ? each : Mark.FREE;
    };
  }

  private static Lane signal(String label, IntPredicate high) {
    return lane(label, step -> high.test(step) ? Mark.HIGH : Mark.LOW);
  }

  private static Lane lane(String text, IntFunction<Mark> marks) {
    String label = text.replaceAll("\\s+", " ");
    return new Lane(
        label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label,
        IntStream.range(0, LENGTH).mapToObj(marks).toList());
  }

  /** The lines of the picture, for a font of fixed width. */
  public String text() {
    List<Lane> given = new ArrayList<>();
    List.of(mode, condition, stop).forEach(lane -> lane.ifPresent(given::add));
    int width = "trigger".length();
    for (Lane lane : given) {
      width = Math.max(width, lane.label().length());
    }
    String row = "%-" + Math.max(width, demands.get(0).label().length()) + "s  %s";
    List<String> lines = new ArrayList<>();
    given.forEach(lane -> lines.add(row.formatted(lane.label(), cells(lane))));
    for (int i = 0; i < triggers.size(); i++) {
      lines.add(row.formatted("trigger", "  ".repeat(triggers.get(i)) + "▼"));
      lines.add(row.formatted(demands.get(i).label(), cells(demands.get(i))));
    }
    Set<String> legend = new LinkedHashSet<>();
    demands.get(0).marks().stream()
        .sorted()
        .forEach(mark -> legend.add(mark.cell + " " + mark.meaning));
    lines.add(
        (forbidden ? "Forbidden: " : "")
            + String.join("  ", legend)
            + steps.map(n -> "  (drawn for " + n + (n == 1 ? " step)" : " steps)")).orElse(""));
    return String.join("\n", lines);
  }

  private static String cells(Lane lane) {
    StringBuilder cells = new StringBuilder();
    lane.marks().forEach(mark -> cells.append(mark.cell));
    return cells.toString();
  }
}
