package org.modewright.ui.markers;

import com.google.common.base.Ascii;
import com.google.gson.Gson;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;
import org.modewright.ui.navigation.Editors;

/**
 * The link from a requirement's conflict marker to another member of the conflict.
 *
 * @param line such as "line 12 [PUMP-01]"
 */
record GoToRequirement(SourceSpan span, String line) implements IMarkerResolution {
  private static final String RELATED = "related";
  private static final String LINES = "relatedLines";

  /** These keep each attribute well below the 64 kB that a marker takes. */
  private static final int MAX_LINKS = 50;

  private static final int LONGEST_LINE = 120;

  private static final Gson GSON = new Gson();

  static Mark attach(Mark mark, List<SourceSpan> others, List<Requirement> requirements) {
    List<SourceSpan> spans = others.stream().limit(MAX_LINKS).toList();
    List<String> lines =
        spans.stream()
            .map(span -> Ascii.truncate(English.lineAt(span, requirements), LONGEST_LINE, "…"))
            .toList();
    return mark.with(RELATED, GSON.toJson(spans)).with(LINES, GSON.toJson(lines));
  }

  /** A marker that an earlier version stored has only the places. */
  static Stream<GoToRequirement> on(IMarker marker) {
    SourceSpan[] spans = GSON.fromJson(marker.getAttribute(RELATED, "[]"), SourceSpan[].class);
    String[] lines = GSON.fromJson(marker.getAttribute(LINES, "[]"), String[].class);
    return IntStream.range(0, spans.length)
        .mapToObj(
            i ->
                new GoToRequirement(
                    spans[i], i < lines.length ? lines[i] : English.lineAt(spans[i], List.of())));
  }

  @Override
  public String getLabel() {
    return "Go to the conflicting requirement on " + line;
  }

  @Override
  public void run(IMarker marker) {
    Editors.reveal(Editors.activePage(), (IFile) marker.getResource(), span);
  }
}
