package org.modewright.tlsf.lexer;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Token.Kind;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/** Cuts text into tokens. It takes every word for a name, and knows no places. */
final class Scanner {
  private static final String CURLY_QUOTES = "“”„‟«»";
  private static final String UNCLOSED = "This string is never closed: a '\"' is missing.";
  private static final char CURLY_APOSTROPHE = '’';
  private static final char DOS_END_OF_FILE = 0x1A;

  private static final Pattern NEXT_FIELD =
      Pattern.compile("\\h*+\\v\\s*+(?:TITLE|DESCRIPTION|SEMANTICS|TARGET|TAGS|STEP):");
  private static final Pattern NEXT_TEXT_FIELD =
      Pattern.compile("\\R\\h*+(?:TITLE|DESCRIPTION):\\h*+\"(?!\\s)");

  private static final Pattern LABEL = Pattern.compile("\\[[^\\]\\r\\n]++]");
  private static final Pattern LABEL_AND_ENTRY =
      Pattern.compile(LABEL + "\\s*+(?:[\"(]|!(?!=)|(\\w++))");

  private final SourceText source;
  private final String text;
  private final Findings findings;
  private final TokenList significant;
  private final List<Token> comments;
  private final Map<String, String> words = new HashMap<>();
  private boolean whole = true;
  private boolean labelled;
  private int position;

  Scanner(SourceText source, TokenList significant, List<Token> comments, Findings findings) {
    this.significant = significant;
    this.comments = comments;
    this.source = source;
    this.text = source.text();
    this.findings = findings;
  }

  /** Fills the lists, and says whether it got to the end of the text. */
  boolean scan() {
    while (position < text.length() && whole) {
      scanOne();
      if (significant.size() + comments.size() > Limits.TOKENS) {
        String limit = Limits.show(Limits.TOKENS);
        stop(Limits.CODE, "A file may have at most " + limit + " words and symbols.", position, 0);
      }
    }
    return whole;
  }

  private void scanOne() {
    int start = position;
    char c = text.charAt(start);
    if (isSpace(c)) {
      do {
        position++;
      } while (position < text.length() && text.charAt(position) == ' ');
    } else if (Vocabulary.startsName(c)) {
      scanName(start);
    } else if (isDigit(c)) {
      scanNumber(start);
    } else if (c == '[' && startsLabel(start)) {
      position = text.indexOf(']', start) + 1;
      labelled = true;
      add(Kind.LABEL, normalized(text.substring(start, position)), start);
    } else if (c == '/' && text.startsWith("//", start)) {
      while (position < text.length() && !isLineEnd(text.charAt(position))) {
        position++;
      }
      comments.add(new Token(Kind.LINE_COMMENT, "", Place.TOP, start, position - start));
    } else if (c == '/' && text.startsWith("/*", start)) {
      scanBlockComment(start);
    } else if (c == '"' || CURLY_QUOTES.indexOf(c) >= 0) {
      scanText(start);
    } else {
      scanSymbol(start);
    }
  }

  private void scanNumber(int start) {
    skipDigits();
    if (position + 1 < text.length()
        && text.charAt(position) == '.'
        && isDigit(text.charAt(position + 1))) {
      position++;
      skipDigits();
    }
    add(Kind.NUMBER, text.substring(start, position), start);
  }

  private void skipDigits() {
    while (position < text.length() && isDigit(text.charAt(position))) {
      position++;
    }
  }

  /** Plain TLSF has no square bracket at the start of an entry. */
  private boolean startsLabel(int start) {
    int last = significant.size() - 1;
    if (significant.is(last, ";") || significant.is(last, "{")) {
      return LABEL.matcher(text).region(start, text.length()).lookingAt();
    }
    if (!labelled || source.line(significant.get(last).end()) == source.line(start)) {
      return false;
    }
    // In a file with labels, this is one although the semicolon before it is missing.
    Matcher entry = LABEL_AND_ENTRY.matcher(text).region(start, text.length());
    return (followsOperand() || significant.kind(last) == Kind.TEXT || significant.is(last, "]"))
        && !Vocabulary.FOLDS.contains(significant.symbol(last))
        && entry.lookingAt()
        && (entry.group(1) == null || !Vocabulary.INFIX.contains(entry.group(1)));
  }

  private void scanName(int start) {
    while (position < text.length() && isNamePart(text.charAt(position))) {
      position++;
    }
    String written = text.substring(start, position);
    String name = words.get(written);
    if (name == null) {
      name = normalized(written);
      words.put(written, name);
    }
    if (written.indexOf(CURLY_APOSTROPHE) >= 0) {
      SourceSpan span = source.span(start, written.length());
      String message = "This name has a curly apostrophe: write a straight one.";
      findings.error("curly-quotes", message, span, Findings.replace(span, name));
    }
    add(Kind.NAME, name, start);
  }

