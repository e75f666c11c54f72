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
  public boolean isSentence() {
    return body.tokens().get(0).kind() == Token.Kind.TEXT;
  }

  public boolean hasSemicolon() {
    return end > body.end();
  }
}
