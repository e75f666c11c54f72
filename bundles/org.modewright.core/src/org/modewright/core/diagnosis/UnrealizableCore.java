package org.modewright.core.diagnosis;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/**
 * Guarantees that no controller meets together, under all the assumptions.
 *
 * @param requirements in the order of the specification; none is implicit
 * @param minimal whether a controller exists with any one of them gone; false only if the budget
 *     ran out before that was known
 */
public record UnrealizableCore(List<Requirement> requirements, boolean minimal) {
  public UnrealizableCore {
    requirements = List.copyOf(requirements);
  }

  /** A core of a specification that is known to be unrealizable. Needs a deep stack. */
  public static UnrealizableCore of(Specification specification, WorkBudget budget) {
    return of(specification, candidates(specification), 1, budget);
  }

  /**
   * The same, with a guess. A small game is far cheaper than a large one, so it first tries ever
   * longer beginnings of the list, and then shrinks the first one that is unrealizable.
   *
   * @param likeliestFirst all the {@link #candidates}
   * @param guess how many of them to try first
   */
  static UnrealizableCore of(
      Specification specification, List<Requirement> likeliestFirst, int guess, WorkBudget budget) {
    Map<Set<Requirement>, Optional<Boolean>> realizable = new HashMap<>();
    realizable.put(Set.copyOf(likeliestFirst), Optional.of(false));
    // A set that is not decided counts as realizable, so what is returned is surely a core.
    Predicate<List<Requirement>> fails =
        some ->
            !realizable
                .computeIfAbsent(
                    Set.copyOf(some),
                    set -> budget.half().isRealizable(restricted(specification, set)))
                .orElse(true);
    int size = Math.min(Math.max(1, guess), likeliestFirst.size());
    while (!fails.test(likeliestFirst.subList(0, size))) {
      size = Math.min(2 * size, likeliestFirst.size());
    }
    Set<Requirement> core = Set.copyOf(MinimalSubset.of(likeliestFirst.subList(0, size), fails));
    return new UnrealizableCore(
        candidates(specification).stream().filter(core::contains).toList(),
        core.stream().allMatch(member -> isNeeded(member, core, realizable)));
  }

  /** The requirements that can be in a core: the guarantees that the user wrote. */
  public static List<Requirement> candidates(Specification specification) {
    return specification.requirements().stream()
        .filter(UnrealizableCore::isCandidate)
        .distinct()
        .toList();
  }

  /** The specification with only these of its {@link #candidates}. */
  public static Specification restricted(
      Specification specification, Collection<Requirement> kept) {
    Set<Requirement> set = Set.copyOf(kept);
    return specification.withRequirements(
        specification.requirements().stream()
            .filter(each -> !isCandidate(each) || set.contains(each))
            .toList());
  }

  static boolean isCandidate(Requirement requirement) {
    return !requirement.section().isAssumption() && !requirement.implicit();
  }

  private static boolean isNeeded(
      Requirement member,
      Set<Requirement> core,
      Map<Set<Requirement>, Optional<Boolean>> realizable) {
    Set<Requirement> rest = Sets.difference(core, Set.of(member));
    return realizable.entrySet().stream()
        .anyMatch(each -> each.getValue().orElse(false) && each.getKey().containsAll(rest));
  }
}
