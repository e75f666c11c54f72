package org.modewright.core.phrase;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/** Puts the past operators into words, such as "heater for 3 steps". */
public final class PastPhrases {
  private final Phrasebook phrasebook;

  public PastPhrases(Phrasebook phrasebook) {
    this.phrasebook = phrasebook;
  }

  /** A phrase for a formula as it reads at its own step. */
  public Formula of(Formula letter) {
    if (!letter.hasPast()) {
      return phrasebook.named(letter);
    }
    if (letter.equals(Past.FIRST)) {
      return Atom.named("the start");
    }
    Optional<Formula> run = run(letter);
    if (run.isPresent()) {
      return run.get();
    }
    if (letter.isJunction(Operator.AND) && letter.operands().size() == 2) {
      for (int i = 0; i < 2; i++) {
        Formula risen = letter.operand(i);
        Formula other = letter.operand(1 - i);
        if (other.equals(Past.earlier(1, Formulas.not(risen)))
            || other.equals(Formulas.not(Past.earlier(1, risen)))) {
          return GuardLayout.edge(of(risen));
        }
      }
    }
    String last = of(letter.parts().get(letter.parts().size() - 1)).toString();
    if (letter instanceof Window window
        && window.kind() == Window.Kind.HISTORICALLY
        && window.from() == 0) {
      return Atom.named(operand(window.body()) + " for " + (window.to() + 1) + " steps");
    }
    if (letter instanceof Window window && window.body().isTrue()) {
      return Atom.named(
          "from step " + (window.kind() == Window.Kind.ONCE ? window.from() : window.to()) + " on");
    }
    if (letter instanceof Window window) {
      String when =
          window.from() == window.to()
              ? ""
              : (window.kind() == Window.Kind.ONCE ? "some time " : "throughout ")
                  + window.from()
                  + " to ";
      return Atom.named("(" + last + ", " + when + window.to() + " steps earlier)");
    }
    return switch (letter.operator()) {
      case YESTERDAY ->
          letter.operand(0).isTrue()
              ? Atom.named("after the start")
              : Atom.named("previously(" + last + ")");
      case ONCE -> Atom.named("once(" + last + ")");
      case HISTORICALLY -> Atom.named("always so far(" + last + ")");
      case SINCE -> since(letter.operand(0), letter.operand(1));
      case TRIGGERED ->
          Formulas.not(
              of(Past.since(Formulas.not(letter.operand(0)), Formulas.not(letter.operand(1)))));
      default -> letter.with(letter.operands().stream().map(this::of).toList());
    };
  }

  /** Words {@code a && Y a && Y Y a}, however it is nested, as "a for 3 steps". */
  private Optional<Formula> run(Formula letter) {
    Set<Formula> predicates = new HashSet<>();
    SortedSet<Integer> ages = new TreeSet<>();
    collect(letter, 0, predicates, ages);
    Formula only = predicates.iterator().next();
    boolean unbroken = ages.size() > 1 && ages.last() == ages.size() - 1;
    return unbroken && predicates.size() == 1 && !only.hasPast()
        ? Optional.of(Atom.named(operand(only) + " for " + ages.size() + " steps"))
        : Optional.empty();
  }

  private static void collect(Formula letter, int age, Set<Formula> predicates, Set<Integer> ages) {
    if (letter.hasPast() && letter.isJunction(Operator.AND)) {
      letter.operands().forEach(part -> collect(part, age, predicates, ages));
    } else if (letter instanceof Window window && window.from() == window.to()) {
      collect(window.body(), age + window.to(), predicates, ages);
    } else if (letter.is(Operator.YESTERDAY) && !(letter instanceof Window)) {
      collect(letter.operand(0), age + 1, predicates, ages);
    } else {
      predicates.add(letter);
      ages.add(age);
    }
  }

  /** {@code !b S (a && !b)} is how a request a waits for its answer b. */
  private Formula since(Formula kept, Formula start) {
    List<Formula> others =
        start.isJunction(Operator.AND)
            ? start.operands().stream().filter(part -> !part.equals(kept)).toList()
            : List.of(start);
    Formula event = Formulas.and(others);
    return Atom.named(
        kept.is(Operator.NOT)
            ? "(no " + operand(kept.operand(0)) + " since " + operand(event) + ")"
            : "(" + operand(kept) + " since " + operand(event) + ")");
  }

  /** The phrase as text, in parentheses if it has several parts. */
  public String operand(Formula letter) {
    Formula phrase = of(letter);
    return phrase.parts().size() > 1 ? "(" + phrase + ")" : phrase.toString();
  }
}
