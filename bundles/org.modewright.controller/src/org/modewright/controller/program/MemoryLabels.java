package org.modewright.controller.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.phrase.English;
import org.modewright.core.phrase.PastPhrases;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Specification;

/** The name and the comment for each kind of memory, in the user's words. */
final class MemoryLabels {
  /** A name, which need not be unique, and what the memory holds. */
  record Label(String name, String meaning) {}

  /** A formula as one that held so many steps ago. */
  record Delay(int steps, Formula body) {
    static Delay of(Formula formula) {
      if (formula instanceof Window window) {
        return window.from() == window.to()
            ? new Delay(window.to(), window.body())
            : new Delay(0, formula);
      }
      return formula.is(Operator.YESTERDAY)
          ? new Delay(1, formula.operand(0))
          : new Delay(0, formula);
    }
  }

  /** {@code !answer S (request && !answer)}. */
  private record Wait(Formula request, Formula answer) {
    static Optional<Wait> of(Formula formula) {
      if (!formula.is(Operator.SINCE)) {
        return Optional.empty();
      }
      List<Formula> request = new ArrayList<>(Parts.conjuncts(formula.operand(1)));
      List<Formula> unanswered = Parts.conjuncts(formula.operand(0));
      return request.containsAll(unanswered) && request.removeAll(unanswered)
          ? Optional.of(new Wait(Formulas.and(request), Formulas.not(formula.operand(0))))
          : Optional.empty();
    }
  }

  static final Label PROGRESS =
      new Label("progress", "how far a requirement with nested temporal operators has got");

  /** In characters. A longer identifier would break most lines that use it. */
  private static final int LONGEST_NAME = 40;

  /** In characters: a comment of five lines. */
  private static final int LONGEST_MEANING = 450;

  /** In symbols. Wording a formula walks it as a tree, and a longer one fits no comment. */
  private static final int LONGEST_FORMULA = 20_000;

  /** With more, the comment would be cut off anyway. */
  private static final int MOST_GOALS_LISTED = 16;

  /** What a phrase's symbols are called in an identifier, in the order of replacing. */
  private static final List<List<String>> SPELLINGS =
      List.of(
          List.of("<->", " iff "),
          List.of("->", " implies "),
          List.of(">=", " from "),
          List.of("<=", " up to "),
          List.of(">", " above "),
          List.of("<", " below "),
          List.of("==", " is "),
          List.of("!=", " not "),
          List.of("!", " not "),
          List.of("&&", " and "),
          List.of("||", " or "),
          List.of("the start", " first step "));

  private static final Pattern NEXT = Pattern.compile("\\bX\\b");
  private static final Pattern ELEMENT = Pattern.compile("(\\w+)\\[(\\d+)]");

  private final Phrasebook phrasebook;
  private final PastPhrases past;

  MemoryLabels(Specification specification) {
    phrasebook = new Phrasebook(specification);
    past = new PastPhrases(phrasebook);
  }

  /**
   * For a latch that equals the formula about the past.
   *
   * @param demand what is owed while it is on; it gives the name if the formula is too long
   */
  Label condition(Formula meaning, Optional<Formula> demand) {
    Delay delay = Delay.of(meaning);
    int steps = delay.steps();
    Formula body = delay.body();
    if (body.isTrue()) {
      return new Label(
          "from_step_" + steps + "_on", "off before step " + steps + ", counted from 0");
    }
    String ago = steps > 1 ? "_" + steps + "_ago" : "";
    String when = steps > 1 ? steps + " steps ago" : steps == 1 ? "at the last step" : "";
    Optional<Wait> wait = Wait.of(body);
    String name =
        wait.map(this::name)
            .or(() -> identifier(withoutStart(body)))
            .or(
                () ->
                    body.is(Operator.SINCE)
                        ? identifier(body.operand(1)).map(start -> "since_" + start)
                        : Optional.empty())
            .or(() -> demand.flatMap(this::effect))
            .orElseGet(() -> "test_of_" + signals(body));
    String words =
        wait.map(
                each ->
                    "no %s since %s".formatted(enclosed(each.answer()), enclosed(each.request())))
            .orElseGet(() -> phrase(body));
    return new Label(
        name + ago, words.equals(name + ago) ? when : when.isEmpty() ? words : words + ", " + when);
  }

