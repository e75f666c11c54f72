package org.modewright.editor.assist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.modewright.editor.presentation.Html;

/**
 * Shows the HTML of hovers. JFace's presenter has one font, and a timing diagram needs the code's.
 */
final class HoverPresenter implements IInformationPresenter {
  private static final Pattern PIECE = Pattern.compile("<(b|code)>(.*?)</\\1>|(?:[^<]|<br>)++");

  @Override
  @SuppressWarnings("deprecation")
  public String updatePresentation(
      Display display, String html, TextPresentation presentation, int width, int height) {
    StringBuilder text = new StringBuilder();
    for (Matcher piece = PIECE.matcher(html); piece.find(); ) {
      int start = text.length();
      text.append(Html.text(piece.group(piece.group(1) == null ? 0 : 2)));
      StyleRange style = new StyleRange(start, text.length() - start, null, null);
      if ("b".equals(piece.group(1))) {
        style.fontStyle = SWT.BOLD;
      } else if ("code".equals(piece.group(1))) {
        style.font = JFaceResources.getTextFont();
      }
      presentation.addStyleRange(style);
    }
    return text.toString();
  }
}
