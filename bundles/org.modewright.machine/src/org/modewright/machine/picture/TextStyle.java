package org.modewright.machine.picture;

import java.util.List;
import org.modewright.machine.layout.Size;

/**
 * A size and weight of a fixed-width font. Text is measured by counting, not by asking for a font,
 * so that a picture is the same everywhere, with or without a display.
 */
public enum TextStyle {
  TITLE(16, true),
  NAME(14, true),
  PLAIN(12, false);

  /** The width of a character, as a share of the font's size. */
  public static final double ADVANCE = 0.6;

  /** Where the East Asian scripts and the emoji start, which take two columns. */
  private static final int FIRST_WIDE = 0x2e80;

  private final int pixels;
  private final boolean bold;

  TextStyle(int pixels, boolean bold) {
    this.pixels = pixels;
    this.bold = bold;
  }

  public int pixels() {
    return pixels;
  }

  public boolean bold() {
    return bold;
  }

  double lineHeight() {
    return pixels + 4;
  }

  /** How wide the text is, in pixels. */
  public double width(String text) {
    return text.codePoints().map(point -> point < FIRST_WIDE ? 1 : 2).sum() * pixels * ADVANCE;
  }

  Size size(List<String> lines) {
    return new Size(
        lines.stream().mapToDouble(this::width).max().orElse(0), lines.size() * lineHeight());
  }
}
