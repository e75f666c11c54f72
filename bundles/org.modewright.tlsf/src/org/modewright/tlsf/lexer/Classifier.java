package org.modewright.tlsf.lexer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Token.Kind;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;
import org.modewright.tlsf.text.Spelling;

/** Decides which words are keywords, by following the blocks and brackets that they stand in. */
final class Classifier {
  /** How many tokens ahead a closing bracket is looked for. */
  private static final int LOOKAHEAD = 64;

  private static final Set<String> BEFORE_A_NUMBER =
      Set.of("+ - * / % < <= > >= PLUS MINUS MUL DIV MOD LE LEQ GE GEQ".split(" "));

  private enum Bracket {
    /** A parenthesis or an index. */
    OPERAND,
    /** The ranges or steps of an operator, whose operand is still to come. */
    OPERATOR,
    SET,
    BAR
  }

  /** How far a statement of PARAMETERS or DEFINITIONS has come. */
  private enum Stage {
    HEAD,
    BODY,
    ENUM
  }

  private final SourceText source;
  private final TokenList scanned;
  private final Findings findings;

  private final Deque<Bracket> brackets = new ArrayDeque<>();

  /** The words such as H that have been read as names so far. */
  private final Set<String> operatorsAsNames = new HashSet<>();

  private Place place = Place.TOP;

  /** The block that the next brace opens, if its keyword has been read. */
  private Place announced;

  private Stage stage = Stage.HEAD;
  private boolean afterOperand;

  /** Whether the statement has had a colon outside brackets: a signal's type or a guard's value. */
  private boolean afterColon;

  private boolean hasStep;

  private int index;
  private int emitted;

  Classifier(SourceText source, TokenList scanned, Findings findings) {
    this.source = source;
    this.scanned = scanned;
    this.findings = findings;
  }

  /** Replaces the tokens in place, so that a large file does not hold them twice. */
  void classify() {
    for (index = 0; index < scanned.size(); index++) {
      Kind kind = scanned.kind(index);
      if (kind == Kind.NAME) {
        word(scanned.symbol(index));
      } else if (stage == Stage.ENUM && isBits(index)) {
        bits();
      } else if (kind == Kind.KEYWORD) {
        symbol(scanned.symbol(index));
      } else if (kind == Kind.LABEL) {
        label();
      } else {
        emit(kind, scanned.symbol(index), true);
      }
    }
    scanned.keep(emitted);
  }

  private void label() {
    if (place != Place.REQUIREMENTS || !brackets.isEmpty()) {
      findings.error(
          "syntax",
          "Only a requirement can have a name in square brackets.",
          span(),
          Findings.remove("the name", span()));
    }
    emit(Kind.LABEL, scanned.symbol(index), false);
  }

  private void word(String word) {
    if (isUnit(word)) {
      String unit = Vocabulary.UNITS.get(word);
      if (!unit.equals(word)) {
        findings.add(Slips.keyword(word, span(), unit));
      }
      emit(Kind.KEYWORD, unit, true);
      return;
    }
    if (place == Place.SIGNALS
        && follows(":")
        && Vocabulary.UNBOUNDED.contains(word)
        && !isAhead(1, "..")) {
      emit(Kind.KEYWORD, word, true);
      return;
    }
    String keyword = brackets.isEmpty() || isAhead(1, "{") ? structuralKeyword(word) : null;
    if (keyword != null) {
      if (!keyword.equals(word)) {
        findings.add(Slips.keyword(word, span(), keyword));
      }
      announced = Place.openedBy(keyword);
      if (announced != null) {
        // Where closing braces are missing, the keyword still says where we are.
        enter(announced.parent());
      }
      hasStep |= keyword.equals("STEP");
      stage = keyword.equals("enum") ? Stage.ENUM : Stage.HEAD;
      emit(Kind.KEYWORD, keyword, false);
      return;
    }
    if (stage == Stage.ENUM && scanned.kind(emitted - 1) == Kind.BITS) {
      stage = isAhead(1, ":") ? Stage.ENUM : Stage.HEAD;
    }
    if (Vocabulary.LITERALS.contains(word) && place != Place.INFO) {
      emit(Kind.KEYWORD, word, true);
    } else if (inExpression() && isOperator(word)) {
      emit(Kind.KEYWORD, word, false);
    } else {
      if (Vocabulary.PREFIX.contains(word)) {
        operatorsAsNames.add(word);
      }
      emit(Kind.NAME, word, true);
    }
  }

