package org.modewright.editor.problems;

import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.DefaultMarkerAnnotationAccess;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/**
 * Shows a light bulb only where Quick Fix offers something. The Generic Editor gives every marker
 * one.
 */
public final class LightBulbs extends DefaultMarkerAnnotationAccess {
  @Override
  public boolean hasQuickFix(Annotation annotation) {
    if (annotation instanceof MarkerAnnotation marked) {
      // In an edited text a marker offers nothing itself, but stays only while the live problem
      // does, which has the same fixes.
      return marked.getMarker().getAttribute("fixes", null) != null
          || IDE.getMarkerHelpRegistry().hasResolutions(marked.getMarker());
    }
    return annotation instanceof ProblemAnnotation problem && problem.isQuickFixable();
  }
}
