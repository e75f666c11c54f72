package org.modewright.tlsf.repair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.repair.Numeral.Kind;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.Timing;
import org.modewright.tlsf.sentence.Unit;
import org.modewright.tlsf.sentence.Word;
import org.modewright.tlsf.text.SourceText;

/**
 * Finds the numbers that an entry depends on: in its own text, and in the definitions that it uses.
 */
final class Numerals {
  private static final Set<String> ORDERS = Set.of("<", "<=", ">", ">=", "LE", "LEQ", "GE", "GEQ");

  private final SourceText source;
  private final Optional<StepLength> step;

  /** The right-hand side of each parameter and definition. */
  private final Map<String, List<Token>> definitions = new HashMap<>();

  /** The words that say how many signals there are, which no repair changes. */
  private final Set<String> structural = new HashSet<>();

  Numerals(Original original) {
    source = original.source();
    step = original.specification().info().step();
    List<Token> tokens = original.sections().tokens();
    int first = 0;
    int equals = -1;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.place() == Place.SIGNALS) {
        structural.add(token.symbol());
      }
      if (token.place() != Place.DEFINITIONS || token.is(";")) {
        if (equals > first && tokens.get(first).isName()) {
          definitions.put(tokens.get(first).symbol(), tokens.subList(equals + 1, index));
        }
        first = index + 1;
      } else if (token.is("=") && equals < first) {
        equals = index;
      }
    }
  }

  List<Numeral> of(Statement statement) {
    List<Numeral> found = new ArrayList<>();
    Set<String> visited = new HashSet<>();
    if (statement.isSentence()) {
      scanSentence(SentenceRules.parse(statement), visited, found);
    } else {
      scan(statement.body(), visited, found);
    }
    return found;
  }

  private void scan(Phrase phrase, Set<String> visited, List<Numeral> found) {
    List<Token> tokens = phrase.tokens();
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.is("[")) {
        // Indices and the ranges of families are no bounds.
        int closing = phrase.closing(index);
        Token operator = tokens.get(Math.max(0, index - 1));
        if (operator.kind() == Token.Kind.KEYWORD
            && Vocabulary.TEMPORAL.contains(operator.symbol())) {
          scanWindow(operator, phrase.part(index, closing + 1), found);
        }
        index = closing;
      } else if (token.isName() && isFormula(token.symbol())) {
        scanDefinition(token.symbol(), visited, found);
      } else if (token.kind() == Token.Kind.NUMBER || token.isName()) {
        boolean negative =
            index > 0
                && tokens.get(index - 1).is("-")
                && (index == 1 || isOperator(tokens.get(index - 2)));
        int first = negative ? index - 1 : index;
        if (isThreshold(tokens, first, index)) {
          add(
              Kind.THRESHOLD,
              tokens.subList(token.isName() ? index : first, index + 1),
              Optional.empty(),
              Optional.empty(),
              found);
        }
      }
    }
  }

  private void scanDefinition(String name, Set<String> visited, List<Numeral> found) {
    // A definition by cases is a program, whose numbers count its own steps.
    Phrase body = new Phrase(source, definitions.get(name));
    if (visited.add(name) && body.operators(Set.of(":")).isEmpty()) {
      scan(body, visited, found);
    }
  }

  private boolean isFormula(String name) {
    return definitions.containsKey(name) && !isNumber(definitions.get(name));
  }

  private static boolean isNumber(List<Token> tokens) {
    String shape =
        tokens.stream()
            .map(each -> each.kind() == Token.Kind.NUMBER ? "0" : each.symbol())
            .limit(4)
            .collect(Collectors.joining());
    return shape.matches("-?0(ms|s|min|h)?");
  }

  private static boolean isOperator(Token token) {
    return token.kind() == Token.Kind.KEYWORD && !token.is(")") && !token.is("]");
  }

  /** Whether the tokens are compared by size, limit a change, or are passed to a definition. */
  private static boolean isThreshold(List<Token> tokens, int first, int last) {
    String before = first > 0 ? tokens.get(first - 1).symbol() : "";
    String after = last + 1 < tokens.size() ? tokens.get(last + 1).symbol() : "";
    boolean argument =
        (before.equals(",") || (before.equals("(") && first > 1 && tokens.get(first - 2).isName()))
            && (after.equals(",") || after.equals(")"));
    return argument
        || ORDERS.contains(before)
        || ORDERS.contains(after)
        || before.equals("+")
        || before.equals("-");
  }

  private void scanWindow(Token operator, Phrase brackets, List<Numeral> found) {
    Phrase range = brackets.part(1, brackets.tokens().size() - 1).bare();
    List<Phrase> bounds = range.split(range.operators(Set.of(":")));
    if (bounds.size() == 1) {
      add(Kind.DELAY, range.tokens(), Optional.of(BigDecimal.ONE), Optional.empty(), found);
      return;
    }
    List<Numeral> from = new ArrayList<>();
    add(Kind.DELAY, bounds.get(0).tokens(), Optional.of(BigDecimal.ZERO), Optional.empty(), from);
    boolean deadline = operator.is("F");
    List<Numeral> to = new ArrayList<>();
    add(
        deadline ? Kind.DEADLINE : Kind.HOLD,
        bounds.get(1).tokens(),
        Optional.of(from.stream().map(Numeral::value).reduce(BigDecimal.ONE, BigDecimal::max)),
        Optional.of(new Edit(brackets.start(), brackets.end() - brackets.start(), " "))
            .filter(unused -> deadline),
        to);
    found.addAll(to);
    // An empty range would delete what it is about.
    for (Numeral first : from) {
      to.stream().findFirst().ifPresent(last -> found.add(first.atMost(last.value())));
    }
  }

  /** Adds the number that the tokens are, or else the constants among them. */
  private void add(
      Kind kind,
      List<Token> tokens,
      Optional<BigDecimal> least,
      Optional<Edit> unlimited,
      List<Numeral> found) {
    if (isNumber(tokens)) {
      found.add(numeral(kind, tokens, Optional.empty(), least, unlimited));
    } else {
      tokens.stream()
          .filter(Token::isName)
          .forEach(name -> addConstant(kind, name.symbol(), unlimited, found));
    }
  }

  private void addConstant(Kind kind, String name, Optional<Edit> unlimited, List<Numeral> found) {
    if (definitions.containsKey(name) && !isFormula(name) && !structural.contains(name)) {
      Optional<BigDecimal> least =
          Optional.of(BigDecimal.ONE).filter(unused -> kind != Kind.THRESHOLD);
      found.add(numeral(kind, definitions.get(name), Optional.of(name), least, unlimited));
    }
  }

  private Numeral numeral(
      Kind kind,
      List<Token> tokens,
      Optional<String> constant,
      Optional<BigDecimal> least,
      Optional<Edit> unlimited) {
    Phrase phrase = new Phrase(source, tokens);
    boolean negative = tokens.get(0).is("-");
    Token digits = tokens.get(negative ? 1 : 0);
    BigDecimal amount = new BigDecimal(source.text().substring(digits.offset(), digits.end()));
    Optional<String> unit =
        Optional.of(tokens.get(tokens.size() - 1))
            .filter(last -> last.kind() != Token.Kind.NUMBER)
            .map(Token::symbol);
    return new Numeral(
        kind,
        source.span(phrase.start(), phrase.end() - phrase.start()),
        inSteps(negative ? amount.negate() : amount, unit),
        unit,
        constant,
        least,
        Optional.empty(),
        unlimited);
  }

  private BigDecimal inSteps(BigDecimal amount, Optional<String> unit) {
    return unit.filter(each -> Numeral.isTimed(each, step))
        .map(
            each ->
                step.orElseThrow()
                    .stepsIn(amount.multiply(Unit.spelled(each).orElseThrow().milliseconds())))
        .orElse(amount);
  }

  private void scanSentence(Parse parse, Set<String> visited, List<Numeral> found) {
    Sentence sentence = parse.sentence().orElseThrow();
    for (Expr expression : sentence.expressions()) {
      expression.forEach(
          each -> {
            if (each instanceof Expr.Duration duration) {
              boolean timing = sentence.duration().equals(Optional.of(duration));
              addDuration(timing ? sentence.timing() : Timing.FOR, duration, parse, found);
            } else if (each instanceof Expr.Binary binary && isThreshold(binary.op())) {
              binary.operands().forEach(operand -> addThreshold(operand.bare(), found));
            } else if (each instanceof Expr.Call call) {
              call.arguments().forEach(argument -> addThreshold(argument.bare(), found));
            } else if (each instanceof Expr.Name name && isFormula(name.declared())) {
              scanDefinition(name.declared(), visited, found);
            }
          });
    }
  }

  private static boolean isThreshold(Expr.Op op) {
    return ORDERS.contains(op.symbol()) || op == Expr.Op.PLUS || op == Expr.Op.MINUS;
  }

  private void addThreshold(Expr operand, List<Numeral> found) {
    Expr plain =
        operand instanceof Expr.Unary unary && unary.op() == Expr.Op.NEGATE
            ? unary.operand()
            : operand;
    if (plain instanceof Expr.Numeral numeral) {
      BigDecimal value = plain.equals(operand) ? numeral.value() : numeral.value().negate();
      found.add(
          new Numeral(
              Kind.THRESHOLD,
              operand.span(),
              value,
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty()));
    } else if (plain instanceof Expr.Name name) {
      addConstant(Kind.THRESHOLD, name.declared(), Optional.empty(), found);
    }
  }

  private void addDuration(
      Timing timing, Expr.Duration duration, Parse parse, List<Numeral> found) {
    Kind kind =
        timing == Timing.WITHIN ? Kind.DEADLINE : timing == Timing.FOR ? Kind.HOLD : Kind.DELAY;
    SourceSpan span = duration.span();
    Optional<Edit> unlimited =
        parse.words().stream()
            .map(Parse.Tagged::word)
            .filter(
                word ->
                    kind == Kind.DEADLINE
                        && word.is("within")
                        && word.span().offset() < span.offset())
            .map(Word::span)
            .reduce((earlier, later) -> later)
            .map(word -> new Edit(word.offset(), span.end() - word.offset(), "eventually"));
    if (duration.amount() instanceof Expr.Numeral amount) {
      Optional<String> unit =
          Optional.of(source.text().substring(amount.span().end(), span.end()).strip());
      BigDecimal least = kind == Kind.DEADLINE ? BigDecimal.ONE : BigDecimal.ZERO;
      found.add(
          new Numeral(
              kind,
              span,
              inSteps(amount.value(), unit),
              unit,
              Optional.empty(),
              Optional.of(least),
              Optional.empty(),
              unlimited));
    } else if (duration.amount() instanceof Expr.Name name) {
      addConstant(kind, name.declared(), unlimited, found);
    }
  }
}
