package org.modewright.ui.markers;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;

/** A marker to be made. */
record Mark(String type, Map<String, Object> attributes) {
  static final String CODE = "code";

  static Mark at(SourceSpan span, String type, int severity, String message) {
    // A marker refuses an attribute of more than 64 kB.
    String shown = message.length() > 4000 ? message.substring(0, 4000) + "…" : message;
    Mark mark =
        new Mark(
            type,
            Map.of(
                IMarker.SEVERITY,
                severity,
                IMarker.MESSAGE,
                shown,
                IMarker.LINE_NUMBER,
                span.line()));
    return span.length() == 0
        ? mark
        : mark.with(IMarker.CHAR_START, span.offset()).with(IMarker.CHAR_END, span.end());
  }

  /** The marker of a problem in the text, which its quick fixes apply to. */
  static Mark of(Problem problem, String type, String text) {
    Mark mark =
        at(problem.span(), type, severity(problem.severity()), problem.message())
            .with(CODE, problem.code());
    return QuickFix.attach(mark, problem.fixes(), text);
  }

  static int severity(Problem.Severity severity) {
    return switch (severity) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFO -> IMarker.SEVERITY_INFO;
    };
  }

  Mark with(String attribute, Object value) {
    Map<String, Object> more = new HashMap<>(attributes);
    more.put(attribute, value);
    return new Mark(type, Map.copyOf(more));
  }

  /** Makes these the file's markers of a type and its subtypes; those already there stay. */
  static void replace(IFile file, String type, List<Mark> marks) throws CoreException {
    Set<Mark> missing = new LinkedHashSet<>(marks);
    for (IMarker marker : file.findMarkers(type, true, IResource.DEPTH_ZERO)) {
      try {
        if (!missing.remove(new Mark(marker.getType(), marker.getAttributes()))) {
          marker.delete();
        }
      } catch (CoreException e) {
        // Markers are withdrawn without a scheduling rule, so one may go at any moment.
        if (marker.exists()) {
          throw e;
        }
      }
    }
    for (Mark mark : missing) {
      file.createMarker(mark.type, mark.attributes);
    }
  }
}
