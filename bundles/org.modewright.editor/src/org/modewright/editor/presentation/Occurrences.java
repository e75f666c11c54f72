package org.modewright.editor.presentation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.modewright.editor.live.CaretFollower;
import org.modewright.editor.live.Version;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.lexer.Token;

/** Marks the declaration and the uses of the name at the caret. */
public final class Occurrences extends CaretFollower {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final int MOST = 500;

  private List<Token> marked = List.of();
  private Set<Annotation> shown = Set.of();

  @Override
  protected void update(Version version) {
    mark(
        version
            .snapshot()
            .namesAtOnce()
            .filter(names -> selectsAtMostAName(version.snapshot()))
            .flatMap(names -> names.declarationAt(caret()).map(names::occurrences))
            .orElse(List.of()));
  }

  @Override
  protected void leave() {
    mark(List.of());
  }

  /** A requirement that was revealed should not drown in marks for its first name. */
  private boolean selectsAtMostAName(Snapshot snapshot) {
    int end = caret() + viewer().getSelectedRange().y;
    return snapshot.structure().nameAt(caret()).filter(name -> end <= name.end()).isPresent();
  }

  private void mark(List<Token> occurrences) {
    int first =
        Math.max(
            0,
            Math.min(
                occurrences.size() - MOST,
                occurrences.isEmpty() ? 0 : Structure.countEnded(occurrences, caret()) - MOST / 2));
    List<Token> near =
        List.copyOf(occurrences.subList(first, Math.min(occurrences.size(), first + MOST)));
    if (!near.equals(marked)
        && annotationModel().orElse(null) instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> added = new HashMap<>();
      near.forEach(
          token ->
              added.put(
                  new Annotation(TYPE, false, null), new Position(token.offset(), token.length())));
      model.replaceAnnotations(shown.toArray(Annotation[]::new), added);
      shown = added.keySet();
      marked = near;
    }
  }
}
