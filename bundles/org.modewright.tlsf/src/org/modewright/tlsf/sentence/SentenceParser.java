package org.modewright.tlsf.sentence;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.sentence.Expr.Op;
import org.modewright.tlsf.sentence.Parse.Job;
import org.modewright.tlsf.sentence.Parse.Part;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;
import org.modewright.tlsf.text.SourceText;

/**
 * Parses FRETish, the structured English of NASA's FRET. A word is a keyword only where one fits,
 * so a signal may be called {@code mode} or {@code next}.
 */
public final class SentenceParser {
  /** The code of an error in the wording. */
  public static final String SYNTAX = "sentence-syntax";

  /** The code of a problem that says that FRET would read the text in another way. */
  public static final String FRET_DIFFERS = "fret-differs";

  private static final String PATTERN =
      "A sentence reads '[scope] [condition] the NAME shall [timing] satisfy EXPRESSION'.";

  private final Cursor cursor;
  private final ExpressionParser expressions;
  private Scope scope = Scope.NONE;
  private Optional<Sentence.Mode> mode = Optional.empty();
  private Trigger trigger = Trigger.START;
  private Optional<Sentence.Condition> condition = Optional.empty();
  private Optional<Expr.Duration> duration = Optional.empty();
  private Optional<Expr> stop = Optional.empty();

  private SentenceParser(Cursor cursor) {
    this.cursor = cursor;
    expressions = new ExpressionParser(cursor);
  }

  /** Parses the inside of a string, which lies between the two offsets. */
  public static Parse parse(SourceText source, int from, int to) {
    List<Word> words = Words.of(source, from, to);
    Cursor cursor = new Cursor(source, words);
    try {
      if (words.size() > Words.MOST + 1) {
        throw cursor.error(
            "A sentence may have at most " + Limits.show(Words.MOST) + " words and symbols.",
            words.get(0).span());
      }
      return cursor.finish(Optional.of(new SentenceParser(cursor).sentence(words)));
    } catch (Cursor.Failure e) {
      return cursor.finish(Optional.empty());
    }
  }

  private Sentence sentence(List<Word> words) {
    if (!cursor.peek(1).is("shall")) {
      scope();
      cursor.enter(Part.CONDITION);
      conditions();
    }
    cursor.enter(Part.COMPONENT);
    String component = subject(words);
    cursor.enter(Part.TIMING);
    cursor.skip(",");
    probability();
    Optional<Timing> timing = timing();
    cursor.skip(",");
    cursor.enter(Part.RESPONSE);
    if (!cursor.accept("satisfy")) {
      throw cursor.expected(
          timing.isPresent() ? "'satisfy'" : "a timing such as 'always', or 'satisfy'");
    }
    Expr response = expressions.expression();
    cursor.skip(".");
    if (!cursor.atEnd()) {
      Word word = cursor.peek();
      boolean late =
          ExpressionParser.isQualifier(word)
              || List.of("within", "for", "after", "until", "before", "in", "while", "always")
                  .stream()
                  .anyMatch(word::is);
      throw late
          ? cursor.error(quote(word.text()) + " comes too late. " + PATTERN, word.span())
          : cursor.expected("an operator or the end of the sentence");
    }
    return new Sentence(
        scope,
        mode,
        trigger,
        condition,
        component,
        timing.orElse(Timing.EVENTUALLY),
        duration,
        stop,
        response);
  }

  private void scope() {
    if (cursor.acceptAny("in", "during", "when in", "if in")) {
      named(Scope.IN);
    } else if (cursor.accept("while")) {
      computed(Scope.IN);
    } else if (cursor.acceptAny(
        "except in",
        "when not in",
        "if not in",
        "unless in",
        "except when in",
        "except if in",
        "except during")) {
      named(Scope.NOT_IN);
    } else if (cursor.accept("except while")) {
      computed(Scope.NOT_IN);
    } else if (cursor.accept("before")) {
      either(Scope.BEFORE);
    } else if (cursor.accept("after")) {
      either(Scope.AFTER);
    } else if (cursor.acceptAny("only in", "only when in", "only if in", "only during")) {
      named(Scope.ONLY_IN);
    } else if (cursor.accept("only while")) {
      computed(Scope.ONLY_IN);
    } else if (cursor.accept("only before")) {
      either(Scope.ONLY_BEFORE);
    } else if (cursor.accept("only after")) {
      either(Scope.ONLY_AFTER);
    } else if (cursor.peek().is("only") || cursor.peek().is("except")) {
      boolean only = cursor.take(Job.KEYWORD).is("only");
      throw cursor.expected(
          only ? "'in', 'during', 'while', 'before' or 'after'" : "'in', 'during' or 'while'");
    }
    if (mode.isPresent()) {
      cursor.skip(",");
    }
  }

