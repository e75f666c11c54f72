package org.modewright.editor;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.modewright.editor.live.LiveText;
import org.modewright.testing.workbench.Ui;

/** Works in an open editor as a user would. */
record Session(TlsfEditor editor) {
  static final String HEATER =
      """
      INFO {
        TITLE:       "Chauffage à gaz"
        DESCRIPTION: "Heats when it is cold"
        SEMANTICS:   Mealy
        TARGET:      Mealy
      }

      GLOBAL {
        PARAMETERS { N = 1 + 1; }
      }

      MAIN {
        INPUTS { cold; }
        OUTPUTS { heat; fan[N]; }
        ASSERT {
          cold -> X heat; // the rule (first
          &&[0 <= i < N] (heat -> fan[i]);
        }
      }

      MODES {
        MODE on { WHEN heat; }
        MODE off { WHEN !heat; }
      }
      """;

  static Session open(IFile file) {
    Session session = new Session(assertInstanceOf(TlsfEditor.class, Ui.open(file)));
    session.settle();
    return session;
  }

  IDocument document() {
    return Ui.document(editor);
  }

  String text() {
    return document().get();
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) editor.getAdapter(ITextOperationTarget.class);
  }

  int offsetOf(String text) {
    int offset = text().indexOf(text);
    assertTrue(offset >= 0, () -> "the text has " + text);
    return offset;
  }

  /** Puts the caret before the first occurrence of the text. */
  void moveTo(String text) {
    editor.selectAndReveal(offsetOf(text), 0);
  }

  int caret() {
    return viewer().getSelectedRange().x;
  }

  void replace(String before, String after) throws BadLocationException {
    document().replace(offsetOf(before), before.length(), after);
    settle();
  }

  /** Types each piece over the selection, as one key would. */
  void type(String... keys) {
    StyledText widget = viewer().getTextWidget();
    for (String key : keys) {
      Point selected = widget.getSelectionRange();
      int length = widget.getCharCount();
      widget.insert(key);
      widget.setCaretOffset(selected.x + selected.y + widget.getCharCount() - length);
    }
  }

  void save() {
    editor.doSave(null);
    Ui.waitForBuild();
    settle();
  }

  /** Waits until the editor shows all that the analysis of its text finds. */
  void settle() {
    Ui.waitForJobs(LiveText.FAMILY);
    Ui.catchUp();
  }

  /** The text under each error that the editor shows, in order. */
  List<String> errors() {
    return annotated("org.eclipse.ui.workbench.texteditor.error");
  }

  List<String> annotated(String type) {
    IAnnotationModel model = viewer().getVisualAnnotationModel();
    return Streams.stream(model.getAnnotationIterator())
        .filter(annotation -> annotation.getType().equals(type))
        .map(model::getPosition)
        .sorted(Comparator.comparingInt(Position::getOffset))
        .map(position -> text().substring(position.offset, position.offset + position.length))
        .toList();
  }

  /** The colour of the first character of the text. */
  Optional<RGB> colourOf(String text) {
    int offset = viewer().modelOffset2WidgetOffset(offsetOf(text));
    return Optional.ofNullable(viewer().getTextWidget().getStyleRangeAtOffset(offset))
        .map(style -> style.foreground)
        .map(Color::getRGB);
  }
}
