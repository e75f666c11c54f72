package org.modewright.tlsf.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.modewright.tlsf.lexer.Lexer;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.text.SourceText;

/**
 * A formula as its author wrote it. It is taken apart by its tokens alone, so that an edit can keep
 * every character that it does not mean to change.
 *
 * @param tokens at least one, with balanced brackets
 */
public record Phrase(SourceText source, List<Token> tokens) {
  /** How loosely an operator binds, from the tightest. */
  public enum Binding {
    OPERAND(),
    AND("&&", "AND"),
    OR("||", "OR"),
    IMPLIES("->", "IMPLIES", "<->", "EQUIV"),
    UNTIL("W", "U", "R", "S", "T");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> spellings;

    Binding(String... spellings) {
      this.spellings = Set.of(spellings);
    }
  }

  /** A formula that is not part of a file. */
  public static Phrase of(String text) {
    SourceText source = SourceText.of("MAIN { ASSERT { " + text + " } }");
    List<Token> tokens = Lexer.tokenize(source).significant();
    return new Phrase(source, tokens.subList(4, tokens.size() - 2));
  }

  public int start() {
    return tokens.get(0).offset();
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  /** Its text on one line, without comments. */
  public String text() {
    StringBuilder text = new StringBuilder();
    int position = start();
    for (Token token : tokens) {
      text.append(token.offset() > position ? " " : "")
          .append(source.text(), token.offset(), token.end());
      position = token.end();
    }
    return text.toString();
  }

  /** The text as an operand of an operator that binds so loosely. */
  public String under(Binding operator) {
    return binding().compareTo(operator) > 0 ? "(" + text() + ")" : text();
  }

  /** The text as the operand of a prefix operator. */
  public String enclosed() {
    return isUnary() ? text() : "(" + text() + ")";
  }

  /** Whether no infix operator, not even a comparison, stands outside its brackets. */
  public boolean isUnary() {
    return outside(index -> isInfix(index, symbol -> !"([{".contains(symbol))).isEmpty();
  }

  /** That of its loosest logical operator outside brackets. */
  public Binding binding() {
    Binding loosest = Binding.OPERAND;
    for (Binding each : Binding.values()) {
      loosest = operators(each).isEmpty() ? loosest : each;
    }
    return loosest;
  }

  /** The indices of the infix operators of one kind that stand outside brackets. */
  public List<Integer> operators(Binding binding) {
    return outside(index -> isInfix(index, binding.spellings::contains));
  }

  /** The same for the operators with these spellings. */
  public List<Integer> operators(Set<String> spellings) {
    return outside(index -> isInfix(index, spellings::contains));
  }

  /** The phrases whose conjunction it is. */
  public List<Phrase> conjuncts() {
    Phrase bare = bare();
    if (bare.binding() != Binding.AND) {
      return List.of(bare);
    }
    return bare.split(Binding.AND).stream().flatMap(part -> part.conjuncts().stream()).toList();
  }

  /** The operands of the operators of one kind. */
  public List<Phrase> split(Binding binding) {
    return split(operators(binding));
  }

  /** What lies between the tokens with these indices. */
  public List<Phrase> split(List<Integer> separators) {
    List<Phrase> parts = new ArrayList<>();
    int first = 0;
    for (int separator : separators) {
      parts.add(part(first, separator));
      first = separator + 1;
    }
    parts.add(from(first));
    return parts;
  }

  /** It without the parentheses around it. */
  public Phrase bare() {
    Phrase bare = this;
    while (bare.isGroup()) {
      bare = bare.part(1, bare.tokens.size() - 1);
    }
    return bare;
  }

  public boolean isGroup() {
    return tokens.get(0).is("(") && closing(0) == tokens.size() - 1;
  }

  public Phrase part(int from, int to) {
    return new Phrase(source, tokens.subList(from, to));
  }

  public Phrase from(int index) {
    return part(index, tokens.size());
  }

  /** The index of the bracket that closes the one at an index. */
  public int closing(int opening) {
    int index = opening;
    for (int depth = nesting(index); depth > 0 && index + 1 < tokens.size(); ) {
      depth += nesting(++index);
    }
    return index;
  }

  private List<Integer> outside(IntPredicate test) {
    List<Integer> found = new ArrayList<>();
    for (int index = 0; index < tokens.size(); index = closing(index) + 1) {
      if (test.test(index)) {
        found.add(index);
      }
    }
    return found;
  }

  /** An operator is infix if an operand ends before it; the steps of {@code G[1:2]} are none. */
  private boolean isInfix(int index, Predicate<String> symbols) {
    Token token = tokens.get(index);
    if (index == 0 || token.kind() != Token.Kind.KEYWORD || !symbols.test(token.symbol())) {
      return false;
    }
    int before = index - 1;
    if (tokens.get(before).is("]")) {
      for (int depth = -1; depth < 0 && before > 0; ) {
        depth += nesting(--before);
      }
      return before > 0 && tokens.get(before - 1).isName();
    }
    Token last = tokens.get(before);
    return last.kind() != Token.Kind.KEYWORD
        || nesting(before) < 0
        || last.is("|")
        || Vocabulary.LITERALS.contains(last.symbol());
  }

  private int nesting(int index) {
    Token token = tokens.get(index);
    if (token.is("(") || token.is("[") || token.is("{")) {
      return 1;
    }
    return token.is(")") || token.is("]") || token.is("}") ? -1 : 0;
  }
}
