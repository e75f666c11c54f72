package org.modewright.editor.live;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.swt.graphics.Point;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.tlsf.ide.document.Snapshot;

/** Changes a viewer's text in one step that can be undone. */
public final class Edits {
  /** With more, the viewer is told only of the whole change. */
  private static final int MOST_SHOWN = 200;

  /** More are made as one, which moves the markers in between but takes far less time. */
  private static final int MOST_SEPARATE = 20_000;

  private Edits() {}

  /** Does nothing if the text is read-only, or is no longer the version that the edits are for. */
  public static void apply(ITextViewer viewer, Version version, List<Edit> edits) {
    IDocument document = viewer.getDocument();
    if (edits.isEmpty() || !viewer.isEditable() || !LiveText.current(document).equals(version)) {
      return;
    }
    String lineEnd = TextUtilities.getDefaultLineDelimiter(document);
    List<Edit> ordered =
        edits.stream()
            .sorted(Comparator.comparingInt(Edit::offset))
            .map(edit -> edit.withLineEnd(lineEnd))
            .toList();
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    IDocumentExtension4 rewritable = (IDocumentExtension4) document;
    DocumentRewriteSession session =
        edits.size() > MOST_SHOWN
            ? rewritable.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED)
            : null;
    Point selection = viewer.getSelectedRange();
    target.beginCompoundChange();
    try {
      for (Edit edit :
          Lists.reverse(
              edits.size() > MOST_SEPARATE
                  ? List.of(merged(version.snapshot(), ordered))
                  : ordered)) {
        document.replace(edit.offset(), edit.length(), edit.text());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("An edit does not fit the text that it was made for", e);
    } finally {
      target.endCompoundChange();
      if (session != null) {
        rewritable.stopRewriteSession(session);
      }
    }
    int start = moved(selection.x, ordered);
    viewer.setSelectedRange(start, moved(selection.x + selection.y, ordered) - start);
  }

  /** Where an offset is after the edits. One in a replaced stretch goes to its start. */
  private static int moved(int offset, List<Edit> edits) {
    int shift = 0;
    for (Edit edit : edits) {
      if (edit.offset() + edit.length() > offset) {
        return Math.min(offset, edit.offset()) + shift;
      }
      shift += edit.text().length() - edit.length();
    }
    return offset + shift;
  }

  private static Edit merged(Snapshot snapshot, List<Edit> edits) {
    int start = edits.get(0).offset();
    return new Edit(
        start, snapshot.text().length() - start, snapshot.edited(edits).text().substring(start));
  }
}
