package org.modewright.tlsf.lexer;

import java.util.ArrayList;
import java.util.List;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/** Turns text into the grammar's tokens. It takes any text, and reads a slip as what was meant. */
public final class Lexer {
  /** Enough for a fully parenthesised file, which is where the list's growth would cost. */
  private static final int CHARACTERS_PER_TOKEN = 2;

  private Lexer() {}

  public static Tokens tokenize(SourceText source) {
    return tokenize(source, new Findings());
  }

  /** Also reports the slips. */
  public static Tokens tokenize(SourceText source, Findings findings) {
    TokenList significant =
        new TokenList(Math.min(source.text().length() / CHARACTERS_PER_TOKEN, Limits.TOKENS));
    List<Token> comments = new ArrayList<>();
    boolean whole = new Scanner(source, significant, comments, findings).scan();
    new Classifier(source, significant, findings).classify();
    return new Tokens(significant, comments, whole);
  }
}