  /** Whether {@code mode NAME} comes next, and not a signal that is called so. */
  private boolean seesModeFirst() {
    Word name = cursor.peek(1);
    return cursor.peek().is("mode")
        && (name.kind() == Word.Kind.END
            || (name.isName()
                && !ExpressionParser.isReserved(name)
                && !ExpressionParser.isQualifier(name)
                && (!cursor.peek(2).is("shall") || cursor.peek(3).is("the"))));
  }

  private void named(Scope kind) {
    boolean first = seesModeFirst() && cursor.accept("mode");
    cursor.offer(Job.MODE);
    if (!cursor.peek().isName() || ExpressionParser.isReserved(cursor.peek())) {
      throw cursor.expected("the name of a mode");
    }
    Expr name = expressions.name(Job.MODE);
    if (!first && !cursor.accept("mode") && cursor.peek().kind() == Word.Kind.SYMBOL) {
      if (!cursor.peek().is(",")) {
        throw cursor.error(
            "This scope takes the name of a mode. For an expression, write 'while'.",
            cursor.peek().span());
      }
    }
    scope = kind;
    mode = Optional.of(new Sentence.Mode(name, true));
  }

  private void computed(Scope kind) {
    scope = kind;
    mode = Optional.of(new Sentence.Mode(expressions.expression(), false));
    if (mode.get().expression() instanceof Expr.Name) {
      cursor.retag(Job.MODE);
    }
  }

  private void either(Scope kind) {
    cursor.offer(Job.MODE);
    if (seesModeFirst() || (cursor.peek().isName() && cursor.peek(1).is("mode"))) {
      named(kind);
    } else {
      computed(kind);
    }
  }

  /** Clauses combine from left to right, with no precedence. */
  private void conditions() {
    boolean level = true;
    while (true) {
      boolean or = condition.isPresent() && cursor.accept("or");
      boolean joined =
          or || ((condition.isPresent() || cursor.peek().is("and")) && cursor.accept("and"));
      Word qualifier = cursor.peek();
      if (!cursor.acceptAny(ExpressionParser.QUALIFIERS.toArray(String[]::new))) {
        if (joined) {
          throw cursor.expected("'upon', 'when', 'if', 'where', 'unless' or 'whenever'");
        }
        return;
      }
      level &= qualifier.is("whenever");
      Expr written = expressions.expression();
      Sentence.Condition clause = new Sentence.Condition(written, cursor.text(written.span()));
      if (qualifier.is("unless") == isTrue()) {
        clause =
            new Sentence.Condition(
                new Expr.Unary(Op.NOT, written, cursor.since(qualifier.span())),
                "!" + enclosed(clause));
      }
      if (condition.isPresent()) {
        Op op = or ? Op.OR : Op.AND;
        Expr earlier = condition.get().expression();
        clause =
            new Sentence.Condition(
                new Expr.Binary(op, earlier, clause.expression(), cursor.since(earlier.span())),
                enclosed(condition.get()) + " " + op.symbol() + " " + enclosed(clause));
      }
      condition = Optional.of(clause);
      trigger = level ? Trigger.LEVEL : Trigger.EDGE;
      cursor.skip(",");
    }
  }

  private static String enclosed(Sentence.Condition clause) {
    Expr top = clause.expression();
    return top instanceof Expr.Binary || top instanceof Expr.Conditional
        ? "(" + clause.written() + ")"
        : clause.written();
  }

  /** Takes {@code is TRUE} or {@code is FALSE}; without either the clause counts as true. */
  private boolean isTrue() {
    Word value = cursor.peek(1);
    if (!cursor.acceptAny("is TRUE", "is FALSE")) {
      if (cursor.peek().is("is") && !value.is("shall")) {
        cursor.take(Job.KEYWORD);
        throw cursor.expected("'TRUE' or 'FALSE' (to compare values, write '=' for 'is')");
      }
      return true;
    }
    if (value.text().equals("true") || value.text().equals("false")) {
      String upper = value.is("true") ? "TRUE" : "FALSE";
      cursor.warn(
          FRET_DIFFERS,
          "FRET would refuse 'is " + value.text() + "' in lower case.",
          value.span(),
          Findings.replace(value.span(), upper));
    }
    return value.is("true");
  }

