package org.modewright.tlsf.repair;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Section;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.repair.Change.Assumption;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Statement;

/** Words new assumptions like the entries that they are made for, and finds their section. */
final class AssumptionWriter {
  private final Original original;
  private final Notation notation;

  /** Where the file keeps what it assumes at every step. */
  private final Section always;

  AssumptionWriter(Original original, List<Statement> guarantees) {
    this.original = original;
    notation =
        guarantees.stream()
            .map(Notation::of)
            .max(Comparator.naturalOrder())
            .orElse(Notation.SYMBOLS);
    Set<Section> used =
        original.statements().stream().map(Statement::section).collect(Collectors.toSet());
    boolean general =
        !used.contains(Section.REQUIRE)
            && (used.contains(Section.ASSUME) || !used.contains(Section.ASSERT));
    // Under strict semantics ASSUME does not excuse ASSERT.
    always =
        general && !original.specification().info().strict() ? Section.ASSUME : Section.REQUIRE;
  }

  Assumption never(Formula condition, int rank) {
    return invariant(
        notation == Notation.SENTENCE
            ? sentence(Formula.TRUE, "never", condition)
            : text(Notation.negated(condition)),
        "Assume that " + text(condition) + " never holds",
        rank);
  }

  Assumption notAtFirst(Formula condition, int rank) {
    Formula response = Notation.negated(condition);
    return new Assumption(
        Section.INITIALLY,
        notation == Notation.SENTENCE
            ? sentence(Formula.TRUE, "initially", response)
            : text(response),
        "Assume that " + text(response) + " holds at the first step",
        rank);
  }

  /** After each trigger, or with none again and again, the response comes at last. */
  Assumption eventually(Formula trigger, Formula response, int rank) {
    Formula demand = Formulas.eventually(response);
    String text =
        notation == Notation.SENTENCE
            ? sentence(
                trigger.isTrue() ? Notation.negated(response) : trigger, "eventually", response)
            : trigger.isTrue() ? "G " + text(demand) : "G (" + rule(trigger, demand) + ")";
    String when =
        trigger.isTrue() ? " holds again and again" : " comes at last whenever " + text(trigger);
    return new Assumption(Section.ASSUME, text, "Assume that " + text(response) + when, rank);
  }

  /** Each response holds again and again, though perhaps never two at once. */
  Assumption eachAgainAndAgain(List<Formula> responses, int rank) {
    return new Assumption(
        Section.ASSUME,
        responses.stream()
            .flatMap(each -> eventually(Formula.TRUE, each, rank).entries().stream())
            .toList(),
        "Assume that each of "
            + English.list(responses.stream().map(this::text).toList())
            + " holds again and again",
        rank);
  }

  /** The response holds at so many steps after each trigger. */
  Assumption holds(Formula trigger, int steps, Formula response, int rank) {
    String text;
    if (notation != Notation.SENTENCE) {
      text = rule(trigger, Window.of(Window.Kind.GLOBALLY, 1, steps, response));
    } else if (steps == 1) {
      text = sentence(trigger, "at the next timepoint", response);
    } else {
      text = sentence(Past.earlier(1, trigger), "for " + duration(steps - 1), response);
    }
    String during = steps == 1 ? " at the step after " : " for " + length(steps) + " after ";
    return invariant(
        text, "Assume that " + text(response) + " holds" + during + text(trigger), rank);
  }

  /** The response holds at each trigger or at most so many steps later. */
  Assumption within(Formula trigger, int steps, Formula response, int rank) {
    return invariant(
        notation == Notation.SENTENCE
            ? sentence(trigger, steps == 0 ? "immediately" : "within " + duration(steps), response)
            : rule(trigger, Window.of(Window.Kind.FINALLY, 0, steps, response)),
        "Assume that "
            + text(response)
            + (steps == 0 ? " holds whenever " : " comes within " + length(steps) + " of ")
            + text(trigger),
        rank);
  }

  /** At most one bit of the bus is on. */
  Assumption exclusive(String bus, int rank) {
    Set<String> taken =
        original.sections().tokens().stream().map(Token::symbol).collect(Collectors.toSet());
    NameSupply names = new NameSupply(taken);
    String i = names.fresh("m");
    String j = names.fresh("n");
    return invariant(
        "&&[0 <= %2$s < SIZEOF %1$s, %2$s < %3$s < SIZEOF %1$s] !(%1$s[%2$s] && %1$s[%3$s])"
            .formatted(bus, i, j),
        "Assume that at most one of " + bus + " is on at a time",
        rank);
  }

  /** The environment does what the entry asks. */
  Assumption copy(Statement statement, int rank) {
    Section section =
        switch (statement.section()) {
          case PRESET -> Section.INITIALLY;
          case ASSERT -> Section.REQUIRE;
          default -> Section.ASSUME;
        };
    return new Assumption(
        section,
        statement.body().text(),
        "Assume that the environment keeps "
            + original.name(List.of(statement))
            + ", which asks for inputs",
        rank);
  }

  private Assumption invariant(String text, String description, int rank) {
    boolean needsG = always == Section.ASSUME && !text.startsWith("\"");
    return new Assumption(
        always, needsG ? "G " + Phrase.of(text).enclosed() : text, description, rank);
  }

  private String rule(Formula trigger, Formula demand) {
    return notation.write(trigger, Binding.OR, original::steps) + notation.implies() + text(demand);
  }

  private String sentence(Formula trigger, String timing, Formula response) {
    String condition = trigger.isTrue() ? "" : "whenever " + text(trigger) + " ";
    return "\""
        + condition
        + "the environment shall "
        + timing
        + " satisfy "
        + text(response)
        + "\"";
  }

  private String duration(int steps) {
    return original
        .specification()
        .info()
        .step()
        .map(step -> Durations.spoken(step, steps))
        .orElse(steps + (steps == 1 ? " tick" : " ticks"));
  }

  private String length(int steps) {
    return original
        .specification()
        .info()
        .step()
        .map(step -> step.duration(steps))
        .orElse(steps + (steps == 1 ? " step" : " steps"));
  }

  private String text(Formula condition) {
    return original.quote(condition, notation);
  }
}
