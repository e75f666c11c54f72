package org.modewright.tlsf.rewrite;

import org.modewright.core.spec.Section;
import org.modewright.tlsf.lexer.Token;

/**
 * An entry of a section, as it is written.
 *
 * @param start the offset of its name, or of its body if it has none
 * @param end the offset after its semicolon, or after its body if it has none
 */
public record Statement(Section section, Phrase body, int start, int end) {
  /** Entries of one file are equal if they start at the same place; their tokens may be many. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Statement same && start == same.start && end == same.end;
  }

  @Override
  public int hashCode() {
    return start;
  }

  public boolean isSentence() {
    return body.tokens().get(0).kind() == Token.Kind.TEXT;
  }

  public boolean hasSemicolon() {
    return end > body.end();
  }
}
