package org.modewright.core.game;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Comparisons;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * Finds the outputs that an invariant calculates, as in {@code mean == (a + b) / 2} or {@code high
 * <-> a + b > 100}. Their adders are a far smaller circuit than any that is read off a BDD, and
 * there is nothing to prefer among their values.
 */
final class CalculatedOutputs {
  private final Comparisons comparisons;
  private final Set<Atom> open;
  private final Map<Atom, Formula> values = new LinkedHashMap<>();

  /** Whether equations for the next step count, which say nothing of the first. */
  private boolean delaying;

  private CalculatedOutputs(Specification specification) {
    comparisons = specification.comparisons();
    open = new HashSet<>(specification.outputAtoms());
  }

  /** The letter for each such bit. Of the present step's outputs it reads only those before it. */
  static Map<Atom, Formula> of(Specification specification) {
    if (specification.info().timing() != Timing.MEALY
        || specification.comparisons().all().stream().allMatch(Comparison::isThreshold)) {
      return Map.of();
    }
    CalculatedOutputs search = new CalculatedOutputs(specification);
    search.visitAll(specification);
    search.delaying = true;
    search.visitAll(specification);
    return search.values;
  }

  private void visitAll(Specification specification) {
    for (int known = -1; known < values.size(); ) {
      known = values.size();
      specification.requirementsIn(Section.ASSERT).forEach(each -> visit(each.formula()));
    }
  }

  private void visit(Formula invariant) {
    Optional<Comparison> comparison = comparisons.find(invariant);
    if (comparison.isPresent()) {
      comparison.get().solutions().forEach(this::add);
      // A sum of earlier values, a further step back, would need registers of its own.
      comparison
          .filter(unused -> delaying && !invariant.hasPast())
          .flatMap(Comparison::delayed)
          .ifPresent(equation -> equation.solutions().forEach(this::add));
    } else if (invariant.isJunction(Operator.AND)) {
      invariant.operands().forEach(this::visit);
    } else if (invariant.is(Operator.IFF)) {
      for (int side = 0; side < 2; side++) {
        Formula value = invariant.operand(1 - side);
        if (invariant.operand(side) instanceof Atom bit && calculates(value, new HashSet<>())) {
          add(Map.of(bit, value));
        }
      }
    }
  }

  private boolean calculates(Formula formula, Set<Formula> seen) {
    return comparisons
        .find(formula)
        .map(comparison -> !comparison.isThreshold())
        .orElseGet(
            () ->
                seen.add(formula)
                    && formula.parts().stream().anyMatch(part -> calculates(part, seen)));
  }

  private void add(Map<Atom, Formula> bits) {
    Set<Formula> seen = new HashSet<>();
    if (open.containsAll(bits.keySet())
        && bits.values().stream().noneMatch(value -> value.hasFuture() || readsOpen(value, seen))) {
      values.putAll(bits);
      open.removeAll(bits.keySet());
    }
  }

  private boolean readsOpen(Formula letter, Set<Formula> seen) {
    return open.contains(letter)
        || (!letter.is(Operator.YESTERDAY)
            && seen.add(letter)
            && letter.parts().stream().anyMatch(part -> readsOpen(part, seen)));
  }
}
