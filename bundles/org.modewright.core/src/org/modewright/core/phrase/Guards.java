package org.modewright.core.phrase;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewright.core.automaton.Binary;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.automaton.Timer;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.game.GameGraph;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Specification;

/**
 * Words conditions on a situation, which is a state and an input, from one step back: there the
 * user's rules speak of them. The input stands in {@code next(...)}, and a timer is put into words.
 */
public final class Guards {

  private static final String DEPENDING = "depending on ";

  /**
   * Each stand-in can double a BDD. A guard on so many timers that this work is not enough could
   * not be read anyway.
   */
  private static final long TYING_BUDGET = 300_000;

  /** Nor could one for which they have made it so many times as large, and large. */
  private static final int TYING_GROWTH = 16;

  private static final int TIED_NODES = 20_000;

  private final int longestText;
  private final SymbolicAutomaton automaton;
  private final Bdds bdds;
  private final Variables inputs;
  private final Phrasebook phrasebook;
  private final PastPhrases past;
  private final GuardWording wording;

  private final Map<Atom, String> signalNames = new HashMap<>();
  private final Map<Atom, Bdd> stepBack = new HashMap<>();

  /** For each register or stand-in that has words, the formula about the past that it equals. */
  private final Map<Atom, Formula> meanings = new HashMap<>();

  /** Variables that stand for what the checks ask of a timer, so that its bits can be hidden. */
  private final Map<Atom, Bdd> standIns = new LinkedHashMap<>();

  private final Map<Atom, Timer.Deadline> deadlines = new HashMap<>();

  /** The registers that have no words, and never show. */
  private final List<Atom> nameless;

  /** The registers to hide, in the order in which to try: the fewer show, the plainer the words. */
  private final List<Variables> hidden;

  /**
   * For conditions on the graph that depend on timers as the checks do.
   *
   * @param longestText in characters
   */
  public Guards(
      Specification specification, GameGraph graph, List<Formula> checks, int longestText) {

    this.longestText = longestText;

    automaton = graph.automaton();
    bdds = graph.bdds();
    inputs = graph.inputs();
    phrasebook = new Phrasebook(specification);
    past = new PastPhrases(phrasebook);
    wording = new GuardWording(specification, phrasebook, longestText);
    specification
        .signals()
        .forEach(signal -> signal.atoms().forEach(atom -> signalNames.put(atom, signal.name())));
    automaton
        .inputs()
        .forEach(input -> stepBack.put(input, bdds.of(Machine.primed(input)).pinned()));
    List<Atom> deep = new ArrayList<>();
    automaton
        .registers()
        .forEach(
            (register, next) -> {
              if (signalNames.keySet().containsAll(Parts.atoms(next))) {
                stepBack.put(register, bdds.of(next).pinned());
              } else {
                deep.add(register);
                Optional.ofNullable(automaton.meanings().get(register))
                    .filter(this::hasWords)
                    .ifPresent(meaning -> meanings.put(register, meaning));
              }
            });
    Set<Formula> seen = new HashSet<>();
    checks.forEach(check -> addWindows(check, seen));
    for (Timer timer : automaton.timers()) {
      if (timer instanceof Timer.Deadline deadline && hasWords(deadline.trigger())) {
        deadlines.put(standIn(Binary.atLeast(deadline.bits(), deadline.steps())), deadline);
      }
    }
    nameless = deep.stream().filter(each -> !meanings.containsKey(each)).toList();
    List<Atom> compound =
        deep.stream()
            .filter(each -> !meanings.containsKey(each) || isCompound(meanings.get(each)))
            .toList();
    hidden = Stream.of(deep, compound, nameless).distinct().map(bdds::variables).toList();
  }

  /** Whether it is the last value of a Boolean combination, whose parts may have registers too. */
  private static boolean isCompound(Formula meaning) {
    return !(meaning instanceof Window) && !meaning.operand(0).operator().isTemporal();
  }

