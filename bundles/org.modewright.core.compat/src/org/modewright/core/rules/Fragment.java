package org.modewright.core.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;

/**
 * The next-only fragment: conjunctions of {@code f} and {@code G f}, with only X in {@code f}.
 *
 * @deprecated use {@link org.modewright.core.automaton.Translation}, which takes all of LTL
 */
@Deprecated
public final class Fragment {
  /** A requirement outside the fragment, and the operator that puts it there. */
  public record Obstacle(Requirement requirement, Operator operator) {}

  private record Conjunct(Formula body, boolean underG) {}

  private Fragment() {}

  public static boolean contains(Specification specification) {
    return !specification.info().finite() && obstacles(specification).isEmpty();
  }

  public static List<Obstacle> obstacles(Specification specification) {
    List<Obstacle> obstacles = new ArrayList<>();
    for (Requirement requirement : specification.requirements()) {
      Formula formula = requirement.formula();
      if (!(formula.is(Operator.GLOBALLY) ? formula.operand(0) : formula).isNextOnly()) {
        Parts.findOperator(formula, operator -> !operator.isSolvable())
            .or(
                () ->
                    conjuncts(formula).stream()
                        .flatMap(conjunct -> culprit(conjunct.body()).stream())
                        .findFirst())
            .ifPresent(operator -> obstacles.add(new Obstacle(requirement, operator)));
      }
    }
    return obstacles;
  }

  /**
   * A next-only specification that every controller of the given one meets: the guarantees outside
   * the fragment are dropped. Empty if an assumption is outside it, since dropping that asks for
   * more.
   */
  public static Optional<Specification> weakened(Specification specification) {
    List<Obstacle> obstacles = obstacles(specification);
    if (obstacles.stream().anyMatch(obstacle -> obstacle.requirement().section().isAssumption())) {
      return Optional.empty();
    }
    Set<Requirement> outside =
        obstacles.stream().map(Obstacle::requirement).collect(Collectors.toSet());
    return Optional.of(
        specification.withRequirements(
            specification.requirements().stream()
                .map(
                    each -> outside.contains(each) ? each.with(nextOnlyPart(each.formula())) : each)
                .toList()));
  }

  private static Formula nextOnlyPart(Formula formula) {
    return Formulas.and(
        conjuncts(formula).stream()
            .filter(conjunct -> conjunct.body().isNextOnly())
            .map(
                conjunct ->
                    conjunct.underG() ? Formulas.globally(conjunct.body()) : conjunct.body())
            .toList());
  }

  /** The rules of a specification; conjuncts outside the fragment are left out. */
  public static List<Rule> rules(Specification specification) {
    List<Rule> rules = new ArrayList<>();
    for (Requirement source : specification.requirements()) {
      Section section = source.section();
      for (Conjunct conjunct : conjuncts(source.formula())) {
        if (conjunct.body().isNextOnly()) {
          Rule.Scope scope =
              conjunct.underG() || section.isInvariant()
                  ? Rule.Scope.ALWAYS
                  : Rule.Scope.FIRST_STEP;
          rules.add(new Rule(source, duty(section), scope, conjunct.body()));
          if (specification.info().strict() && section.isInvariant()) {
            rules.add(strictRule(source, conjunct));
          }
        }
      }
    }
    return rules;
  }

  /** The rules that hold at every step and look at no other. */
  public static List<Rule> invariants(Specification specification) {
    return rules(specification).stream().filter(Rule::isInvariant).toList();
  }

  /**
   * What {@code ASSERT W !REQUIRE} adds to the standard reading. A G inside REQUIRE that ever fails
   * makes REQUIRE fail at the first step, which excuses all of ASSERT; a G inside ASSERT is owed
   * for good unless REQUIRE fails at the first step.
   */
  private static Rule strictRule(Requirement source, Conjunct conjunct) {
    boolean assumed = source.section() == Section.REQUIRE;
    Rule.Scope plain = assumed ? Rule.Scope.FIRST_STEP : Rule.Scope.WHILE_REQUIRED;
    return new Rule(
        source,
        assumed ? Duty.STRICT_PREMISE : Duty.STRICT_ASSERT,
        conjunct.underG() ? Rule.Scope.ALWAYS : plain,
        conjunct.body());
  }

  private static Duty duty(Section section) {
    return switch (section) {
      case INITIALLY -> Duty.INITIALLY;
      case PRESET -> Duty.PRESET;
      case REQUIRE, ASSUME -> Duty.ASSUMPTION;
      case ASSERT, GUARANTEE -> Duty.GUARANTEE;
    };
  }

  private static Optional<Operator> culprit(Formula body) {
    return body.isNextOnly()
        ? Optional.empty()
        : Parts.findOperator(body, operator -> operator.isTemporal() && operator != Operator.NEXT);
  }

  private static List<Conjunct> conjuncts(Formula formula) {
    List<Conjunct> conjuncts = new ArrayList<>();
    collect(formula, false, conjuncts);
    return conjuncts;
  }

  private static void collect(Formula formula, boolean underG, List<Conjunct> conjuncts) {
    for (Formula part : Parts.conjuncts(formula)) {
      if (part.is(Operator.GLOBALLY)) {
        collect(part.operand(0), true, conjuncts);
      } else if (part.is(Operator.NEXT) && part.isNextOnly()) {
        // Split, each part of X (a && X b) is checked as soon as it can be.
        conjuncts(part.operand(0))
            .forEach(later -> conjuncts.add(new Conjunct(Formulas.next(later.body()), underG)));
      } else {
        conjuncts.add(new Conjunct(part, underG));
      }
    }
  }
}
