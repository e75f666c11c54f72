package org.modewright.tlsf.sentence;

import static java.util.Map.entry;
import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.sentence.Expr.Op;
import org.modewright.tlsf.sentence.Parse.Job;
import org.modewright.tlsf.text.Findings;

/** Parses the expressions of a sentence by precedence climbing, with FRET's precedence. */
final class ExpressionParser {
  private static final int DEEPEST = 300;
  private static final int MOST_DIGITS = 100;

  /** The words that start a clause of the condition. */
  static final List<String> QUALIFIERS =
      List.of("upon", "when", "whenever", "if", "where", "unless");

  /** Never a name, so that a missing operand is reported where it is missing. */
  private static final Set<String> RESERVED =
      Set.of("the", "shall", "satisfy", "then", "upon", "when", "whenever", "unless");

  private static final Map<String, Op> INFIX =
      Map.ofEntries(
          entry("<->", Op.IFF),
          entry("<=>", Op.IFF),
          entry("->", Op.IMPLIES),
          entry("=>", Op.IMPLIES),
          entry("xor", Op.XOR),
          entry("|", Op.OR),
          entry("&", Op.AND),
          entry("=", Op.EQUAL),
          entry("!=", Op.UNEQUAL),
          entry("<", Op.LESS),
          entry("<=", Op.AT_MOST),
          entry(">", Op.GREATER),
          entry(">=", Op.AT_LEAST),
          entry("+", Op.PLUS),
          entry("-", Op.MINUS),
          entry("*", Op.TIMES),
          entry("/", Op.DIVIDE),
          entry("mod", Op.MODULO),
          entry("^", Op.POWER));

  /** Spellings whose meaning is plain, though FRET refuses them. */
  private static final Map<String, Op> FOREIGN =
      Map.ofEntries(
          entry("||", Op.OR),
          entry("or", Op.OR),
          entry("&&", Op.AND),
          entry("and", Op.AND),
          entry("==", Op.EQUAL),
          entry("<>", Op.UNEQUAL),
          entry("≠", Op.UNEQUAL),
          entry("≤", Op.AT_MOST),
          entry("≥", Op.AT_LEAST),
          entry("→", Op.IMPLIES),
          entry("%", Op.MODULO));

  private final Cursor cursor;
  private int depth;
  private boolean inStop;

  ExpressionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  static boolean isReserved(Word word) {
    return word.kind() == Word.Kind.PLAIN && RESERVED.contains(lower(word));
  }

  static boolean isQualifier(Word word) {
    return QUALIFIERS.stream().anyMatch(word::is);
  }

  private static String lower(Word word) {
    return word.text().toLowerCase(Locale.ROOT);
  }

  Expr expression() {
    return climb(0);
  }

  /** The expression after {@code until} or {@code before}. */
  Expr stop() {
    inStop = true;
    Expr stop = expression();
    inStop = false;
    return stop;
  }

  /** An expression whose operators are at least so strong. */
  private Expr climb(int weakest) {
    if (++depth > DEEPEST) {
      throw cursor.error(
          "Expressions in a sentence may nest at most " + DEEPEST + " deep.", cursor.peek().span());
    }
    Expr left = operand(weakest);
    for (Op op = infix(); op != null && op.strength() >= weakest; op = infix()) {
      Word symbol = cursor.take(Job.OPERATOR);
      if (FOREIGN.containsKey(lower(symbol))) {
        warnOfSpelling(symbol, op);
      }
      if (op.isComparison() && left instanceof Expr.Binary first && first.op().isComparison()) {
        throw cursor.error(
            "Comparisons do not chain. Join two with '&', as in 'a < b & b < c'.", symbol.span());
      }
      boolean rightToLeft = op == Op.IMPLIES || op == Op.POWER;
      Expr right = climb(op.strength() + (rightToLeft ? 0 : 1));
      left = new Expr.Binary(op, left, right, cursor.since(left.span()));
    }
    depth--;
    return left;
  }

  private Op infix() {
    cursor.offer(Job.OPERATOR);
    Word word = cursor.peek();
    boolean joinsClauses =
        (word.is("and") || word.is("or"))
            && cursor.isBeforeComponent()
            && (isQualifier(cursor.peek(1)) || cursor.peek(1).kind() == Word.Kind.END);
    if (word.kind() == Word.Kind.QUOTED || joinsClauses) {
      return null;
    }
    return INFIX.getOrDefault(lower(word), FOREIGN.get(lower(word)));
  }

  private void warnOfSpelling(Word word, Op op) {
    cursor.warn(
        SentenceParser.FRET_DIFFERS,
        quote(word.text()) + " is read as " + quote(op.symbol()) + ". FRET would refuse it.",
        word.span(),
        Findings.replace(word.span(), op == Op.MODULO ? " mod " : op.symbol()));
  }

