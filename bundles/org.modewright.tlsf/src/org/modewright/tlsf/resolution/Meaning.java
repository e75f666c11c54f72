package org.modewright.tlsf.resolution;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a name stands for. This is the one place that decides among things of one name, for the
 * reader and the editors, in formulas and in sentences.
 */
public enum Meaning {
  /** An argument, or the variable of a range or pattern, where {@link LocalNames} shows it. */
  VARIABLE,
  /** A definition or parameter. */
  DEFINITION,
  /** A signal or an enum value. */
  SIGNAL_OR_VALUE,
  MODE,
  BUILTIN,
  NONE;

  /** How a name is used, with what it can then mean. The first that exists hides the others. */
  public enum Use {
    OPERAND(VARIABLE, DEFINITION, SIGNAL_OR_VALUE),
    CALL(DEFINITION, BUILTIN, VARIABLE, SIGNAL_OR_VALUE),
    SENTENCE_OPERAND(DEFINITION, SIGNAL_OR_VALUE, MODE, BUILTIN),
    SENTENCE_CALL(DEFINITION, BUILTIN, SIGNAL_OR_VALUE),
    SENTENCE_SCOPE(MODE, DEFINITION, SIGNAL_OR_VALUE, BUILTIN);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Meaning> precedence;

    Use(Meaning... precedence) {
      this.precedence = List.of(precedence);
    }

    /** The function that the name is here, unless something hides it. */
    public Optional<Builtin> builtin(String name) {
      return switch (this) {
        case OPERAND -> Optional.empty();
        case CALL -> Builtin.inFormulas(name);
        case SENTENCE_CALL -> Builtin.inSentences(name);
        case SENTENCE_OPERAND, SENTENCE_SCOPE ->
            Builtin.inSentences(name).filter(function -> function.takes(0));
      };
    }
  }

  /**
   * Resolves a name.
   *
   * @param declared whether the text has such a thing of that name, in reach of this use
   */
  public static Meaning of(String name, Use use, Predicate<Meaning> declared) {
    for (Meaning meaning : use.precedence) {
      if (meaning == BUILTIN ? use.builtin(name).isPresent() : declared.test(meaning)) {
        return meaning;
      }
    }
    return NONE;
  }

  public boolean isGlobal() {
    return this == DEFINITION || this == SIGNAL_OR_VALUE;
  }
}
