package org.modewright.ui.markers;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.modewright.core.spec.SourceSpan;
import org.modewright.ui.navigation.Editors;

/** The link from a requirement's conflict marker to another member of the conflict. */
record GoToRequirement(SourceSpan span) implements IMarkerResolution {
  private static final String RELATED = "related";

  /** Keeps the attribute well below the 64 kB that a marker takes. */
  private static final int MAX_LINKS = 50;

  private static final Gson GSON = new Gson();

  static Mark attach(Mark mark, List<SourceSpan> others) {
    return mark.with(RELATED, GSON.toJson(others.stream().limit(MAX_LINKS).toList()));
  }

  static Stream<GoToRequirement> on(IMarker marker) {
    return Arrays.stream(GSON.fromJson(marker.getAttribute(RELATED, "[]"), SourceSpan[].class))
        .map(GoToRequirement::new);
  }

  @Override
  public String getLabel() {
    return "Go to the conflicting requirement on line " + span.line();
  }

  @Override
  public void run(IMarker marker) {
    Editors.reveal(Editors.activePage(), (IFile) marker.getResource(), span);
  }
}
