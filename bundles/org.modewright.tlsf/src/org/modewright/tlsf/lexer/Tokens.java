package org.modewright.tlsf.lexer;

import java.util.Collections;
import java.util.List;

/**
 * The tokens of a file, in order. What lies between them is white space.
 *
 * @param significant all but the comments
 * @param whole false if a limit, or a string or comment that is never closed, cut the file short
 */
public record Tokens(TokenList significant, List<Token> comments, boolean whole) {
  /** Those of a text that was not looked at. */
  public static final Tokens NONE = new Tokens(new TokenList(0), List.of(), false);

  public Tokens {

    comments = Collections.unmodifiableList(comments);
  }
}
