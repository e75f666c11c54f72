package org.modewright.controller.simulation;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** A controller after some steps. Immutable: a step gives a new simulation that shares the past. */
public final class Simulation {
  /** The progression is kept only while an assumption may ask about the past. */
  private record History(Simulation before, Step step, Optional<Progression> progression) {}

  private final Specification specification;
  private final Circuit controller;
  private final Optional<History> history;
  private final BitSet latches;
  private final List<Obligation> obligations;

  private Simulation(
      Specification specification,
      Circuit controller,
      Optional<History> history,
      BitSet latches,
      List<Obligation> obligations) {
    this.specification = specification;
    this.controller = controller;
    this.history = history;
    this.latches = latches;
    this.obligations = obligations;
  }

  /** The controller before its first step. */
  public static Simulation start(Specification specification, Circuit controller) {
    List<Obligation> obligations = DeepStack.call(() -> Obligation.atStart(specification));
    return new Simulation(specification, controller, Optional.empty(), new BitSet(), obligations);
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
            Optional<Set<Atom>> inputs = environment.next(at.latches, at.obligations, at.past());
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

  private Optional<Progression> past() {
    return history.flatMap(History::progression);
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

    Progression step = new Progression(on, past());
    Optional<String> mode =
        specification.modes().stream()
            .filter(each -> step.rest(each.predicate()).isTrue())
            .findFirst()
            .map(Mode::name);
    List<Requirement> broken =
        obligations.stream()
            .filter(obligation -> obligation.isBrokenBy(step))
            .map(Obligation::assumption)
            .distinct()
            .sorted(Comparator.comparingInt(assumption -> assumption.span().offset()))
            .toList();
    List<Obligation> left =
        obligations.stream().flatMap(each -> each.after(step).stream()).distinct().toList();
    History longer =
        new History(
            this,
            new Step(on, mode, broken, inputs.numbers()),
            Optional.of(step)
                .filter(unused -> left.stream().anyMatch(each -> each.owed().hasPast())));
    return new Simulation(specification, controller, Optional.of(longer), reaction.state(), left);
  }
}
