package org.modewright.ui.view;

import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.modewright.core.spec.SourceSpan;
import org.modewright.ui.Icon;
import org.modewright.ui.results.Attempt;

/** The top row of a file that has changed since its verdict, and has not been synthesized again. */
record OutdatedFileRow(Attempt attempt, String label, List<Row> children) implements Row {
  @Override
  public String key() {
    return "";
  }

  @Override
  public ImageDescriptor icon() {
    return Icon.OUTDATED.descriptor();
  }

  @Override
  public boolean isOutdated() {
    return true;
  }

  @Override
  public String status() {
    return OutdatedRow.MARK;
  }

  @Override
  public String details() {
    return file().getFullPath().makeRelative()
        + " has changed since it was synthesized, so it has no verdict. "
        + (children.isEmpty() ? "" : "The rows below are what was found before the change. ")
        + "Synthesize it again, or right-click and choose Synthesize on Save.";
  }

  @Override
  public List<SourceSpan> places() {
    return List.of(SourceSpan.START);
  }
}
