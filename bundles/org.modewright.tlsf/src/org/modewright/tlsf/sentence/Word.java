package org.modewright.tlsf.sentence;

import org.modewright.core.spec.SourceSpan;

/**
 * A word, number or symbol of a sentence.
 *
 * @param text as written; of a quoted name, without its quotes
 */
public record Word(Kind kind, String text, SourceSpan span) {
  /** What the characters alone tell. */
  public enum Kind {
    PLAIN,
    QUOTED,
    NUMBER,
    SYMBOL,
    END
  }

  /** Whether it is this keyword, in any case, or this symbol. */
  public boolean is(String keyword) {
    return (kind == Kind.PLAIN || kind == Kind.SYMBOL) && text.equalsIgnoreCase(keyword);
  }

  public boolean isName() {
    return kind == Kind.PLAIN || kind == Kind.QUOTED;
  }
}
