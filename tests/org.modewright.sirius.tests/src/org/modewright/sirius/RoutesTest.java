package org.modewright.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout.Route;
import org.modewright.machine.layout.Point;

class RoutesTest {
  /** The edge's middle is at the origin, and its label 3 to the right of that and 4 below. */
  @ParameterizedTest
  @CsvSource({"1, 0, 3, 4", "-1, 0, -3, -4", "0, 1, 4, -3", "0, -1, -4, 3"})
  void aLabelsOffsetTurnsWithItsEdge(int dx, int dy, double along, double across) {
    Point corner = new Point(-10 * dx, -10 * dy);
    List<Point> points =
        List.of(corner.plus(20 * dy, 20 * dx), corner, new Point(30 * dx, 30 * dy));
    Point offset = Routes.labelOffset(new Route(points, Box.around(new Point(3, 4), 9)));
    assertEquals(0, offset.distance(new Point(along, across)), 1e-9);
  }

  /** Round lengths put the middle of many of these staircases exactly on a bend. */
  @Test
  void aLabelStaysInPlaceIfItsEdgeIsDrawnALittleLongerOrShorter() {
    var random = new Random(1);
    Box label = Box.around(new Point(90, 40), 20);
    int unsteady = 0;
    for (int round = 0; round < 500; round++) {
      List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
      for (int i = 0, count = 2 + random.nextInt(4); i < count; i++) {
        double length = 20 * (1 + random.nextInt(5));
        points.add(
            i % 2 == 0
                ? points.get(i).plus(0, length)
                : points.get(i).plus(random.nextBoolean() ? length : -length, 0));
      }
      var route = new Route(points, label);
      unsteady += drift(route) > 5 ? 1 : 0;

      assertTrue(drift(Routes.steadied(route)) <= 5, points::toString);
    }
    assertTrue(unsteady > 20, "the routes include the hard case");
  }

  @ParameterizedTest
  @CsvSource({
    "-5, 5, 15, 5, true",
    "5, -5, 5, 15, true",
    "-5, -5, 15, 15, true",
    "0, -5, 0, 15, false",
    "-5, 2, 2, -5, false",
    "11, 5, 20, 5, false"
  })
  void aLineCrossesABoxOnlyThroughItsInside(int x1, int y1, int x2, int y2, boolean crosses) {
    assertEquals(
        crosses,
        Routes.crosses(List.of(new Point(x1, y1), new Point(x2, y2)), new Box(0, 0, 10, 10)));
  }

  /** How far the label moves when the edge starts four pixels earlier or later. */
  private static double drift(Route route) {
    double farthest = 0;
    for (int dy : new int[] {-4, 4}) {
      List<Point> drawn = new ArrayList<>(route.points());
      drawn.set(0, drawn.get(0).plus(0, dy));
      Point centre = Routes.labelCentre(drawn, Routes.labelOffset(route));
      farthest = Math.max(farthest, centre.distance(route.label().centre()));
    }
    return farthest;
  }
}
