package org.modewright.core.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * A naive solver for all of LTL, after Schewe and Finkbeiner: a player wins if it can keep every
 * run of the opponent's automaton to at most k accepting edges. Both players try, with growing k.
 */
public final class BoundedSynthesis {
  private static final int MAX_SUBFORMULAS = 11;
  private static final int MAX_BOUND = 4;
  private static final int MAX_STATES = 1500;

  private final Specification specification;
  private final ExplicitAutomaton meeting;
  private final ExplicitAutomaton breaking;

  private BoundedSynthesis(
      Specification specification, ExplicitAutomaton meeting, ExplicitAutomaton breaking) {
    this.specification = specification;
    this.meeting = meeting;
    this.breaking = breaking;
  }

  /** Empty if the specification is too large for this method. */
  public static Optional<BoundedSynthesis> of(Specification specification) {
    Formula formula = specification.formula();
    List<Atom> atoms = specification.atoms();
    return ExplicitAutomaton.of(formula, atoms, MAX_SUBFORMULAS)
        .map(
            meeting ->
                new BoundedSynthesis(
                    specification,
                    meeting,
                    ExplicitAutomaton.of(Formulas.not(formula), atoms, MAX_SUBFORMULAS)
                        .orElseThrow()));
  }

  /** Empty if neither player wins within the limits. */
  public Optional<Boolean> isRealizable() {
    for (int bound = 0; bound <= MAX_BOUND; bound++) {
      if (wins(true, bound)) {
        return Optional.of(true);
      }
      if (wins(false, bound)) {
        return Optional.of(false);
      }
    }
    return Optional.empty();
  }

  /** Whether every run of the controller meets the formula. */
  public boolean isMetBy(Circuit controller) {
    return !breaking.acceptsRunOf(controller);
  }

  /** Whether every run of the counter-strategy breaks the formula. */
  public boolean isBrokenBy(Circuit counterStrategy) {
    return !meeting.acceptsRunOf(counterStrategy);
  }

  /** States that there is no room to explore count as lost, so a win is certain. */
  private boolean wins(boolean system, int bound) {
    ExplicitAutomaton opponent = system ? breaking : meeting;
    List<Map<Integer, Integer>> states = new ArrayList<>(List.of(Map.of(0, 0)));
    Map<Map<Integer, Integer>, Integer> known = new HashMap<>(Map.of(states.get(0), 0));
    List<int[]> successors = new ArrayList<>();
    while (successors.size() < Math.min(states.size(), MAX_STATES)) {
      int[] byLetter = new int[1 << specification.atoms().size()];
      for (int letter = 0; letter < byLetter.length; letter++) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (Map.Entry<Integer, Integer> run : states.get(successors.size()).entrySet()) {
          for (ExplicitAutomaton.Edge edge : opponent.edges(run.getKey(), letter)) {
            counts.merge(edge.target(), run.getValue() + (edge.accepting() ? 1 : 0), Math::max);
          }
        }
        byLetter[letter] =
            counts.containsValue(bound + 1)
                ? MAX_STATES
                : ExplicitAutomaton.number(counts, known, states);
      }
      successors.add(byLetter);
    }
    BitSet won = new BitSet();
    won.set(0, successors.size());
    for (int before = -1; won.cardinality() != before && won.get(0); ) {
      before = won.cardinality();
      for (int state = won.length() - 1; state >= 0; state = won.previousSetBit(state - 1)) {
        int[] byLetter = successors.get(state);
        won.set(state, system == systemForces(letter -> won.get(byLetter[letter]) == system));
      }
    }
    return won.get(0);
  }

  private boolean systemForces(IntPredicate letters) {
    int inputs = specification.inputAtoms().size();
    int outputs = specification.outputAtoms().size();
    return specification.info().timing() == Timing.MOORE
        ? values(outputs)
            .anyMatch(
                output -> values(inputs).allMatch(input -> letters.test(input | output << inputs)))
        : values(inputs)
            .allMatch(
                input ->
                    values(outputs).anyMatch(output -> letters.test(input | output << inputs)));
  }

  private static IntStream values(int bits) {
    return IntStream.range(0, 1 << bits);
  }
}
