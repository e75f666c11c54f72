package org.modewright.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.Descriptions;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout;
import org.modewright.machine.layout.Layout.Route;
import org.modewright.machine.layout.Layouter;
import org.modewright.machine.layout.Link;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.Transition;

/**
 * What a Sirius diagram shows at one moment, to be laid out like the built-in one. Sirius's own
 * layout keeps no room for labels, and heaps new nodes in a corner.
 *
 * <p>Notes in the diagram tell what was laid out last: a node's has the corner that we gave it, an
 * edge's the size of its label, and the diagram's a hash of the graph.
 *
 * @param kept what stays where it is: nothing, until the user has moved a node
 */
record Arrangement(
    Notation diagram,
    List<Notation> nodes,
    List<Notation> edges,
    List<Size> sizes,
    List<Link> links,
    Optional<Drawing> kept) {
  static final String CAPTION = "Caption";
  static final String MODE = "Mode";

  private static final Box CAPTION_BOX = new Box(10, 4, 720, 44);
  private static final Point ORIGIN = new Point(20, CAPTION_BOX.bottom() + 16);
  private static final Size START = new Size(20, 20);

  // Generous for the viewpoint's fonts, whose real sizes depend on the desktop.
  private static final double NAME_ADVANCE = 9;
  private static final double ADVANCE = 7;
  private static final double LINE_HEIGHT = 16;

  static Arrangement of(Notation diagram) {
    Arrangement all = afresh(diagram);
    boolean moved =
        all.nodes.stream()
            .anyMatch(node -> node.note().filter(note -> !note.equals(corner(node))).isPresent());
    return moved
        ? new Arrangement(
            diagram, all.nodes, all.edges, all.sizes, all.links, Optional.of(all.drawing()))
        : all;
  }

  /** Keeps nothing of the user's arrangement. */
  static Arrangement afresh(Notation diagram) {
    List<Notation> nodes =
        diagram.nodes().stream().filter(node -> !node.mapping().equals(CAPTION)).toList();
    List<Notation> edges = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (Notation edge : diagram.edges()) {
      int from = nodes.indexOf(edge.source());
      int to = nodes.indexOf(edge.target());
      if (from >= 0 && to >= 0) {
        edges.add(edge);
        Size label =
            edge.subject() instanceof Transition transition
                ? size(Labels.guard(transition), 16, 4)
                : Size.NONE;
        // Sirius draws labels without a background, so they go beside the line.
        links.add(new Link(from, to, label, false));
      }
    }
    return new Arrangement(
        diagram,
        nodes,
        edges,
        nodes.stream().map(Arrangement::size).toList(),
        links,
        Optional.empty());
  }

  /** Whether this is what was last laid out. */
  boolean isDone() {
    return diagram.note().filter(fingerprint()::equals).isPresent()
        && nodes.stream().allMatch(node -> node.note().isPresent());
  }

  /** Touches no model, so it can run on any thread. */
  Layout layOut(Cancellation cancellation) {
    return kept.map(
            drawing -> IncrementalLayout.layOut(drawing, sizes, links, ORIGIN, cancellation))
        .orElseGet(() -> Layouter.layOut(sizes, links, cancellation).lowered(CAPTION_BOX.height()));
  }

  void apply(Layout layout) {
    Drawing old = kept.orElse(new Drawing(Map.of(), Map.of()));
    Set<Integer> changed = new HashSet<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (!layout.nodes().get(i).equals(old.nodes().get(i))) {
        changed.add(i);
        nodes.get(i).setBounds(layout.nodes().get(i));
      }
      // A kept node's note goes on telling that it was moved.
      if (!old.nodes().containsKey(i)) {
        nodes.get(i).setNote(corner(nodes.get(i)));
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      Link link = links.get(i);
      Route route = layout.routes().get(i);
      if (!route.equals(old.routes().get(i))
          || changed.contains(link.from())
          || changed.contains(link.to())) {
        edges.get(i).setRoute(Routes.steadied(route));
      }
      edges.get(i).setNote(link.label().width() + " " + link.label().height());
    }
    if (kept.isEmpty()) {
      diagram.nodes().stream()
          .filter(node -> node.mapping().equals(CAPTION))
          .forEach(node -> node.setBounds(CAPTION_BOX));
    }
    diagram.setNote(fingerprint());
  }

  /** What has been placed, by us or by the user. */
  private Drawing drawing() {
    Map<Integer, Box> boxes = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).note().isPresent()) {
        Box box = nodes.get(i).bounds();
        // A negative extent stands for an automatic one.
        double width = box.width() < 0 ? sizes.get(i).width() : box.width();
        double height = box.height() < 0 ? sizes.get(i).height() : box.height();
        boxes.put(i, new Box(box.x(), box.y(), width, height));
      }
    }
    // Release 0.1.0 noted nothing on edges, so in its diagrams they all count as placed.
    boolean noted = edges.stream().anyMatch(edge -> edge.note().isPresent());
    Map<Integer, Route> routes = new HashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      int index = i;
      Link link = links.get(i);
      Optional<Size> label =
          edges
              .get(i)
              .note()
              .map(Notation::numbers)
              .filter(size -> size.size() == 2)
              .map(size -> new Size(size.get(0), size.get(1)));
      if (boxes.containsKey(link.from())
          && boxes.containsKey(link.to())
          && (label.isPresent() || !noted)) {
        edges
            .get(i)
            .route(boxes.get(link.from()), boxes.get(link.to()), label.orElse(link.label()))
            .ifPresent(route -> routes.put(index, route));
      }
    }
    return new Drawing(boxes, routes);
  }

  private String fingerprint() {
    return Integer.toHexString((sizes.toString() + links).hashCode());
  }

  private static String corner(Notation node) {
    return node.bounds().x() + " " + node.bounds().y();
  }

  private static Size size(Notation node) {
    if (node.subject() instanceof Transition transition) {
      return size(Labels.footnote(transition), 24, 16);
    }
    if (!node.mapping().equals(MODE)) {
      return START;
    }
    Mode mode = (Mode) node.subject();
    Size body = size(Descriptions.body(mode), 24, 40);
    double name = mode.getName().length() * NAME_ADVANCE + 44;
    return new Size(Math.max(name, body.width()), body.height());
  }

  private static Size size(List<String> lines, double extraWidth, double extraHeight) {
    int columns = lines.stream().mapToInt(String::length).max().orElse(0);
    return new Size(columns * ADVANCE + extraWidth, lines.size() * LINE_HEIGHT + extraHeight);
  }
}
