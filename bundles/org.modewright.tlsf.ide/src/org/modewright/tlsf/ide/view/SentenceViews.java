package org.modewright.tlsf.ide.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.tlsf.explanation.Explanation;
import org.modewright.tlsf.explanation.TimingDiagram;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Sentences;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.ide.view.Description.Form;
import org.modewright.tlsf.ide.view.Description.Paragraph;
import org.modewright.tlsf.ide.view.Highlighter.Run;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.sentence.Parse;

/** The colours and the hover of a sentence. */
final class SentenceViews {
  private SentenceViews() {}

  /** Keywords have the style of their part, and names the one that they have in formulas. */
  static List<Run> runs(Structure structure, Token string) {
    Sentences.Parsed parsed = structure.sentences().of(string);
    List<Run> runs = new ArrayList<>();
    runs.add(new Run(new Extent(string.offset(), string.offset() + 1), Style.STRING));
    int end = string.offset() + 1;
    for (int i = 0; i < parsed.words().size(); i++) {
      Token word = parsed.words().get(i);
      styleOf(parsed.parse().words().get(i), word, structure)
          .ifPresent(style -> runs.add(new Run(Extent.of(word), style)));
      end = word.end();
    }
    if (end < string.end()) {
      runs.add(new Run(new Extent(string.end() - 1, string.end()), Style.STRING));
    }
    return runs;
  }

  private static Optional<Style> styleOf(Parse.Tagged tagged, Token word, Structure structure) {
    return switch (tagged.job()) {
      case KEYWORD, COMPONENT ->
          Optional.of(
              switch (tagged.part()) {
                case SCOPE -> Style.SCOPE;
                case CONDITION -> Style.CONDITION;
                case COMPONENT -> Style.COMPONENT;
                case TIMING -> Style.TIMING;
                case RESPONSE -> Style.RESPONSE;
              });
      case NAME, MODE ->
          structure
              .sentences()
              .declarationOf(word)
              .map(found -> Highlighter.styleOf(found.role()))
              .orElseGet(() -> structure.builtinOf(word).map(function -> Style.DEFINITION));
      case NUMBER -> Optional.of(Style.NUMBER);
      case OPERATOR -> Optional.empty();
    };
  }

  /** What the sentence around a word demands, in words and as a timing diagram. */
  static List<Paragraph> describe(Snapshot snapshot, Token word) {
    Structure structure = snapshot.structure();
    Optional<Token> string = structure.tokenAt(word.offset()).filter(Sentences::isSentence);
    List<Paragraph> paragraphs = new ArrayList<>();

    string
        .flatMap(token -> structure.sentences().of(token).parse().sentence())
        .ifPresent(
            sentence -> {
              paragraphs.add(new Paragraph(Form.TITLE, "What the sentence demands"));
              Explanation.of(sentence, snapshot.source())
                  .forEach(text -> paragraphs.add(new Paragraph(Form.PROSE, text)));
              paragraphs.add(
                  new Paragraph(Form.CODE, TimingDiagram.of(sentence, snapshot.source()).text()));
            });
    return paragraphs;
  }
}
