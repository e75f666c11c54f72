package org.modewright.editor.presentation;

/** JFace's hovers and previews read HTML, and TLSF is full of its special characters. */
public final class Html {
  private Html() {}

  /** What shows the text as it is. */
  public static String of(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("  ", "\u00a0\u00a0")
        .replaceAll("\\R", "<br>");
  }

  /** The text that {@link #of} was given. */
  public static String text(String html) {
    return html.replace("<br>", "\n")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
