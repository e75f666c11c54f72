package org.modewright.core.diagnosis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;

/** Finds what the environment would have to promise, again and again, for a conflict to end. */
final class MissingFairness {
  private MissingFairness() {}

  /**
   * Predicates on the inputs such that the core is realizable once {@code G F} of each is assumed,
   * and of which none can be spared. Empty if there are none, or the budget runs out.
   *
   * @param core a specification with just the conflict's guarantees
   */
  static List<Formula> of(Specification core, Replay replay, WorkBudget budget) {
    int loopStart = replay.loopStart().orElseThrow();
    Lasso lasso = new Lasso(replay.steps(), loopStart);
    Set<Formula> conditions = new LinkedHashSet<>();
    Set<Atom> inputs = Set.copyOf(core.inputAtoms());
    Set<Formula> seen = new HashSet<>();
    replay.moves().stream()
        .filter(move -> move.step() >= loopStart)
        .forEach(move -> conditions.add(move.condition()));
    core.requirements().stream()
        .filter(each -> !each.implicit())
        .sorted(Comparator.comparing(each -> each.section().isAssumption()))
        .forEach(each -> collect(each.formula(), inputs, seen, conditions));
    List<Formula> candidates =
        conditions.stream()
            .flatMap(each -> Stream.of(Formulas.not(each), each))
            .distinct()
            .toList();
    List<Formula> withheld =
        candidates.stream().filter(each -> lasso.lastHolding(each).isPresent()).toList();
    Predicate<List<Formula>> suffices =
        some -> budget.half().isRealizable(assuming(core, some)).orElse(false);
    // A promise that the assumptions rule out would excuse everything.
    Specification hopeless =
        core.withRequirements(
            Stream.concat(
                    core.requirements().stream().filter(each -> each.section().isAssumption()),
                    Stream.of(new Requirement(Section.GUARANTEE, Formula.FALSE, SourceSpan.START)))
                .toList());
    Predicate<List<Formula>> canBeKept =
        some -> !budget.half().isRealizable(assuming(hopeless, some)).orElse(true);
    for (Formula candidate : withheld) {
      if (suffices.test(List.of(candidate)) && canBeKept.test(List.of(candidate))) {
        return List.of(candidate);
      }
    }
    // The loop may starve only one of several, such as one client of an arbiter.
    List<Formula> keepable =
        Stream.concat(withheld.stream(), candidates.stream())
            .distinct()
            .filter(each -> canBeKept.test(List.of(each)))
            .toList();
    List<Formula> needed =
        suffices.test(keepable) ? MinimalSubset.of(keepable, suffices) : List.of();
    return needed.isEmpty() || canBeKept.test(needed) ? needed : List.of();
  }

  /** The largest predicates in the formula that speak of inputs alone. */
  private static void collect(
      Formula formula, Set<Atom> inputs, Set<Formula> seen, Set<Formula> found) {
    if (formula.isConstant() || !seen.add(formula)) {
      return;
    }
    if (formula.isPredicate() && inputs.containsAll(Parts.atoms(formula))) {
      found.add(formula);
    } else {
      formula.parts().forEach(part -> collect(part, inputs, seen, found));
    }
  }

  private static Specification assuming(Specification specification, List<Formula> recurring) {
    return specification.withRequirements(
        Stream.concat(
                specification.requirements().stream(),
                recurring.stream()
                    .map(
                        each ->
                            new Requirement(
                                Section.ASSUME,
                                Formulas.globally(Formulas.eventually(each)),
                                SourceSpan.START)))
            .toList());
  }
}