  Label timer(Legend.Counter counter) {
    Formula trigger = counter.trigger();
    if (counter.event().isPresent()) {
      Formula event = counter.event().get();
      return new Label(
          identifier(event).or(() -> identifier(trigger)).orElseGet(() -> signals(event))
              + "_timer",
          "steps for which %s has been awaited, after %s; at most %d"
              .formatted(phrase(event), phrase(trigger), counter.steps()));
    }
    Delay before = Delay.of(Formulas.not(trigger));
    if (before.steps() == 1 && !before.body().isConstant()) {
      // This is how H[0:n] is counted.
      return new Label(
          subject(before.body()) + "_held_timer",
          "counts down from %d while %s held at the step before, and else starts again"
              .formatted(counter.steps(), enclosed(before.body())));
    }
    return new Label(
        subject(trigger).replaceFirst("^rose_", "") + "_timer",
        "counts down from " + counter.steps() + " after " + phrase(trigger));
  }

  Label turn(Legend.Turn turn) {
    List<Formula> goals = turn.goals();
    List<String> values =
        IntStream.range(0, Math.min(goals.size(), MOST_GOALS_LISTED))
            .mapToObj(
                value ->
                    (turn.bits().size() > 1 ? String.valueOf(value) : value == 0 ? "off" : "on")
                        + " for "
                        + goal(goals.get(value)))
            .toList();
    return new Label(
        "turn",
        "the eventuality that is served first: "
            + String.join(", ", values)
            + (goals.size() > values.size() ? ", and so on" : ""));
  }

  static Label breach(Legend.Breach breach) {
    return switch (breach) {
      case ASSUMPTION ->
          new Label(
              "guarantees_excused",
              "an assumption has been broken; only PRESET and strict assertions may still be owed");
      case GUARANTEE ->
          new Label(
              "guarantee_broken",
              "a guarantee has been broken, which only a broken assumption can excuse");
      case PART ->
          new Label(
              "implication_side_broken",
              "the premise or the conclusion of an implication among the guarantees has been broken");
    };
  }

  /** For the latch that an output is read from. */
  Label prepared(Atom output) {
    return new Label(
        "prepared_" + subject(output), "the value of " + phrase(output) + ", chosen a step ahead");
  }

  /** Whether the condition is written as a name with a "!" before it. */
  boolean isNegatedName(Formula condition) {
    Formula positive = Formulas.not(condition);
    return phrase(condition).equals("!" + phrase(positive)) && identifier(positive).isPresent();
  }

  /** Less the conjuncts that only tell the first steps from the rest, if there are others. */
  private static Formula withoutStart(Formula formula) {
    List<Formula> parts =
        Parts.conjuncts(formula).stream().filter(part -> !Parts.atoms(part).isEmpty()).toList();
    return parts.isEmpty() ? formula : Formulas.and(parts);
  }

  private Optional<String> effect(Formula demand) {
    return identifier(Formulas.not(demand))
        .filter(
            opposite -> !phrase(Formulas.not(demand)).contains("!") && phrase(demand).contains("!"))
        .map(opposite -> "forbids_" + opposite)
        .or(() -> identifier(demand).map(name -> "demands_" + name));
  }

  private String name(Wait wait) {
    return identifier(wait.request())
        .filter(unused -> !wait.request().isConstant() && !wait.request().equals(Past.FIRST))
        .map(request -> request + "_waits")
        .orElseGet(() -> "awaits_" + subject(wait.answer()));
  }

  /** A turn ends when nothing waits any more; a reader knows it by the answer. */
  private String goal(Formula ending) {
    return Parts.disjuncts(ending).stream()
        .map(part -> enclosed(outermostWait(part).map(Wait::answer).orElse(part)))
        .collect(Collectors.joining(" or "));
  }

