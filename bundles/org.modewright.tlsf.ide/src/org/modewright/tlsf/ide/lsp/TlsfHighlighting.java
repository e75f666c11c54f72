package org.modewright.tlsf.ide.lsp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.view.Highlighter;
import org.modewright.tlsf.ide.view.Style;

/** Gives the styles as the protocol's token types, which every client has colours for. */
public class TlsfHighlighting implements ISemanticHighlightingCalculator {
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");

  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator indicator) {
    Snapshot snapshot = Snapshot.of(resource);
    Matcher line = LINE.matcher(snapshot.text());
    for (Highlighter.Run run :
        Highlighter.runs(snapshot.structure(), new Extent(0, snapshot.text().length()))) {
      // A token of the protocol ends with its line.
      line.region(run.extent().start(), run.extent().end());
      while (line.find()) {
        acceptor.addPosition(line.start(), line.end() - line.start(), typeOf(run.style()));
      }
    }
  }

  private static String typeOf(Style style) {
    return switch (style) {
      case KEYWORD, RESPONSE -> SemanticTokenTypes.Keyword;
      case TEMPORAL, TIMING -> SemanticTokenTypes.Macro;
      case COMMENT -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case INPUT -> SemanticTokenTypes.Parameter;
      case OUTPUT -> SemanticTokenTypes.Type;
      case CONSTANT -> SemanticTokenTypes.EnumMember;
      case DEFINITION -> SemanticTokenTypes.Function;
      case MODE -> SemanticTokenTypes.Namespace;
      case SCOPE -> SemanticTokenTypes.Modifier;
      case CONDITION -> SemanticTokenTypes.Event;
      case COMPONENT -> SemanticTokenTypes.Class;
    };
  }
}
