package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;

/**
 * Joins the controllers of the modes into one.
 *
 * <p>The controller of the last step's mode chooses the outputs. If these put the step into another
 * mode, that mode's controller takes the same step as its first, with the outputs dictated, and
 * runs from the next step on. It keeps its own memory for as long as it runs.
 */
public final class ModeComposition {
  private final ModeProblems problems;
  private final CircuitBuilder builder;
  private final Map<Atom, Integer> literals = new HashMap<>();
  private final Map<Atom, Formula> registers;
  private final ToIntFunction<Formula> gates;

  /** A mode's controller within the circuit. */
  private record Part(
      Projection.Wiring wiring,
      Circuit controller,
      int latch,
      int running,
      List<Integer> state,
      List<Integer> next) {}

  private ModeComposition(ModeProblems problems) {
    this.problems = problems;
    SymbolicAutomaton automaton = problems.automaton();
    builder = new CircuitBuilder(automaton.inputs());
    automaton.inputs().forEach(input -> literals.put(input, builder.input(input)));
    registers = new LinkedHashMap<>(automaton.registers());
    problems.fallback().ifPresent(fallback -> registers.putAll(fallback.registers()));
    registers.keySet().forEach(register -> literals.put(register, builder.latch()));
    gates = builder.translator(literals::get);
  }

  /**
   * A Mealy controller, which is still to be model-checked.
   *
   * @param controllers one for each needed projection, in their order
   */
  public static Circuit of(ModeProblems problems, List<Circuit> controllers) {
    return new ModeComposition(problems).compose(controllers);
  }

  private Circuit compose(List<Circuit> controllers) {
    List<Atom> outputs = problems.automaton().outputs();
    Map<Atom, List<Integer>> terms = new HashMap<>();
    outputs.forEach(output -> terms.put(output, new ArrayList<>()));
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < controllers.size(); i++) {
      parts.add(run(problems.needed().get(i), controllers.get(i), terms));
    }
    for (Atom output : outputs) {
      int chosen = builder.or(terms.get(output));
      literals.put(
          output,
          problems
              .fallback()
              .map(
                  fallback ->
                      builder.ifThenElse(
                          gates.applyAsInt(fallback.active()),
                          gates.applyAsInt(fallback.outputs().get(output)),
                          chosen))
              .orElse(chosen));
    }
    parts.forEach(this::advance);
    registers.forEach(
        (register, next) -> builder.setNext(literals.get(register), gates.applyAsInt(next)));
    return builder.build(outputs, outputs.stream().map(literals::get).toList());
  }

  /** Adds what the controller does while it runs to the terms of each output. */
  private Part run(Projection projection, Circuit controller, Map<Atom, List<Integer>> terms) {
    Projection.Wiring wiring = projection.wiring();
    int latch = builder.latch();
    int atStart = CircuitBuilder.not(literals.get(problems.automaton().started()));
    int running =
        projection.mode().equals(problems.first().mode()) ? builder.or(latch, atStart) : latch;
    List<Integer> state = controller.latches().stream().map(unused -> builder.latch()).toList();
    // An input that tells of this step's outputs matters only at the step that enters the mode.
    CircuitBuilder.Step step =
        builder.step(
            controller,
            input -> {
              Formula value = wiring.carried().getOrDefault(input, input);
              return literals.keySet().containsAll(Parts.atoms(value))
                  ? gates.applyAsInt(value)
                  : Circuit.FALSE;
            },
            state::get);
    for (int i = 0; i < step.outputs().size(); i++) {
      if (terms.containsKey(controller.outputs().get(i))) {
        terms.get(controller.outputs().get(i)).add(builder.and(running, step.outputs().get(i)));
      }
    }
    wiring.raised().forEach(output -> terms.get(output).add(running));
    return new Part(wiring, controller, latch, running, state, step.next());
  }

  private void advance(Part part) {
    int holds = gates.applyAsInt(part.wiring().entry());
    List<Integer> entered =
        builder
            .step(
                part.controller(),
                input -> gates.applyAsInt(part.wiring().carried().getOrDefault(input, input)),
                unused -> Circuit.FALSE)
            .next();
    builder.setNext(part.latch(), holds);
    for (int i = 0; i < entered.size(); i++) {
      // A controller that does not run rests at zero, which keeps the reachable states few.
      builder.setNext(
          part.state().get(i),
          builder.and(
              holds, builder.ifThenElse(part.running(), part.next().get(i), entered.get(i))));
    }
  }
}
