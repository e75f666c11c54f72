package org.modewright.editor.presentation;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.modewright.tlsf.ide.view.Highlighter;
import org.modewright.tlsf.ide.view.Style;

/** The look of each style. The colours are the theme's, which users can change. */
final class Palette {
  static final String PREFIX = "org.modewright.editor.color.";

  private Palette() {}

  static StyleRange range(Highlighter.Run run) {
    Style style = run.style();
    Color color =
        themes()
            .getCurrentTheme()
            .getColorRegistry()
            .get(PREFIX + style.name().toLowerCase(Locale.ROOT));
    // Inputs slant, so that they differ from outputs without their colour too.
    int font =
        switch (style) {
          case KEYWORD, TEMPORAL, MODE, SCOPE, CONDITION, TIMING, RESPONSE -> SWT.BOLD;
          case INPUT -> SWT.ITALIC;
          default -> SWT.NORMAL;
        };
    return new StyleRange(run.extent().start(), run.extent().length(), color, null, font);
  }

  static IThemeManager themes() {
    return PlatformUI.getWorkbench().getThemeManager();
  }
}