  private boolean isUnit(String word) {
    if (!afterOperand
        || !Vocabulary.UNITS.containsKey(word)
        || isAhead(1, "(")
        || startsLine(index)) {
      return false;
    }
    boolean afterNumber = scanned.kind(emitted - 1) == Kind.NUMBER;
    if (place == Place.DEFINITIONS && brackets.isEmpty()) {
      // Cases have nothing between them: in "n == 0 : 1 s > 0 : 2" the s starts a guard.
      boolean last = isAhead(1, ";") || isAhead(1, "}");
      return stage == Stage.BODY
          && (afterColon ? hasStep && (last || startsLine(index + 1)) : afterNumber || last);
    }
    return afterNumber
        || brackets.contains(Bracket.OPERATOR)
        || (place == Place.SIGNALS && afterColon && !isAhead(1, ":"));
  }

  /** Only for tokens that are still to be read. */
  private boolean startsLine(int at) {
    return at >= scanned.size()
        || source.line(scanned.get(at).offset())
            > source.line(scanned.get(at == index ? emitted - 1 : at - 1).end());
  }

  /** The keyword of a block, field or statement that the word is or was meant to be, or null. */
  private String structuralKeyword(String word) {

    if (isAhead(1, "{") && !word.equals("MODE") && !follows("MODE") && stage != Stage.BODY) {
      if (Place.openedBy(word) != null) {
        return word;
      }
    }
    boolean first = follows("{") || follows("}") || follows(";");
    return switch (place) {
      case TOP, GLOBAL, MAIN -> isAhead(1, "{") ? nearest(word) : exact(word);
      case INFO ->
          isAhead(1, ":") ? nearest(word) : follows(":") || follows(",") ? null : exact(word);
      case MODES ->
          follows("MODE") ? null : first && scanned.isName(index + 1) ? nearest(word) : exact(word);
      case MODE -> {
        if (first && word.equals("MODE") && scanned.isName(index + 1)) {
          yield word;
        }
        yield first && startsOperand(1)
            ? nearest(word)
            : first || afterOperand ? exact(word) : null;
      }
      case DEFINITIONS -> {
        if (isAhead(1, "{") && afterOperand && Place.openedBy(word) != null) {
          yield word;
        }
        boolean declares = scanned.isName(index + 1) && isAhead(2, "=") && isAhead(4, ":");
        yield (declares && word.equalsIgnoreCase("enum")) || (first && word.equals("enum"))
            ? "enum"
            : null;
      }
      case SIGNALS, REQUIREMENTS -> null;
    };
  }

  private String nearest(String word) {
    return exact(word) != null ? word : Spelling.nearest(word, place.keywords()).orElse(null);
  }

  private String exact(String word) {
    return place.keywords().contains(word) ? word : null;
  }

  private boolean inExpression() {
    return place == Place.REQUIREMENTS
        || place == Place.MODE
        || (place == Place.SIGNALS && afterColon)
        || stage == Stage.BODY
        || !brackets.isEmpty();
  }

  private boolean isOperator(String word) {
    if (afterOperand && Vocabulary.INFIX.contains(word)) {
      return true;
    }
    if (Vocabulary.TEMPORAL.contains(word) && mustBeAValue()) {
      return false;
    }
    if (isAhead(1, "[")) {
      return takesBracket(word) && operandFollowsBracket();
    }
    return Vocabulary.PREFIX.contains(word) && startsOperand(1);
  }

  /** Tells the height in {@code y < H AND a} and {@code y == H AND a} from an operator. */
  private boolean mustBeAValue() {
    if (scanned.kind(emitted - 1) != Kind.KEYWORD || afterOperand) {
      return false;
    }
    if (Vocabulary.EQUALITIES.contains(scanned.symbol(emitted - 1))) {
      // In a == X b the operator was meant, and the parser will ask for parentheses.
      String next = scanned.symbol(index + 1);
      return Vocabulary.INFIX.contains(next) || next.equals("otherwise");
    }
    return BEFORE_A_NUMBER.contains(scanned.symbol(emitted - 1));
  }

  private static boolean takesBracket(String symbol) {
    return Vocabulary.TEMPORAL.contains(symbol) || Vocabulary.FOLDS.contains(symbol);
  }

  /** Tells the operator in {@code O[1:2] a} from the bus in {@code O[1] && a}. */
  private boolean operandFollowsBracket() {
    int depth = 0;
    for (int distance = 1; distance < LOOKAHEAD; distance++) {
      depth += isAhead(distance, "[") ? 1 : isAhead(distance, "]") ? -1 : 0;
      if (depth == 0) {
        return startsOperand(distance + 1);
      }
    }
    return true;
  }

