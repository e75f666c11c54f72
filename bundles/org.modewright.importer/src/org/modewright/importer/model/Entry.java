package org.modewright.importer.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.SentenceParser;
import org.modewright.tlsf.text.SourceText;

/**
 * A requirement as it was found.
 *
 * @param id may be empty
 * @param place where it was found, such as "row 7"
 * @param text a sentence, prose or nothing
 * @param notes the rationale and the like, each with its heading
 */
public record Entry(String id, String place, String text, boolean assumption, List<String> notes) {
  public Entry {
    notes = List.copyOf(notes);
  }

  /** FRET's only mark of an assumption. */
  public static boolean marksAssumption(String id) {
    return id.toLowerCase(Locale.ROOT).contains("assumption");
  }

  /** The text as it stands between the quotes of a TLSF string. */
  public String escaped() {
    return Texts.escaped(text);
  }

  public Parse parse() {
    return parse(text);
  }

  public static Parse parse(String text) {
    String escaped = Texts.escaped(text);
    return SentenceParser.parse(SourceText.of(escaped), 0, escaped.length());
  }

  /** The component that the sentence names, if it can be read that far. */
  public Optional<String> component() {
    List<Parse.Tagged> words = parse().words();
    return words.stream()
        .filter(word -> word.job() == Parse.Job.COMPONENT)
        .map(word -> word.word().text())
        .findFirst();
  }
}
