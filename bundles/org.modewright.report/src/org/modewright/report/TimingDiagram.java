package org.modewright.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.diagnosis.RunTable;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.machine.picture.Ink;
import org.modewright.machine.picture.TextStyle;
import org.modewright.machine.picture.Theme;

/**
 * Draws a run with a lane for the mode and for each signal. Steps that repeat share a column, and a
 * run that is too wide for the page continues below.
 */
final class TimingDiagram {
  private static final int PAGE_WIDTH = 720;
  private static final int LANE_HEIGHT = 22;
  private static final int LANE_MARGIN = 4;
  private static final int PADDING = 16;
  private static final int NARROWEST_COLUMN = 40;

  /** Two equal steps take hardly more room than one column with a count. */
  private static final int FEWEST_REPEATS = 3;

  /** More lanes that are always off and not in the conflict would hide those that matter. */
  private static final int MOST_IDLE_LANES = 8;

  /** A row of the diagram, with its value at each step. */
  private record Lane(String name, List<String> values, boolean bit, boolean involved) {
    boolean isIdle() {
      return bit && !involved && !values.contains("1");
    }
  }

  /** The steps from {@code first} to {@code last}, at which all lanes keep their values. */
  private record Column(int first, int last, int width) {}

  private final List<Lane> lanes;
  private final int steps;
  private final int shadedFrom;
  private final int nameWidth;

  private TimingDiagram(List<Lane> lanes, int steps, int shadedFrom) {
    this.lanes = lanes;
    this.steps = steps;
    this.shadedFrom = shadedFrom;
    nameWidth = widest(Stream.concat(Stream.of("step"), lanes.stream().map(Lane::name)));
  }

  /** The lanes of signals with one of the involved atoms are drawn more strongly. */
  static Html of(Specification specification, Run run, Set<Atom> involved) {
    RunTable table = RunTable.of(specification, run);
    List<Signal> signals = specification.signals();
    int firstSignal = table.header().size() - signals.size();
    List<Lane> lanes = new ArrayList<>();
    for (int i = 1; i < table.header().size(); i++) {
      int column = i;
      Optional<Signal> signal =
          i < firstSignal ? Optional.empty() : Optional.of(signals.get(i - firstSignal));
      lanes.add(
          new Lane(
              table.header().get(i),
              table.rows().stream().map(row -> row.get(column)).toList(),
              signal.filter(Signal.Bit.class::isInstance).isPresent(),
              signal.map(each -> !Collections.disjoint(each.atoms(), involved)).orElse(true)));
    }
    boolean crowded = lanes.stream().filter(Lane::isIdle).count() > MOST_IDLE_LANES;
    if (crowded) {
      lanes.removeIf(Lane::isIdle);
    }
    int steps = run.steps().size();
    return Html.of(
        new TimingDiagram(lanes, steps, run.loopStart().orElse(steps - 1)).strips(),
        crowded ? Html.note("The signals that are not shown stay off.") : Html.NONE);
  }

  private List<Html> strips() {
    List<Html> strips = new ArrayList<>();
    List<Column> strip = new ArrayList<>();
    int width = nameWidth;
    for (Column column : columns()) {
      if (!strip.isEmpty() && width + column.width() > PAGE_WIDTH) {
        strips.add(strip(strip, width));
        strip = new ArrayList<>();
        width = nameWidth;
      }
      strip.add(column);
      width += column.width();
    }
    strips.add(strip(strip, width));
    return strips;
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (int step = 0; step < steps; step = columns.get(columns.size() - 1).last() + 1) {
      int first = step;
      int last = first;
      while (last + 1 < steps && last + 1 != shadedFrom && repeats(last + 1)) {
        last++;
      }
      last = last - first + 1 < FEWEST_REPEATS ? first : last;
      Stream<String> texts =
          Stream.concat(
              Stream.of(heading(first, last)),
              lanes.stream().map(lane -> lane.values().get(first)));
      columns.add(new Column(first, last, Math.max(NARROWEST_COLUMN, widest(texts))));
    }
    return columns;
  }

  private boolean repeats(int step) {
    return lanes.stream()
        .allMatch(lane -> lane.values().get(step).equals(lane.values().get(step - 1)));
  }

