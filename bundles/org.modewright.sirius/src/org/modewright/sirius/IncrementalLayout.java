package org.modewright.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout;
import org.modewright.machine.layout.Layout.Route;
import org.modewright.machine.layout.Link;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;

/**
 * Brings a drawing that the user has arranged up to date, and moves as little as it can: boxes grow
 * with their text, and new nodes, edges and labels take free room nearby.
 */
final class IncrementalLayout {
  /** Around a new node, for its edges and their labels. */
  private static final double NODE_MARGIN = 50;

  private static final double GAP = 14;

  /** Each side of the drawing is searched in at most this many steps. */
  private static final int STEPS = 60;

  /** What covering something costs, in pixels of distance. */
  private static final double COLLISION = 10_000;

  private static final Box PAGE = new Box(0, 0, Double.MAX_VALUE, Double.MAX_VALUE);
  private static final double BEND = 40;
  private static final double[] LANES = {0, GAP, -GAP};
  private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9};

  private final List<Size> sizes;
  private final List<Link> links;

  /** Nothing new goes above or to the left of this. */
  private final Point origin;

  private final NavigableMap<Integer, Box> nodes;
  private final NavigableMap<Integer, Route> routes;

  private IncrementalLayout(Drawing kept, List<Size> sizes, List<Link> links, Point origin) {
    this.sizes = sizes;
    this.links = links;
    this.origin = origin;
    nodes = new TreeMap<>(kept.nodes());
    routes = new TreeMap<>(kept.routes());
  }

  /** The drawing must have a node, and both ends of each of its routes. */
  static Layout layOut(
      Drawing kept, List<Size> sizes, List<Link> links, Point origin, Cancellation cancellation) {
    var layout = new IncrementalLayout(kept, sizes, links, origin);
    kept.nodes().keySet().stream().sorted().forEach(layout::grow);
    for (int node = 0; node < sizes.size(); node++) {
      cancellation.check();
      if (!layout.nodes.containsKey(node)) {
        layout.nodes.put(node, layout.freePlace(node));
      }
    }
    for (int link = 0; link < links.size(); link++) {
      cancellation.check();
      layout.complete(link);
    }
    Box all = layout.bounds();
    return new Layout(
        new Size(all.right(), all.bottom()),
        List.copyOf(layout.nodes.values()),
        List.copyOf(layout.routes.values()));
  }

  private void grow(int node) {
    Box old = nodes.get(node);
    double dx = Math.max(0, sizes.get(node).width() - old.width());
    double dy = Math.max(0, sizes.get(node).height() - old.height());
    var right = new Box(old.right(), old.y(), dx + GAP, old.height() + dy);
    var below = new Box(old.x(), old.bottom(), old.width() + dx, dy + GAP);
    if (dx > 0 && isTaken(right)) {
      move(point -> point.x() >= old.right() - 1 ? point.plus(dx, 0) : point);
    }
    if (dy > 0 && isTaken(below)) {
      move(point -> point.y() >= old.bottom() - 1 ? point.plus(0, dy) : point);
    }
    nodes.put(node, new Box(old.x(), old.y(), old.width() + dx, old.height() + dy));
  }

  /** Opens a gap across the whole drawing, which keeps its order and its right angles. */
  private void move(UnaryOperator<Point> shift) {
    UnaryOperator<Box> moved =
        box -> {
          Point corner = shift.apply(new Point(box.x(), box.y()));
          return new Box(corner.x(), corner.y(), box.width(), box.height());
        };
    nodes.replaceAll((node, box) -> moved.apply(box));
    routes.replaceAll(
        (link, route) ->
            new Route(route.points().stream().map(shift).toList(), moved.apply(route.label())));
  }

  /** The free place that is nearest to the node's neighbours, or else to the top of the drawing. */
  private Box freePlace(int node) {
    List<Point> wanted =
        links.stream()
            .filter(link -> link.from() == node || link.to() == node)
            .map(link -> link.from() + link.to() - node)
            .filter(nodes::containsKey)
            .map(other -> nodes.get(other).centre())
            .toList();
    Box all = bounds();
    double step = Math.max(GAP, Math.max(all.right(), all.bottom()) / STEPS);
    Size size = sizes.get(node);
    List<Box> places = new ArrayList<>();
    // The last column lies beyond everything, so some place is free.
    double lastX = Math.max(all.right(), origin.x()) + NODE_MARGIN + step;
    double lastY = Math.max(all.bottom(), origin.y()) + NODE_MARGIN + step;
    for (double y = origin.y(); y <= lastY; y += step) {
      for (double x = origin.x(); x <= lastX; x += step) {
        places.add(new Box(Math.ceil(x), Math.ceil(y), size.width(), size.height()));
      }
    }
    // The editor shows the top left corner first.
    ToDoubleFunction<Box> distance =
        box ->
            wanted.stream().mapToDouble(box.centre()::distance).average().orElse(0)
                + box.centre().distance(origin) / 2;
    return places.stream()
        .sorted(Comparator.comparingDouble(distance))
        .filter(box -> nodes.values().stream().noneMatch(box.grown(NODE_MARGIN)::overlaps))
        .filter(box -> !isTaken(box.grown(GAP)))
        .findFirst()
        .orElseThrow();
  }

  /** Routes a new link, and places a label that is new, has another size or is cut off. */
  private void complete(int index) {
    Link link = links.get(index);
    Route old = routes.remove(index);
    if (old != null
        && old.label().x() >= 0
        && link.label().equals(new Size(old.label().width(), old.label().height()))) {
      routes.put(index, old);
      return;
    }
    Stream<List<Point>> lines =
        old == null ? lines(nodes.get(link.from()), nodes.get(link.to())) : Stream.of(old.points());
    Route best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (List<Point> line : lines.toList()) {
      double cost = cost(line);
      for (int i = 0; i < LABEL_PLACES.length && cost + i < lowest; i++) {
        for (Box label : beside(Routes.along(line, LABEL_PLACES[i]), link.label())) {
          double total = cost + i + (link.label().equals(Size.NONE) ? 0 : cost(label, line));
          if (total < lowest) {
            lowest = total;
            best = new Route(line, label);
          }
        }
      }
    }
    routes.put(index, best);
  }

  /** Straight lines between the boxes, lines with one right angle, and detours with two. */
  private static Stream<List<Point>> lines(Box from, Box to) {
    Box both = from.union(to);
    List<List<Point>> lines = new ArrayList<>();
    for (double lane : LANES) {
      Point a = from.centre().plus(2 * lane, lane);
      Point b = to.centre().plus(2 * lane, lane);
      lines.add(List.of(a, b));
      lines.add(List.of(a, new Point(a.x(), b.y()), b));
      lines.add(List.of(a, new Point(b.x(), a.y()), b));
      for (int times = 1; times <= 3; times++) {
        Box around = both.grown(times * 2 * GAP + lane);
        for (double x : new double[] {around.x(), around.right()}) {
          lines.add(List.of(a, new Point(x, a.y()), new Point(x, b.y()), b));
        }
        for (double y : new double[] {around.y(), around.bottom()}) {
          lines.add(List.of(a, new Point(a.x(), y), new Point(b.x(), y), b));
        }
      }
    }
    return lines.stream()
        .filter(
            line ->
                line.subList(1, line.size() - 1).stream()
                    .noneMatch(bend -> from.contains(bend) || to.contains(bend)))
        .map(line -> clipped(line, from, to));
  }

  private static List<Point> clipped(List<Point> line, Box from, Box to) {
    List<Point> points = new ArrayList<>(line);
    int last = line.size() - 1;
    points.set(0, exit(from, line.get(0), line.get(1)));
    points.set(last, exit(to, line.get(last), line.get(last - 1)));
    return points;
  }

  /** Where the line from a point inside the box leaves it. */
  private static Point exit(Box box, Point inside, Point next) {
    double dx = next.x() - inside.x();
    double dy = next.y() - inside.y();
    double across = dx == 0 ? 1 : ((dx > 0 ? box.right() : box.x()) - inside.x()) / dx;
    double down = dy == 0 ? 1 : ((dy > 0 ? box.bottom() : box.y()) - inside.y()) / dy;
    double share = Math.min(across, down);
    return inside.plus(share * dx, share * dy);
  }

  private double cost(List<Point> line) {
    long covered = boxes().filter(box -> Routes.crosses(line, box.grown(-1))).count();
    // A line through a mode would seem to start or end there.
    covered +=
        4 * nodes.values().stream().filter(box -> Routes.crosses(line, box.grown(-1))).count();
    long outside = line.stream().filter(point -> point.x() < 0 || point.y() < origin.y()).count();
    // A line that starts or ends on another could not be told from it.
    long shared =
        Stream.of(0, 0.5, 1)
            .map(share -> Box.around(Routes.along(line, share.doubleValue()).at(), GAP / 3))
            .filter(this::isOnARoute)
            .count();
    return Routes.length(line) + BEND * line.size() + COLLISION * (covered + outside + shared);
  }

  /** Text stays legible under a line, and not over other text or off the page. */
  private double cost(Box label, List<Point> line) {
    double covered = boxes().mapToDouble(box -> commonArea(box, label)).sum();
    double outside = label.width() * label.height() - commonArea(label, PAGE);
    long crossing =
        Stream.concat(Stream.of(line), routes.values().stream().map(Route::points))
            .filter(points -> Routes.crosses(points, label))
            .count();
    return COLLISION * ((covered + outside) / (GAP * GAP) + crossing / 4.0);
  }

  private static double commonArea(Box a, Box b) {
    return Math.max(0, Math.min(a.right(), b.right()) - Math.max(a.x(), b.x()))
        * Math.max(0, Math.min(a.bottom(), b.bottom()) - Math.max(a.y(), b.y()));
  }

  /** The label's boxes on either side of the line. */
  private static List<Box> beside(Routes.Place place, Size label) {
    double nx = Math.sin(place.angle());
    double ny = -Math.cos(place.angle());
    double distance = (Math.abs(nx) * label.width() + Math.abs(ny) * label.height()) / 2 + 1;
    return IntStream.of(1, -1)
        .mapToObj(side -> place.at().plus(side * distance * nx, side * distance * ny))
        .map(centre -> box(centre, label))
        .toList();
  }

  static Box box(Point centre, Size size) {
    return new Box(
        centre.x() - size.width() / 2, centre.y() - size.height() / 2, size.width(), size.height());
  }

  private boolean isTaken(Box room) {
    return boxes().anyMatch(room::overlaps) || isOnARoute(room);
  }

  private boolean isOnARoute(Box room) {
    return routes.values().stream().anyMatch(route -> Routes.crosses(route.points(), room));
  }

  /** The nodes and the labels. */
  private Stream<Box> boxes() {
    return Stream.concat(
        nodes.values().stream(),
        routes.values().stream().map(Route::label).filter(label -> label.width() > 0));
  }

  private Box bounds() {
    Stream<Box> bends =
        routes.values().stream()
            .flatMap(route -> route.points().stream())
            .map(point -> Box.around(point, 0));
    return Stream.concat(boxes(), bends).reduce(Box::union).orElseThrow();
  }
}
