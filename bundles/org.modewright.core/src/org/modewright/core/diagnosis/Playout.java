package org.modewright.core.diagnosis;

import static org.modewright.core.diagnosis.SystemPolicy.preferring;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.diagnosis.RunMonitor.Demand;
import org.modewright.core.game.GameGraph;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Timing;

/**
 * Builds a play step by step. The game says which steps to consider; a {@link RunMonitor} says what
 * the text of the requirements demands, which a game may notice some steps late.
 */
final class Playout {
  private final CoreGame game;
  private final GameGraph graph;
  private final Bdds bdds;
  private final CounterStrategy strategy;
  private final RunMonitor monitor;

  /** For a Moore specification, a monitor of its own text: the game sees each input a step late. */
  private final Optional<RunMonitor> unshifted;

  private final Set<Atom> signals;
  private final List<Set<Atom>> steps = new ArrayList<>();

  /** The predicates in the core's premises that have not held yet. */
  private final Set<Formula> untried = new LinkedHashSet<>();

  private Set<Atom> registers = Set.of();
  private Set<Atom> latest = Set.of();
  private int opened;
  private boolean ended;

  Playout(CoreGame game, CounterStrategy strategy) {
    this.game = game;
    this.strategy = strategy;
    graph = game.graph();
    bdds = graph.bdds();
    monitor = new RunMonitor(game.mealy());
    signals = Set.copyOf(game.mealy().atoms());
    unshifted =
        Optional.of(game.specification())
            .filter(each -> each.info().timing() == Timing.MOORE)
            .map(RunMonitor::new);
    game.mealy().requirements().stream()
        .filter(game::owes)
        .flatMap(each -> Implication.always(each).stream())
        .map(
            rule ->
                Formulas.and(
                    Parts.conjuncts(rule.premise()).stream().filter(Formula::isPredicate).toList()))
        .forEach(untried::add);
  }

  Bdd state() {
    return strategy.state(registers);
  }

  /** Takes the shortest way, before the environment starts its attack. */
  void leadIn(Rings way, Bdd target) {
    while (!state().intersects(target)) {
      Scope scope = bdds.scope();
      take(way.nearest(state()).pickOn());
      scope.keepOnly();
    }
    opened = steps.size();
  }

  /**
   * Takes one of the steps. If the inputs can leave no outputs that the core allows, they do, and
   * the play ends with an attempt.
   *
   * @param best narrows the steps down
   */
  void step(Bdd options, UnaryOperator<Bdd> best) {
    List<Demand> demands = monitor.demands(Map.of());
    List<Bdd> assumed = conditions(demands, each -> each.section().isAssumption());
    List<Bdd> owed = conditions(demands, game::owes);
    List<Bdd> others =
        conditions(demands, each -> !each.section().isAssumption() && !game.owes(each));
    Bdd open = meeting(options, conditions(demands, Requirement::implicit));
    Bdd answers = open.and(bdds.and(owed));
    Bdd stuck = open.andNot(answers.exists(graph.outputs()));
    Bdd fair = bdds.and(assumed);
    ended = stuck.intersects(fair) || (!stuck.isFalse() && !answers.intersects(fair));
    if (ended) {
      take(meeting(meeting(withInputs(meeting(stuck, assumed)), owed), others).pickOn());
      return;
    }
    Bdd promised = answers.and(meeting(answers, assumed).exists(graph.outputs()));
    Bdd chosen = withInputs(meeting(best.apply(meeting(promised, others)), assumed));
    if (unshifted.isPresent()) {
      Bdd inputs = chosen.exists(graph.outputs());
      chosen =
          meeting(
              best.apply(meeting(meeting(promised.and(inputs), whateverComes(inputs)), others)),
              assumed);
    }
    // A run in which every rule of the core plays its part shows best why none can be spared.
    for (Formula premise : untried) {
      chosen = preferring(chosen, bdds.of(premise));
    }
    take(chosen.pickOn());
  }

  /**
   * Plays on until the core's demands clash or a loop closes.
   *
   * @param escapes steps that the system does not take if it can help it
   * @return empty if the strategy has no move
   */
  Optional<Play> finish(SystemPolicy policy, Bdd escapes) {
    Map<List<Object>, Integer> seen = new HashMap<>();
    int memory = 0;
    while (!ended) {
      if (!steps.isEmpty() && !strategy.covered().holdsFor(latest::contains)) {
        return Optional.empty();
      }
      Integer before = seen.putIfAbsent(List.of(registers, memory, monitor.state()), steps.size());
      if (before != null) {
        return Optional.of(new Play(steps, opened, OptionalInt.of(before)))
            .filter(play -> game.isLost(steps, before));
      }
      Scope scope = bdds.scope();
      Bdd state = state();
      Bdd options = state.and(strategy.moves());
      if (options.isFalse()) {
        return Optional.empty();
      }
      step(options, open -> policy.best(state, preferring(open, escapes.not())));
      memory = policy.after(latest);
      scope.keepOnly();
    }
    return Optional.of(new Play(steps, opened, OptionalInt.empty()));
  }

  /** The play that has ended, with one more step that keeps the assumptions. */
  Play continued() {
    take(
        meeting(
                state(),
                conditions(monitor.demands(Map.of()), each -> each.section().isAssumption()))
            .pickOn());
    return new Play(steps, opened, OptionalInt.empty());
  }

  /**
   * The outputs that keep the core, and those that keep all guarantees, whatever the inputs of
   * their own step, which come later.
   */
  private List<Bdd> whateverComes(Bdd latestInputs) {
    RunMonitor own = unshifted.orElseThrow();
    if (own.step() < steps.size()) {
      own.advance(unshifted(steps.size() - 1, latestInputs.pickOn()));
    }
    List<Demand> demands = own.demands(Map.of());
    Bdd assumed = bdds.and(conditions(demands, each -> each.section().isAssumption()));
    return Stream.<Predicate<Requirement>>of(game::owes, each -> !each.section().isAssumption())
        .map(kept -> assumed.not().or(bdds.and(conditions(demands, kept))).forAll(graph.inputs()))
        .toList();
  }

  /** A step's outputs, with the inputs that the game sees at the next one. */
  private Set<Atom> unshifted(int step, Set<Atom> next) {
    Set<Atom> inputs = Set.copyOf(graph.automaton().inputs());
    return Sets.union(Sets.difference(steps.get(step), inputs), Sets.intersection(next, inputs));
  }

  private void take(Set<Atom> on) {
    unshifted
        .filter(own -> own.step() < steps.size())
        .ifPresent(own -> own.advance(unshifted(steps.size() - 1, on)));
    steps.add(Set.copyOf(Sets.intersection(on, signals)));
    monitor.advance(on);
    latest = on;
    registers = strategy.after(on);
    untried.removeIf(premise -> bdds.of(premise).holdsFor(on::contains));
  }

  /** The options with the inputs settled, each off unless it must be on. */
  private Bdd withInputs(Bdd options) {
    return options.and(bdds.cube(options.exists(graph.outputs()).pick(graph.automaton().inputs())));
  }

  private List<Bdd> conditions(List<Demand> demands, Predicate<Requirement> test) {
    return demands.stream()
        .filter(demand -> test.test(demand.obligation().requirement()))
        .map(demand -> bdds.of(demand.condition()))
        .toList();
  }

  /** The options that meet as many of the wishes as they can, the first first. */
  private static Bdd meeting(Bdd options, List<Bdd> wishes) {
    Bdd left = options;
    for (Bdd wish : wishes) {
      left = preferring(left, wish);
    }
    return left;
  }
}