  private Html strip(List<Column> columns, int width) {
    int height = LANE_HEIGHT * (1 + lanes.size());
    List<Html> shapes = new ArrayList<>();
    int x = nameWidth;
    for (Column column : columns) {
      if (column.first() >= shadedFrom) {
        shapes.add(box(x, 0, column.width(), height).with("fill", colour(Ink.BAD_FILL)).of());
      }
      shapes.add(line(x + ",0 " + x + "," + height, Ink.FAINT).with("opacity", 0.3).of());
      String heading = heading(column.first(), column.last());
      shapes.add(text(x + column.width() / 2, 0, "middle", Ink.QUIET).of(heading));
      x += column.width();
    }
    shapes.add(text(0, 0, "start", Ink.QUIET).of("step"));
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      int top = LANE_HEIGHT * (1 + i);
      Ink ink = lane.involved() ? Ink.TEXT : Ink.FAINT;
      shapes.add(text(0, top, "start", ink).of(lane.name()));
      shapes.add(lane.bit() ? wave(lane, columns, top, ink) : values(lane, columns, top, ink));
    }
    return Html.tag("svg")
        .with("role", "img")
        .with("width", width + 1)
        .with("height", height)
        .with("viewBox", "0 0 " + (width + 1) + " " + height)
        .with("font-family", "'DejaVu Sans Mono', Menlo, Consolas, monospace")
        .with("font-size", TextStyle.PLAIN.pixels())
        .of(Html.tag("title").of("Timing diagram"), shapes);
  }

  /** High and filled where the signal is on, so that a flat lane is no riddle. */
  private Html wave(Lane lane, List<Column> columns, int top, Ink ink) {
    List<Html> shapes = new ArrayList<>();
    List<String> points = new ArrayList<>();
    int x = nameWidth;
    for (Column column : columns) {
      boolean on = lane.values().get(column.first()).equals("1");
      int y = top + (on ? LANE_MARGIN : LANE_HEIGHT - LANE_MARGIN);
      if (on) {
        shapes.add(
            box(x, y, column.width(), LANE_HEIGHT - 2 * LANE_MARGIN)
                .with("fill", colour(lane.involved() ? Ink.SELECTED : Ink.FAINT))
                .with("opacity", 0.3)
                .of());
      }
      points.add(x + "," + y);
      x += column.width();
      points.add(x + "," + y);
    }
    return Html.of(shapes, line(String.join(" ", points), ink).with("stroke-width", 1.4).of());
  }

  /** A box for each stretch in which the value stays the same. */
  private Html values(Lane lane, List<Column> columns, int top, Ink ink) {
    List<Html> shapes = new ArrayList<>();
    int x = nameWidth;
    int width = 0;
    for (int i = 0; i < columns.size(); i++) {
      String value = lane.values().get(columns.get(i).first());
      width += columns.get(i).width();
      if (i + 1 == columns.size() || !value.equals(lane.values().get(columns.get(i + 1).first()))) {
        shapes.add(
            box(x, top + LANE_MARGIN / 2, width, LANE_HEIGHT - LANE_MARGIN)
                .with("rx", LANE_MARGIN)
                .with("fill", "none")
                .with("stroke", colour(ink))
                .of());
        shapes.add(text(x + width / 2, top, "middle", ink).of(value));
        x += width;
        width = 0;
      }
    }
    return Html.of(shapes);
  }

  private static String heading(int first, int last) {
    return first == last ? Integer.toString(first) : first + "–" + last;
  }

  private static int widest(Stream<String> texts) {
    return PADDING + (int) Math.ceil(texts.mapToDouble(TextStyle.PLAIN::width).max().orElse(0));
  }

  private static Html.Tag box(int x, int y, int width, int height) {
    return Html.tag("rect").with("x", x).with("y", y).with("width", width).with("height", height);
  }

  private static Html.Tag line(String points, Ink ink) {
    return Html.tag("polyline")
        .with("points", points)
        .with("fill", "none")
        .with("stroke", colour(ink));
  }

  private static Html.Tag text(int x, int top, String anchor, Ink ink) {
    return Html.tag("text")
        .with("x", x)
        .with("y", top + LANE_HEIGHT / 2 + TextStyle.PLAIN.pixels() / 3)
        .with("text-anchor", anchor)
        .with("fill", colour(ink));
  }

  private static String colour(Ink ink) {
    return "#%06x".formatted(ink.rgb(Theme.LIGHT));
  }
}
