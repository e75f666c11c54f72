package org.modewright.controller.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;

/** Finds what is left of a formula after one step, for the steps that follow. */
final class Progression {
  private final Set<Atom> on;
  private final Optional<Progression> previous;
  private final Map<Formula, Formula> done = new HashMap<>();

  /** Takes that of the step before, unless this is the first. */
  Progression(Set<Atom> on, Optional<Progression> previous) {
    this.on = on;
    this.previous = previous;
  }

  /** What is left; of a predicate, that is its value. */
  Formula rest(Formula formula) {
    Formula rest = done.get(formula);
    if (rest == null) {
      // Flattening drops repeated operands, which would otherwise pile up step by step.
      rest =
          formula instanceof Window window && window.kind().isPast() && !window.hasFuture()
              ? Formulas.constant(held(window))
              : switch (formula.operator()) {
                case ATOM -> Formulas.constant(on.contains((Atom) formula));
                case NEXT -> formula.operand(0);
                case YESTERDAY -> rest(earlier(previous, formula.operand(0)));
                case AND -> Formulas.and(Parts.conjuncts(restOfOperands(formula)));
                case OR -> Formulas.or(Parts.disjuncts(restOfOperands(formula)));
                case TRUE, FALSE, NOT, IMPLIES, IFF -> restOfOperands(formula);
                default -> rest(Unfolding.of(formula));
              };
      done.put(formula, rest);
    }
    return rest;
  }

  /** What must hold from a step on for the formula to have held at the one before it. */
  static Formula earlier(Optional<Progression> previous, Formula formula) {
    return previous.map(step -> step.rest(formula)).orElse(Formula.FALSE);
  }

  /** Walks back, since writing a long window out would leave a formula at each of its steps. */
  private boolean held(Window window) {
    boolean decisive = window.kind() == Window.Kind.ONCE;
    Optional<Progression> step = Optional.of(this);
    for (int ago = 0; ago <= window.to(); ago++) {
      if (step.isEmpty()) {
        return false;
      }
      if (ago >= window.from() && step.get().rest(window.body()).isTrue() == decisive) {
        return decisive;
      }
      step = step.get().previous;
    }
    return !decisive;
  }

  private Formula restOfOperands(Formula formula) {
    List<Formula> operands = new ArrayList<>();
    for (Formula operand : formula.operands()) {
      operands.add(rest(operand));
    }
    return Formulas.apply(formula.operator(), operands);
  }
}