  /**
   * A short text that agrees with the situations where care holds, or else says what they depend
   * on.
   *
   * @param written a formula on the situation and its past that says the same in the shape of the
   *     rules
   * @param entered for a formula that holds just when the mode at hand is entered, or so many steps
   *     before that, the number of those steps
   */
  public String of(
      Bdd situations, Bdd care, Optional<Formula> written, Function<Formula, OptionalInt> entered) {
    Optional<String> asWritten =
        written
            .filter(this::hasWords)
            .map(letter -> GuardLayout.text(now(letter, entered)))
            .filter(this::fits);
    // A rule's own delay says more than any other condition that happens to coincide with it.
    if (asWritten.isPresent() && isTimed(written.get())) {
      return asWritten.get();
    }
    Scope scope = bdds.scope();
    Bdd on = situations.andExists(care, hidden.get(0));
    Bdd off = situations.not().andExists(care, hidden.get(0));
    if (on.intersects(off)) {
      Set<Atom> support = Set.copyOf(situations.given(care).support());
      List<Bdd> both = List.of(situations.and(care), care.andNot(situations));
      List<Bdd> tied =
          bdds.within(TYING_BUDGET, () -> bdds.keepingOrder(() -> withStandIns(both, support)))
              .orElse(both);
      for (int i = Math.min(1, hidden.size() - 1); i < hidden.size() && on.intersects(off); i++) {
        on = tied.get(0).exists(hidden.get(i));
        off = tied.get(1).exists(hidden.get(i));
      }
    }
    boolean vague = on.intersects(off);
    if (!on.exists(inputs).intersects(off)) {
      on = on.exists(inputs);
      off = off.exists(inputs);
    }
    Bdd steps = on.compose(stepBack);
    Bdd relevant = on.or(off).compose(stepBack);
    BiFunction<Atom, Boolean, Formula> literals = (atom, value) -> literal(atom, value, entered);
    Optional<String> derived;
    if (vague) {
      derived =
          wording
              .plain(steps, relevant, literals)
              .filter(words -> asWritten.isEmpty() && !words.equals(Formula.TRUE.toString()))
              .map(words -> words + ", depending on earlier steps");
    } else {
      derived = wording.clearest(steps, relevant, literals);
    }

    String text =
        Stream.concat(derived.stream(), asWritten.stream())
            .min(Comparator.comparingInt(String::length))
            .orElseGet(() -> dependence(steps.smallestGiven(relevant), vague));
    scope.keepOnly();
    return text;
  }

  /** Whether the user has a name for the predicate. */
  public boolean hasName(Formula predicate) {
    return !predicate.hasPast() && phrasebook.named(predicate).height() == 0;
  }

  private boolean fits(String text) {
    return text.length() <= longestText;
  }

  /** Whether the letter has few enough parts about the past to be put into words. */
  public boolean isBrief(Formula letter) {
    Deque<Formula> open = new ArrayDeque<>(List.of(letter));
    for (int count = 0; !open.isEmpty() && count < longestText; count++) {
      open.pop().parts().stream().filter(Formula::hasPast).forEach(open::push);
    }
    return open.isEmpty();
  }

  private boolean hasWords(Formula letter) {
    return isBrief(letter)
        && Parts.atoms(letter).stream()
            .allMatch(atom -> signalNames.containsKey(atom) || deadlines.containsKey(atom));
  }

  private boolean isTimed(Formula letter) {
    return deadlines.containsKey(letter)
        || letter instanceof Window
        || (isTemporal(letter) && letter.parts().stream().anyMatch(this::isTimed));
  }

  private boolean isTemporal(Formula letter) {
    return letter.hasPast() || !Collections.disjoint(deadlines.keySet(), Parts.atoms(letter));
  }

  /**
   * If the letter says that a deadline is due, what stands for that in a written formula; else the
   * letter.
   */
  public Formula withStandIn(Formula letter) {
    for (Map.Entry<Atom, Timer.Deadline> each : deadlines.entrySet()) {
      if (letter.equals(Binary.atLeast(each.getValue().bits(), each.getValue().steps()))) {
        return each.getKey();
      }
    }
    return letter;
  }

  /**
   * The sets, with stand-ins in place of those timers that have bits among the variables. The bits
   * of each go at once, which keeps the sets small.
   */
  private List<Bdd> withStandIns(List<Bdd> sets, Set<Atom> support) {
    Map<Atom, Bdd> open =
        new LinkedHashMap<>(
            Maps.filterValues(
                standIns, meaning -> !Collections.disjoint(support, meaning.support())));
    int most = Math.max(TIED_NODES, TYING_GROWTH * sets.stream().mapToInt(Bdd::size).sum());
    List<Bdd> tied = sets;
    for (Atom standIn : List.copyOf(open.keySet())) {
      Bdd tie = bdds.of(standIn).iff(open.remove(standIn));
      Set<Atom> done = new HashSet<>(nameless);
      open.values().forEach(meaning -> meaning.support().forEach(done::remove));
      Variables gone = bdds.variables(done);
      tied = tied.stream().map(set -> set.andExists(tie, gone)).toList();
      if (tied.stream().anyMatch(set -> set.size() > most)) {
        return sets;
      }
    }
    return tied;
  }

  private void addWindows(Formula letter, Set<Formula> seen) {
    if (letter.hasPast() && seen.add(letter)) {
      if (letter instanceof Window window && window.from() < window.to() && window.to() > 1) {
        Formula earlier =
            Window.of(window.kind(), Math.max(1, window.from()), window.to(), window.body());
        if (window.from() < 2 && hasWords(earlier)) {
          meanings.put(standIn(automaton.predicate(earlier)), earlier);
        }
        if (isHeldInput(window) && hasWords(window)) {
          meanings.put(standIn(automaton.predicate(window)), window);
        }
      }
      letter.parts().forEach(part -> addWindows(part, seen));
    }
  }

