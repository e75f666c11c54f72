package org.modewright.tlsf.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.modewright.tlsf.lexer.Lexer;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Tokens;
import org.modewright.tlsf.text.SourceText;

/** The lexer's tokens and the space between them, for a parser that Xtext generated. */
public final class AntlrTokens implements TokenSource {
  private final SourceText source;
  private final TokenTypes types;
  private final List<Token> tokens;
  private int index;
  private int position;

  /** Takes the {@code tokenNames} of the generated parser. */
  public AntlrTokens(String text, String[] tokenNames) {
    this(text, tokenNames, new ArrayList<>());
    Tokens lexed = Lexer.tokenize(source);
    tokens.addAll(IdleParentheses.removed(lexed.significant()));
    tokens.addAll(lexed.comments());
    tokens.sort(Comparator.comparingInt(Token::offset));
  }

  private AntlrTokens(String text, String[] tokenNames, List<Token> tokens) {
    this.source = SourceText.of(text);
    this.types = new TokenTypes(tokenNames);
    this.tokens = tokens;
  }

  /** The whole text as white space. */
  static AntlrTokens opaque(String text, String[] tokenNames) {
    return new AntlrTokens(text, tokenNames, List.of());
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    int next = index < tokens.size() ? tokens.get(index).offset() : source.text().length();
    if (position < next) {
      return upTo(next, types.space());
    }
    if (index == tokens.size()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = tokens.get(index++);
    return upTo(token.end(), types.of(token.kind(), token.symbol()));
  }

  @Override
  public String getSourceName() {
    return "TLSF";
  }

  private CommonToken upTo(int end, int type) {
    CommonToken token = new CommonToken(type, source.text().substring(position, end));
    token.setStartIndex(position);
    token.setStopIndex(end - 1);
    token.setLine(source.line(position));
    position = end;
    return token;
  }
}
