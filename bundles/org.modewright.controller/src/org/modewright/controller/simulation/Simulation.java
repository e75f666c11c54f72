package org.modewright.controller.simulation;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** A controller after some steps. Immutable: a step gives a new simulation that shares the past. */
public final class Simulation {
  private record History(Simulation before, Step step) {}

  private final Specification specification;
  private final Circuit controller;
  private final Optional<History> history;
  private final BitSet latches;

  /**
   * A monitor that has followed the steps. The next step takes it along; another one makes a new
   * one.
   */
  private final AtomicReference<StepMonitor> monitor = new AtomicReference<>();

  private Simulation(
      Specification specification, Circuit controller, Optional<History> history, BitSet latches) {
    this.specification = specification;
    this.controller = controller;
    this.history = history;
    this.latches = latches;
  }

  /** The controller before its first step. */
  public static Simulation start(Specification specification, Circuit controller) {

    return new Simulation(specification, controller, Optional.empty(), new BitSet());
  }

  /** Takes a step with these inputs on and the others off. Outputs in the set are ignored. */
  public Simulation step(Set<Atom> inputs) {
    return take(Valuation.of(inputs));
  }

  /** The same for inputs that may be real numbers. */
  public Simulation take(Valuation inputs) {
    return DeepStack.call(() -> react(inputs));
  }

  /** Takes a step for each set of inputs. */
  public Simulation run(List<Set<Atom>> inputs, Cancellation cancellation) {
    return play(inputs.stream().map(Valuation::of).toList(), cancellation);
  }

  /** The same for inputs that may be real numbers. */
  public Simulation play(List<Valuation> inputs, Cancellation cancellation) {
    return DeepStack.call(
        () -> {
          Simulation simulation = this;
          for (Valuation on : inputs) {
            cancellation.check();
            simulation = simulation.react(on);
          }
          return simulation;
        });
  }

  /** Takes steps with random inputs that keep the assumptions; fewer, if at some point none do. */
  public Simulation wander(int steps, RandomGenerator random, Cancellation cancellation) {
    return DeepStack.call(
        () -> {
          RandomInputs environment = new RandomInputs(controller, random, cancellation);
          Simulation at = this;
          for (int i = 0; i < steps; i++) {
            StepMonitor followed = at.takeMonitor();
            Optional<Set<Atom>> inputs = environment.next(at.latches, followed.requirements());
            at.monitor.set(followed);
            if (inputs.isEmpty()) {
              break;
            }
            at = at.react(Valuation.of(inputs.get()));
          }
          return at;
        });
  }

  /** The simulation before the last step; this one if there was none. */
  public Simulation back() {
    return history.map(History::before).orElse(this);
  }

  /** The simulation before the first step. */
  public Simulation reset() {
    Simulation first = this;
    while (first.history.isPresent()) {
      first = first.back();
    }
    return first;
  }

  public Trace trace() {
    Deque<Step> steps = new ArrayDeque<>();
    for (Simulation at = this; at.history.isPresent(); at = at.back()) {
      steps.addFirst(at.history.get().step());
    }
    return new Trace(specification, List.copyOf(steps));
  }

  private StepMonitor takeMonitor() {
    return Objects.requireNonNullElseGet(
        monitor.getAndSet(null),
        () ->
            new StepMonitor(
                specification.atTarget(), each -> each.section().isAssumption(), trace().steps()));
  }

  private Simulation react(Valuation inputs) {
    Set<Atom> on = new HashSet<>();
    BitSet input = new BitSet();
    for (int i = 0; i < controller.inputs().size(); i++) {
      if (inputs.on().contains(controller.inputs().get(i))) {
        input.set(i);
        on.add(controller.inputs().get(i));
      }
    }
    Circuit.Reaction reaction = controller.step(latches, input);
    reaction.outputs().stream().mapToObj(controller.outputs()::get).forEach(on::add);

    StepMonitor followed = takeMonitor();
    History longer = new History(this, followed.take(new Valuation(on, inputs.numbers())));
    Simulation next =
        new Simulation(specification, controller, Optional.of(longer), reaction.state());
    next.monitor.set(followed);
    return next;
  }
}
