package org.modewright.importer.model;

import java.util.regex.Pattern;

/** Makes foreign text fit to stand in a string or a comment, which it then cannot leave. */
public final class Texts {
  /** Line ends, other controls, and halves of characters. */
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]+");

  /** Characters of no width, some of which reorder what an editor shows. */
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private static final Pattern ODD_SPACE = Pattern.compile("\\p{Zs}");

  private Texts() {}

  /** The text on one line, trimmed. */
  public static String line(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return ODD_SPACE.matcher(BREAKS.matcher(visible).replaceAll(" ")).replaceAll(" ").strip();
  }

  /** The text as it stands between the quotes of a TLSF string. */
  public static String escaped(String text) {
    return line(text).replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
