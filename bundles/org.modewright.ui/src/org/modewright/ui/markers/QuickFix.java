package org.modewright.ui.markers;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.texteditor.ITextEditor;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.ui.navigation.Editors;

/** Applies a problem's fix in the editor, where it can be undone. */
record QuickFix(Fix fix) implements IMarkerResolution {
  private static final String FIXES = "fixes";
  private static final String TEXT_DIGEST = "textDigest";
  private static final int MAX_ATTRIBUTE = 20_000;
  private static final Gson GSON = new Gson();

  /** Texts can be megabytes long and have many problems. Weak keys are compared by identity. */
  private static final LoadingCache<String, String> DIGESTS =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from(text -> Hashing.sha256().hashUnencodedChars(text).toString()));

  /** Stores the fixes in the marker, so that they outlive the session as it does. */
  static Mark attach(Mark mark, List<Fix> fixes, String text) {
    String stored = GSON.toJson(fixes);
    return fixes.isEmpty() || stored.length() > MAX_ATTRIBUTE
        ? mark
        : mark.with(FIXES, stored).with(TEXT_DIGEST, DIGESTS.getUnchecked(text));
  }

  static Stream<QuickFix> on(IMarker marker) {
    return Arrays.stream(GSON.fromJson(marker.getAttribute(FIXES, "[]"), Fix[].class))
        .map(QuickFix::new);
  }

  @Override
  public String getLabel() {
    return fix.label();
  }

  @Override
  public void run(IMarker marker) {
    String digest = marker.getAttribute(TEXT_DIGEST, "");
    Editors.open(Editors.activePage(), (IFile) marker.getResource())
        .ifPresent(editor -> apply(editor, digest));
  }

  private void apply(ITextEditor editor, String digest) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (!DIGESTS.getUnchecked(document.get()).equals(digest)) {
      MessageDialog.openInformation(
          editor.getSite().getShell(),
          "Quick Fix",
          "The text has changed since this problem was found. Save the file and try again.");
      return;
    }
    String newline = TextUtilities.getDefaultLineDelimiter(document);
    MultiTextEdit edits = new MultiTextEdit();
    for (Edit edit : fix.edits()) {
      edits.addChild(
          new ReplaceEdit(edit.offset(), edit.length(), edit.withLineEnd(newline).text()));
    }
    IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      edits.apply(document);
      editor.selectAndReveal(edits.getOffset(), 0);
    } catch (BadLocationException e) {
      throw new IllegalStateException("A fix does not fit the text that it was made for", e);
    } finally {
      undo.endCompoundChange();
    }
  }
}
