package org.modewright.ui.run;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.eclipse.core.resources.IFile;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.ui.build.Analysis;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;

/** Does a save's slow part while the user is still editing, so that saving only writes files. */
public final class HeadStart {
  // Most texts are never saved, so the work must stay cheap.
  private static final long LONGEST = 200_000;
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private HeadStart() {}

  /**
   * Prepares for the file being saved with this text. Writes nothing. Not for the UI thread.
   *
   * @param specification what the text reads as
   */
  public static void take(
      IFile file, String text, Specification specification, Cancellation cancellation) {
    if (ModewrightNature.isOn(file.getProject())
        && !Layout.isGenerated(file)
        && specification.length() <= LONGEST) {
      try {
        Analysis.of(
            file, text.getBytes(StandardCharsets.UTF_8), cancellation.withTimeout(PATIENCE));
      } catch (StoppedException late) {
        cancellation.check();
      }
    }
  }
}
