package org.modewright.tlsf.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Token.Kind;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;

/** The surroundings of the token at which the parser got stuck, and the means to mend them. */
final class ErrorSite {
  static final String SYNTAX = "syntax";

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  final SourceText source;
  final int index;
  final Token found;
  final Token before;
  final Place place;

  /** The one keyword or terminal that would have done, or else empty. */
  final String expected;

  final int statementStart;

  private final List<Token> tokens;

  /** The brackets of all kinds that are open here, innermost first. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private boolean mended;
  private boolean hopeless;

  ErrorSite(SourceText source, List<Token> tokens, TreeBuilder.Stuck stuck) {
    this.source = source;
    this.tokens = tokens;
    boolean early = stopsEarly(stuck.index);
    index = Math.min(stuck.index + (early ? 1 : 0), tokens.size());
    expected = !early ? stuck.expected : at(stuck.index).isName() ? "}" : "";
    found = at(index);
    before = at(index - 1);
    for (int i = 0; i < index; i++) {
      if (bracket(OPENING, at(i)) >= 0) {
        open.push(i);
      } else if (closes(at(i))) {
        open.poll();
      }
    }
    place =
        before.is("{") && !before.place().hasStatements()
            ? blockOpenedAt(index - 1)
            : before.place();
    int start = index;
    while (start > 0 && belongsToStatement(at(start - 1))) {
      start--;
    }
    statementStart = start;
  }

  /** Where the parser looks two tokens ahead, it blames the first for the second. */
  private boolean stopsEarly(int position) {
    Token token = at(position);
    Token previous = at(position - 1);
    if (token.isName()) {
      return token.place() == Place.SIGNALS && (previous.is(";") || previous.is("{"));
    }
    return isFold(token)
        && token.place().hasStatements()
        && endsOperand(previous)
        && !at(position + 1).is("[");
  }

  private Place blockOpenedAt(int brace) {
    Place opened = Place.openedBy(at(brace - 1).symbol());
    return opened == null || at(brace).place() == Place.MODES ? Place.MODE : opened;
  }

  /** The token at a position, or beyond the file's ends one that stands for none. */
  Token at(int position) {
    return position >= 0 && position < tokens.size()
        ? tokens.get(position)
        : new Token(Kind.OTHER, "", Place.TOP, position < 0 ? 0 : source.text().length(), 0);
  }

  boolean atEnd() {
    return index == tokens.size();
  }

  /** The position of the innermost bracket or brace that is open, or -1. */
  int opening() {
    return open.isEmpty() ? -1 : open.peek();
  }

  /** Whether a bracket is open that is not a block's brace. */
  boolean inBrackets() {
    Token opening = at(opening());
    return !open.isEmpty() && (!opening.is("{") || opening.place().hasStatements());
  }

  /** Whether the file has as many closing braces as opening ones. */
  boolean bracesBalance() {
    return tokens.stream().mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0).sum() == 0;
  }

  boolean startsLine(int position) {
    return line(at(position)) > source.line(at(position - 1).end());
  }

  int line(Token token) {
    return source.line(token.offset());
  }

  boolean startsOperand(int position) {
    Token token = at(position);
    if (token.kind() != Kind.KEYWORD) {
      return token.isName()
          || token.kind() == Kind.NUMBER
          || token.kind() == Kind.SIGN
          || (token.place() == Place.REQUIREMENTS
              && (token.kind() == Kind.LABEL || token.kind() == Kind.TEXT));
    }
    return token.is("(")
        || token.is("!")
        || token.is("true")
        || token.is("false")
        || Vocabulary.PREFIX.contains(token.symbol())
        || (isFold(token) && at(position + 1).is("["));
  }

  static boolean endsOperand(Token token) {
    if (token.kind() != Kind.KEYWORD) {
      return token.kind() != Kind.OTHER && token.kind() != Kind.LABEL && token.kind() != Kind.SIGN;
    }
    return token.is(")")
        || token.is("]")
        || token.is("|")
        || (token.is("}") && token.place().hasStatements())
        || Vocabulary.LITERALS.contains(token.symbol())
        || Vocabulary.UNITS.containsKey(token.symbol())
        || Vocabulary.UNBOUNDED.contains(token.symbol());
  }

  static boolean isFold(Token token) {
    return token.kind() == Kind.KEYWORD && Vocabulary.FOLDS.contains(token.symbol());
  }

  static boolean closes(Token token) {
    return bracket(CLOSING, token) >= 0;
  }

  static String closerOf(Token opening) {
    return String.valueOf(CLOSING.charAt(bracket(OPENING, opening)));
  }

  private static int bracket(String brackets, Token token) {
    return token.kind() == Kind.KEYWORD && token.symbol().length() == 1
        ? brackets.indexOf(token.symbol())
        : -1;
  }

  static String shown(Token token) {
    return token.symbol().isEmpty() ? "the end of the file" : Findings.quote(token.symbol());
  }

  SourceSpan span(Token token) {
    return source.span(token.offset(), token.length());
  }

  Optional<Problem> error(String code, String message, Token token, Fix... fixes) {
    return Optional.of(Problem.error(code, message, span(token), fixes));
  }

  /** An error whose fix is to take a token out, which this does too. */
  Optional<Problem> surplus(int position, String message) {
    Token token = at(position);
    mend(position, 1);
    return error(SYNTAX, message, token, Findings.remove(shown(token), span(token)));
  }

  /** Makes the tokens say what was plainly meant. */
  void mend(int from, int removed, Token... inserted) {
    tokens.subList(from, from + removed).clear();
    tokens.addAll(from, List.of(inserted));
    mended = true;
  }

  /** Mends the tokens with punctuation that the text lacks. */
  void insert(int position, String symbol, Place within) {
    mend(position, 0, new Token(Kind.KEYWORD, symbol, within, at(position - 1).end(), 0));
  }

  /** Says that what follows cannot be judged until this error is gone. */
  void giveUp() {
    hopeless = true;
  }

  boolean isMended() {
    return mended;
  }

  /** Takes out the statement with the error, and says whether that lets the parser get further. */
  boolean skipStatement() {
    int end = index;
    while (end < tokens.size() && belongsToStatement(at(end))) {
      end++;
    }
    boolean possible =
        !hopeless
            && place.hasStatements()
            && end > statementStart
            && end < tokens.size()
            && !found.is("{");
    tokens.subList(statementStart, end).clear();
    return possible;
  }

  private boolean belongsToStatement(Token token) {
    return token.place() == place && !token.is(";");
  }
}
