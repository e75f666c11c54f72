package org.modewright.ui.markers;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.modewright.ui.results.Results;

/** Offers a marker's fixes and links, while the text is the saved one that they refer to. */
public final class Resolutions implements IMarkerResolutionGenerator2 {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    if (!(marker.getResource() instanceof IFile file) || Results.isEdited(file)) {
      return new IMarkerResolution[0];
    }
    Stream<QuickFix> repairs =
        Results.attempt(file)
            .filter(unused -> marker.getAttribute(Mark.CODE, "").equals("conflict"))
            .stream()
            .flatMap(attempt -> QuickFix.repairs(attempt, marker));
    return Stream.concat(
            Stream.concat(QuickFix.on(file, marker), repairs), GoToRequirement.on(marker))
        .toArray(IMarkerResolution[]::new);
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }
}
