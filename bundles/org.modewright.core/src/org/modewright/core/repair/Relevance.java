package org.modewright.core.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Pastification;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.lint.Clause;
import org.modewright.core.lint.Encoded;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Past;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Whether requirements still say something: a repair must not leave one vacuous. Needs a deep
 * stack.
 */
public final class Relevance {
  /**
   * How many of a requirement's parts have a trigger that some run reaches while it keeps all
   * requirements.
   *
   * @param reached also where it is bound to break a guarantee at that step
   * @param survived only where it need not
   */
  public record Triggers(int reached, int survived) {
    public boolean includes(Triggers other) {
      return reached >= other.reached && survived >= other.survived;
    }
  }

  private Relevance() {}

  /** The triggers of each requirement, by its index. */
  public static List<Triggers> triggers(Specification specification, Cancellation cancellation) {
    return triggers(specification, SynthesisGame::legal, cancellation);
  }

  /** Whether each guarantee of a realizable specification is triggered in some controller's run. */
  public static boolean areAllTriggered(Specification specification, Cancellation cancellation) {
    List<Triggers> triggers = triggers(specification, SynthesisGame::winningSteps, cancellation);
    List<Requirement> requirements = specification.requirements();
    return IntStream.range(0, triggers.size())
        .allMatch(
            index ->
                triggers.get(index).survived() > 0
                    || requirements.get(index).implicit()
                    || requirements.get(index).section().isAssumption());
  }

  private static List<Triggers> triggers(
      Specification specification, Function<SynthesisGame, Bdd> moves, Cancellation cancellation) {
    Pastification pastification = new Pastification();
    List<List<Formula>> letters =
        specification.retimed(Timing.MEALY).requirements().stream()
            .map(each -> each.implicit() ? List.<Clause>of() : Clause.of(each))
            .map(parts -> parts.stream().map(part -> triggered(part, pastification)).toList())
            .toList();
    Encoded encoded =
        Encoded.of(
            specification,
            letters.stream().flatMap(List::stream).distinct().toList(),
            cancellation);
    GameGraph graph = encoded.graph();
    SynthesisGame game = encoded.game(cancellation);
    Bdd steps = moves.apply(game);
    Bdd states = graph.machine().reachable(steps);
    Bdd reached = states.and(game.assumed());
    Bdd survived = states.and(steps);
    return letters.stream()
        .map(
            some ->
                new Triggers(
                    (int) some.stream().map(graph::of).filter(reached::intersects).count(),
                    (int) some.stream().map(graph::of).filter(survived::intersects).count()))
        .toList();
  }

  /** The requirement that none of this one's triggers occurs. */
  public static Requirement untriggered(Requirement requirement) {
    List<Formula> parts = new ArrayList<>();
    for (Clause part : Clause.of(requirement)) {
      Formula never = Formulas.not(part.premise());
      parts.add(
          part.premise().isTrue()
              ? Formula.FALSE
              : part.always() && !requirement.section().isInvariant()
                  ? Formulas.globally(never)
                  : never);
    }
    return requirement.with(Formulas.and(parts));
  }

  /** Whether some run keeps the assumptions. */
  public static boolean canBeAssumed(Specification specification, Cancellation cancellation) {
    return canBeBroken(specification, Formula.FALSE, cancellation);
  }

  /**
   * Whether some run keeps the assumptions and the ranges of the outputs, but not the requirement.
   */
  public static boolean canBeBroken(
      Specification specification, Requirement requirement, Cancellation cancellation) {
    return canBeBroken(
        requirement.section().isAssumption()
            ? specification.withRequirements(
                specification.requirements().stream().filter(Requirement::implicit).toList())
            : specification,
        requirement.onRun(),
        cancellation);
  }

  /** A game in which the environment chooses every signal is won if no run breaks the formula. */
  private static boolean canBeBroken(
      Specification specification, Formula formula, Cancellation cancellation) {
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement each : specification.requirements()) {
      if (each.section().isAssumption() || each.implicit()) {
        requirements.add(each.implicit() ? each.in(Section.REQUIRE) : each);
      }
    }
    requirements.add(new Requirement(Section.GUARANTEE, formula, SourceSpan.START));
    Specification oneSided =
        new Specification(
                Info.mealy("", ""),
                specification.signals(),
                List.of(),
                requirements,
                List.of(),
                List.of())
            .withComparisons(specification.comparisons());
    return !SynthesisGame.of(oneSided, List.of(), cancellation).isWon();
  }

  /** A letter that holds once the part's premise is known to have held; true if none can tell. */
  private static Formula triggered(Clause part, Pastification pastification) {
    Formula premise = part.premise();
    if (!premise.isBounded() || premise.isTrue()) {
      return Formula.TRUE;
    }
    int delay = premise.lookahead();
    return Formulas.and(
        Past.earlier(delay, part.always() ? Formula.TRUE : Past.FIRST),
        pastification.ago(premise, delay));
  }
}
