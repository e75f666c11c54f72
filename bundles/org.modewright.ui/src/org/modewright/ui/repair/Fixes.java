package org.modewright.ui.repair;

import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.ui.navigation.Editors;

/** Applies a fix in the file's editor, where one Undo takes it back. Call on the UI thread. */
public final class Fixes {
  private Fixes() {}

  /**
   * Says whether it did; if the text has changed, it tells the user instead.
   *
   * @param fits whether a text is the one that the fix was made for
   */
  public static boolean apply(IFile file, Fix fix, Predicate<String> fits) {
    return Editors.open(Editors.activePage(), file)
        .filter(editor -> apply(editor, fix, fits))
        .isPresent();
  }

  private static boolean apply(ITextEditor editor, Fix fix, Predicate<String> fits) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (!fits.test(document.get())) {
      MessageDialog.openInformation(
          editor.getSite().getShell(),
          "Quick Fix",
          "The text has changed since this problem was found. Save the file and try again.");
      return false;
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
      return true;
    } catch (BadLocationException e) {
      throw new IllegalStateException("A fix does not fit the text that it was made for", e);
    } finally {
      undo.endCompoundChange();
    }
  }
}
