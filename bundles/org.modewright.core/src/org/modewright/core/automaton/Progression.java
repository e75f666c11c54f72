package org.modewright.core.automaton;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Composition;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Substitution;
import org.modewright.core.task.Cancellation;

/**
 * Translates a recurrence formula to a deterministic Büchi automaton, by formula progression with a
 * breakpoint (Sickert and Esparza, LICS 2020, for the negation).
 *
 * <p>A state is what the run still owes, and the part of that debt whose eventualities were already
 * open at the last breakpoint. An edge accepts when that part has been paid. Both are BDDs over the
 * temporal subformulas, so propositionally equivalent states are one.
 */
final class Progression {
  /** A letter no longer than this is taken apart, so that its relation to other letters shows. */
  private static final long SHORT_LETTER = 8;

  private record State(Bdd owed, Bdd watched) {}

  private final Map<Formula, Atom> letters = new LinkedHashMap<>();
  private final Map<Formula, Atom> debts = new LinkedHashMap<>();
  private final Map<Formula, Formula> unfolded = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final Map<State, Map<BuchiAutomaton.Edge, Bdd>> edges = new HashMap<>();
  private final Bdds bdds;
  private final Composition progress;
  private final Composition eventualitiesOnly;

  private Progression(Formula formula, Hierarchy hierarchy, Cancellation cancellation) {
    Formula start = debt(formula);
    Map<Atom, Formula> steps = new LinkedHashMap<>();
    while (steps.size() < debts.size()) {
      cancellation.check();
      for (Formula debt : List.copyOf(debts.keySet()).subList(steps.size(), debts.size())) {
        steps.put(debts.get(debt), now(debt));
      }
    }
    bdds =
        new Bdds(
            Stream.concat(letters.values().stream(), debts.values().stream()).toList(),
            cancellation);
    progress = new Composition(bdds, Maps.transformValues(steps, bdds::of));
    Map<Atom, Bdd> waived = new HashMap<>();
    debts.forEach(
        (debt, variable) -> {
          // Without eventualities, the breakpoint would only add states.
          if (!hierarchy.isCosafety(debt) || hierarchy.isSafety(formula)) {
            waived.put(variable, bdds.constant(true));
          }
        });
    eventualitiesOnly = new Composition(bdds, waived);
    number(new State(bdds.of(start), eventualitiesOnly.apply(bdds.of(start))));
  }

  /** The formula is in negation normal form, with no G, W or R below an F or U. */
  static BuchiAutomaton of(Formula formula, Hierarchy hierarchy, Cancellation cancellation) {
    Progression progression = new Progression(formula, hierarchy, cancellation);
    List<Map<BuchiAutomaton.Edge, Bdd>> explored = new ArrayList<>();
    while (explored.size() < progression.states.size()) {
      cancellation.check();
      State state = progression.states.get(explored.size());
      explored.add(
          progression.edges(
              progression.progress.apply(state.owed()),
              progression.progress.apply(state.watched())));
    }
    Map<Atom, Formula> meanings = new HashMap<>();
    progression.letters.forEach((letter, variable) -> meanings.put(variable, letter));
    Substitution spelledOut = Substitution.of(meanings);
    return new BuchiAutomaton(
        Bisimulation.quotient(explored).stream()
            .<Map<BuchiAutomaton.Edge, Formula>>map(
                each ->
                    ImmutableMap.copyOf(
                        Maps.transformValues(each, guard -> spelledOut.apply(guard.toFormula()))))
            .toList());
  }

  /** The edges for what is owed after one step, as a function of that step's letters. */
  private Map<BuchiAutomaton.Edge, Bdd> edges(Bdd owed, Bdd watched) {
    State key = new State(owed, watched);
    Map<BuchiAutomaton.Edge, Bdd> result = edges.get(key);
    if (result != null) {
      return result;
    }
    result = new LinkedHashMap<>();
    int top = Math.min(position(owed), position(watched));
    if (top < letters.size() && !owed.isFalse()) {
      for (boolean value : new boolean[] {false, true}) {
        Bdd letter = bdds.of(Formulas.literal(bdds.order().get(top), value));
        for (Map.Entry<BuchiAutomaton.Edge, Bdd> edge :
            edges(
                    position(owed) == top ? owed.branch(value) : owed,
                    position(watched) == top ? watched.branch(value) : watched)
                .entrySet()) {
          result.merge(edge.getKey(), letter.and(edge.getValue()), Bdd::or);
        }
      }
    } else if (!owed.isFalse()) {
      State target = new State(owed, watched.isTrue() ? eventualitiesOnly.apply(owed) : watched);
      result.put(new BuchiAutomaton.Edge(number(target), watched.isTrue()), bdds.constant(true));
    }
    edges.put(key, result);
    return result;
  }

  private int position(Bdd function) {
    return function.isConstant() ? Integer.MAX_VALUE : bdds.position(function.top());
  }

  private int number(State state) {
    return numbers.computeIfAbsent(
        state,
        unused -> {
          states.add(state);
          return states.size() - 1;
        });
  }

  /** The formula over the variables that say what is owed at a step. */
  private Formula debt(Formula formula) {
    if (formula.hasFuture() && (formula.is(Operator.AND) || formula.is(Operator.OR))) {
      return Formulas.apply(
          formula.operator(), formula.operands().stream().map(this::debt).toList());
    }
    return formula.isConstant()
        ? formula
        : debts.computeIfAbsent(formula, unused -> Atom.named("#debt" + debts.size()));
  }

  /** The formula over this step's letters and the next step's debts. */
  private Formula now(Formula formula) {
    Formula result = unfolded.get(formula);
    if (result == null) {
      if (formula.hasFuture()) {
        result = Expansion.of(formula, this::now, this::debt);
      } else if (formula.isConstant()) {
        result = formula;
      } else if (formula.is(Operator.NOT)
          || (formula.height() > 0
              && formula.length() <= SHORT_LETTER
              && !NegationNormalForm.isPastOperator(formula))) {
        result = formula.with(formula.operands().stream().map(this::now).toList());
      } else {
        result = letters.computeIfAbsent(formula, unused -> Atom.named("#letter" + letters.size()));
      }
      unfolded.put(formula, result);
    }
    return result;
  }
}
