package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Signal;

/**
 * Finds assumptions that remove a conflict. It first looks for conditions on the inputs that would
 * do if they never held, and then for weaker ways to keep each at bay: a weakening can work only if
 * the invariant does.
 */
final class Assumptions {
  /** Pairs of conditions are tried only among so many. */
  private static final int MOST_PAIRED = 16;

  private final Trials trials;
  private final Terms terms;
  private final AssumptionWriter writer;
  private final List<Formula> triggers;

  Assumptions(Trials trials, Terms terms) {
    this.trials = trials;
    this.terms = terms;
    writer = new AssumptionWriter(trials.original(), trials.guarantees());
    triggers =
        terms.rules().stream()
            .sorted(Comparator.comparing(rule -> !trials.meets(rule.statement())))
            .map(rule -> Formulas.and(terms.trigger(rule)))
            .filter(each -> !each.isConstant())
            .distinct()
            .toList();
  }

  List<Change> find() {
    List<Formula> literals = terms.literals().stream().filter(terms::isOfInputs).toList();
    List<Formula> harmful = literals.stream().filter(this::sufficesToExclude).toList();
    List<Change> found = new ArrayList<>();
    for (Formula cause : harmful.isEmpty() ? alternatives(literals) : harmful) {
      List<Change> fair = fairness(cause);
      found.addAll(
          fair.isEmpty()
              ? safety(cause, harmful.isEmpty() ? cause : narrowed(cause, harmful))
              : fair);
    }
    Stream.concat(copies(), exclusions()).filter(trials::removes).forEach(found::add);
    return found;
  }

  private boolean sufficesToExclude(Formula condition) {
    return trials.removes(writer.never(condition, 0));
  }

  /** Adds to the literal all others with which excluding the conjunction is still enough. */
  private Formula narrowed(Formula literal, List<Formula> harmful) {
    List<Formula> cube = new ArrayList<>(List.of(literal));
    for (Formula other : harmful) {
      List<Formula> more =
          harmful.stream().filter(each -> cube.contains(each) || each.equals(other)).toList();
      if (!terms.implies(cube, other)
          && terms.canHold(more)
          && sufficesToExclude(Formulas.and(more))) {
        cube.add(other);
      }
    }
    List<Formula> needed =
        MinimalSubset.of(cube, some -> cube.stream().allMatch(each -> terms.implies(some, each)));
    return Formulas.and(harmful.stream().filter(needed::contains).toList());
  }

  /** Disjunctions whose exclusion is enough: as the rules have them, or else of two literals. */
  private List<Formula> alternatives(List<Formula> literals) {
    List<Formula> written =
        Stream.concat(
                terms.rules().stream()
                    .map(rule -> Notation.negated(rule.demand()))
                    .map(each -> Formulas.or(Parts.disjuncts(each))),
                triggers.stream().flatMap(each -> Parts.conjuncts(each).stream()))
            .filter(each -> each.isJunction(Operator.OR) && terms.isOfInputs(each))
            .distinct()
            .filter(this::sufficesToExclude)
            .toList();
    if (!written.isEmpty()) {
      return written;
    }
    List<Formula> some = literals.subList(0, Math.min(MOST_PAIRED, literals.size()));
    List<Formula> pairs = new ArrayList<>();
    for (int second = 1; second < some.size(); second++) {
      for (Formula first : some.subList(0, second)) {
        Formula either = Formulas.or(first, some.get(second));
        if (terms.canHold(List.of(Formulas.not(either))) && sufficesToExclude(either)) {
          pairs.add(either);
        }
      }
    }
    return pairs;
  }

  /** The weakest assumptions, that the cause ends at last, if they are enough. */
  private List<Change> fairness(Formula cause) {
    Formula relief = Notation.negated(cause);
    int rank = Ranks.FAIRNESS + Parts.atoms(cause).size();
    Change always = writer.eventually(Formula.TRUE, relief, rank + 1);
    if (!trials.removes(always)) {
      return List.of();
    }
    if (relief.isJunction(Operator.AND)
        && trials.removes(writer.eachAgainAndAgain(relief.operands(), rank))) {
      return List.of(writer.eachAgainAndAgain(relief.operands(), rank));
    }

    Stream<Change> responses =
        triggers.stream()
            .filter(trigger -> !trigger.equals(cause))
            .map(trigger -> writer.eventually(trigger, relief, rank));
    return Stream.concat(responses.filter(trials::removes).limit(1), Stream.of(always)).toList();
  }

  /**
   * The assumptions on finitely many steps that do enough against the cause.
   *
   * @param narrowed a part of the cause that it is enough to exclude
   */
  private List<Change> safety(Formula cause, Formula narrowed) {
    Formula relief = Notation.negated(cause);
    int size = Parts.atoms(narrowed).size();
    boolean narrow = narrowed.isJunction(Operator.AND);
    List<Change> found = new ArrayList<>();
    if (!narrow || trials.hasTimer()) {
      triggers.forEach(trigger -> timed(trigger, relief).ifPresent(found::add));
    }
    if (found.isEmpty() && !narrow) {
      terms.literals().stream()
          .map(literal -> writer.holds(literal, 1, relief, Ranks.EXCEPTION + size))
          .filter(trials::removes)
          .forEach(found::add);
    }
    found.add(
        writer.never(narrowed, (narrow ? Ranks.ASSUMPTION + 1 : Ranks.CONSTANT_INPUT) + size));
    // The first step seldom is the whole trouble, though the conflict at hand may be confined to
    // it.
    Optional.of(writer.notAtFirst(narrowed, Ranks.EXCEPTION + size))
        .filter(trials::removes)
        .ifPresent(found::add);
    return found;
  }

  /** The relief comes as late after the trigger as will do, or else lasts as briefly. */
  private Optional<Change> timed(Formula trigger, Formula relief) {
    int horizon = Math.max(1, trials.horizon());
    int rank = Ranks.ASSUMPTION + Parts.atoms(List.of(trigger, relief)).size();
    LongFunction<Change> within = steps -> writer.within(trigger, (int) steps, relief, rank);
    if (!terms.implies(Parts.conjuncts(trigger), Formulas.not(relief))
        && trials.removes(within.apply(1))) {
      return Optional.of(
          within.apply(
              Bisection.between(1, horizon + 1L, steps -> !trials.removes(within.apply(steps)))
                  - 1));
    }
    LongFunction<Change> holds = steps -> writer.holds(trigger, (int) steps, relief, rank);
    if (trials.removes(holds.apply(horizon))) {
      return Optional.of(
          holds.apply(Bisection.between(0, horizon, steps -> trials.removes(holds.apply(steps)))));
    }
    return Optional.empty();
  }

  /** A guarantee on inputs alone is the environment's to keep. */
  private Stream<Change> copies() {
    return terms.rules().stream()
        .filter(rule -> terms.isOfInputs(rule.demand()))
        .map(rule -> writer.copy(rule.statement(), Ranks.ASSUMPTION));
  }

  private Stream<Change> exclusions() {
    Draft draft = trials.draft();
    Set<Atom> mentioned =
        Parts.atoms(
            trials.guarantees().stream().map(each -> draft.requirement(each).formula()).toList());
    return draft.specification().orElseThrow().inputs().stream()
        .filter(
            input ->
                input instanceof Signal.Bus
                    && input.atoms().size() > 2
                    && mentioned.containsAll(input.atoms()))
        .map(bus -> writer.exclusive(bus.name(), Ranks.ASSUMPTION + 2));
  }
}
