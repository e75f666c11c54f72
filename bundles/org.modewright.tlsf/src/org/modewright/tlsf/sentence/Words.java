package org.modewright.tlsf.sentence;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.tlsf.text.SourceText;

/** Cuts the inside of a TLSF string, where a quote is {@code \"}, into words. */
public final class Words {
  /** Bounds the depth of every walk through a sentence. */
  public static final int MOST = 10_000;

  private static final String PART = "[\\p{L}\\p{Nd}\\p{Mn}_@'%]";

  /** A dot belongs to a name only if more of the name follows; else it ends the sentence. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\s\\p{Z}\\p{Cf}]*+(?:"
              + "(?<plain>[\\p{L}_@]"
              + PART
              + "*+(?:\\."
              + PART
              + "++)*+)"
              + "|(?<number>[0-9]++(?:\\.[0-9]++)?+(?:[eE][-+]?+[0-9]++)?+)"
              + "|(?<quoted>\\\\\"[^\"\\\\]++\\\\\")"
              + "|(?<symbol><->|<=>|->|=>|<=|>=|!=|<>|==|&&|\\|\\||\\\\\"|(?s:.)))");

  private Words() {}

  /** The words from one offset to another, then an end. It stops after one too many. */
  public static List<Word> of(SourceText source, int from, int to) {
    List<Word> words = new ArrayList<>();
    Matcher matcher = WORD.matcher(source.text());
    for (int at = from; words.size() <= MOST && matcher.region(at, to).lookingAt(); ) {
      at = matcher.end();
      Word.Kind kind =
          matcher.start("plain") >= 0
              ? Word.Kind.PLAIN
              : matcher.start("number") >= 0
                  ? Word.Kind.NUMBER
                  : matcher.start("quoted") >= 0 ? Word.Kind.QUOTED : Word.Kind.SYMBOL;
      int start = matcher.start(kind.name().toLowerCase(Locale.ROOT));
      int quote = kind == Word.Kind.QUOTED ? 2 : 0;
      words.add(
          new Word(
              kind,
              source.text().substring(start + quote, at - quote),
              source.span(start, at - start)));
    }
    words.add(new Word(Word.Kind.END, "", source.span(to, 0)));
    return words;
  }

  /**
   * The name that the file declares for a name in a sentence. FRET allows {@code .} and {@code %}
   * in names, and anything in quoted ones; what TLSF does not allow stands for {@code _}.
   */
  public static String declaredName(String written) {
    String name =
        Normalizer.normalize(written, Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{Nd}\\p{Mn}_@']|[^\\x{0}-\\x{FFFF}]", "_");
    return name.matches("[\\p{L}_@].*") ? name : "_" + name;
  }
}
