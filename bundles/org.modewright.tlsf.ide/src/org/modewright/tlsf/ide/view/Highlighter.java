package org.modewright.tlsf.ide.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.document.Sentences;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;

/** Gives tokens their styles. */
public final class Highlighter {
  private static final Set<String> TEMPORAL_INFIX = Set.of("U", "W", "R", "S", "T");

  /** A stretch of text in one style. */
  public record Run(Extent extent, Style style) {}

  private Highlighter() {}

  /** The styled stretches of the extent, in order. */
  public static List<Run> runs(Structure structure, Extent extent) {
    return Stream.of(structure.tokens(), structure.comments())
        .flatMap(tokens -> Structure.within(tokens, extent).stream())
        .sorted(Comparator.comparingInt(Token::offset))
        .flatMap(token -> runs(structure, token))
        .filter(run -> run.extent().start() < extent.end() && extent.start() < run.extent().end())
        .map(run -> new Run(clipped(run.extent(), extent), run.style()))
        .toList();
  }

  private static Stream<Run> runs(Structure structure, Token token) {
    return Sentences.isSentence(token)
        ? SentenceViews.runs(structure, token).stream()
        : styleOf(token, structure).map(style -> new Run(Extent.of(token), style)).stream();
  }

  private static Extent clipped(Extent run, Extent extent) {
    return new Extent(Math.max(run.start(), extent.start()), Math.min(run.end(), extent.end()));
  }

  private static Optional<Style> styleOf(Token token, Structure structure) {
    return switch (token.kind()) {
      case BLOCK_COMMENT, LINE_COMMENT -> Optional.of(Style.COMMENT);

      case LABEL -> Optional.of(Style.MODE);
      case TEXT -> Optional.of(Style.STRING);
      case NUMBER, BITS -> Optional.of(Style.NUMBER);
      case KEYWORD -> styleOfKeyword(token.symbol());
      case NAME ->
          structure
              .declarations()
              .lookUp(token)
              .map(found -> styleOf(found.role()))
              .orElseGet(() -> structure.builtinOf(token).map(function -> Style.KEYWORD));
      case SIGN, OTHER -> Optional.empty();
    };
  }

  private static Optional<Style> styleOfKeyword(String symbol) {
    if (Vocabulary.TEMPORAL.contains(symbol) || TEMPORAL_INFIX.contains(symbol)) {
      return Optional.of(Style.TEMPORAL);
    }
    return Character.isLetter(symbol.charAt(0)) ? Optional.of(Style.KEYWORD) : Optional.empty();
  }

  static Optional<Style> styleOf(Role role) {
    return switch (role) {
      case INPUT -> Optional.of(Style.INPUT);
      case OUTPUT -> Optional.of(Style.OUTPUT);
      case PARAMETER, VALUE -> Optional.of(Style.CONSTANT);
      case DEFINITION, ENUM -> Optional.of(Style.DEFINITION);
      case MODE -> Optional.of(Style.MODE);
      case VARIABLE -> Optional.empty();
    };
  }
}
