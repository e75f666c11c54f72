package org.modewright.tlsf.repair;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Relation;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Statement;

/**
 * Reads and writes conditions in the user's words. A condition is a {@link Formula} whose atoms are
 * named by their text in TLSF, such as {@code standby} or {@code pressure > 200}.
 */
enum Notation {
  SYMBOLS("&&", "||", "!", "->"),
  WORDS("AND", "OR", "NOT ", "IMPLIES"),
  SENTENCE("&", "|", "!", "=>");

  private static final Set<String> RELATIONS = Set.of("==", "!=", "<", "<=", ">", ">=");

  private final String and;
  private final String or;
  private final String not;
  private final String implies;

  Notation(String and, String or, String not, String implies) {
    this.and = and;
    this.or = or;
    this.not = not;
    this.implies = implies;
  }

  /** The one in which the entry is written. */
  static Notation of(Statement statement) {
    if (statement.isSentence()) {
      return SENTENCE;
    }
    return statement.body().tokens().stream()
            .anyMatch(token -> token.is("AND") || token.is("IMPLIES"))
        ? WORDS
        : SYMBOLS;
  }

  /** Takes a formula apart as far as its Boolean operators and single steps go. */
  static Formula read(Phrase written) {
    Phrase phrase = written.bare();
    Binding binding = phrase.binding();
    if (binding == Binding.AND || binding == Binding.OR) {
      List<Formula> operands = phrase.split(binding).stream().map(Notation::read).toList();
      return binding == Binding.AND ? Formulas.and(operands) : Formulas.or(operands);
    }
    Token first = phrase.tokens().get(0);
    if (binding == Binding.OPERAND
        && phrase.tokens().size() > 1
        && !phrase.tokens().get(1).is("[")) {
      if (first.is("!") || first.is("NOT")) {
        return Formulas.not(read(phrase.from(1)));
      } else if (first.is("X")) {
        return Formulas.next(read(phrase.from(1)));
      } else if (first.is("Y")) {
        return Past.earlier(1, read(phrase.from(1)));
      }
    }
    if (phrase.text().equals("true") || phrase.text().equals("false")) {
      return Formulas.constant(phrase.text().equals("true"));
    }
    return Atom.named(phrase.text());
  }

  /** The same for an expression of a sentence. */
  static Formula readSentence(String expression) {
    return read(
        Phrase.of(
            expression
                .replaceAll("\\s+", " ")
                .replace("=>", "->")
                .replace("<->", " <-> ")
                .replaceAll("&+", "&&")
                .replaceAll("\\|+", "||")
                .replaceAll("(?<![<>!=])=+", "==")));
  }

  /** The negation, with a negated conjunction of negations turned into a disjunction. */
  static Formula negated(Formula condition) {
    if (condition.isJunction(Operator.OR)) {
      return Formulas.and(condition.operands().stream().map(Notation::negated).toList());
    }
    if (condition.isJunction(Operator.AND)
        && condition.operands().stream().allMatch(each -> each.is(Operator.NOT))) {
      return Formulas.or(condition.operands().stream().map(Notation::negated).toList());
    }
    return Formulas.not(condition);
  }

  String and() {
    return " " + and + " ";
  }

  String or() {
    return " " + or + " ";
  }

  String implies() {
    return " " + implies + " ";
  }

  /**
   * The condition as an operand of an operator that binds so loosely.
   *
   * @param steps writes a number of steps
   */
  String write(Formula condition, Binding parent, IntFunction<String> steps) {
    if (condition instanceof Atom atom) {
      String text = Phrase.of(atom.name()).under(parent == Binding.IMPLIES ? Binding.OR : parent);
      return this == SENTENCE
          ? text.replace("==", "=").replace("&&", "&").replace("||", "|")
          : text;
    }
    if (condition.isConstant()) {
      return condition.operator().symbol();
    }
    if (condition.isJunction(Operator.AND) || condition.isJunction(Operator.OR)) {
      Binding own = condition.is(Operator.AND) ? Binding.AND : Binding.OR;
      String text =
          condition.operands().stream()
              .map(
                  each ->
                      write(
                          each,
                          each.isJunction(condition.operator()) ? own : Binding.OPERAND,
                          steps))
              .collect(Collectors.joining(own == Binding.AND ? and() : or()));
      return own.compareTo(parent) > 0 ? "(" + text + ")" : text;
    }
    Formula operand = condition.parts().get(0);
    if (condition.is(Operator.NOT)) {
      return opposite(operand)
          .map(each -> write(each, parent, steps))
          .orElseGet(() -> not + enclosed(operand, steps));
    }
    return this == SENTENCE ? call(condition, steps) : prefixed(condition, parent, steps);
  }

  private String prefixed(Formula condition, Binding parent, IntFunction<String> steps) {
    String operand = enclosed(condition.parts().get(0), steps);
    if (!(condition instanceof Window window)) {
      return condition.operator().symbol() + " " + operand;
    }
    String range = window.from() == window.to() ? "" : window.from() + ":";
    String text =
        window.symbol().charAt(0) + "[" + range + steps.apply(window.to()) + "] " + operand;
    // Few readers know how far a window's operator reaches.
    return parent.compareTo(Binding.OR) > 0 ? text : "(" + text + ")";
  }

  private String call(Formula condition, IntFunction<String> steps) {
    String operand = write(condition.parts().get(0), Binding.UNTIL, steps);
    if (!(condition instanceof Window window)) {
      return (condition.is(Operator.NEXT) ? "next(" : "preBool(false, ") + operand + ")";
    }
    String function =
        switch (window.kind()) {
          case ONCE -> "occurred";
          case FINALLY -> "occurs";
          case HISTORICALLY -> "persisted";
          case GLOBALLY -> "persists";
        };
    String from = window.from() == 0 ? "" : window.from() + ", ";
    return function + "(" + from + steps.apply(window.to()) + ", " + operand + ")";
  }

  private String enclosed(Formula operand, IntFunction<String> steps) {
    String text = write(operand, Binding.UNTIL, steps);
    boolean bare =
        operand instanceof Window
            ? this == SENTENCE
            : !operand.isJunction(Operator.AND)
                && !operand.isJunction(Operator.OR)
                && isUnary(operand);
    return bare ? text : "(" + text + ")";
  }

  private static boolean isUnary(Formula operand) {
    Formula plain = operand.is(Operator.NOT) ? operand.operand(0) : operand;
    return !(plain instanceof Atom atom) || Phrase.of(atom.name()).isUnary();
  }

  /** For a comparison, the one that holds where it does not. */
  private static Optional<Formula> opposite(Formula condition) {
    if (!(condition instanceof Atom atom)) {
      return Optional.empty();
    }
    Phrase phrase = Phrase.of(atom.name());
    List<Integer> relations = phrase.operators(RELATIONS);
    Token first = phrase.tokens().get(0);
    boolean prefixed = first.kind() == Token.Kind.KEYWORD && !first.is("(") && !first.is("-");
    if (phrase.binding() != Binding.OPERAND || relations.size() != 1 || prefixed) {
      return Optional.empty();
    }
    int at = relations.get(0);
    return Stream.of(Relation.values())
        .filter(each -> each.symbol().equals(phrase.tokens().get(at).symbol()))
        .findFirst()
        .map(
            each ->
                Atom.named(
                    phrase.part(0, at).text()
                        + " "
                        + each.negated().symbol()
                        + " "
                        + phrase.from(at + 1).text()));
  }
}
