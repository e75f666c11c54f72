package org.modewright.ui.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** What the views all need of SWT. */
public final class Widgets {
  private Widgets() {}

  /**
   * Does the work on the UI thread soon, unless the control is gone by then. Any thread may ask.
   */
  public static void later(Display display, Control control, Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!control.isDisposed()) {
              work.run();
            }
          });
    }
  }

  /** Whether a dark theme is on: the workbench's theme sets the background of every control. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** Keeps the workbench's theme off the control. */
  public static void keepUnstyled(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  /** Keeps a link control from reading the user's text as a mnemonic or a tag. */
  public static String linkText(String text) {
    return LegacyActionTools.escapeMnemonics(text).replaceAll("<(?=/?[aA])", "<\u2060");
  }
}
