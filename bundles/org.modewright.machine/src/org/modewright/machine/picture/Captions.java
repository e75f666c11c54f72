package org.modewright.machine.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.modewright.machine.Descriptions;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Verdict;
import org.modewright.machine.picture.Shape.Pen;
import org.modewright.machine.picture.Shape.Text;

/** The title and notes above a diagram, and the legend below it. */
final class Captions {
  static final double MARGIN = 20;

  private static final double SAMPLE_WIDTH = 26;
  private static final double ROW_HEIGHT = 22;
  private static final double NARROWEST_LEGEND = 360;
  private static final double NARROWEST_FOOTNOTE = 640;

  /** A symbol, drawn around a given centre, and what it means. */
  private record Key(String meaning, Function<Point, List<Shape>> sample) {}

  private Captions() {}

  /** These lie above the origin, so that the diagram stays put when they change. */
  static List<Shape> heading(String title, Verdict verdict, List<String> notes) {
    List<Shape> shapes = new ArrayList<>();
    double y = -notes.size() * TextStyle.PLAIN.lineHeight();
    var name = new Text(new Point(MARGIN, y - ROW_HEIGHT), title, TextStyle.TITLE, Ink.TEXT);
    shapes.add(name);
    if (verdict != Verdict.NOT_SYNTHESIZED) {
      Point corner = name.corner().plus(name.bounds().width() + 12, 0);
      shapes.add(new Text(corner, Descriptions.of(verdict), TextStyle.TITLE, Symbols.ink(verdict)));
    }
    for (String note : notes) {
      shapes.add(new Text(new Point(MARGIN, y), note, TextStyle.PLAIN, Ink.DOUBT));
      y += TextStyle.PLAIN.lineHeight();
    }
    return shapes;
  }

  /** Writes out each guard under its name, below the diagram. */
  static List<Shape> footnotes(Map<String, String> names, Size diagram) {
    int columns =
        (int)
            (Math.max(diagram.width() - 2 * MARGIN, NARROWEST_FOOTNOTE)
                / TextStyle.PLAIN.width(" "));
    List<Shape> shapes = new ArrayList<>();
    double y = diagram.height();
    for (Map.Entry<String, String> each : names.entrySet()) {
      String lead = each.getValue() + ": ";
      shapes.add(new Text(new Point(MARGIN, y), lead.strip(), TextStyle.PLAIN, Ink.QUIET));
      for (String line : Descriptions.paragraph(each.getKey(), columns - lead.length())) {
        shapes.add(
            new Text(
                new Point(MARGIN + TextStyle.PLAIN.width(lead), y),
                line,
                TextStyle.PLAIN,
                Ink.TEXT));
        y += TextStyle.PLAIN.lineHeight();
      }
      y += TextStyle.PLAIN.lineHeight() / 2;
    }
    return shapes;
  }

  /** Explains the symbols that the diagram uses. */
  static List<Shape> legend(ModeMachine machine, List<Arrow> arrows, Size diagram) {
    List<Shape> shapes = new ArrayList<>();
    Point at = new Point(MARGIN, diagram.height());
    for (Key key : keys(machine.getModes(), arrows)) {
      double width = SAMPLE_WIDTH + 6 + TextStyle.PLAIN.width(key.meaning());
      if (at.x() + width > Math.max(diagram.width(), NARROWEST_LEGEND)) {
        at = new Point(MARGIN, at.y() + ROW_HEIGHT);
      }
      shapes.addAll(key.sample().apply(at.plus(SAMPLE_WIDTH / 2, 8)));
      shapes.add(new Text(at.plus(SAMPLE_WIDTH + 6, 0), key.meaning(), TextStyle.PLAIN, Ink.QUIET));
      at = at.plus(width + 14, 0);
    }
    return shapes;
  }

  private static List<Key> keys(List<Mode> modes, List<Arrow> arrows) {
    List<Key> keys = new ArrayList<>();
    if (modes.stream().anyMatch(Mode::isInitial)) {
      keys.add(new Key("start", at -> List.of(Symbols.start(at))));
    }
    arrows.stream()
        .map(Arrow::style)
        .distinct()
        .sorted()
        .forEach(style -> keys.add(arrow(style.name().toLowerCase(Locale.ROOT), style.pen)));
    if (!modes.stream().allMatch(Mode::isReachable)) {
      keys.add(new Key("never reached", Captions::unreachable));
    }
    modes.stream()
        .map(Mode::getVerdict)
        .filter(verdict -> verdict != Verdict.NOT_SYNTHESIZED)
        .distinct()
        .sorted()
        .forEach(
            verdict ->
                keys.add(new Key(Descriptions.of(verdict), at -> Symbols.badge(at, verdict))));
    return keys;
  }

  private static Key arrow(String meaning, Pen pen) {
    double half = SAMPLE_WIDTH / 2;
    return new Key(meaning, at -> Symbols.arrow(List.of(at.plus(-half, 0), at.plus(half, 0)), pen));
  }

  private static List<Shape> unreachable(Point at) {
    var box = new Box(at.x() - SAMPLE_WIDTH / 2, at.y() - 7, SAMPLE_WIDTH, 14);
    return List.of(Symbols.mode(box, Verdict.NOT_SYNTHESIZED, false));
  }
}
