package org.modewright.tlsf.sentence;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.sentence.Parse.Continuation;
import org.modewright.tlsf.sentence.Parse.Job;
import org.modewright.tlsf.sentence.Parse.Part;
import org.modewright.tlsf.sentence.Parse.Tagged;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;
import org.modewright.tlsf.text.Spelling;

/**
 * The parsers' place in a sentence. It notes what they try at the end of the text, which is what
 * completion offers, and at a faulty word, which is what that word may be a misspelling of.
 */
final class Cursor {
  /** Ends the parsing at the first error. */
  static final class Failure extends RuntimeException {
    private Failure() {
      super(null, null, false, false);
    }
  }

  /** A keyword that was looked for, and the index of the word that was there instead. */
  private record Miss(int index, String keyword) {}

  private final SourceText source;
  private final List<Word> words;
  private final List<Tagged> taken = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Set<Continuation> continuations = new LinkedHashSet<>();
  private final List<Miss> misses = new ArrayList<>();
  private Part part = Part.SCOPE;

  Cursor(SourceText source, List<Word> words) {
    this.source = source;
    this.words = words;
  }

  void enter(Part next) {
    part = next;
  }

  boolean isBeforeComponent() {
    return part == Part.SCOPE || part == Part.CONDITION;
  }

  Word peek() {
    return peek(0);
  }

  Word peek(int ahead) {
    return words.get(Math.min(taken.size() + ahead, words.size() - 1));
  }

  boolean atEnd() {
    return peek().kind() == Word.Kind.END;
  }

  Word take(Job job) {
    Word word = peek();
    taken.add(new Tagged(word, part, job));
    return word;
  }

  /** Corrects the job of the last word taken. */
  void retag(Job job) {
    Tagged last = taken.get(taken.size() - 1);
    taken.set(taken.size() - 1, new Tagged(last.word(), last.part(), job));
  }

  /** Whether these words, which spaces separate, come next. */
  boolean sees(String phrase) {
    String[] keywords = phrase.split(" ", 0);
    for (int i = 0; i < keywords.length; i++) {
      if (peek(i).kind() == Word.Kind.END) {
        String rest = String.join(" ", List.of(keywords).subList(i, keywords.length));
        continuations.add(new Continuation(part, Job.KEYWORD, rest, phrase));
      }
      if (!peek(i).is(keywords[i])) {
        misses.add(new Miss(taken.size() + i, keywords[i]));
        return false;
      }
    }
    return true;
  }

  /** Takes the phrase if it comes next. */
  boolean accept(String phrase) {
    if (!sees(phrase)) {
      return false;
    }
    phrase.chars().filter(c -> c == ' ').forEach(space -> take(Job.KEYWORD));
    take(Job.KEYWORD);
    return true;
  }

  /** Takes the first of the phrases that comes next. */
  boolean acceptAny(String... phrases) {
    for (String phrase : phrases) {
      if (accept(phrase)) {
        return true;
      }
    }
    return false;
  }

  /** Takes the punctuation if it comes next. Completion does not offer it. */
  boolean skip(String symbol) {
    boolean there = peek().is(symbol);
    if (there) {
      take(Job.OPERATOR);
    }
    return there;
  }

  /** Notes that a word with this job could come next. */
  void offer(Job job) {
    if (atEnd()) {
      continuations.add(new Continuation(part, job, "", ""));
    }
  }

  /** From the start of a stretch to the end of the last word taken. */
  SourceSpan since(SourceSpan start) {
    int end = taken.get(taken.size() - 1).word().span().end();
    return new SourceSpan(start.offset(), end - start.offset(), start.line(), start.column());
  }

  String text(SourceSpan span) {
    return source.text(span);
  }

  void warn(String code, String message, SourceSpan span, Problem.Fix... fixes) {
    problems.add(Problem.warning(code, message, span, fixes));
  }

  Failure error(String message, SourceSpan span, Problem.Fix... fixes) {
    problems.add(Problem.error(SentenceParser.SYNTAX, message, span, fixes));
    return new Failure();
  }

  /** The error for a next word that is not what the description says. */
  Failure expected(String description) {
    return misspelling(taken.size())
        .orElseGet(
            () -> {
              if (!atEnd()) {
                return error(
                    "Expected " + description + ", not " + quote(peek().text()) + ".",
                    peek().span());
              }
              return error(
                  "The sentence ends too early: " + description + " should follow.",
                  taken.isEmpty() ? peek().span() : taken.get(taken.size() - 1).word().span());
            });
  }

  /** The error for the last word, from so many back, that is nearly a keyword that fits there. */
  Optional<Failure> misspellingSince(int back) {
    return misspelling(Math.max(0, taken.size() - back));
  }

  private Optional<Failure> misspelling(int first) {
    for (int i = Math.min(words.size() - 1, taken.size() + 3); i >= first; i--) {
      int index = i;
      Word word = words.get(index);
      List<String> tried =
          misses.stream().filter(miss -> miss.index() == index).map(Miss::keyword).toList();
      Optional<String> meant =
          word.kind() == Word.Kind.PLAIN ? Spelling.nearest(word.text(), tried) : Optional.empty();
      if (meant.isPresent() && !word.is(meant.get())) {
        return Optional.of(
            error(
                quote(word.text()) + " does not fit here. Did you mean " + quote(meant.get()) + "?",
                word.span(),
                Findings.replace(word.span(), meant.get())));
      }
    }
    return Optional.empty();
  }

  /** Ends the parse. Words after an error count as names, so that renaming still finds them. */
  Parse finish(Optional<Sentence> sentence) {
    while (!atEnd()) {
      Word word = peek();
      if (word.is("satisfy")) {
        part = Part.RESPONSE;
      }
      take(
          word.kind() == Word.Kind.NUMBER
              ? Job.NUMBER
              : !word.isName()
                  ? Job.OPERATOR
                  : peek(1).is("shall")
                      ? Job.COMPONENT
                      : ExpressionParser.isReserved(word) ? Job.KEYWORD : Job.NAME);
    }
    return new Parse(sentence, problems, taken, List.copyOf(continuations));
  }
}
