package org.modewright.controller.simulation;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.diagnosis.RunMonitor;
import org.modewright.core.diagnosis.RunMonitor.Demand;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/**
 * A play on an unrealizable specification, in which the user chooses the outputs and the
 * environment's counter-strategy the inputs. Immutable.
 */
public final class CounterPlay {
  /** Where a play stands. From two equal positions, the same outputs lead to the same steps. */
  private record Position(BitSet latches, Set<List<Object>> debts) {}

  private final Specification specification;

  /** Reads the outputs; its own outputs, the inputs, depend on its latches alone. */
  private final Circuit strategy;

  private final List<Step> steps;

  /** Before each step, and after the last. */
  private final List<Position> positions;

  private final List<Requirement> clash;

  private CounterPlay(
      Specification specification,
      Circuit strategy,
      List<Step> steps,
      List<Position> positions,
      List<Requirement> clash) {
    this.specification = specification;
    this.strategy = strategy;
    this.steps = List.copyOf(steps);
    this.positions = List.copyOf(positions);
    this.clash = clash;
  }

  /**
   * Solves the specification's game, which takes as long as a synthesis does.
   *
   * @throws IllegalArgumentException if the specification is realizable
   */
  public static CounterPlay start(Specification specification, Cancellation cancellation) {
    return DeepStack.call(
        () -> {
          SynthesisGame game =
              SynthesisGame.of(specification.retimed(Timing.MEALY), List.of(), cancellation);
          if (game.isWon()) {
            throw new IllegalArgumentException("the environment has no counter-strategy");
          }
          Circuit strategy = StrategyCircuit.of(game.graph(), game.strategy()).circuit();
          Position first = new Position(new BitSet(), new RunMonitor(specification).state());
          return new CounterPlay(specification, strategy, List.of(), List.of(first), List.of());
        });
  }

  /**
   * The inputs that are on at the step to be taken; empty if, as under Moore, the outputs come
   * first.
   */
  public Optional<Set<Atom>> nextInputs() {
    return isMoore() ? Optional.empty() : Optional.of(inputs(positions.get(nextStep()).latches()));
  }

  /** The number of the step to be taken: the last one again, if that has lost the play. */
  public int nextStep() {
    return isLost() ? steps.size() - 1 : steps.size();
  }

  /** Takes the {@link #nextStep} with these outputs on and the others off. */
  public CounterPlay step(Set<Atom> outputs) {
    return isLost() ? back().step(outputs) : DeepStack.call(() -> answered(outputs));
  }

  public CounterPlay back() {
    return first(Math.max(0, steps.size() - 1));
  }

  public CounterPlay reset() {
    return first(0);
  }

  /** Whether the last step breaks a guarantee. */
  public boolean isLost() {
    return !steps.isEmpty()
        && steps.get(steps.size() - 1).broken().stream()
            .anyMatch(each -> !each.section().isAssumption());
  }

  /** If no outputs would have done at the last step, the guarantees that leave none; else empty. */
  public List<Requirement> clash() {
    return clash;
  }

  /**
   * The steps so far. It has a loop if the play is back at an earlier position, and so is lost by
   * going round.
   */
  public Trace trace() {
    int earlier = positions.subList(0, steps.size()).lastIndexOf(positions.get(steps.size()));
    OptionalInt loopStart =
        earlier >= 0 && !isLost() ? OptionalInt.of(earlier) : OptionalInt.empty();
    return new Trace(specification, steps, loopStart);
  }

  private CounterPlay first(int count) {
    return new CounterPlay(
        specification,
        strategy,
        steps.subList(0, count),
        positions.subList(0, count + 1),
        List.of());
  }

  private CounterPlay answered(Set<Atom> outputs) {
    BitSet chosen = new BitSet();
    IntStream.range(0, strategy.inputs().size())
        .filter(i -> outputs.contains(strategy.inputs().get(i)))
        .forEach(chosen::set);
    BitSet before = positions.get(steps.size()).latches();
    BitSet after = strategy.step(before, chosen).state();
    // The game of a Moore specification sees each input a step late.
    Set<Atom> inputs = inputs(isMoore() ? after : before);
    StepMonitor monitor = new StepMonitor(specification, requirement -> true, steps);
    List<Requirement> unavoidable =
        clash(
            monitor
                .requirements()
                .demands(Maps.toMap(specification.inputAtoms(), inputs::contains)));
    Step step =
        monitor.take(
            Valuation.of(
                Sets.union(inputs, Sets.intersection(outputs, Set.copyOf(strategy.inputs())))));
    return new CounterPlay(
        specification,
        strategy,
        Stream.concat(steps.stream(), Stream.of(step)).toList(),
        Stream.concat(
                positions.stream(), Stream.of(new Position(after, monitor.requirements().state())))
            .toList(),
        unavoidable);
  }

  private static List<Requirement> clash(List<Demand> demands) {
    SatSolver solver = new SatSolver(Cancellation.create());
    Predicate<List<Demand>> impossible =
        some -> !solver.allows(some.stream().map(Demand::condition).toList());
    List<Demand> owed =
        demands.stream()
            .filter(each -> !each.obligation().requirement().section().isAssumption())
            .toList();
    return impossible.test(owed)
        ? MinimalSubset.of(owed, impossible).stream()
            .map(each -> each.obligation().requirement())
            .distinct()
            .toList()
        : List.of();
  }

  private Set<Atom> inputs(BitSet latches) {
    return strategy.step(latches, new BitSet()).outputs().stream()
        .mapToObj(strategy.outputs()::get)
        .collect(Collectors.toUnmodifiableSet());
  }

  private boolean isMoore() {
    return specification.info().timing() == Timing.MOORE;
  }
}
