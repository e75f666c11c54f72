package org.modewright.core.reduction;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * A specification, and an equally realizable one in which inputs that it cannot tell apart are one
 * input, such as the levels of a gauge between two thresholds. Modes keep their order.
 *
 * @param groups each new input, and the inputs of which one must be on for it to be on
 */
public record Reduction(
    Specification original, Specification reduced, Map<Atom, List<Atom>> groups) {
  /** Saving fewer inputs is not worth projections with unfamiliar ones. */
  private static final int WORTHWHILE = 5;

  public Reduction {
    groups = ImmutableMap.copyOf(groups);
  }

  /** Needs a deep stack. */
  public static Reduction of(Specification specification, Cancellation cancellation) {
    Set<Atom> candidates =
        specification.inputs().stream()
            .filter(signal -> signal instanceof Signal.Bit || signal instanceof Signal.Bus)
            .flatMap(signal -> signal.atoms().stream())
            .collect(Collectors.toSet());
    if (candidates.size() > WORTHWHILE && !specification.info().finite()) {
      Reducer reducer = new Reducer(specification, cancellation);
      List<List<Atom>> groups = InputGroups.of(reducer.questions(), candidates);
      if (groups.stream().mapToInt(group -> group.size() - 1).sum() >= WORTHWHILE) {
        return reducer.merge(groups);
      }
    }
    return new Reduction(specification, specification, Map.of());
  }

  /** The mode as the reduced specification has it. */
  public Mode reduced(Mode mode) {
    return reduced.modes().get(original.modes().indexOf(mode));
  }

  /** The controller for the original, given one for the reduced specification. */
  public Circuit expand(Circuit controller) {
    if (groups.isEmpty()) {
      return controller;
    }
    CircuitBuilder builder = new CircuitBuilder(original.inputAtoms());
    return builder.build(
        controller.outputs(),
        builder.embed(
            controller,
            input ->
                builder.or(
                    groups.getOrDefault(input, List.of(input)).stream()
                        .map(builder::input)
                        .toList())));
  }

  /** The same, with the hints and the legend in the original's terms. */
  public HintedCircuit expand(HintedCircuit hinted) {
    if (groups.isEmpty()) {
      return hinted;
    }
    List<Atom> order =
        hinted.hints().order().stream()
            .flatMap(atom -> groups.getOrDefault(atom, List.of(atom)).stream())
            .toList();
    Substitution members =
        new Substitution(atom -> Formulas.or(groups.getOrDefault(atom, List.of(atom))));
    return new HintedCircuit(
        expand(hinted.circuit()),
        hinted.hints().with(order, members),
        hinted.legend().with(members::apply));
  }
}
