package org.modewright.core.projection;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Cover;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.game.WinningStrategy;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Timing;

/**
 * A problem for each mode that cannot fail, for where the {@link Projections} leave out too much.
 * It is stated on the registers of the whole game, so it is for solvers, not people.
 *
 * <p>Each asks for a winning step in every situation that can follow a step in its mode. With
 * liveness that must be a step of one winning strategy, whose memory is among the registers: else
 * modes could pass an eventuality back and forth. The registers are inputs, and no problem looks
 * beyond one step, since a solver that builds an automaton would have a state for each of their
 * values.
 */
public final class ExactProjections {
  /** No solver that reads formulas as text gets anywhere with a longer one. */
  private static final long LONGEST = 200_000;

  private final Reduction reduction;
  private final SynthesisGame game;
  private final GameGraph graph;
  private final SymbolicAutomaton automaton;
  private final ProjectionNames vocabulary;

  private final Supplier<WinningStrategy> strategy;

  /** The legal steps that a mode may take. */
  private final Bdd winning;

  /** The steps after which the fallback wins, since an assumption has failed or is bound to. */
  private final Bdd excused;

  /** The states that a run in which no check fails may reach, or more. */
  private final Bdd states;

  private final Formula checks;

  /** The excused steps as a formula. */
  private final Formula excuse;

  private ExactProjections(Reduction reduction, SynthesisGame game) {
    this.reduction = reduction;
    this.game = game;
    graph = game.graph();
    strategy = Suppliers.memoize(game::strategy);
    automaton =
        game.isSafety()
            ? graph.automaton()
            : graph.automaton().withRegisters(strategy.get().memory());
    vocabulary = new ProjectionNames(reduction);

    checks = passing(game.levels());
    winning =
        game.isSafety()
            ? game.winningSteps()
            : game.winningSteps().and(strategy.get().main().moves());
    states = graph.machine().reachableAtMost(game.legal()).and(game.states());
    Bdd failures = game.winningFailures();
    if (game.isWonWithoutBreach()) {
      Bdd holdingOut = game.legal().and(graph.into(game.winning()));
      Bdd beyondSections = graph.bdds().of(passing(game.levels().subList(0, Levels.COUNT)));
      excused = failures.or(holdingOut).and(game.fault()).or(failures.and(beyondSections));
    } else {
      excused = failures;
    }
    // The rules themselves are far shorter than a formula that is made from their BDD.
    Formula assumed =
        passing(
            IntStream.range(0, Levels.COUNT)
                .filter(Levels::isAssumption)
                .mapToObj(game.levels()::get)
                .toList());
    Bdd kept = graph.bdds().of(assumed);
    excuse =
        Formulas.ifThenElse(
            assumed,
            Cover.formula(excused, states.and(kept)),
            Cover.formula(excused, states.andNot(kept)));
  }

  /**
   * Empty if the problems are too long. Needs a deep stack.
   *
   * @param game of the reduced specification with its declared entries; the system must win it
   */
  public static Optional<ModeProblems> of(Reduction reduction, SynthesisGame game) {
    return new ExactProjections(reduction, game).problems();
  }

  private Optional<ModeProblems> problems() {
    List<Projection> needed = new ArrayList<>();
    List<Formula> earlier = new ArrayList<>();
    List<Mode> modes = reduction.reduced().modes();
    for (int index = 0; index < modes.size(); index++) {
      // The modes of a Moore specification need not divide the steps of its Mealy form.
      boolean last = index == modes.size() - 1;
      Formula predicate = modes.get(index).predicate();
      Formula when =
          reduction.reduced().info().timing() == Timing.MEALY
              ? predicate
              : Formulas.and(last ? Formula.TRUE : predicate, Formulas.noneOf(earlier));
      earlier.add(predicate);
      // Some mode must take the first step, even if that already breaks an assumption.
      if (winning.intersects(graph.bdds().of(when)) || (last && needed.isEmpty())) {
        needed.add(project(reduction.original().modes().get(index), when, needed.isEmpty()));
      }
    }
    if (needed.stream().anyMatch(each -> each.specification().length() > LONGEST)) {
      return Optional.empty();
    }
    return Optional.of(new ModeProblems(needed, needed, needed.get(0), automaton, fallback()));
  }

  private Projection project(Mode mode, Formula when, boolean first) {
    Bdds bdds = graph.bdds();
    Scope scope = bdds.scope();
    Bdd after = graph.machine().afterAtMost(states, game.winningSteps().and(bdds.of(when)));
    Bdd here = states.and(first ? after.or(graph.start()) : after);
    Formula legal = Formulas.and(checks, Cover.formula(winning, here.and(game.legal())));
    Formula step = Substitution.fixing(here.forced()).apply(Formulas.or(legal, excuse));
    Bdd answerable = bdds.of(step).exists(graph.outputs());
    Formula rule = Formulas.implies(Cover.formula(answerable, here.or(answerable.not())), step);
    scope.keepOnly();
    ProjectionDraft draft = new ProjectionDraft(reduction);
    Map<Atom, Atom> names = new HashMap<>();
    for (Atom register : automaton.registers().keySet()) {
      names.put(
          register,
          draft.input(
              vocabulary.shared("memory_" + names.size()),
              register,
              "a register of the whole game"));
    }
    draft.add(Section.ASSERT, Substitution.of(names).apply(rule), "Each step is a winning one");
    return draft.finish(mode, when, List.of(), false, List.of());
  }

  private Formula passing(List<Condition> levels) {
    return automaton.predicate(Formulas.and(Condition.all(levels).checks()));
  }

  /** Empty if nothing is owed after an excused step. */
  private Optional<ModeProblems.Fallback> fallback() {
    if (excused.implies(game.releasing())) {
      return Optional.empty();
    }
    WinningStrategy winner = strategy.get();
    Atom active = Atom.named("#excused");
    Map<Atom, Formula> registers = new LinkedHashMap<>(winner.memory());
    registers.put(active, Formulas.or(active, excuse));
    // While no check has failed, the fallback has only to hold out until one does.
    WinningStrategy.Layer main = winner.main();
    List<WinningStrategy.Layer> layers = new ArrayList<>(winner.layers());
    layers.set(
        0,
        new WinningStrategy.Layer(
            main.active(), main.states(), main.moves().andNot(game.viable())));
    return Optional.of(
        new ModeProblems.Fallback(
            registers, active, StrategyCircuit.predicates(graph, winner, layers)));
  }
}
