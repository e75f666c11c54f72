package org.modewright.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout.Route;
import org.modewright.machine.layout.Point;

/**
 * The geometry of edges as GMF sees it. GMF measures a label from the middle of its edge: x along
 * the edge there, and y across it.
 */
final class Routes {
  /** GMF draws an edge up to about two pixels from where it was put. */
  private static final double CLEARANCE = 4;

  /** All less than the room between two edges. */
  private static final double[] SHIFTS = {4, -4, 7, -7, 10, -10};

  /**
   * A place on an edge.
   *
   * @param angle the edge's direction there
   * @param clearance the distance to the nearest bend
   */
  record Place(Point at, double angle, double clearance) {}

  private Routes() {}

  static Point labelOffset(Route route) {
    Place middle = along(route.points(), 0.5);
    Point away = route.label().centre().plus(-middle.at().x(), -middle.at().y());
    return turned(away, -middle.angle());
  }

  /** The inverse of {@link #labelOffset}. */
  static Point labelCentre(List<Point> points, Point offset) {
    Place middle = along(points, 0.5);
    Point away = turned(offset, middle.angle());
    return middle.at().plus(away.x(), away.y());
  }

  /**
   * The route, with one segment shifted if its middle lies at a bend. There GMF might take the
   * other segment's direction, and swing the label round by a quarter turn.
   */
  static Route steadied(Route route) {
    List<Point> points = bends(route.points());
    if (along(points, 0.5).clearance() < CLEARANCE) {
      for (double shift : SHIFTS) {
        for (int end = 1; end < points.size(); end++) {
          List<Point> shifted = shifted(points, end, shift);
          if (along(shifted, 0.5).clearance() >= CLEARANCE) {
            return new Route(shifted, route.label());
          }
        }
      }
    }
    return new Route(points, route.label());
  }

  /** The place after a share of the edge's length. */
  static Place along(List<Point> points, double share) {
    double remaining = length(points) * share;
    int end = 1;
    while (end < points.size() - 1 && points.get(end - 1).distance(points.get(end)) < remaining) {
      remaining -= points.get(end - 1).distance(points.get(end));
      end++;
    }
    Point from = points.get(end - 1);
    Point to = points.get(end);
    Point at = from.towards(to, remaining);
    double clearance =
        points.subList(1, points.size() - 1).stream()
            .mapToDouble(at::distance)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Place(at, Math.atan2(to.y() - from.y(), to.x() - from.x()), clearance);
  }

  static double length(List<Point> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> points.get(i - 1).distance(points.get(i)))
        .sum();
  }

  /** Whether the line passes through the box; running along its border does not count. */
  static boolean crosses(List<Point> points, Box box) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      var span =
          new Box(
              Math.min(from.x(), to.x()), Math.min(from.y(), to.y()), Math.abs(dx), Math.abs(dy));
      // They meet unless an axis, or the segment's normal, separates them.
      double away = dx * (box.centre().y() - from.y()) - dy * (box.centre().x() - from.x());
      double reach = (Math.abs(dx) * box.height() + Math.abs(dy) * box.width()) / 2;
      if (span.overlaps(box) && Math.abs(away) < reach) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out the points at which the line does not turn. */
  private static List<Point> bends(List<Point> points) {
    List<Point> kept = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      if (points.get(i).distanceToSegment(kept.get(kept.size() - 1), points.get(i + 1)) > 0.5) {
        kept.add(points.get(i));
      }
    }
    kept.add(points.get(points.size() - 1));
    return kept;
  }

  private static List<Point> shifted(List<Point> points, int end, double distance) {
    Point from = points.get(end - 1);
    Point to = points.get(end);
    Point by = turned(new Point(0, distance), Math.atan2(to.y() - from.y(), to.x() - from.x()));
    List<Point> shifted = new ArrayList<>(points);
    shifted.set(end - 1, from.plus(by.x(), by.y()));
    shifted.set(end, to.plus(by.x(), by.y()));
    return shifted;
  }

  private static Point turned(Point point, double angle) {
    return new Point(
        point.x() * Math.cos(angle) - point.y() * Math.sin(angle),
        point.y() * Math.cos(angle) + point.x() * Math.sin(angle));
  }
}
