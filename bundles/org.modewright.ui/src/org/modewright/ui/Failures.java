package org.modewright.ui;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.statushandlers.StatusManager;

/** Where failures go that no caller can handle. */
public final class Failures {
  /** What the user is told of a fault in Modewright, once it is in the log. */
  public static final String INTERNAL =
      "Modewright failed on this file. The Error Log has the details.";

  private Failures() {}

  /** For work that the user did not ask for: the Error Log. */
  public static void log(CoreException failure) {
    ILog.of(Failures.class).log(failure.getStatus());
  }

  /** For work that the user asked for: a dialog. */
  public static void show(CoreException failure) {
    StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
  }
}