  private Expr operand(int weakest) {
    cursor.offer(Job.NAME);
    Word word = cursor.peek();
    SourceSpan start = word.span();
    if (word.is("!") || word.is("~") || (word.is("not") && startsOperand(cursor.peek(1)))) {
      cursor.take(Job.OPERATOR);
      if (word.is("~")) {
        cursor.warn(
            SentenceParser.FRET_DIFFERS,
            "'~' is read as 'not'. FRET drops it, and so means the opposite.",
            start,
            Findings.replace(start, "!"));
      } else if (word.is("not")) {
        warnOfSpelling(word, Op.NOT);
      }
      Expr operand = climb(Math.max(weakest, Op.NOT.strength()));
      return new Expr.Unary(Op.NOT, operand, cursor.since(start));
    } else if (cursor.skip("-")) {
      Expr operand = climb(Op.NEGATE.strength());
      return new Expr.Unary(Op.NEGATE, operand, cursor.since(start));
    } else if (cursor.skip("(")) {
      Expr inner = expression();
      close(")", word);
      return new Expr.Group(inner, cursor.since(start));
    } else if (word.is("if")) {
      return conditional(weakest);
    } else if (word.kind() == Word.Kind.NUMBER) {
      return numeral();
    } else if (word.is("true") || word.is("false")) {
      cursor.take(Job.NUMBER);
      return new Expr.Truth(word.is("true"), start);
    } else if (cursor.accept("at the previous occurrence of")) {
      return occurrence("prevOcc", start);
    } else if (cursor.accept("at the next occurrence of")) {
      return occurrence("nextOcc", start);
    } else if (word.isName() && !isReserved(word)) {
      return reference();
    }
    throw cursor.expected("a name, a number or '('");
  }

  private static boolean startsOperand(Word word) {
    return (word.isName() && !isReserved(word)) || word.is("(") || word.is("!");
  }

  Expr.Numeral numeral() {
    Word word = cursor.take(Job.NUMBER);
    try {
      if (word.text().length() <= MOST_DIGITS) {
        BigDecimal value = new BigDecimal(word.text());
        if (Math.abs((long) value.scale()) <= MOST_DIGITS) {
          return new Expr.Numeral(value, !word.text().matches("[0-9]+"), word.span());
        }
      }
    } catch (NumberFormatException e) {
      throw cursor.error("This number's exponent is too large.", word.span());
    }
    throw cursor.error("A number may have at most " + MOST_DIGITS + " digits.", word.span());
  }

  Expr.Name name(Job job) {
    Word word = cursor.take(job);
    return new Expr.Name(word.text(), word.span());
  }

  private Expr reference() {
    Expr.Name name = name(Job.NAME);
    Word open = cursor.peek();
    if (cursor.skip("[")) {
      Expr index = expression();
      close("]", open);
      return new Expr.Index(name, index, cursor.since(name.span()));
    }
    if (!cursor.skip("(")) {
      return name;
    }
    List<Expr> arguments = new ArrayList<>();
    if (!cursor.peek().is(")")) {
      do {
        arguments.add(argument());
      } while (cursor.skip(","));
    }
    close(")", open);
    return new Expr.Call(name, arguments, cursor.since(name.span()));
  }

  /** The steps of a window may have a unit. */
  private Expr argument() {
    Expr argument = expression();
    Optional<Unit> unit = Unit.spelled(cursor.peek().text());
    if (unit.isEmpty() || !(argument instanceof Expr.Numeral || argument instanceof Expr.Name)) {
      return argument;
    }
    cursor.take(Job.KEYWORD);
    return new Expr.Duration(argument, unit.get(), cursor.since(argument.span()));
  }

  private void close(String bracket, Word open) {
    if (cursor.skip(bracket)) {
      return;
    }
    if (cursor.atEnd() || isReserved(cursor.peek())) {
      throw cursor.error(
          "This " + quote(open.text()) + " is never closed.",
          open.span(),
          Findings.insert(cursor.since(open.span()).end(), bracket));
    }
    throw cursor.expected("an operator or " + quote(bracket));
  }

  private Expr occurrence(String function, SourceSpan start) {
    Expr.Name name = new Expr.Name(function, cursor.since(start));
    Expr event = expression();
    if (!cursor.skip(",")) {
      throw cursor.expected("a comma, and then what holds at that occurrence");
    }
    Expr then = expression();
    return new Expr.Call(name, List.of(event, then), cursor.since(start));
  }

  /**
   * Each branch reaches as far as it can. FRET deletes {@code if} and writes {@code =>} for {@code
   * then}, which groups in the same way only if no operator nearby is weaker or comes first.
   */
  private Expr conditional(int weakest) {
    SourceSpan start = cursor.take(Job.KEYWORD).span();
    Expr condition = expression();
    if (!cursor.accept("then")) {
      throw cursor.expected("'then'");
    }
    Expr then = expression();
    Optional<Expr> otherwise =
        cursor.peek().is("else") && cursor.accept("else")
            ? Optional.of(expression())
            : Optional.empty();
    SourceSpan span = cursor.since(start);
    String difference =
        otherwise.isPresent()
            ? "FRET would refuse 'else'."
            : inStop
                ? "FRET garbles 'if' after 'until' and 'before'."
                : weakest > Op.IMPLIES.strength()
                        || isAtMost(condition, Op.IMPLIES)
                        || (then instanceof Expr.Binary binary && binary.op() == Op.IFF)
                    ? "FRET only puts '=>' for 'then', and so groups it differently."
                    : "";
    if (!difference.isEmpty()) {
      String premise = cursor.text(condition.span());
      String conclusion = cursor.text(then.span());
      String plain =
          otherwise
              .map(
                  last ->
                      "ite(" + premise + ", " + conclusion + ", " + cursor.text(last.span()) + ")")
              .orElse("((" + premise + ") => (" + conclusion + "))");
      cursor.warn(
          SentenceParser.FRET_DIFFERS,
          "This is read as " + quote(plain) + ". " + difference,
          span,
          Findings.replace(span, plain));
    }
    return new Expr.Conditional(condition, then, otherwise, span);
  }

  private static boolean isAtMost(Expr expression, Op op) {
    return expression instanceof Expr.Conditional
        || (expression instanceof Expr.Binary binary && binary.op().strength() <= op.strength());
  }
}
