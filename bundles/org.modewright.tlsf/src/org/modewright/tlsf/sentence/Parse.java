package org.modewright.tlsf.sentence;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Problem;

/**
 * What parsing a sentence gave. All but the sentence itself is there for a faulty one too.
 *
 * @param problems at most one error, and warnings
 * @param words each word with its job; from an error on, the jobs are guesses
 * @param continuations what could follow if the text ended too early, or could go on
 */
public record Parse(
    Optional<Sentence> sentence,
    List<Problem> problems,
    List<Tagged> words,
    List<Continuation> continuations) {
  /** The parts of a sentence, in their order. */
  public enum Part {
    SCOPE,
    CONDITION,
    COMPONENT,
    TIMING,
    RESPONSE
  }

  /** What a word does in its part. */
  public enum Job {
    KEYWORD,
    /** Refers to a declaration, or failing that to a mode or a function. */
    NAME,
    /** Refers to a mode, or failing that to a declaration. */
    MODE,
    COMPONENT,
    NUMBER,
    OPERATOR
  }

  public record Tagged(Word word, Part part, Job job) {}

  /**
   * Something that can come next.
   *
   * @param keywords the rest of the phrase, for a keyword or an operator; else empty
   * @param phrase the whole phrase, of which some words may be written already
   */
  public record Continuation(Part part, Job job, String keywords, String phrase) {}

  public Parse {
    problems = List.copyOf(problems);
    words = List.copyOf(words);
    continuations = List.copyOf(continuations);
  }

  public Optional<Problem> error() {
    return problems.stream().filter(Problem::isError).findFirst();
  }
}
