package org.modewright.simulator.view;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.modewright.ui.widgets.Widgets;

/** The timing diagram's colours, for a light or a dark background. */
record Palette(
    Color paper, Color ink, Color input, Color output, Color mode, Color note, Color fault) {
  private static final Palette LIGHT =
      new Palette(
          rgb(0xFFFFFF),
          rgb(0x24292F),
          rgb(0x1565C0),
          rgb(0x1B7F3B),
          rgb(0x7B3FB5),
          rgb(0xA85A00),
          rgb(0xD1242F));
  private static final Palette DARK =
      new Palette(
          rgb(0x1E1F22),
          rgb(0xDDE1E6),
          rgb(0x6CB2FF),
          rgb(0x63CF85),
          rgb(0xC9A0F5),
          rgb(0xF0B35A),
          rgb(0xFF7B72));

  static Palette on(Control control) {
    return Widgets.isDark(control) ? DARK : LIGHT;
  }

  Color of(Lane.Role role) {
    return switch (role) {
      case MODE -> mode;
      case INPUT -> input;
      case OUTPUT -> output;
      case NOTE -> note;
    };
  }

  /** The paper with so many percent of a colour. */
  Color tint(Color colour, int percent) {
    return new Color(
        mix(paper.getRed(), colour.getRed(), percent),
        mix(paper.getGreen(), colour.getGreen(), percent),
        mix(paper.getBlue(), colour.getBlue(), percent));
  }

  private static int mix(int from, int to, int percent) {
    return from + (to - from) * percent / 100;
  }

  private static Color rgb(int value) {
    return new Color(value >> 16, value >> 8 & 0xFF, value & 0xFF);
  }
}
