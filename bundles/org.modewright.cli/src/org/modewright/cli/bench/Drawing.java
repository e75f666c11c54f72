package org.modewright.cli.bench;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import java.util.Locale;

/** An SVG picture on white, as it is being written. */
final class Drawing {
  /** These stay apart for the colour-blind. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  private final StringBuilder svg = new StringBuilder();

  Drawing(String title, int width, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='12'>",
        width, height);
    add(
        "<title>%s</title><rect width='%d' height='%d' fill='white'/>",
        escaped(title), width, height);
  }

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  static String escaped(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }

  void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y + 4, anchor, escaped(text));
  }

  void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  String finish() {
    return svg + "</svg>\n";
  }
}
