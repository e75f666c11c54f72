package org.modewright.machine.picture;

import java.util.ArrayList;
import java.util.List;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Point;
import org.modewright.machine.model.Verdict;
import org.modewright.machine.picture.Shape.Line;
import org.modewright.machine.picture.Shape.Pen;
import org.modewright.machine.picture.Shape.Plate;
import org.modewright.machine.picture.Shape.Polygon;
import org.modewright.machine.picture.Shape.Text;

/** The notation, shared by the diagram and its legend. */
final class Symbols {
  static final Pen REQUIRED = new Pen(Ink.LINE, 1.4, false);
  static final Pen ALLOWED = new Pen(Ink.FAINT, 1.1, true);
  static final Pen CONFLICT = new Pen(Ink.BAD, 2, false);
  static final double START_RADIUS = 6;

  private static final double BADGE_RADIUS = 8;
  private static final double HEAD_LENGTH = 9;
  private static final double BEND_RADIUS = 7;

  private Symbols() {}

  static Plate mode(Box box, Verdict verdict, boolean reachable) {
    Ink fill =
        switch (verdict) {
          case NOT_SYNTHESIZED -> reachable ? Ink.MODE : Ink.PAPER;
          case REALIZABLE -> Ink.GOOD_FILL;
          case UNREALIZABLE -> Ink.BAD_FILL;
          case UNKNOWN -> Ink.DOUBT_FILL;
        };
    return new Plate(
        box, Math.min(10, box.height() / 3), fill, new Pen(ink(verdict), 1.5, !reachable));
  }

  static Plate start(Point centre) {
    return Plate.plain(Box.around(centre, START_RADIUS), START_RADIUS, Ink.LINE);
  }

  /** A tick, a cross or a question mark, so that a verdict never rests on colour alone. */
  static List<Shape> badge(Point at, Verdict verdict) {
    Shape disc = Plate.plain(Box.around(at, BADGE_RADIUS), BADGE_RADIUS, ink(verdict));
    var pen = new Pen(Ink.PAPER, 2, false);
    return switch (verdict) {
      case NOT_SYNTHESIZED -> List.of();
      case REALIZABLE ->
          List.of(disc, new Line(List.of(at.plus(-4, 0), at.plus(-1, 3), at.plus(4, -3)), pen));
      case UNREALIZABLE ->
          List.of(
              disc,
              new Line(List.of(at.plus(-3, -3), at.plus(3, 3)), pen),
              new Line(List.of(at.plus(-3, 3), at.plus(3, -3)), pen));
      case UNKNOWN -> List.of(disc, centred(at.plus(0, -9), "?", TextStyle.NAME, Ink.PAPER));
    };
  }

  /** A line with round bends, then its head. */
  static List<Shape> arrow(List<Point> route, Pen pen) {
    Point tip = route.get(route.size() - 1);
    Point base = tip.towards(route.get(route.size() - 2), HEAD_LENGTH);
    List<Point> points = new ArrayList<>(List.of(route.get(0)));
    for (int i = 1; i < route.size() - 1; i++) {
      points.addAll(bend(route.get(i - 1), route.get(i), route.get(i + 1)));
    }
    points.add(base);
    double dx = (tip.y() - base.y()) * 0.45;
    double dy = (base.x() - tip.x()) * 0.45;
    return List.of(
        new Line(points, pen),
        new Polygon(List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy)), pen.ink()));
  }

  /** Lines of text, centred under the point. */
  static List<Shape> block(Point top, List<String> lines, Ink ink) {
    List<Shape> shapes = new ArrayList<>();
    for (String line : lines) {
      Point at = top.plus(0, shapes.size() * TextStyle.PLAIN.lineHeight());
      shapes.add(centred(at, line, TextStyle.PLAIN, ink));
    }
    return shapes;
  }

  static Text centred(Point top, String text, TextStyle style, Ink ink) {
    return new Text(top.plus(-style.width(text) / 2, 0), text, style, ink);
  }

  static Ink ink(Verdict verdict) {
    return switch (verdict) {
      case NOT_SYNTHESIZED -> Ink.LINE;
      case REALIZABLE -> Ink.GOOD;
      case UNREALIZABLE -> Ink.BAD;
      case UNKNOWN -> Ink.DOUBT;
    };
  }

  /** Points on a parabola that cuts the corner. */
  private static List<Point> bend(Point before, Point corner, Point after) {
    double radius =
        Math.min(BEND_RADIUS, Math.min(corner.distance(before), corner.distance(after)) / 2);
    List<Point> points = new ArrayList<>();
    for (double t : new double[] {0, 0.25, 0.5, 0.75, 1}) {
      Point in = corner.towards(before, radius * (1 - t));
      Point out = corner.towards(after, radius * t);
      points.add(in.towards(out, in.distance(out) * t));
    }
    return points;
  }
}
