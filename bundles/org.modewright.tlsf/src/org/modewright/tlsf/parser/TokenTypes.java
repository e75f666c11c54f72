package org.modewright.tlsf.parser;

import java.util.HashMap;
import java.util.Map;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.TokenList;

/** The numbers that a generated parser has for the grammar's keywords and terminals. */
final class TokenTypes {
  private final Map<String, Integer> types = new HashMap<>();

  TokenTypes(String[] tokenNames) {
    for (int type = 0; type < tokenNames.length; type++) {
      types.put(spelling(tokenNames[type]), type);
    }
  }

  /** A keyword as it is written in a file, or the name of a terminal. */
  static String spelling(String tokenName) {
    return tokenName.startsWith("'")
        ? tokenName.substring(1, tokenName.length() - 1).replace("\\\\", "\\")
        : tokenName;
  }

  int of(Token.Kind kind, String symbol) {
    return types.get(
        switch (kind) {
          case KEYWORD -> symbol;
          case NAME -> "RULE_ID";
          case NUMBER -> "RULE_NUMBER";
          case BITS -> "RULE_BITS";
          case LABEL -> "RULE_LABEL";
          case SIGN -> "RULE_SIGN";
          case TEXT -> "RULE_TEXT";
          case BLOCK_COMMENT -> "RULE_ML_COMMENT";
          case LINE_COMMENT -> "RULE_SL_COMMENT";
          case OTHER -> "RULE_ANY_OTHER";
        });
  }

  int[] of(TokenList tokens) {
    int[] numbers = new int[tokens.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = of(tokens.kind(i), tokens.symbol(i));
    }
    return numbers;
  }

  int space() {
    return types.get("RULE_WS");
  }
}
