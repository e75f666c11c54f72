package org.modewright.core.shrink;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

/**
 * What a controller owes, as a deterministic automaton on the signals. It is the game's, with a
 * register for each level that remembers a failed check.
 *
 * @param order the signals and registers, as the game has come to order them
 * @param registers what a step sets each to; all are off at first
 * @param released the situations in which nothing more is owed, whatever the outputs are
 * @param releasing the steps after which nothing more is owed
 * @param fault the situations in which the environment has broken an assumption
 * @param forbidden the steps that a controller may not take
 * @param losing the ways in which an endless run breaks the specification
 * @param fair the ways in which it keeps the assumptions; none if the outputs have no say in that
 */
record ObligationMonitor(
    List<Atom> order,
    Map<Atom, Formula> registers,
    Formula released,
    Formula releasing,
    Formula fault,
    Formula forbidden,
    List<RabinPair> losing,
    List<RabinPair> fair) {

  /**
   * A generalised Rabin pair.
   *
   * @param finite holds at finitely many steps
   * @param infinite each holds at infinitely many
   */
  record RabinPair(Formula finite, List<Formula> infinite) {}

  /**
   * Those of the game. A step is forbidden if it breaks a guarantee or makes an assumption fail,
   * although TLSF excuses the one and rewards the other.
   */
  static ObligationMonitor of(SynthesisGame game) {
    GameGraph graph = game.graph();
    Map<Atom, Formula> registers = new LinkedHashMap<>(graph.automaton().registers());
    List<Formula> met = new ArrayList<>();
    List<Formula> assumed = new ArrayList<>();
    List<Formula> breaking = new ArrayList<>();
    Formula failed = Formula.FALSE;
    Formula excused = Formula.FALSE;
    Bdd domain = graph.domain();
    Bdd passing = domain;
    Formula fails = Formula.FALSE;
    for (int level = 0; level < game.levels().size(); level++) {
      Condition condition = game.levels().get(level);
      if (!condition.checks().isEmpty()) {
        Bdd remembered = graph.remembering(graph.invariants(condition.checks()));
        domain = domain.and(remembered);
        passing = graph.passing(passing.and(remembered), condition.checks());
        // As in the game, a level counts as failed once an earlier one has.
        Atom register = Atom.named("#broken" + level);
        Formula earlier = fails;
        fails = Formulas.or(List.of(register, fails, passing.given(domain).not().toFormula()));
        registers.put(register, fails);
        failed = register;
        if (level < Levels.COUNT && !Levels.isAssumption(level)) {
          breaking.add(Formulas.and(fails, Formulas.not(earlier)));
        }
      }
      excused = level == Levels.GUARANTEES ? failed : excused;
      met.add(failed);
    }
    Colours colours = new Colours(graph);
    Formula lost = Formula.FALSE;
    for (int level = met.size() - 1; level >= 0; level--) {
      Formula holds = colours.of(game.levels().get(level).acceptance(), met.get(level));
      lost = Formulas.and(holds, Formulas.not(lost));
      if (level < Levels.COUNT && Levels.isAssumption(level)) {
        assumed.add(holds);
      }
    }
    Bdd breach = game.fault().or(game.assumed().and(graph.into(game.viable()))).not();
    breaking.add(Formulas.and(Formulas.not(excused), breach.and(graph.domain()).toFormula()));
    Formula released = Formulas.and(Formulas.not(failed), game.released().toFormula());
    return new ObligationMonitor(
        order(graph, registers.keySet()),
        ImmutableMap.copyOf(registers),
        released,
        Formulas.and(Formulas.not(failed), game.releasing().given(domain).toFormula()),
        game.fault().toFormula(),
        Formulas.and(Formulas.not(released), Formulas.or(breaking)),
        colours.pairs(lost),
        game.canBeStarved() ? colours.pairs(Formulas.and(assumed)) : List.of());
  }

  /** The same for a controller that wins by making an assumption fail. */
  ObligationMonitor allowingBreach() {
    return new ObligationMonitor(
        order, registers, released, releasing, fault, Formula.FALSE, losing, List.of());
  }

  private static List<Atom> order(GameGraph graph, Set<Atom> registers) {
    Set<Atom> known = new HashSet<>(registers);
    known.addAll(graph.automaton().inputs());
    known.addAll(graph.automaton().outputs());
    return Stream.concat(
            registers.stream().filter(register -> !graph.bdds().has(register)),
            graph.bdds().order().stream().filter(known::contains))
        .toList();
  }

  /** Names "this predicate holds infinitely often" by an atom. */
  private static final class Colours {
    /** Spelling out a pair costs about as much as so many steps of a BDD operation. */
    private static final int STEPS_PER_PAIR = 5_000;

    private final GameGraph graph;
    private final Map<Formula, Atom> atoms = new LinkedHashMap<>();

    Colours(GameGraph graph) {
      this.graph = graph;
    }

    Formula of(Acceptance acceptance, Formula failed) {
      return Formulas.and(
          Formulas.not(infinitely(failed)),
          acceptance.over(letter -> infinitely(graph.automaton().predicate(letter))));
    }

    /** The prime implicants of a cover. They can be many, so they count as work of the game's. */
    List<RabinPair> pairs(Formula condition) {
      Bdds bdds = new Bdds(List.copyOf(atoms.values()), Cancellation.create());
      Bdd all = bdds.of(condition);
      List<RabinPair> pairs = new ArrayList<>();
      for (Bdd left = all; !left.isFalse(); ) {
        graph.bdds().charge(STEPS_PER_PAIR);
        Map<Atom, Boolean> cube = new HashMap<>(left.pick(atoms.values()));
        for (Atom atom : atoms.values()) {
          boolean value = cube.remove(atom);
          if (!bdds.cube(cube).implies(all)) {
            cube.put(atom, value);
          }
        }
        pairs.add(new RabinPair(Formulas.or(having(cube, false)), having(cube, true)));
        left = left.andNot(bdds.cube(cube));
      }
      return List.copyOf(pairs);
    }

    private List<Formula> having(Map<Atom, Boolean> cube, boolean value) {
      return List.copyOf(
          Maps.filterValues(atoms, atom -> cube.getOrDefault(atom, !value) == value).keySet());
    }

    private Formula infinitely(Formula predicate) {
      return predicate.isConstant()
          ? predicate
          : atoms.computeIfAbsent(predicate, unused -> Atom.named("#colour" + atoms.size()));
    }
  }
}
