package org.modewright.simulator.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.modewright.controller.simulation.Step;

/**
 * Measures and paints a timing diagram: names on the left, step numbers on top. It scrolls by whole
 * steps and lanes, and paints only those in sight.
 */
final class Sheet {
  private static final int PAD = 4;
  private static final int INDENT = 16;
  private static final int WIDEST_NAME = 220;
  private static final int WIDEST_STEP = 130;

  /** The width of a step fits the values of this many of the latest steps. */
  private static final int MEASURED_STEPS = 100;

  final List<Lane> lanes;
  final List<Step> steps;
  private final IntPredicate faulty;
  private final int nameWidth;
  private final int stepWidth;
  private final int laneHeight;
  private final int textHeight;

  Sheet(GC gc, List<Lane> lanes, List<Step> steps, IntPredicate faulty) {
    this.lanes = lanes;
    this.steps = steps;
    this.faulty = faulty;
    textHeight = gc.getFontMetrics().getHeight();
    laneHeight = textHeight + 2 * PAD;
    nameWidth =
        Math.min(WIDEST_NAME, widest(gc, lanes.stream().map(Lane::name))) + 2 * INDENT + PAD;
    int latest = Math.max(0, steps.size() - MEASURED_STEPS);
    Stream<String> values =
        lanes.stream()
            .filter(lane -> lane.shape() == Lane.Shape.BAND || lane.shape() == Lane.Shape.PLOT)
            .flatMap(lane -> IntStream.range(latest, steps.size()).mapToObj(lane.value()));
    Stream<String> headings = Stream.of("000", "! " + steps.size());
    stepWidth = Math.min(WIDEST_STEP, widest(gc, Stream.concat(values, headings))) + 3 * PAD;
  }

  /** How many whole steps and lanes fit into an area. */
  Point capacity(Rectangle area) {
    return new Point(
        Math.max(1, (area.width - nameWidth) / stepWidth),
        Math.max(1, area.height / laneHeight - 1));
  }

  /** The step at a position; -1 on the names and past the end. */
  int stepAt(int x, Point origin) {
    int step = origin.x + (x - nameWidth) / stepWidth;
    return x < nameWidth || step >= steps.size() ? -1 : step;
  }

  /** The lane at a position; -1 on the step numbers and past the end. */
  int laneAt(int y, Point origin) {
    int lane = origin.y + y / laneHeight - 1;
    return y < laneHeight || lane >= lanes.size() ? -1 : lane;
  }

  /** Paints with the step and the lane of the origin in the top left corner. */
  void paint(GC gc, Rectangle area, Palette palette, Point origin, int selected) {
    gc.setBackground(palette.paper());
    gc.fillRectangle(area);
    Point capacity = capacity(area);
    int end = Math.min(steps.size(), origin.x + capacity.x + 1);
    for (int step = origin.x; step < end; step++) {
      Rectangle column = new Rectangle(left(step, origin), 0, stepWidth, area.height);
      paintColumn(gc, column, palette, step, step == selected);
    }
    gc.setForeground(palette.tint(palette.ink(), 65));
    gc.drawString("step", INDENT, PAD, true);
    gc.setForeground(palette.tint(palette.ink(), 25));
    gc.drawLine(nameWidth, 0, nameWidth, area.height);
    for (int row = 0; row <= capacity.y && origin.y + row < lanes.size(); row++) {
      int index = origin.y + row;
      Lane lane = lanes.get(index);
      int top = (row + 1) * laneHeight;
      if (row == 0 || lanes.get(index - 1).role() != lane.role()) {
        gc.setForeground(palette.tint(palette.ink(), 25));
        gc.drawLine(0, top, area.width, top);
      }
      boolean unfolded = index + 1 < lanes.size() && lanes.get(index + 1).shape() == Lane.Shape.BIT;
      paintName(gc, palette.of(lane.role()), lane, top, unfolded);
      if (lane.shape() == Lane.Shape.PLOT) {
        paintPlot(gc, palette, lane, top, origin, end);
      } else {
        paintValues(gc, palette, lane, top, origin, end);
      }
    }
  }

  private void paintColumn(GC gc, Rectangle column, Palette palette, int step, boolean selected) {
    boolean fault = faulty.test(step);
    Color accent = fault ? palette.fault() : palette.ink();
    gc.setBackground(palette.tint(accent, (fault ? 12 : 0) + (selected ? 9 : 0)));
    gc.fillRectangle(column);
    gc.setForeground(palette.tint(palette.ink(), 10));
    gc.drawLine(column.x + column.width - 1, 0, column.x + column.width - 1, column.height);
    gc.setForeground(fault || selected ? accent : palette.tint(accent, 65));
    centre(gc, (fault ? "! " : "") + step, column.x, column.width, 0);
  }