  /** {@code [the] NAME shall} or {@code shall [the] NAME}. */
  private String subject(List<Word> words) {
    boolean inverted = cursor.peek().is("shall") && cursor.accept("shall");
    boolean article = cursor.accept("the");
    if (article) {
      cursor.offer(Job.COMPONENT);
    }
    if (!cursor.peek().isName() || ExpressionParser.isReserved(cursor.peek())) {
      throw cursor.expected("'the' and the name of the component");
    }
    Word name = cursor.take(Job.COMPONENT);
    if (inverted || cursor.accept("shall")) {
      return name.text();
    }
    int more = 0;
    while (cursor.peek(more).kind() == Word.Kind.PLAIN && !cursor.peek(more).is("shall")) {
      more++;
    }
    if (article && cursor.peek(more).is("shall")) {
      throw severalWords(name, more);
    }
    throw cursor
        .misspellingSince(article ? 0 : 1)
        .orElseGet(
            () ->
                words.stream().anyMatch(word -> word.is("shall"))
                    ? cursor.error(
                        quote(name.text()) + " does not fit here. " + PATTERN, name.span())
                    : cursor.error("'shall' is missing. " + PATTERN, name.span()));
  }

  private Cursor.Failure severalWords(Word first, int more) {
    StringBuilder joined = new StringBuilder(first.text());
    boolean clause = false;
    for (int i = 0; i < more; i++) {
      Word word = cursor.take(Job.COMPONENT);
      joined.append('_').append(word.text());
      clause |=
          ExpressionParser.isQualifier(word)
              || word.is("in")
              || word.is("while")
              || word.is("during");
    }
    SourceSpan span = cursor.since(first.span());
    return clause
        ? cursor.error("A scope or a condition comes before the component. " + PATTERN, span)
        : cursor.error(
            "The name of a component is one word.",
            span,
            Findings.replace(span, joined.toString()));
  }

  private void probability() {
    SourceSpan start = cursor.peek().span();
    if (!cursor.peek().is("with") || !cursor.accept("with probability")) {
      return;
    }
    if (List.of("<", "<=", ">", ">=", "=").stream().noneMatch(cursor::skip)
        || cursor.peek().kind() != Word.Kind.NUMBER) {
      throw cursor.expected("a bound such as '>= 0.9'");
    }
    expressions.numeral();
    SourceSpan span = cursor.since(start);
    cursor.warn(
        "probability-ignored",
        "The probability is ignored: the sentence is demanded of every run.",
        span,
        Findings.remove("the probability", span));
    cursor.skip(",");
  }

  private Optional<Timing> timing() {
    for (Timing timing : Timing.values()) {
      if (cursor.acceptAny(spellings(timing))) {
        if (timing.hasDuration()) {
          duration = Optional.of(duration());
        } else if (timing.hasStop()) {
          stop = Optional.of(expressions.stop());
        }
        return Optional.of(timing);
      }
    }
    if (cursor.peek().is("at") && cursor.peek(1).is("the")) {
      cursor.take(Job.KEYWORD);
      cursor.take(Job.KEYWORD);
      throw cursor.expected("'next timepoint', 'first timepoint' or 'last timepoint'");
    }
    return Optional.empty();
  }

  /** The phrases for a timing, the usual one first. */
  public static String[] spellings(Timing timing) {
    return switch (timing) {
      case IMMEDIATELY ->
          new String[] {
            "immediately", "initially", "at the first timepoint", "at the same timepoint"
          };
      case NEXT -> new String[] {"at the next timepoint"};
      case FINALLY -> new String[] {"finally", "at the last timepoint"};
      case NOT_AFTER -> new String[0];
      default -> new String[] {timing.name().toLowerCase(Locale.ROOT)};
    };
  }

  private Expr.Duration duration() {
    cursor.offer(Job.NUMBER);
    Word word = cursor.peek();
    boolean constant = word.isName() && Unit.spelled(cursor.peek(1).text()).isPresent();
    if (word.kind() != Word.Kind.NUMBER && !constant) {
      throw cursor.expected("a duration such as '3 ticks' or '2 seconds'");
    }
    Expr amount = constant ? expressions.name(Job.NAME) : expressions.numeral();
    Arrays.stream(Unit.values()).forEach(unit -> cursor.sees(unit.plural()));
    Unit unit =
        Unit.spelled(cursor.peek().text())
            .orElseThrow(() -> cursor.expected("a unit such as 'ticks' or 'seconds'"));
    cursor.take(Job.KEYWORD);
    return new Expr.Duration(amount, unit, cursor.since(word.span()));
  }
}
