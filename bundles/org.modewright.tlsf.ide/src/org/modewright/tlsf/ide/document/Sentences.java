package org.modewright.tlsf.ide.document;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.resolution.Meaning.Use;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.Parse.Job;
import org.modewright.tlsf.sentence.SentenceParser;
import org.modewright.tlsf.sentence.Word;
import org.modewright.tlsf.sentence.Words;
import org.modewright.tlsf.text.SourceText;

/**
 * Looks inside the strings that are sentences, each when first asked. Their words become tokens, so
 * that navigation and renaming treat them as they do those of formulas.
 */
public final class Sentences {
  /**
   * A sentence, which may be faulty.
   *
   * @param words one for each of the parse's
   */
  public record Parsed(Parse parse, List<Token> words) {}

  private final SourceText source;
  private final Declarations declarations;
  private final Map<String, Declaration> modes = new HashMap<>();
  private final Map<Token, Parsed> parsed = new ConcurrentHashMap<>();

  Sentences(SourceText source, Declarations declarations) {
    this.source = source;
    this.declarations = declarations;
    declarations.all().stream()
        .filter(each -> each.role() == Role.MODE)
        .forEach(mode -> modes.putIfAbsent(mode.name(), mode));
  }

  public static boolean isSentence(Token token) {
    return token.kind() == Token.Kind.TEXT && token.place() == Place.REQUIREMENTS;
  }

  /** Takes a token that {@link #isSentence}. */
  public Parsed of(Token string) {
    return parsed.computeIfAbsent(string, this::parse);
  }

  private Parsed parse(Token string) {
    boolean closed = string.length() > 1 && source.text().charAt(string.end() - 1) == '"';
    Parse parse =
        SentenceParser.parse(source, string.offset() + 1, string.end() - (closed ? 1 : 0));
    return new Parsed(parse, parse.words().stream().map(this::token).toList());
  }

  /** A name where a mode is expected gets the place {@link Place#MODES}. */
  private Token token(Parse.Tagged tagged) {
    Word word = tagged.word();
    int offset = word.span().offset();
    if (tagged.job() != Job.NAME && tagged.job() != Job.MODE) {
      Token.Kind kind = tagged.job() == Job.NUMBER ? Token.Kind.NUMBER : Token.Kind.OTHER;
      return new Token(kind, word.text(), Place.REQUIREMENTS, offset, word.span().length());
    }
    Place place = tagged.job() == Job.MODE ? Place.MODES : Place.REQUIREMENTS;
    Token name =
        new Token(
            Token.Kind.NAME, Words.declaredName(word.text()), place, offset, word.span().length());
    return declarationOf(name).isPresent() || word.kind() == Word.Kind.QUOTED
        ? name
        : family(name).orElse(name);
  }

  /** Of {@code band_2}, the part that names the family of modes. */
  private Optional<Token> family(Token member) {
    String name = member.symbol();
    for (int cut = name.lastIndexOf('_'); cut > 0; cut = name.lastIndexOf('_', cut - 1)) {
      Declaration mode = modes.get(name.substring(0, cut));
      if (mode != null && isFamily(mode)) {
        return Optional.of(
            new Token(Token.Kind.NAME, mode.name(), Place.MODES, member.offset(), cut));
      }
    }
    return Optional.empty();
  }

  private boolean isFamily(Declaration mode) {
    return source.text().substring(mode.token().end(), mode.extent().end()).strip().startsWith("[");
  }

  /** What one of the words refers to. */
  public Optional<Declaration> declarationOf(Token word) {
    return resolve(word).declaration();
  }

  Declarations.Target resolve(Token word) {
    if (!word.isName()) {
      return new Declarations.Target(Optional.empty(), Optional.empty());
    }
    int next = CharMatcher.whitespace().negate().indexIn(source.text(), word.end());
    Use use =
        word.place() == Place.MODES
            ? Use.SENTENCE_SCOPE
            : source.text().startsWith("(", next) ? Use.SENTENCE_CALL : Use.SENTENCE_OPERAND;
    return declarations.resolve(word, use, Optional.ofNullable(modes.get(word.symbol())));
  }
}