  private void paintName(GC gc, Color colour, Lane lane, int top, boolean unfolded) {
    gc.setForeground(colour);
    gc.setBackground(colour);
    int x = lane.shape() == Lane.Shape.BIT ? 2 * INDENT - PAD : INDENT;
    gc.drawString(shortened(gc, lane.name(), nameWidth - x), x, top + PAD, true);
    if (lane.unfolds()) {
      int y = top + laneHeight / 2;
      gc.fillPolygon(
          unfolded
              ? new int[] {4, y - 2, 12, y - 2, 8, y + 3}
              : new int[] {6, y - 4, 11, y, 6, y + 4});
    }
  }

  /** Paints each stretch of steps with the same value in one piece. */
  private void paintValues(GC gc, Palette palette, Lane lane, int top, Point origin, int end) {
    Color colour = palette.of(lane.role());
    gc.setAntialias(SWT.ON);
    gc.setBackground(palette.tint(colour, 16));
    int high = top + PAD - 1;
    int low = top + laneHeight - PAD + 1;
    int step = origin.x;
    while (step < end) {
      int first = step;
      String value = lane.value().apply(step);
      do {
        step++;
      } while (step < end && lane.value().apply(step).equals(value));
      if (value.isEmpty()) {
        continue;
      }
      int from = left(first, origin);
      int to = left(step, origin);
      gc.setForeground(colour);
      if (lane.shape() == Lane.Shape.BAND) {
        int middle = (high + low) / 2;
        int[] outline = {
          from, middle, from + PAD, high, to - PAD, high, to, middle, to - PAD, low, from + PAD, low
        };
        gc.fillPolygon(outline);
        gc.drawPolygon(outline);
        gc.setForeground(palette.ink());
        centre(gc, shortened(gc, value, to - from - 2 * PAD), from, to - from, top);
      } else {
        int level = value.equals("1") ? high : low;
        gc.fillRectangle(from, level, to - from, low - level);
        gc.drawLine(from, level, to, level);
        if (first > origin.x) {
          gc.drawLine(from, high, from, low);
        }
      }
    }
  }

  /** Paints a number as a step curve, scaled to the steps in sight, with each new value on it. */
  private void paintPlot(GC gc, Palette palette, Lane lane, int top, Point origin, int end) {
    List<String> texts = IntStream.range(origin.x, end).mapToObj(lane.value()).toList();
    double[] values = texts.stream().mapToDouble(Double::parseDouble).toArray();
    double least = Arrays.stream(values).reduce(Math::min).orElse(0);
    double spread = Arrays.stream(values).reduce(Math::max).orElse(0) - least;
    int low = top + laneHeight - 2;
    IntUnaryOperator level =
        i ->
            low
                - (int)
                    Math.round(
                        (spread > 0 ? (values[i] - least) / spread : 0) * (laneHeight - PAD));
    gc.setBackground(palette.tint(palette.of(lane.role()), 16));
    for (int i = 0; i < values.length; i++) {
      int from = left(origin.x + i, origin);
      int y = level.applyAsInt(i);
      gc.fillRectangle(from, y, stepWidth, low - y);
      gc.setForeground(palette.tint(palette.of(lane.role()), 55));
      gc.drawPolyline(
          new int[] {from, level.applyAsInt(Math.max(0, i - 1)), from, y, from + stepWidth, y});
      if (i == 0 || !texts.get(i).equals(texts.get(i - 1))) {
        gc.setForeground(palette.ink());
        centre(gc, shortened(gc, texts.get(i), stepWidth - PAD), from, stepWidth, top);
      }
    }
  }

  private int left(int step, Point origin) {
    return nameWidth + (step - origin.x) * stepWidth;
  }

  private void centre(GC gc, String text, int left, int width, int top) {
    int x = left + (width - gc.stringExtent(text).x) / 2;
    gc.drawString(text, x, top + (laneHeight - textHeight) / 2, true);
  }

  private static String shortened(GC gc, String text, int width) {
    int needed = gc.stringExtent(text).x;
    return needed <= width
        ? text
        : text.substring(0, Math.max(0, text.length() * width / needed - 2)) + "\u2026";
  }

  private static int widest(GC gc, Stream<String> texts) {
    return texts.distinct().mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
  }
}
