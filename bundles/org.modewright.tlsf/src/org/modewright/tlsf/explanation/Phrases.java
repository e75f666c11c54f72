package org.modewright.tlsf.explanation;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import org.modewright.tlsf.sentence.Parse.Part;

/** What the usual phrases of sentences mean, in a line each. */
public final class Phrases {
  private static final String EDGE = "Condition: each time that it becomes true (an edge).";

  private static final Map<String, String> BEFORE_COMPONENT =
      Map.ofEntries(
          entry("in", "Scope: while a mode holds."),
          entry("while", "Scope: while an expression holds."),
          entry("except in", "Scope: while a mode does not hold."),
          entry("except while", "Scope: while an expression does not hold."),
          entry("before", "Scope: until a mode or an expression first holds."),
          entry("after", "Scope: for ever, once a mode or an expression has held and ended."),
          entry("only in", "Scope: forbids the response outside a mode."),
          entry("only while", "Scope: forbids the response while an expression does not hold."),
          entry("only before", "Scope: forbids the response once a mode has begun."),
          entry("only after", "Scope: forbids the response until a mode has held and ended."),
          entry("mode", "May stand before or after the name of a mode."),
          entry("whenever", "Condition: every step at which it holds."),
          entry("upon", EDGE),
          entry("when", EDGE),
          entry("if", EDGE),
          entry("unless", "Condition: each time that it becomes false (an edge)."),
          entry("and", "A further condition that must hold too."),
          entry("or", "A further condition that may hold instead."));

  private static final Map<String, String> OTHERS =
      Map.ofEntries(
          entry("the", "The component. The timing follows."),
          entry("shall", "The timing follows."),
          entry("immediately", "Timing: at the trigger's own step."),
          entry("at the next timepoint", "Timing: one step after the trigger."),
          entry("always", "Timing: at every step from the trigger on."),
          entry("never", "Timing: at no step from the trigger on."),
          entry("eventually", "Timing: at some step from the trigger on."),
          entry("within", "Timing: at some step up to a deadline."),
          entry("for", "Timing: at every step of a duration."),
          entry("after", "Timing: not during a duration, and then at once."),
          entry("until", "Timing: at every step before something happens."),
          entry("before", "Timing: at some step before something happens."),
          entry("finally", "Timing: at the last step of the scope."),
          entry("satisfy", "The response follows. Without a timing it is due eventually."),
          entry("ticks", "Steps."),
          entry("milliseconds", "STEP turns them into steps."),
          entry("seconds", "STEP turns them into steps."),
          entry("minutes", "STEP turns them into steps."),
          entry("hours", "STEP turns them into steps."));

  private static final Map<String, String> IN_EXPRESSIONS =
      Map.of(
          "&", "And.",
          "|", "Or.",
          "=>", "Implies.",
          "<=>", "Holds exactly if.",
          "=", "Equals.",
          "!=", "Differs from.",
          "then", "What the condition implies.");

  private Phrases() {}

  /** Nothing for a rarer spelling of a phrase. */
  public static Optional<String> meaningOf(Part part, String phrase) {
    boolean early = part == Part.SCOPE || part == Part.CONDITION;
    return Optional.ofNullable(
        (early ? BEFORE_COMPONENT : OTHERS).getOrDefault(phrase, IN_EXPRESSIONS.get(phrase)));
  }
}
