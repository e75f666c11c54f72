package org.modewright.tlsf.parser;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;
import org.modewright.tlsf.lexer.TokenList;

/** ANTLR's view of the significant tokens. It keeps a number for each, and not an object. */
final class TokenCursor implements TokenStream {
  private final TokenList tokens;
  private final int[] types;
  private int position;
  private int lastMark;

  TokenCursor(TokenList tokens, int[] types) {
    this.tokens = tokens;
    this.types = types;
  }

  @Override
  public int LA(int distance) {
    int index = indexAt(distance);
    return index < types.length ? types[index] : CommonToken.EOF;
  }

  @Override
  public CommonToken LT(int distance) {
    return get(indexAt(distance));
  }

  @Override
  public CommonToken get(int index) {
    return index < types.length
        ? new CommonToken(types[index], tokens.symbol(index))
        : new CommonToken(CommonToken.EOF);
  }

  private int indexAt(int distance) {
    return distance < 0 ? position + distance : position + distance - 1;
  }

  @Override
  public void consume() {
    position++;
  }

  @Override
  public int index() {
    return position;
  }

  @Override
  public int mark() {
    lastMark = position;
    return position;
  }

  @Override
  public void rewind(int marker) {
    seek(marker);
  }

  @Override
  public void rewind() {
    seek(lastMark);
  }

  @Override
  public void release(int marker) {
    // A mark is just a position, and holds nothing.
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return types.length;
  }

  @Override
  public String getSourceName() {
    return "TLSF";
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException("The tokens have all been read.");
  }

  @Override
  public String toString(int start, int stop) {
    return tokens.subList(start, stop + 1).toString();
  }

  @Override
  public String toString(org.antlr.runtime.Token start, org.antlr.runtime.Token stop) {
    return start.getText() + " ... " + stop.getText();
  }
}
