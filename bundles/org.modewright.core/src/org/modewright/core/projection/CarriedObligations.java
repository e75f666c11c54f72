package org.modewright.core.projection;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.automaton.Translation;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.QuickGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Substitution;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * The obligations that can be carried into each mode, and the registers from which the composed
 * controller tells a mode's controller about them and about the past.
 */
final class CarriedObligations {
  /**
   * An obligation that may be pending at the step that enters a mode.
   *
   * @param when a predicate on that step's signals and the registers
   * @param demand what must then hold at the next step
   * @param kind how the two are to be read
   */
  record Carried(List<Requirement> sources, Formula when, Formula demand, Kind kind) {}

  enum Kind {
    /** The demand is what is owed. */
    EXACT,
    /** The demand may ask for more than is owed. */
    WORST_CASE,
    /** The demand is for each later step at which the predicate holds. */
    WHEN_DUE
  }

  /**
   * What can be carried into one mode.
   *
   * @param exclusions pairs that speak of the same signals and are never pending together
   */
  record IntoMode(List<Carried> obligations, List<List<Carried>> exclusions) {}

  private final List<PendingObligations.Obligation> obligations;
  private final Substitution meanings;
  private final boolean postponed;

  /** All that the automaton must be able to tell. */
  private final List<Formula> letters = new ArrayList<>();

  private final SymbolicAutomaton automaton;

  /** Empty where nothing can be pending. */
  private final Optional<QuickGraph> quick;

  CarriedObligations(
      Specification mealy, PendingObligations pending, PastInputs past, Cancellation cancellation) {
    obligations = pending.all();
    meanings = past.meanings();
    postponed = past.postpones();

    letters.addAll(past.memories().keySet());
    letters.addAll(pending.registers().values());
    for (PendingObligations.Obligation obligation : obligations) {
      letters.add(obligation.when());
      obligation
          .worstCase()
          .ifPresent(
              worst -> {
                letters.add(worst.when());
                worst.due().ifPresent(letters::add);
              });
    }
    Consumer<Translation> announce =
        translation -> letters.forEach(letter -> translation.announce(meanings.apply(letter)));
    if (obligations.isEmpty()) {
      Translation translation = new Translation(mealy, cancellation);
      announce.accept(translation);
      quick = Optional.empty();
      automaton = translation.finish();
      return;
    }
    mealy.modePredicates().forEach(mode -> letters.add(Past.earlier(1, mode)));
    quick =
        Optional.of(
            QuickGraph.of(
                mealy,
                translation -> {
                  announce.accept(translation);
                  return Levels.translate(mealy, translation);
                },
                translated ->
                    translated.withRegisters(
                        Maps.transformValues(
                            pending.registers(),
                            next -> translated.predicate(meanings.apply(next)))),
                cancellation));
    automaton = quick.get().graph().automaton();
  }

  SymbolicAutomaton automaton() {
    return automaton;
  }

  /** A formula on the signals, the inputs that tell of the past and the pending, as a predicate. */
  Formula predicate(Formula letter) {
    return automaton.predicate(meanings.apply(letter));
  }

  /** By mode. What the budget is too small to rule out counts as possible. */
  List<IntoMode> byMode(List<Formula> modes, long budget, Cancellation cancellation) {
    List<IntoMode> unknown = Collections.nCopies(modes.size(), select(unused -> true));
    // A run that the game has already ruled out may still have a postponed rule to fail.
    if (quick.isEmpty() || postponed) {
      return unknown;
    }
    GameGraph graph = quick.get().graph();
    Bdds bdds = graph.bdds();
    return bdds.within(
            budget,
            () -> {
              Map<Atom, Formula> kept = followed();
              Bdd legal =
                  new SynthesisGame(graph, quick.get().levels(), cancellation)
                      .legal()
                      .exists(
                          bdds.variables(
                              Sets.difference(automaton.registers().keySet(), kept.keySet())));
              Machine machine = new Machine(bdds, Maps.transformValues(kept, bdds::of));
              // Sifting is not counted in the budget, and would cost many times the search.
              Bdd reachable =
                  bdds.keepingOrder(
                      () ->
                          machine
                              .search(legal, budget / 2, automaton.longestTimer())
                              .orElseGet(() -> machine.reachableAtMost(legal)));
              Bdd steps = legal.and(reachable);
              List<IntoMode> byMode = new ArrayList<>();
              for (Formula mode : modes) {
                Bdd entering = steps.and(bdds.of(mode)).andNot(graph.of(Past.earlier(1, mode)));
                byMode.add(select(when -> entering.intersects(bdds.of(when))));
              }
              return byMode;
            })
        .orElse(unknown);
  }

