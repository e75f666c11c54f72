package org.modewright.tlsf.lexer;

/**
 * A word, symbol, string or comment.
 *
 * @param symbol what it is read as, which for a slip such as {@code &} is what was meant; empty for
 *     a comment
 * @param place the braces around it; a block's own braces lie outside it
 */
public record Token(Kind kind, String symbol, Place place, int offset, int length) {
  /** The grammar's terminals, and one kind for all its keywords and punctuation. */
  public enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    /** The code of an enum value. */
    BITS,
    TEXT,
    BLOCK_COMMENT,
    LINE_COMMENT,
    /** A character that TLSF does not use. */
    OTHER,
    /** The name of a requirement, with its square brackets. */
    LABEL,
    /** A minus before an operand. */
    SIGN
  }

  public int end() {
    return offset + length;
  }

  public boolean is(String keyword) {
    return kind == Kind.KEYWORD && symbol.equals(keyword);
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  /** The same stretch of text, read as something else. */
  public Token as(Kind other, String meant) {
    return new Token(other, meant, place, offset, length);
  }
}