  private boolean startsOperand(int distance) {
    Kind kind = scanned.kind(index + distance);
    if (kind != Kind.KEYWORD) {
      return kind != Kind.OTHER;
    }
    String symbol = scanned.symbol(index + distance);
    return switch (symbol) {
      case "-" -> takesSignedOperand();
      case "(", "{", "!", "|", "G", "F", "X", "true", "false" -> true;
      case "~" -> place != Place.DEFINITIONS;
      default -> takesBracket(symbol) && isAhead(distance + 1, "[");
    };
  }

  /**
   * Tells the operator in {@code X -x < 5} from a number that is named like one, as in {@code H -
   * 1}.
   */
  private boolean takesSignedOperand() {
    return stage != Stage.BODY
        && !brackets.contains(Bracket.OPERATOR)
        && !operatorsAsNames.contains(scanned.symbol(index));
  }

  private void symbol(String written) {
    String symbol = written;
    boolean ends = false;
    switch (symbol) {
      case "{" -> {
        if (announced != null || !inExpression()) {
          Place opened = announced == null ? unknownBlock() : announced;
          announced = null;
          emit(Kind.KEYWORD, symbol, false);
          enter(opened);
          return;
        }
        brackets.push(Bracket.SET);
      }
      case "}" -> {
        ends = brackets.peek() == Bracket.SET;
        if (ends) {
          brackets.pop();
        } else {
          enter(place.parent());
        }
      }
      case ";" -> enter(place);
      case ":" -> afterColon |= brackets.isEmpty();
      case "-" -> {
        // Two in a row are a comment of another language.
        if (!afterOperand
            && inExpression()
            && !isAhead(1, "-")
            && !source.text().startsWith("--", span().offset() - 1)) {
          emit(Kind.SIGN, symbol, false);
          return;
        }
      }
      case "(" -> brackets.push(Bracket.OPERAND);
      case "[" -> brackets.push(afterOperand ? Bracket.OPERAND : Bracket.OPERATOR);
      case ")", "]" -> ends = brackets.poll() != Bracket.OPERATOR;
      case "true", "false" -> ends = true;
      case "|" -> {
        if (afterOperand && brackets.peek() == Bracket.BAR) {
          brackets.pop();
          ends = true;
        } else if (!afterOperand || startsGuardWithSize()) {
          brackets.push(Bracket.BAR);
        } else {
          symbol = slip("||");
        }
      }
      case "~" -> symbol = afterOperand ? symbol : slip("!");
      case "=" -> {
        if (place == Place.DEFINITIONS && brackets.isEmpty()) {
          stage = stage == Stage.HEAD ? Stage.BODY : stage;
        } else if (inExpression() && afterOperand) {
          symbol = slip("==");
        }
      }
      default -> {}
    }
    emit(Kind.KEYWORD, symbol, ends);
  }

  /** Cases have nothing between them, so a bar after an operand can start {@code |S| > 0}. */
  private boolean startsGuardWithSize() {
    if (stage != Stage.BODY || !brackets.isEmpty()) {
      return false;
    }
    for (int distance = 2; distance < LOOKAHEAD && !isAhead(distance, ";"); distance++) {
      if (isAhead(distance, "|")) {

        return !startsOperand(distance + 1)
            || Vocabulary.INFIX.contains(scanned.symbol(index + distance + 1));
      }
    }
    return false;
  }

  private Place unknownBlock() {
    return switch (place) {
      case GLOBAL -> Place.DEFINITIONS;
      case MAIN -> Place.REQUIREMENTS;
      case MODES -> Place.MODE;
      default -> place;
    };
  }

  private void enter(Place other) {
    place = other;
    brackets.clear();
    afterColon = false;
    stage = Stage.HEAD;
  }

  private boolean isBits(int at) {
    return scanned.is(at, "*")
        || (scanned.kind(at) == Kind.NUMBER && scanned.symbol(at).matches("[01]+"));
  }

  private void bits() {
    int first = index;
    StringBuilder code = new StringBuilder(scanned.symbol(first));
    while (isBits(index + 1) && scanned.get(index + 1).offset() == scanned.get(index).end()) {
      code.append(scanned.symbol(++index));
    }
    scanned.merge(first, index, emitted++, Kind.BITS, code.toString(), place);
    afterOperand = true;
  }

  private String slip(String meant) {
    if (!findings.isFullOfErrors()) {
      findings.add(Slips.symbol(source, span(), meant));
    }
    return meant;
  }

  private void emit(Kind kind, String symbol, boolean endsOperand) {
    scanned.merge(index, index, emitted++, kind, symbol, place);
    afterOperand = endsOperand;
  }

  private boolean isAhead(int distance, String keyword) {
    return scanned.is(index + distance, keyword);
  }

  private boolean follows(String keyword) {
    return scanned.is(emitted - 1, keyword);
  }

  private SourceSpan span() {
    Token token = scanned.get(index);
    return source.span(token.offset(), token.length());
  }
}
