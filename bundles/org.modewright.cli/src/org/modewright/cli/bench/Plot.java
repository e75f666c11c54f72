package org.modewright.cli.bench;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.modewright.cli.bench.Outcome.Solved;

/** The times as an SVG dot plot: a line for each row, on a logarithmic scale. */
public final class Plot {

  private static final int WIDTH = 900;
  private static final int LEFT = 170;
  private static final int RIGHT = 720;
  private static final int TOP = 96;
  private static final int LINE = 18;

  /**
   * Runs with no controller, or one reached another way, stand right of the scale, in a lane for
   * each setup.
   */
  private static final int LANES = RIGHT + 36;

  private static final int LANE = 16;

  private final Drawing drawing;
  private final Results results;
  private final List<Setup> setups;
  private final List<String> solvers;
  private final int bottom;
  private final double least;
  private final double most;

  private Plot(Results results) {
    this.results = results;
    setups = results.plan.setups();
    solvers = setups.stream().map(Setup::solver).distinct().toList();
    bottom = TOP + LINE * results.plan.rows().size();
    drawing = new Drawing("Synthesis times", WIDTH, bottom + 48);
    DoubleSummaryStatistics times =
        results.plan.rows().stream()
            .flatMap(row -> setups.stream().flatMap(setup -> results.solved(row, setup).stream()))
            .mapToDouble(Solved::seconds)
            .summaryStatistics();
    least = Math.min(times.getMin(), results.floorSeconds) / 1.25;
    most = Math.max(times.getMax(), 5 * results.floorSeconds) * 1.25;
  }

  public static String of(Results results) {
    return new Plot(results).draw();
  }

  private String draw() {
    List<Row> rows = results.plan.rows();
    for (int i = 0; i < rows.size(); i += 2) {
      drawing.add(
          "<rect y='%d' width='%d' height='%d' fill='#f3f3f3'/>", TOP + i * LINE, WIDTH, LINE);
    }
    legend();
    scale();
    for (int i = 0; i < rows.size(); i++) {
      line(rows.get(i), TOP + (i + 0.5) * LINE);
    }
    return drawing.finish();
  }

  private void legend() {
    for (Setup setup : setups) {
      int x = LEFT + 170 * solvers.indexOf(setup.solver());
      int y = setup.byModes() ? 20 : 40;
      marker(x, y, setup, setup.title());
      drawing.text(x + 12, y, "start", setup.title());
    }
    drawing.text(LANES - 6, TOP - 10, "start", "not solved as asked");
  }

  private void scale() {
    for (int power = (int) Math.floor(Math.log10(least)); power <= Math.log10(most); power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal tick = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        if (least <= tick.doubleValue() && tick.doubleValue() <= most) {
          rule(tick.doubleValue(), "stroke='#d0d0d0'");
          drawing.text(x(tick.doubleValue()), bottom + 12, "middle", tick.toPlainString());
        }
      }
    }
    drawing.text((LEFT + RIGHT) / 2.0, bottom + 32, "middle", "seconds for the whole process");
    for (int multiple : new int[] {1, 2, 5}) {
      double seconds = multiple * results.floorSeconds;
      rule(seconds, "stroke='#555555' stroke-dasharray='4 3'");
      drawing.text(x(seconds), TOP - 10, "middle", multiple == 1 ? "floor" : multiple + " × floor");
    }
  }

  private void line(Row row, double y) {
    drawing.text(LEFT - 12, y, "end", row.name());
    for (Setup setup : setups) {
      Outcome outcome = results.outcome(row, setup);
      String tooltip = row.name() + ", " + setup.title() + ": " + outcome.summary();
      double lane = LANES + LANE * setups.indexOf(setup);
      if (outcome instanceof Solved solved && solved.note().isEmpty()) {
        marker(x(solved.seconds()), y, setup, tooltip);
      } else {
        marker(lane, y, setup, tooltip + outcome.note().map(note -> ". " + note).orElse(""));
      }
    }
  }

  /** A dot by modes and a larger ring for the whole, so that neither hides the other. */
  private void marker(double x, double y, Setup setup, String tooltip) {
    String colour = Drawing.colour(solvers.indexOf(setup.solver()));
    drawing.add("<g><title>%s</title>", Drawing.escaped(tooltip));
    drawing.add(
        "<circle cx='%.1f' cy='%.1f' r='%d' fill='%s' stroke='%s' stroke-width='1.5'/></g>",
        x, y, setup.byModes() ? 3 : 6, setup.byModes() ? colour : "none", colour);
  }

  private void rule(double seconds, String pen) {
    drawing.add("<path d='M%.1f %dV%d' %s/>", x(seconds), TOP, bottom, pen);
  }

  private double x(double seconds) {
    return LEFT + (RIGHT - LEFT) * Math.log(seconds / least) / Math.log(most / least);
  }
}
