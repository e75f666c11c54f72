package org.modewright.tlsf.ide.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;

/** Decides how many spaces stand between neighbours on a line. */
final class Spacing {
  private static final Set<String> JOINERS =
      Set.of("&&", "||", "->", "<->", "AND", "OR", "IMPLIES", "EQUIV", "U", "W", "R");
  private static final int WIDEST_PADDING = 60;

  private final String text;
  private final Deque<Token> open = new ArrayDeque<>();

  private boolean inEnum;

  private boolean afterOperand;

  private Spacing(String text) {
    this.text = text;
  }

  static void apply(List<Piece> pieces, String text) {
    Spacing spacing = new Spacing(text);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (i > 0) {
        piece.spaces = spacing.between(pieces.get(i - 1), piece, pieces.get(Math.max(0, i - 2)));
      }
      if (!piece.isComment()) {
        spacing.pass(piece);
      }
    }
  }

  private int between(Piece left, Piece right, Piece beforeLeft) {
    Token first = left.token;
    Token second = right.token;
    if (left.isComment() || right.isComment() || right.part == Piece.Part.OPENING) {
      return padding(first, second);
    }
    if (first.kind() == Token.Kind.OTHER || second.kind() == Token.Kind.OTHER) {
      return first.end() == second.offset() ? 0 : 1;
    }
    if (left.part == Piece.Part.OPENING
        || right.part == Piece.Part.CLOSING
        || wouldJoin(first, second)) {
      return 1;
    }
    if (first.kind() == Token.Kind.LABEL) {
      return padding(first, second);
    }
    if (first.kind() == Token.Kind.SIGN
        || (second.place() == Place.SIGNALS && (first.is("..") || second.is("..")))) {
      return second.kind() == Token.Kind.SIGN && first.kind() == Token.Kind.SIGN ? 1 : 0;
    }
    boolean inSteps = !open.isEmpty() && open.peek().is("[");
    if (second.is(":")) {
      return inSteps || inEnum || second.place() == Place.INFO ? 0 : padding(first, second);
    }
    if (first.is(":") && first.place() == Place.INFO) {
      return Math.max(1, "DESCRIPTION:".length() - beforeLeft.token.length());
    }
    if (first.is(":") && inSteps) {
      return 0;
    }
    if (first.is(":") || first.is("WHEN") || second.is("=")) {
      return padding(first, second);
    }
    boolean afterOpener = first.equals(open.peek()) || first.is("!");
    boolean beforeCloser =
        right.step() < 0 || closesBar(second) || second.is(";") || second.is(",");
    boolean applied = second.is("[") || (second.is("(") && first.isName());
    return afterOpener || beforeCloser || applied ? 0 : 1;
  }

  private static boolean wouldJoin(Token first, Token second) {
    return (first.is("|") && second.is("|"))
        || (first.is("[") && second.is("]") && first.end() < second.offset());
  }

  /** Where people align columns, their spaces stay. */
  private int padding(Token first, Token second) {
    String gap = text.substring(first.end(), second.offset());
    return gap.length() <= WIDEST_PADDING && gap.chars().allMatch(c -> c == ' ')
        ? Math.max(1, gap.length())
        : 1;
  }

  private boolean closesBar(Token token) {
    return token.is("|") && afterOperand && !open.isEmpty() && open.peek().is("|");
  }

  private void pass(Piece piece) {
    Token token = piece.token;
    if (piece.part != Piece.Part.OTHER) {
      open.clear();
      afterOperand = false;
      inEnum = token.is("enum");
    }
    piece.joins =
        afterOperand && token.kind() == Token.Kind.KEYWORD && JOINERS.contains(token.symbol());
    boolean closes = piece.step() < 0 || closesBar(token);
    if (closes) {
      open.poll();
    } else if (piece.step() > 0 || token.is("|")) {
      open.push(token);
    }
    afterOperand =
        closes
            || (token.kind() != Token.Kind.KEYWORD
                && token.kind() != Token.Kind.LABEL
                && token.kind() != Token.Kind.SIGN)
            || Vocabulary.UNITS.containsKey(token.symbol())
            || Vocabulary.LITERALS.contains(token.symbol());
  }
}
