package org.modewright.tlsf.ide.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.edit.RefusedException;

/**
 * Translates to and from the protocol's terms. Xtext's own translation knows no line end but LF.
 */
final class Protocol {
  /** Work on a text that may be refused. */
  interface Work<T> {
    T run() throws RefusedException;
  }

  private Protocol() {}

  static XtextResource resource(ILanguageServerAccess server, String uri) {
    return server.doSyncRead(uri, context -> (XtextResource) context.getResource());
  }

  static int offset(Snapshot snapshot, Position position) {
    String text = snapshot.text();
    // The least offset on the line, or the end of the text.
    int low = 0;
    for (int high = text.length(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (snapshot.source().line(middle) <= position.getLine()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int offset = low;
    while (offset < text.length()
        && offset - low < position.getCharacter()
        && "\r\n".indexOf(text.charAt(offset)) < 0) {
      offset++;
    }
    return offset;
  }

  static Extent extent(Snapshot snapshot, Range range) {
    return new Extent(offset(snapshot, range.getStart()), offset(snapshot, range.getEnd()));
  }

  static Position position(Snapshot snapshot, int offset) {
    SourceSpan span = snapshot.source().span(offset, 0);
    return new Position(span.line() - 1, span.column() - 1);
  }

  static Range range(Snapshot snapshot, Extent extent) {
    return new Range(position(snapshot, extent.start()), position(snapshot, extent.end()));
  }

  static List<TextEdit> edits(Snapshot snapshot, List<Edit> edits) {
    String lineEnd = snapshot.source().lineEnd();
    return edits.stream()
        .map(
            edit ->
                new TextEdit(
                    range(snapshot, new Extent(edit.offset(), edit.offset() + edit.length())),
                    edit.withLineEnd(lineEnd).text()))
        .toList();
  }

  static WorkspaceEdit change(String uri, Snapshot snapshot, List<Edit> edits) {
    return new WorkspaceEdit(Map.of(uri, edits(snapshot, edits)));
  }

  static Cancellation cancellation(CancelIndicator indicator) {
    return Cancellation.when(indicator::isCanceled);
  }

  /** Does the work of a request, and turns a refusal or a stop into the protocol's error. */
  static <T> T answer(Work<T> work) {
    try {
      return work.run();
    } catch (RefusedException e) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
    } catch (StoppedException e) {
      throw new CancellationException();
    }
  }
}
