package org.modewright.cli.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * For each solver, how many instances it decides within any time, which is on a logarithmic scale.
 */
final class CactusPlot {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 440;
  private static final int LEFT = 70;
  private static final int RIGHT = WIDTH - 30;
  private static final int TOP = 44;
  private static final int BOTTOM = HEIGHT - 50;
  private static final int COUNT_TICKS = 8;

  /** The scale spans this many powers of ten, up to the limit. */
  private static final int DECADES = 3;

  private final Drawing drawing = new Drawing("Instances decided", WIDTH, HEIGHT);
  private final int instances;
  private final double limit;

  private CactusPlot(int instances, double limit) {
    this.instances = instances;
    this.limit = limit;
  }

  /** Takes each solver's seconds in rising order. */
  static String of(Map<String, List<Double>> seconds, int instances, double limit) {
    CactusPlot plot = new CactusPlot(instances, limit);
    plot.axes();
    List<String> solvers = List.copyOf(seconds.keySet());
    solvers.forEach(solver -> plot.curve(solver, solvers.indexOf(solver), seconds.get(solver)));
    return plot.drawing.finish();
  }

  private void axes() {
    for (int power = (int) Math.ceil(Math.log10(limit)) - DECADES;
        power <= Math.log10(limit);
        power++) {
      double y = y(Math.pow(10, power));
      drawing.add("<path d='M%d %.1fH%d' stroke='#d0d0d0'/>", LEFT, y, RIGHT);
      drawing.text(
          LEFT - 8, y, "end", BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString() + " s");
    }
    for (int count = 0; count <= instances; count += Math.max(1, instances / COUNT_TICKS)) {
      drawing.add("<path d='M%.1f %dV%d' stroke='#d0d0d0'/>", x(count), TOP, BOTTOM);
      drawing.text(x(count), BOTTOM + 14, "middle", Integer.toString(count));
    }
    drawing.text(
        (LEFT + RIGHT) / 2.0,
        BOTTOM + 34,
        "middle",
        "instances decided within that time each, of " + instances);
  }

  private void curve(String solver, int index, List<Double> seconds) {
    String colour = Drawing.colour(index);
    for (int i = 0; i < seconds.size(); i++) {
      drawing.add(
          "<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>", x(i + 1), y(seconds.get(i)), colour);
    }
    int x = LEFT + 160 * index;
    drawing.add("<circle cx='%d' cy='20' r='4' fill='%s'/>", x, colour);
    drawing.text(x + 10, 20, "start", solver + ": " + seconds.size());
  }

  private double x(int count) {
    return LEFT + (double) (RIGHT - LEFT) * count / instances;
  }

  private double y(double seconds) {
    return TOP + (BOTTOM - TOP) * Math.min(1, Math.log10(limit / seconds) / DECADES);
  }
}