  /** Whether it says that a condition on the inputs has held for some steps, this one included. */
  private boolean isHeldInput(Window window) {
    return window.from() == 0
        && window.kind() == Window.Kind.HISTORICALLY
        && automaton.inputs().containsAll(Parts.atoms(window));
  }

  private Atom standIn(Formula predicate) {
    Atom variable = Atom.named("#timer" + bdds.order().size());
    bdds.addOnTop(List.of(variable));
    standIns.put(variable, bdds.of(predicate).pinned());
    return variable;
  }

  private Formula literal(Atom variable, boolean value, Function<Formula, OptionalInt> entered) {
    Formula phrase = now(meanings.getOrDefault(variable, variable), entered);
    return value ? phrase : Formulas.not(phrase);
  }

  /** A phrase for a formula that is read at the step of the situation. */
  private Formula now(Formula letter, Function<Formula, OptionalInt> entered) {
    if (deadlines.containsKey(letter)) {
      Timer.Deadline deadline = deadlines.get(letter);
      return Atom.named(
          after(deadline.steps(), deadline.trigger(), entered) + GuardLayout.AT_THE_LATEST);
    }
    if (!isTemporal(letter)) {
      return Formulas.next(phrasebook.named(letter));
    }
    if (letter instanceof Window window && window.from() == window.to()) {
      return window.body().isTrue()
          ? Atom.named("from step " + window.to() + " on")
          : Atom.named(after(window.to(), window.body(), entered));
    }
    if (letter instanceof Window window && isHeldInput(window)) {
      return Formulas.next(past.of(letter));
    }
    if (letter instanceof Window window) {
      String range = window.from() < 2 ? "up to " : window.from() + " to ";
      return window.kind() == Window.Kind.ONCE
          ? Atom.named(range + after(window.to(), window.body(), entered))
          : Atom.named(
              past.operand(window.body())
                  + " throughout the last "
                  + range.replace("up to ", "")
                  + window.to()
                  + " steps");
    }
    if (letter.is(Operator.YESTERDAY)) {
      Formula before = letter.operand(0);
      return before.equals(Past.FIRST) ? Atom.named("after the first step") : past.of(before);
    }
    return letter.operator().isPast()
        ? Formulas.next(past.of(letter))
        : letter.with(letter.operands().stream().map(part -> now(part, entered)).toList());
  }

  private String after(int steps, Formula trigger, Function<Formula, OptionalInt> entered) {
    if (trigger.is(Operator.YESTERDAY) && !(trigger instanceof Window)) {
      return after(steps + 1, trigger.operand(0), entered);
    }
    if (trigger instanceof Window window && window.from() == window.to()) {
      return after(steps + window.to(), window.body(), entered);
    }
    OptionalInt lead = entered.apply(trigger);
    int count = steps - lead.orElse(0);
    return count
        + (count == 1 ? " step" : " steps")
        + " after "
        + (lead.isPresent() ? "entering" : past.operand(trigger));
  }

  /** Signals that differ only in a number at the end are named as a range. */
  private String dependence(Bdd steps, boolean vague) {
    Set<Atom> support = new HashSet<>(steps.support());
    for (Atom variable : steps.support()) {
      Optional.ofNullable(meanings.get(variable))
          .ifPresent(meaning -> support.addAll(Parts.atoms(meaning)));
      Optional.ofNullable(deadlines.get(variable))
          .ifPresent(
              deadline ->
                  support.addAll(Parts.atoms(List.of(deadline.trigger(), deadline.event()))));
    }
    Map<String, Set<String>> families = new LinkedHashMap<>();
    for (Atom atom : Iterables.concat(automaton.inputs(), automaton.outputs())) {
      if (support.contains(atom) || support.contains(Machine.primed(atom))) {
        String name = signalNames.get(atom);
        families
            .computeIfAbsent(name.replaceAll("\\d+", "#"), unused -> new LinkedHashSet<>())
            .add(name);
      }
    }
    List<String> names = new ArrayList<>();
    for (Set<String> family : families.values()) {
      names.addAll(
          family.size() < Families.SHORTEST_RUN
              ? family
              : List.of(family.iterator().next() + " to " + Iterables.getLast(family)));
    }
    if (vague
        || names.isEmpty()
        || support.stream()
            .anyMatch(atom -> meanings.containsKey(atom) || deadlines.containsKey(atom))) {
      names.add("earlier steps");
    }
    int most = names.size();
    while (most > 1 && !fits(DEPENDING + English.list(names, most))) {
      most--;
    }
    return DEPENDING + English.list(names, most);
  }

  /** Whether a text of this class only says what its condition depends on. */
  public static boolean isVague(String text) {
    return text.startsWith(DEPENDING);
  }
}