  private static Optional<Wait> outermostWait(Formula formula) {
    Set<Formula> seen = new HashSet<>();
    List<Formula> waits = new ArrayList<>();
    for (Deque<Formula> open = new ArrayDeque<>(List.of(formula)); !open.isEmpty(); ) {
      Formula part = open.pop();
      if (part.hasPast() && seen.add(part)) {
        Wait.of(part).ifPresentOrElse(unused -> waits.add(part), () -> open.addAll(part.parts()));
      }
    }
    return waits.stream().max(Comparator.comparingLong(Formula::length)).flatMap(Wait::of);
  }

  private String enclosed(Formula formula) {
    String words = phrase(formula);
    return words.contains(" ") ? "(" + words + ")" : words;
  }

  private String phrase(Formula formula) {
    List<String> signals = signalNames(formula);
    return written(formula)
        .filter(text -> text.length() <= LONGEST_MEANING)
        .orElseGet(
            () ->
                "a condition on " + (signals.isEmpty() ? "earlier steps" : English.list(signals)));
  }

  /** The formula in the user's names, unless it speaks of registers, which have none. */
  private Optional<String> written(Formula formula) {
    if (formula.length() > LONGEST_FORMULA
        || Parts.atoms(formula).stream().anyMatch(MemoryLabels::isRegister)) {
      return Optional.empty();
    }
    return Optional.of(
        formula.hasFuture() ? phrasebook.written(formula) : past.of(formula).toString());
  }

  private String subject(Formula formula) {
    return identifier(formula).orElseGet(() -> signals(formula));
  }

  /**
   * A short formula as words, such as {@code pressure_above_200} or {@code all_of_dosed_0_to_3}.
   */
  private Optional<String> identifier(Formula formula) {
    return written(formula).flatMap(MemoryLabels::spelled).or(() -> range(formula));
  }

  private static Optional<String> spelled(String phrase) {
    // Without its parentheses, a mix of operators would read as another formula.
    if ((phrase.contains("&&") && phrase.contains("||"))
        || phrase.matches(".*!\\(.*(&&|\\|\\|).*")) {
      return Optional.empty();
    }
    String text =
        NEXT.matcher(phrase)
            .replaceAll("next")
            .replaceAll("!\\(([^()]*) for (\\d+ steps)\\)", "$1 for under $2");
    for (List<String> spelling : SPELLINGS) {
      text = text.replace(spelling.get(0), spelling.get(1));
    }
    return Optional.of(text.replaceAll("[\\[\\]()]", " ").strip().replaceAll(" +", "_"))
        .filter(name -> name.matches("[A-Za-z]\\w*") && name.length() <= LONGEST_NAME);
  }

  /** All or any of some neighbouring bits of a bus. */
  private static Optional<String> range(Formula formula) {
    boolean all = formula.isJunction(Operator.AND);
    List<Formula> bits = all ? Parts.conjuncts(formula) : Parts.disjuncts(formula);
    Matcher first = ELEMENT.matcher(bits.get(0) instanceof Atom atom ? atom.name() : "");
    if (bits.size() < 2 || !first.matches()) {
      return Optional.empty();
    }
    String bus = first.group(1);
    int from = Integer.parseInt(first.group(2));
    int to = from + bits.size() - 1;
    return IntStream.rangeClosed(from, to).allMatch(index -> bits.contains(Atom.bit(bus, index)))
        ? Optional.of("%s_of_%s_%d_to_%d".formatted(all ? "all" : "any", bus, from, to))
        : Optional.empty();
  }

  /** As many of the formula's signals as fit a name. */
  private static String signals(Formula formula) {
    StringBuilder name = new StringBuilder();
    for (String signal : signalNames(formula)) {
      if (name.isEmpty() || name.length() + signal.length() < LONGEST_NAME / 2) {
        name.append(name.isEmpty() ? "" : "_").append(signal);
      }
    }
    return name.isEmpty() ? "earlier_steps" : name.toString();
  }

  private static List<String> signalNames(Formula formula) {
    return Parts.atoms(formula).stream()
        .filter(atom -> !isRegister(atom))
        .map(atom -> atom.name().replaceFirst("\\[.*", ""))
        .distinct()
        .toList();
  }

  private static boolean isRegister(Atom atom) {
    return atom.name().startsWith("#");
  }
}
