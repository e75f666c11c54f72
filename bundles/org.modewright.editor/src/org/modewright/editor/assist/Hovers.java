package org.modewright.editor.assist;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.modewright.core.spec.Mode;
import org.modewright.core.task.StoppedException;
import org.modewright.editor.live.LiveText;
import org.modewright.editor.live.Version;
import org.modewright.editor.presentation.Html;
import org.modewright.tlsf.ide.view.Describer;
import org.modewright.tlsf.ide.view.Description;
import org.modewright.ui.results.Results;
import org.modewright.ui.results.Wording;

/** Shows what a name stands for and what a requirement expands to. */
public class Hovers implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return LiveText.current(viewer.getDocument())
        .snapshot()
        .structureAtOnce()
        .flatMap(structure -> structure.wordAt(offset))
        .map(token -> new Region(token.offset(), token.length()))
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation")
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    if (region == null || document == null) {
      return null;
    }
    Version version = LiveText.current(document);
    try {
      return Describer.describe(
              version.snapshot(),
              region.getOffset(),
              mode -> verdict(document, mode),
              version.cancellation())
          .map(Hovers::html)
          .orElse(null);
    } catch (StoppedException edited) {
      return null;
    }
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(
            parent, EditorsUI.getTooltipAffordanceString(), new HoverPresenter());
  }

  private static Optional<String> verdict(IDocument document, Mode mode) {
    return LiveText.fileOf(document)
        .flatMap(Results::of)
        .flatMap(
            result ->
                result.report().modes().stream()
                    .filter(each -> each.mode().name().equals(mode.name()))
                    .findFirst())
        .map(report -> "Verdict: " + Wording.status(report) + ".");
  }

  private static String html(Description description) {
    StringBuilder html = new StringBuilder();
    for (Description.Paragraph paragraph : description.paragraphs()) {
      boolean title = paragraph.form() == Description.Form.TITLE;
      String text = Html.of(paragraph.text());
      html.append(html.isEmpty() ? "" : title ? "<br><br>" : "<br>")
          .append(
              switch (paragraph.form()) {
                case TITLE -> "<b>" + text + "</b>";
                case CODE -> "<code>" + text + "</code>";
                case PROSE -> text;
              });
    }
    return html.toString();
  }
}