  /** Some systems save an accent as a character of its own. */
  private static String normalized(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > Byte.MAX_VALUE) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).replace(CURLY_APOSTROPHE, '\'');
      }
    }
    return name;
  }

  private void scanBlockComment(int start) {
    int depth = 0;
    do {
      int step = text.startsWith("/*", position) ? 1 : text.startsWith("*/", position) ? -1 : 0;
      depth += step;
      position += step == 0 ? 1 : 2;
    } while (depth > 0 && position < text.length());
    comments.add(new Token(Kind.BLOCK_COMMENT, "", Place.TOP, start, position - start));
    if (depth > 0) {
      String message = "This comment is never closed. Comments nest: each '/*' needs its own '*/'.";
      stop("unclosed-comment", message, start, 2);
    }
  }

  private void scanText(int start) {
    boolean straight = text.charAt(start) == '"';
    for (position = start + 1; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '\\') {
        position++;
      } else if (isLineEnd(c) && opensTextField(position)) {
        add(Kind.TEXT, text.substring(start, position), start);
        stop("unclosed-string", UNCLOSED, start, 1, Findings.insert(position, "\""));
        return;
      } else if (c == '"' || (CURLY_QUOTES.indexOf(c) >= 0 && (!straight || endsField(position)))) {
        position++;
        add(Kind.TEXT, text.substring(start, position), start);
        if (!straight || c != '"') {
          reportCurlyQuotes(start);
        }
        return;
      }
    }
    position = text.length();
    add(Kind.TEXT, text.substring(start), start);
    stop("unclosed-string", UNCLOSED, start, 1);
  }

  /** Whether the next line starts an INFO field, so that a curly quote was meant to close. */
  private boolean endsField(int quote) {
    return NEXT_FIELD.matcher(text).region(quote + 1, text.length()).lookingAt();
  }

  /** Whether the next line starts a field and its string, so that this one lacks its end. */
  private boolean opensTextField(int lineEnd) {
    return NEXT_TEXT_FIELD.matcher(text).region(lineEnd, text.length()).lookingAt();
  }

  private void reportCurlyQuotes(int start) {
    findings.error(
        "curly-quotes",
        "This string has curly quotes, as word processors write them: use straight ones (\").",
        source.span(start, position - start),
        new Fix("Use straight quotes", new Edit(start, 1, "\""), new Edit(position - 1, 1, "\"")));
  }

  private void scanSymbol(int start) {
    Symbols.Form form = Symbols.at(text, start);
    if (form == null) {
      position += Character.charCount(text.codePointAt(start));
      add(Kind.OTHER, text.substring(start, position), start);
      return;
    }
    if (form.written().equals("[]") && followsName(start)) {
      form = new Symbols.Form("[", "[");
    }
    if (form.written().equals("<>") && followsOperand()) {
      form = new Symbols.Form("<>", "!=");
    }
    position += form.written().length();
    if (form.isSlip() && !findings.isFullOfErrors()) {
      findings.add(Slips.symbol(source, source.span(start, position - start), form.meant()));
    }
    add(Kind.KEYWORD, form.meant(), start);
  }

  /** Tells {@code x[]}, where an index is missing, from {@code [] x}, which means always. */
  private boolean followsName(int offset) {
    return offset > 0 && isNamePart(text.charAt(offset - 1));
  }

  /** Tells {@code a <> b}, which means unequal, from {@code <> a}, which means eventually. */
  private boolean followsOperand() {
    if (significant.isEmpty()) {
      return false;
    }
    Token last = significant.get(significant.size() - 1);
    return last.kind() == Kind.NUMBER
        || last.is(")")
        || (last.isName()
            && !Vocabulary.PREFIX.contains(last.symbol())
            && !Vocabulary.INFIX.contains(last.symbol()));
  }

  private void add(Kind kind, String symbol, int start) {
    significant.append(kind, symbol, start, position - start);
  }

  private void stop(String code, String message, int offset, int length, Fix... fixes) {
    findings.error(code, message, source.span(offset, length), fixes);
    whole = false;
  }

  private static boolean isSpace(char c) {
    if (c <= Byte.MAX_VALUE) {
      return c <= ' ' && (Character.isWhitespace(c) || c == DOS_END_OF_FILE);
    }
    // Word processors add non-breaking spaces and characters of no width.
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '@'
        || c == '\''
        || c == CURLY_APOSTROPHE
        || (c > Byte.MAX_VALUE && Character.getType(c) == Character.NON_SPACING_MARK);
  }
}
