package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Translates LTL with past operators to {@link Condition}s on one {@link SymbolicAutomaton}. Most
 * requirements need only {@link Obligations}. What is left is brought into a normal form, and each
 * piece gets a small automaton of its own, so the product is never built state by state.
 */
public final class Translation {
  private final Specification specification;
  private final Cancellation cancellation;
  private final NegationNormalForm normal = new NegationNormalForm();
  private final Pastification pastification = new Pastification();
  private final Hierarchy hierarchy = new Hierarchy();
  private final Registers registers;
  private final Separation separation;
  private final Normalisation normalisation;
  private final Map<Formula, Condition> automata = new HashMap<>();
  private final List<Formula> letters = new ArrayList<>();
  private final List<Eventuality> eventualities = new ArrayList<>();

  /** For formulas over the specification's signals. Needs a deep stack. */
  public Translation(Specification specification, Cancellation cancellation) {
    this(specification, false, cancellation);
  }

  /** One that counts long delays too. The caller must prove the automaton's {@link Spacing}s. */
  public static Translation withSpacedTriggers(
      Specification specification, Cancellation cancellation) {
    return new Translation(specification, true, cancellation);
  }

  private Translation(Specification specification, boolean spaced, Cancellation cancellation) {
    this.specification = specification;
    this.cancellation = cancellation;
    registers = new Registers(specification, spaced);
    separation = new Separation(registers, pastification, normal);
    normalisation = new Normalisation(normal, cancellation);
  }

  /** The condition that all the formulas hold at the first step. */
  public Condition of(List<Formula> formulas) {
    return announced(at(0, prepared(formulas)));
  }

  /**
   * The same as a chain c1, c2, ... that reads c1 && !(c2 && !(...)). An implication between large
   * parts continues the chain, so that a game can treat their checks as it does those of sections.
   */
  public List<Condition> chain(List<Formula> formulas) {
    List<Condition> chain = new ArrayList<>();
    List<Formula> demands = prepared(formulas);
    for (int step = 0; ; ) {
      Obligations obligations = obligations(step, demands);
      List<Condition> parts = new ArrayList<>(List.of(obligations.finish()));
      if (chain.size() % 2 == 0) {
        for (Eventuality each : obligations.eventualities()) {
          eventualities.add(each);
          letters.addAll(List.of(each.pending(), each.event()));
        }
      }
      List<Obligations.Rest> rest = new ArrayList<>(obligations.rest());
      Optional<Obligations.Rest> largest =
          rest.stream()
              .filter(Translation::isNegation)
              .max(Comparator.comparingLong(each -> each.demand().length()));
      largest.ifPresent(rest::remove);
      rest.forEach(each -> parts.add(of(each)));
      chain.add(announced(Condition.all(parts)));
      if (largest.isEmpty()) {
        return chain;
      }
      step = largest.get().step().getAsInt();
      demands = List.of(normal.negated(largest.get().demand()));
    }
  }

  /** Makes sure that the automaton can tell the value of this formula without future operators. */
  public void announce(Formula letter) {
    letters.add(letter);
  }

  /** The automaton for all that has been translated. Nothing can be translated afterwards. */
  public SymbolicAutomaton finish() {
    return registers.finish(
        specification.inputAtoms(), specification.outputAtoms(), letters, eventualities);
  }

  private List<Formula> prepared(List<Formula> formulas) {
    List<Formula> prepared = new ArrayList<>(formulas.size());
    for (Formula formula : formulas) {
      boolean invariant = formula.is(Operator.GLOBALLY) && !formula.operand(0).hasFuture();
      prepared.add(invariant ? formula : normal.of(separation.atStart(formula)));
    }
    return prepared;
  }

  private Condition announced(Condition condition) {
    letters.addAll(condition.checks());
    letters.addAll(condition.acceptance().predicates());
    return condition;
  }

  private Obligations obligations(int step, List<Formula> demands) {
    cancellation.check();
    Obligations obligations = new Obligations(registers, pastification, normal, hierarchy);
    demands.forEach(demand -> obligations.addAt(step, demand));
    return obligations;
  }

  private Condition at(int step, List<Formula> demands) {
    Obligations obligations = obligations(step, demands);
    List<Condition> parts = new ArrayList<>(List.of(obligations.finish()));
    obligations.rest().forEach(each -> parts.add(of(each)));
    return Condition.all(parts);
  }

  /** Whether it is best translated as the negation of a conjunction or a greatest fixed point. */
  private static boolean isNegation(Obligations.Rest rest) {
    return rest.step().isPresent() && !Hierarchy.isGreatest(rest.demand());
  }

  private Condition of(Obligations.Rest rest) {
    if (isNegation(rest)) {
      return at(rest.step().getAsInt(), List.of(normal.negated(rest.demand()))).negated();
    }
    Formula formula =
        rest.step().isPresent()
            ? rest.demand()
            : normal.of(Formulas.globally(Formulas.implies(rest.trigger(), rest.demand())));
    int step = rest.step().orElse(0);
    if (!Hierarchy.isGreatest(formula)) {
      return at(step, List.of(formula));
    }
    Formula simpler = simpler(formula);
    if (!simpler.equals(formula)) {
      return at(step, List.of(simpler));
    }
    Formula whole = NegationNormalForm.later(step, formula);
    Condition condition = automata.get(whole);
    if (condition == null) {
      condition = Progression.of(whole, hierarchy, cancellation).encode(registers);
      automata.put(whole, condition);
    }
    return condition;
  }

  /** The formula itself if it is ready for an automaton. */
  private Formula simpler(Formula formula) {
    if (NegationNormalForm.isLimit(formula)) {
      Formula byLaws = normalisation.often(formula.operand(0).operand(0));
      if (!byLaws.equals(formula)) {
        return byLaws;
      }
    }
    return hierarchy.isRecurrence(formula) && !Normalisation.hasInnerLimit(formula)
        ? formula
        : normalisation.step(formula);
  }
}
