package org.modewright.machine.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.Descriptions;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout;
import org.modewright.machine.layout.Layouter;
import org.modewright.machine.layout.Link;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.Verdict;
import org.modewright.machine.picture.Shape.Pen;
import org.modewright.machine.picture.Shape.Plate;

/** Turns a mode machine into a picture. */
public final class Illustrator {
  private static final double PADDING = 8;
  private static final double LABEL_PADDING = 3;

  private final ModeMachine machine;
  private final List<Size> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<Mode, Integer> indices = new HashMap<>();

  /**
   * The name of each guard that is too long for its arrow, and is written out below the diagram.
   */
  private final Map<String, String> footnotes = new LinkedHashMap<>();

  private Illustrator(ModeMachine machine) {
    this.machine = machine;
  }

  /**
   * Lays the machine out and draws it. This can take seconds.
   *
   * @param allowed whether to draw the transitions that are merely allowed, too
   */
  public static Picture draw(ModeMachine machine, boolean allowed, Cancellation cancellation) {
    return new Illustrator(machine).picture(Arrows.of(machine, allowed), cancellation);
  }

  private Picture picture(Arrows arrows, Cancellation cancellation) {
    // Each part asks for room now, and is drawn once the layout is known.
    List<Function<Layout, Figure>> modes = machine.getModes().stream().map(this::mode).toList();
    List<Function<Layout, Figure>> parts = new ArrayList<>();
    arrows.drawn().forEach(arrow -> parts.add(arrow(arrow)));
    parts.addAll(modes);
    Layout layout = Layouter.layOut(nodes, links, cancellation);

    List<String> notes = new ArrayList<>(arrows.notes());
    if (machine.getVerdict() == Verdict.REALIZABLE
        && arrows.drawn().stream().anyMatch(arrow -> arrow.style() == Arrow.Style.CONFLICT)) {
      notes.add(Descriptions.AVOIDED);
    }
    if (machine.isOutdated()) {
      notes.add(0, Descriptions.OUTDATED);
    }
    String title = machine.getTitle().isEmpty() ? "Modes" : machine.getTitle();
    List<Shape> captions = new ArrayList<>(Captions.heading(title, machine.getVerdict(), notes));
    List<Shape> conditions = Captions.footnotes(footnotes, layout.size());
    double below =
        conditions.stream()
            .mapToDouble(shape -> shape.bounds().bottom() + PADDING)
            .max()
            .orElse(layout.size().height());
    captions.addAll(conditions);
    captions.addAll(
        Captions.legend(machine, arrows.drawn(), new Size(layout.size().width(), below)));
    Box bounds =
        captions.stream()
            .map(shape -> shape.bounds().grown(Captions.MARGIN))
            .reduce(new Box(0, 0, layout.size().width(), layout.size().height()), Box::union);
    return new Picture(
        title, bounds, parts.stream().map(part -> part.apply(layout)).toList(), captions);
  }

  private Function<Layout, Figure> mode(Mode mode) {
    List<String> body = Descriptions.body(mode);
    Size text = TextStyle.PLAIN.size(body);
    double textHeight = TextStyle.NAME.lineHeight() + 2 + text.height();
    double width = Math.max(TextStyle.NAME.width(mode.getName()) + 30, text.width()) + 3 * PADDING;
    int node = node(new Size(width, textHeight + 2 * PADDING));
    indices.put(mode, node);
    Function<Layout, List<Shape>> start = mode.isInitial() ? start(node) : layout -> List.of();
    return layout -> {
      Box box = layout.nodes().get(node);
      Point top = box.centre().plus(0, -textHeight / 2);
      Ink ink = mode.isReachable() ? Ink.TEXT : Ink.QUIET;
      List<Shape> shapes = new ArrayList<>();
      shapes.add(Symbols.mode(box, mode.getVerdict(), mode.isReachable()));
      shapes.add(Symbols.centred(top, mode.getName(), TextStyle.NAME, ink));
      shapes.addAll(Symbols.block(top.plus(0, TextStyle.NAME.lineHeight() + 2), body, Ink.QUIET));
      shapes.addAll(Symbols.badge(new Point(box.right() - 13, box.y() + 13), mode.getVerdict()));
      shapes.addAll(start.apply(layout));
      return new Figure(
          Figure.Kind.MODE,
          mode.getName(),
          shapes,
          Descriptions.tooltip(mode),
          List.of(mode.getPlace()));
    };
  }

  private Function<Layout, List<Shape>> start(int mode) {
    int dot = node(new Size(2 * Symbols.START_RADIUS, 2 * Symbols.START_RADIUS));
    int link = link(new Link(dot, mode, Size.NONE));
    return layout -> {
      List<Shape> shapes =
          new ArrayList<>(Symbols.arrow(layout.routes().get(link).points(), Symbols.REQUIRED));
      shapes.add(Symbols.start(layout.nodes().get(dot).centre()));
      return shapes;
    };
  }

  private Function<Layout, Figure> arrow(Arrow arrow) {
    Transition first = arrow.first();
    if (!Descriptions.fitsLabel(first.getGuard())) {
      footnotes.putIfAbsent(first.getGuard(), Descriptions.footnoteName(footnotes.size()));
    }
    List<String> guard =
        footnotes.containsKey(first.getGuard())
            ? Descriptions.label(first, List.of(footnotes.get(first.getGuard())))
            : Descriptions.label(first);
    List<String> sources =
        arrow.isBundle() ? Descriptions.label(arrow.sources(machine.getModes())) : List.of();
    int from = arrow.isBundle() ? node(padded(sources, PADDING)) : indices.get(first.getSource());
    int link = link(new Link(from, indices.get(first.getTarget()), padded(guard, LABEL_PADDING)));

    return layout -> {
      Layout.Route route = layout.routes().get(link);
      List<Shape> shapes = new ArrayList<>(Symbols.arrow(route.points(), arrow.style().pen));
      shapes.add(Plate.plain(route.label().grown(-1), 3, Ink.PAPER));
      shapes.addAll(within(route.label(), guard, arrow.style().label));
      if (arrow.isBundle()) {
        Box box = layout.nodes().get(from);
        shapes.add(new Plate(box, 0, Ink.PAPER, new Pen(Ink.FAINT, 1, false)));
        shapes.addAll(within(box, sources, Ink.QUIET));
      }
      return new Figure(
          Figure.Kind.ARROW,
          first.getId(),
          shapes,
          Descriptions.tooltip(arrow.transitions()),
          List.copyOf(Descriptions.causes(arrow.transitions())));
    };
  }

  private int node(Size size) {
    nodes.add(size);
    return nodes.size() - 1;
  }

  private int link(Link link) {
    links.add(link);
    return links.size() - 1;
  }

  private static Size padded(List<String> lines, double padding) {
    Size text = TextStyle.PLAIN.size(lines);
    return new Size(text.width() + 2 * padding, text.height() + 2 * padding);
  }

  private static List<Shape> within(Box box, List<String> lines, Ink ink) {
    return Symbols.block(
        box.centre().plus(0, -TextStyle.PLAIN.size(lines).height() / 2), lines, ink);
  }
}
