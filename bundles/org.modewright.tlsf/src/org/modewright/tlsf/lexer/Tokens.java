package org.modewright.tlsf.lexer;

import java.util.Collections;
import java.util.List;

/**
 * The tokens of a file, in order. What lies between them is white space.
 *
 * @param significant all but the comments
 * @param whole false if a limit, or a string or comment that is never closed, cut the file short
 */
public record Tokens(List<Token> significant, List<Token> comments, boolean whole) {

  public Tokens {

    significant = TokenList.copyOf(significant);
    comments = Collections.unmodifiableList(comments);
  }
}
