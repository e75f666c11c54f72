package org.modewright.tlsf.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.lexer.Lexer;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.TokenList;
import org.modewright.tlsf.lexer.Tokens;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/**
 * Parses a file for reading. After a syntax error it mends the tokens and starts again, so that one
 * slip gives one message and does not hide the next.
 */
public final class FileParser {
  private static final int MOST_ATTEMPTS = 50;

  /** Bounds the time that all attempts at a large file take together. */
  private static final int MOST_TOKENS_REPARSED = 2_000_000;

  /** Cutting such a text into tokens takes about as long as loading the grammar. */
  private static final int LONG_TEXT = 100_000;

  private FileParser() {}

  /** The tree, if the file has no syntax errors or only ones whose meaning is plain. */
  public static Optional<SyntaxTree> parse(
      SourceText source, Findings findings, Cancellation cancellation) {
    return parse(source, false, findings, cancellation);
  }

  /**
   * The same, with the option that requirements of one shape share their elements. A section then
   * has all of them only in {@link SyntaxTree#requirements}.
   */
  public static Optional<SyntaxTree> parse(
      SourceText source, boolean sharing, Findings findings, Cancellation cancellation) {
    if (source.text().length() > LONG_TEXT) {
      PlainGrammar.loadAside();
    }
    Tokens lexed = Lexer.tokenize(source, findings);
    if (!lexed.whole()) {
      return Optional.empty();
    }
    TokenList tokens = IdleParentheses.removed(lexed.significant());
    int attempts = Math.min(MOST_ATTEMPTS, 1 + MOST_TOKENS_REPARSED / (tokens.size() + 1));
    boolean faithful = true;
    for (int attempt = 0; attempt < attempts; attempt++) {
      try {
        SyntaxTree tree = new TreeBuilder(tokens, sharing, cancellation).build(source);
        return faithful ? Optional.of(tree) : Optional.empty();
      } catch (TreeBuilder.Stuck stuck) {
        List<Token> mended = new ArrayList<>(tokens);
        ErrorSite site = new ErrorSite(source, mended, stuck);
        if (stuck.tooDeep) {
          findings.error(
              Limits.CODE,
              "Expressions may nest at most " + Limits.show(Limits.NESTING) + " deep.",
              site.span(site.found));
          break;
        }
        findings.add(SyntaxErrors.explain(site));
        faithful &= site.isMended();
        if (!site.isMended() && !site.skipStatement()) {
          break;
        }
        tokens = TokenList.copyOf(mended);
      }
    }
    return Optional.empty();
  }
}
