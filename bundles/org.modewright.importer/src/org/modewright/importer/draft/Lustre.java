package org.modewright.importer.draft;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Expr.Op;
import org.modewright.tlsf.sentence.Word;
import org.modewright.tlsf.sentence.Words;
import org.modewright.tlsf.text.SourceText;

/**
 * Parses the Lustre expression that defines an internal variable of FRET. {@code pre x} becomes
 * {@code prev(x)}, and {@code a -> b}, "first a and then b", becomes {@code if FTP then a else b}.
 */
final class Lustre {
  private static final SourceSpan NOWHERE = SourceSpan.START;

  /**
   * The operators that Lustre spells unlike a sentence. The types of its operands tell {@code div}
   * from {@code /}.
   */
  private static final Map<String, Op> OWN_SPELLINGS =
      Map.of("=>", Op.IMPLIES, "or", Op.OR, "and", Op.AND, "<>", Op.UNEQUAL, "div", Op.DIVIDE);

  private static final List<Op> SPELLED_ALIKE =
      List.of(
          Op.XOR,
          Op.EQUAL,
          Op.LESS,
          Op.AT_MOST,
          Op.GREATER,
          Op.AT_LEAST,
          Op.PLUS,
          Op.MINUS,
          Op.TIMES,
          Op.DIVIDE,
          Op.MODULO);

  private final List<Word> words;
  private int next;

  private Lustre(List<Word> words) {
    this.words = words;
  }

  static Expr parse(String assignment) throws Unusable {
    String text =
        assignment.replaceAll("--.*", "").replaceAll("(?<![\\w.])([0-9]+)\\.(?![\\w.])", "$1.0");
    Lustre parser = new Lustre(Words.of(SourceText.of(text), 0, text.length()));
    if (parser.words.size() > Words.MOST) {
      throw new Unusable("It is too long.");
    }
    Expr expression = parser.expression();
    parser.accept(";");
    if (parser.peek().kind() != Word.Kind.END) {
      throw parser.unexpected();
    }
    return expression;
  }

  private Expr expression() throws Unusable {
    Expr first = climb(0);
    if (!accept("->")) {
      return first;
    }
    Expr later = expression();
    if (later.bare() instanceof Expr.Call call
        && call.function().written().equals("prev")
        && call.arguments().size() == 1) {
      return call("prev", List.of(call.arguments().get(0), first));
    }
    return new Expr.Conditional(call("FTP", List.of()), first, Optional.of(later), NOWHERE);
  }

  private Expr climb(int weakest) throws Unusable {
    Expr left = operand();
    for (Op op = infix(); op != null && strength(op) >= weakest; op = infix()) {
      next++;
      left = new Expr.Binary(op, left, climb(strength(op) + (op == Op.IMPLIES ? 0 : 1)), NOWHERE);
    }
    return left;
  }

  /** Null if the next word is no infix operator. */
  private Op infix() {
    String word = peek().text();
    return SPELLED_ALIKE.stream()
        .filter(op -> op.symbol().equals(word))
        .findFirst()
        .orElse(OWN_SPELLINGS.get(word));
  }

  /** Unlike FRET's sentences, Lustre ranks {@code xor} with {@code or}. */
  private static int strength(Op op) {
    return (op == Op.XOR ? Op.OR : op).strength();
  }

  private Expr operand() throws Unusable {
    Word word = peek();
    if (accept("not")) {
      return new Expr.Unary(Op.NOT, climb(Op.NOT.strength()), NOWHERE);
    } else if (accept("-")) {
      return new Expr.Unary(Op.NEGATE, operand(), NOWHERE);
    } else if (accept("pre")) {
      return call("prev", List.of(operand()));
    } else if (accept("if")) {
      Expr condition = expression();
      expect("then");
      Expr then = expression();
      expect("else");
      return new Expr.Conditional(condition, then, Optional.of(expression()), NOWHERE);
    } else if (accept("(")) {
      Expr inner = expression();
      expect(")");
      return inner;
    } else if (accept("true") || accept("false")) {
      return new Expr.Truth(word.is("true"), NOWHERE);
    } else if (word.text().matches("[0-9]{1,100}(\\.[0-9]{1,100})?([eE][-+]?[0-9]{1,2})?")) {
      next++;
      return new Expr.Numeral(new BigDecimal(word.text()), !word.text().matches("[0-9]+"), NOWHERE);
    } else if (!word.isName()) {
      throw unexpected();
    }
    next++;
    if (word.text().equals("FTP")) {
      return call("FTP", List.of());
    }
    if (!accept("(")) {
      return new Expr.Name(word.text(), NOWHERE);
    }
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(expression());
    } while (accept(","));
    expect(")");
    return call(word.text(), arguments);
  }

  private static Expr call(String function, List<Expr> arguments) {
    return new Expr.Call(new Expr.Name(function, NOWHERE), arguments, NOWHERE);
  }

  private Word peek() {
    return words.get(next);
  }

  private boolean accept(String text) {
    boolean there = peek().text().equals(text);
    next += there ? 1 : 0;
    return there;
  }

  private void expect(String text) throws Unusable {
    if (!accept(text)) {
      throw unexpected();
    }
  }

  private Unusable unexpected() {
    return new Unusable(
        peek().kind() == Word.Kind.END
            ? "It ends too early."
            : "It cannot be read at " + quote(peek().text()) + ".");
  }
}
