package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * Judges a mode by itself: as if the run began in it, with nothing pending and without the rules of
 * the first step. Inputs that just keep the system from entering the mode do not count against it.
 */
public final class ModeStart {
  private final Specification specification;
  private final Specification anywhere;

  public ModeStart(Specification specification) {
    this.specification = specification;
    anywhere = specification.withRequirements(lasting(specification.requirements()));
  }

  /** The specification whose verdict is the mode's, or empty if the budget runs out. */
  public Optional<Specification> in(Mode mode, WorkBudget budget) {
    return budget
        .game(anywhere)
        .flatMap(game -> budget.spend(game.graph().bdds(), () -> in(mode, game)));
  }

  /** The specification without the rules of the first step. */
  Specification anywhere() {
    return anywhere;
  }

  /** The same as {@link #in}, given the game of {@link #anywhere}. */
  Specification in(Mode mode, SynthesisGame game) {
    GameGraph graph = game.graph();
    Timing timing = specification.info().timing();
    Bdd inMode = graph.holding(mode, timing);
    Bdd inputs = entering(graph, inMode, game.legal()).given(graph.start()).exists(graph.outputs());
    List<Requirement> requirements = new ArrayList<>(anywhere.requirements());
    requirements.add(
        new Requirement(
            Section.INITIALLY,
            (timing == Timing.MEALY ? inputs : inputs.exists(graph.inputs())).toFormula(),
            mode.span(),
            true));
    requirements.add(
        new Requirement(
            Section.GUARANTEE,
            timing == Timing.MEALY ? mode.predicate() : inMode.toFormula(),
            mode.span(),
            true));
    return anywhere.withRequirements(requirements);
  }

  /** What lasts of these requirements. */
  List<Requirement> lasting(List<Requirement> requirements) {
    return requirements.stream().flatMap(each -> lasting(each).stream()).toList();
  }

  /** The specification's own requirements of which these are what lasts. */
  List<Requirement> originals(Collection<Requirement> lasting) {
    return specification.requirements().stream()
        .filter(each -> lasting(each).filter(lasting::contains).isPresent())
        .distinct()
        .toList();
  }

  /** The steps in the mode with inputs that select it, or with which the system can enter it. */
  static Bdd entering(GameGraph graph, Bdd inMode, Bdd legal) {
    return inMode.and(inMode.andExists(legal, graph.outputs()).or(inMode.forAll(graph.outputs())));
  }

  /**
   * A guarantee lasts if it binds every step, and an assumption unless it binds just the first few.
   */
  private static Optional<Requirement> lasting(Requirement requirement) {
    if (requirement.section().isInvariant()) {
      return Optional.of(requirement);
    }
    Formula formula = requirement.formula();
    List<Formula> parts = formula.isBounded() ? List.of() : Parts.conjuncts(formula);
    List<Formula> kept =
        parts.stream()
            .filter(
                part ->
                    requirement.section().isAssumption()
                        ? !part.isBounded()
                        : part.is(Operator.GLOBALLY))
            .toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(
            kept.size() == parts.size() ? requirement : requirement.with(Formulas.and(kept)));
  }
}