  /**
   * The registers but for the last values of inputs that only checks read, which are many and tell
   * little.
   */
  private Map<Atom, Formula> followed() {
    Set<Atom> inputs = Set.copyOf(automaton.inputs());
    Set<Atom> read =
        Sets.union(
            automaton.cone(Lists.transform(letters, meanings::apply)),
            Parts.atoms(automaton.registers().values()));
    return Maps.filterEntries(
        automaton.registers(),
        each ->
            each.getValue().isConstant()
                || read.contains(each.getKey())
                || !inputs.containsAll(Parts.atoms(each.getValue())));
  }

  private IntoMode select(Predicate<Formula> isPossible) {
    List<Carried> possible = new ArrayList<>();
    for (PendingObligations.Obligation each : obligations) {
      Formula when = predicate(each.when());
      Optional<PendingObligations.WorstCase> worst =
          each.worstCase().filter(older -> isPossible.test(predicate(older.when())));
      if (worst.flatMap(PendingObligations.WorstCase::due).isPresent()) {
        possible.add(
            new Carried(
                each.sources(),
                predicate(worst.get().due().get()),
                worst.get().demand(),
                Kind.WHEN_DUE));
      } else if (worst.isPresent()) {
        Formula either = Formulas.or(when, predicate(worst.get().when()));
        possible.add(new Carried(each.sources(), either, worst.get().demand(), Kind.WORST_CASE));
      } else if (isPossible.test(when)) {
        possible.add(new Carried(each.sources(), when, each.demand(), Kind.EXACT));
      }
    }
    List<Carried> carried = withoutShorterHolds(possible);
    List<List<Carried>> exclusions = new ArrayList<>();
    for (int i = 0; i < carried.size(); i++) {
      Carried one = carried.get(i);
      for (Carried other : carried.subList(i + 1, carried.size())) {
        if (one.kind() != Kind.WHEN_DUE
            && other.kind() != Kind.WHEN_DUE
            && !Collections.disjoint(Parts.atoms(one.demand()), Parts.atoms(other.demand()))
            && !isPossible.test(Formulas.and(one.when(), other.when()))) {
          exclusions.add(List.of(one, other));
        }
      }
    }
    return new IntoMode(carried, exclusions);
  }

  /** Where the worst case of a hold is assumed anyway, its longest form stands for all. */
  private static List<Carried> withoutShorterHolds(List<Carried> possible) {
    Map<Object, List<Carried>> alike = new LinkedHashMap<>();
    for (Carried each : possible) {
      Object key =
          each.demand() instanceof Window window
                  && window.kind() == Window.Kind.GLOBALLY
                  && window.from() == 0
              ? List.of(each.sources(), window.body())
              : each;
      alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(each);
    }
    List<Carried> carried = new ArrayList<>();
    for (List<Carried> group : alike.values()) {
      if (group.stream().anyMatch(each -> each.kind() == Kind.WORST_CASE)) {
        Carried longest =
            Collections.max(group, Comparator.comparingInt(each -> each.demand().lookahead()));
        carried.add(
            new Carried(
                longest.sources(),
                Formulas.or(Lists.transform(group, Carried::when)),
                longest.demand(),
                Kind.WORST_CASE));
      } else {
        carried.addAll(group);
      }
    }
    return carried;
  }
}
