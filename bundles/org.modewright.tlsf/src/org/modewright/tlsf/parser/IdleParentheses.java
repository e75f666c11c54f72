package org.modewright.tlsf.parser;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.TokenList;
import org.modewright.tlsf.lexer.Vocabulary;

/**
 * Hides from the parser the parentheses in {@code &&[(0 <= i < n)]}, {@code G[(1 : 2)]} and {@code
 * (guard : value)}. syfco takes these forms for expressions, and so allows them. The grammar could
 * tell them from the start of an operand only by backtracking.
 */
final class IdleParentheses {
  private static final Set<String> RELATIONS = Set.of("<", "<=", "LE", "LEQ", "IN", "ELEM", "<-");

  /** A bracket that is open. */
  private static final class Open {
    final int index;

    /** Whether it holds ranges, or is a parenthesis with only others between it and those. */
    final boolean ranges;

    final boolean groups;
    boolean idle;

    Open(int index, boolean ranges, boolean groups) {
      this.index = index;
      this.ranges = ranges;
      this.groups = groups;
    }
  }

  private final TokenList tokens;
  private final Deque<Open> open = new ArrayDeque<>();
  private final BitSet hidden = new BitSet();

  private IdleParentheses(TokenList tokens) {
    this.tokens = tokens;
  }

  /** The tokens without them. */
  static TokenList removed(List<Token> all) {
    TokenList tokens = TokenList.copyOf(all);
    IdleParentheses search = new IdleParentheses(tokens);
    int next = 0;
    while (next < tokens.size()) {
      next = search.visitStatement(next);
    }
    return search.hidden.isEmpty()
        ? tokens
        : TokenList.copyOf(
            IntStream.range(0, tokens.size())
                .filter(i -> !search.hidden.get(i))
                .mapToObj(tokens::get)
                .toList());
  }

  /** Returns where the next statement starts. */
  private int visitStatement(int start) {
    // Only a statement with a colon or a square bracket can have any.
    boolean suspect = false;
    int end = start;
    while (end < tokens.size() && !tokens.is(end, ";")) {
      suspect |= tokens.is(end, ":") || tokens.is(end, "[");
      end++;
    }
    if (suspect) {
      open.clear();
      for (int i = start; i < end; i++) {
        visit(i);
      }
    }
    return end + 1;
  }

  private void visit(int index) {
    if (tokens.kind(index) != Token.Kind.KEYWORD || index < 2) {
      return;
    }
    Open inner = open.peek();
    String symbol = tokens.symbol(index);
    switch (symbol) {
      case "(" -> {
        boolean groups = !tokens.isName(index - 1);
        open.push(new Open(index, groups && inner != null && inner.ranges, groups));
      }
      case "[" -> open.push(new Open(index, opensRanges(index), false));
      case "{" -> open.push(new Open(index, false, false));
      case "]", "}" -> open.poll();
      case ")" -> {
        open.poll();
        if (inner != null && inner.groups && (inner.idle || holdsOnlyAVariable(inner, index))) {
          hidden.set(inner.index);
          hidden.set(index);
          if (inner.idle && !open.isEmpty()) {
            open.peek().idle = true;
          }
        }
      }
      default -> {
        if (inner != null) {
          inner.idle |= symbol.equals(":") || (inner.ranges && RELATIONS.contains(symbol));
        }
      }
    }
  }

  private boolean opensRanges(int bracket) {
    return tokens.isName(bracket - 1)
        ? tokens.is(bracket - 2, "MODE")
        : Vocabulary.FOLDS.contains(tokens.symbol(bracket - 1));
  }

  private boolean holdsOnlyAVariable(Open parenthesis, int closing) {
    if (!parenthesis.ranges) {
      return false;
    }
    int first = hidden.nextClearBit(parenthesis.index + 1);
    return tokens.isName(first) && hidden.nextClearBit(first + 1) == closing;
  }
}
