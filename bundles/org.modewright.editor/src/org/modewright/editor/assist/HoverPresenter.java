package org.modewright.editor.assist;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenterExtension;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.modewright.editor.presentation.Html;

/**
 * Shows the HTML of hovers. JFace's presenter has one font, and a timing diagram needs the code's.
 */
final class HoverPresenter implements IInformationPresenter, IInformationPresenterExtension {
  private static final int MARGIN = 30;
  private static final Pattern PIECE = Pattern.compile("<(b|code)>(.*?)</\\1>|(?:[^<]|<br>)++");

  @Override
  @SuppressWarnings("deprecation")
  public String updatePresentation(
      Display display, String html, TextPresentation presentation, int width, int height) {
    return updatePresentation((Drawable) display, html, presentation, width, height);
  }

  @Override
  public String updatePresentation(
      Drawable drawable, String html, TextPresentation presentation, int width, int height) {
    StringBuilder text = new StringBuilder();
    GC gc = new GC(drawable);
    try {
      Font prose = gc.getFont();
      for (Matcher piece = PIECE.matcher(html); piece.find(); ) {
        String tag = Objects.requireNonNullElse(piece.group(1), "");
        StyleRange style = new StyleRange();
        style.start = text.length();
        style.fontStyle = tag.equals("b") ? SWT.BOLD : SWT.NORMAL;
        style.font = tag.equals("code") ? JFaceResources.getTextFont() : null;
        gc.setFont(style.font == null ? prose : style.font);
        text.append(wrapped(Html.text(piece.group(tag.isEmpty() ? 0 : 2)), gc, width - MARGIN));
        style.length = text.length() - style.start;
        presentation.addStyleRange(style);
      }
    } finally {
      gc.dispose();
    }
    return text.toString();
  }

  /** The control cuts off what is wider than it is, so a space becomes a line end before that. */
  private static String wrapped(String text, GC gc, int width) {
    StringBuilder lines = new StringBuilder();
    int used = 0;
    for (String word : text.split("(?<=[ \\n])", 0)) {
      int length = gc.stringExtent(word.replace("\n", "")).x;
      if (used > 0 && used + length > width && lines.charAt(lines.length() - 1) == ' ') {
        lines.setCharAt(lines.length() - 1, '\n');
        used = 0;
      }
      lines.append(word);
      used = word.endsWith("\n") ? 0 : used + length;
    }
    return lines.toString();
  }
}
