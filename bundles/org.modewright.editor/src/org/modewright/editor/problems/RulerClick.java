package org.modewright.editor.problems;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;

/** A click beside a problem that has fixes offers them. */
public final class RulerClick extends Action {
  private final ISourceViewer viewer;
  private final IVerticalRulerInfo ruler;

  public RulerClick(ISourceViewer viewer, IVerticalRulerInfo ruler) {
    this.viewer = viewer;
    this.ruler = ruler;
  }

  @Override
  public void run() {
    IDocument document = viewer.getDocument();
    try {
      int offset = document.getLineOffset(ruler.getLineOfLastMouseButtonActivity());

      ITextOperationTarget operations = viewer.getTextOperationTarget();
      if (QuickFixes.offersOnLine(viewer, offset)
          && operations.canDoOperation(ISourceViewer.QUICK_ASSIST)) {
        viewer.setSelectedRange(offset, 0);
        operations.doOperation(ISourceViewer.QUICK_ASSIST);
      }
    } catch (BadLocationException belowTheText) {
      // There is no line beside the click, and so nothing to offer.
    }
  }
}
