package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.BusConditions;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * What one side of a specification owes, as the {@link Query queries} that no run of its circuit
 * may answer. It needs no circuit yet, so it can be made while that is being found.
 */
public final class Contract {
  private final Specification specification;
  private final boolean ofSystem;
  private final Cancellation cancellation;
  private final NegationNormalForm normal = new NegationNormalForm();
  private final Observer observer;
  private final List<Atom> guesses = new ArrayList<>();
  private final List<Query> queries = new ArrayList<>();

  /** While the formulas are read, a check may be the atom that stands for a deadline. */
  private final Map<Formula, Tableau.Deadline> deadlines = new HashMap<>();

  /** What the other side promises, of all that has been read so far. */
  private Query.Predicates promised = Query.Predicates.NONE;

  /** The system's contract. Needs a deep stack. */
  public Contract(Specification specification) {
    this(specification, Cancellation.create());
  }

  /** The same, but it can be stopped. */
  public Contract(Specification specification, Cancellation cancellation) {
    this(specification, true, true, cancellation);
  }

  private Contract(
      Specification specification, boolean ofSystem, boolean spaced, Cancellation cancellation) {
    this.specification = specification;
    this.ofSystem = ofSystem;
    this.cancellation = cancellation;
    observer = new Observer(BusConditions.of(specification), spaced);
    // The specification is INITIALLY -> (PRESET && (... -> ...)): the sides take turns.
    read(false, formulas(Section.INITIALLY));
    read(true, formulas(Section.PRESET));
    if (specification.info().strict()) {
      readStrictly();
    }
    read(false, Stream.concat(always(Section.REQUIRE), formulas(Section.ASSUME).stream()).toList());
    List<Formula> guarantees =
        Stream.concat(always(Section.ASSERT), formulas(Section.GUARANTEE).stream()).toList();
    if (ofSystem) {
      read(true, guarantees);
    } else {
      findRun(promised, conjuncts(guarantees));
    }
    // Only now is it known how far back each formula is looked for.
    queries.forEach(query -> query.predicates().forEach(observer::foresee));
    queries.replaceAll(
        query -> new Query(observed(query.premises()), observed(query.conclusions())));
    promised = observed(promised);
    if (observer.countsDelays()) {
      queries.addAll(
          0, queries.stream().flatMap(query -> spacing(query).stream()).distinct().toList());
    }
  }

  /**
   * What a counter-strategy owes: that every run breaks the specification, which has Mealy timing.
   */
  public static Contract ofEnvironment(Specification mealy, Cancellation cancellation) {
    return new Contract(mealy, false, true, cancellation);
  }

  /**
   * If this one also asks that the triggers of long delays be spaced, the contract that does not.
   */
  Optional<Contract> withoutSpacing() {
    return !observer.countsDelays()
        ? Optional.empty()
        : Optional.of(new Contract(specification, ofSystem, false, cancellation));
  }

  Specification specification() {
    return specification;
  }

  boolean isOfSystem() {
    return ofSystem;
  }

  Observer observer() {
    return observer;
  }

  List<Atom> guesses() {
    return guesses;
  }

  List<Query> queries() {
    return queries;
  }

  /** All that the other side promises. */
  Query.Predicates promised() {
    return promised;
  }

  /**
   * A run that answers the query either has no overlap, or keeps the premises' checks up to the
   * first.
   */
  private Optional<Query> spacing(Query query) {
    List<Formula> overlaps = observer.overlaps(query.predicates());
    return overlaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Query(
                query.premises(),
                new Query.Predicates(List.of(Formulas.noneOf(overlaps)), List.of(), List.of()),
                true));
  }

  /** ASSERT W !REQUIRE. REQUIRE fails at once if a G inside it ever does. */
  private void readStrictly() {
    Map<Boolean, List<Formula>> required =
        Parts.conjuncts(Formulas.and(formulas(Section.REQUIRE))).stream()
            .collect(Collectors.partitioningBy(part -> part.is(Operator.GLOBALLY)));
    read(false, required.get(true));
    Formula soFar = Formula.of(Operator.HISTORICALLY, Formulas.and(required.get(false)));
    read(
        true,
        formulas(Section.ASSERT).stream()
            .map(
                each ->
                    Formulas.globally(
                        Formulas.implies(
                            required.get(false).isEmpty() ? Formula.TRUE : soFar, each)))
            .toList());
  }

  private void read(boolean systems, List<Formula> formulas) {
    if (systems == ofSystem) {
      findBreach(promised, conjuncts(formulas));
    } else {
      promised = promised.and(predicates(conjuncts(formulas)));
    }
  }

  /** Asks for a run that keeps the premises and breaks one of the conclusions. */
  private void findBreach(Query.Predicates premises, List<Formula> conclusions) {
    List<Formula> watched = new ArrayList<>();
    for (Formula conclusion : conclusions) {
      if (!canBeWatched(conclusion)) {
        findRun(premises, conjuncts(List.of(Formulas.not(conclusion))));
      } else {
        watched.add(conclusion);
      }
    }
    if (!watched.isEmpty()) {
      queries.add(new Query(premises, predicates(watched)));
    }
  }

  /** Asks for a run that keeps the premises and meets all the formulas. */
  private void findRun(Query.Predicates premises, List<Formula> formulas) {
    // Each case of the largest disjunction is a smaller question than all of them at once.
    Optional<Formula> cases =
        formulas.stream()
            .filter(each -> each.isJunction(Operator.OR) && !each.isBounded())
            .max(Comparator.comparingLong(Formula::length));
    Query.Predicates all =
        premises.and(
            predicates(
                formulas.stream().filter(each -> !Optional.of(each).equals(cases)).toList()));
    cases.ifPresentOrElse(
        each -> findBreach(all, each.operands().stream().map(normal::negated).toList()),
        () -> queries.add(new Query(all, Query.Predicates.IMPOSSIBLE)));
  }

  private boolean canBeWatched(Formula formula) {
    Formula body = formula.is(Operator.GLOBALLY) ? formula.operand(0) : formula;
    return (body.isBounded() && body.lookahead() <= 1)
        || new Tableau(List.of(formula), normal, () -> Atom.named("#guess")).canBeWatched();
  }

  private Query.Predicates predicates(List<Formula> formulas) {
    cancellation.check();
    Tableau tableau = new Tableau(formulas, normal, this::newGuess);
    List<Formula> checks = new ArrayList<>(tableau.constraints());
    for (Tableau.Deadline deadline : tableau.deadlines()) {
      observer.foresee(deadline.trigger());
      observer.foresee(deadline.event());
      Atom kept = Atom.named("#deadline" + deadlines.size());
      deadlines.put(kept, deadline);
      checks.add(kept);
    }
    return new Query.Predicates(checks, tableau.goals(), tableau.pairs());
  }

  /** Puts the observer's latches in place of the past and of the deadlines. */
  private Query.Predicates observed(Query.Predicates letters) {
    return new Query.Predicates(
        letters.checks().stream()
            .map(
                check ->
                    deadlines.containsKey(check)
                        ? observer.value(deadlines.get(check))
                        : observer.value(check))
            .toList(),
        letters.goals().stream().map(observer::value).distinct().toList(),
        letters.pairs().stream()
            .map(
                pair ->
                    new Query.Pair(observer.value(pair.request()), observer.value(pair.response())))
            .toList());
  }

  private Atom newGuess() {
    guesses.add(Atom.named("#guess" + guesses.size()));
    return guesses.get(guesses.size() - 1);
  }

  /** In negation normal form, with each G moved into the conjunction below it. */
  private List<Formula> conjuncts(List<Formula> formulas) {
    List<Formula> conjuncts = new ArrayList<>();
    for (Formula formula : formulas) {
      collect(
          formula.is(Operator.GLOBALLY) && !formula.operand(0).hasFuture()
              ? formula
              : normal.of(formula),
          false,
          conjuncts);
    }
    return conjuncts;
  }

  private static void collect(Formula formula, boolean always, List<Formula> conjuncts) {
    if (formula.isJunction(Operator.AND) && !formula.isBounded()) {
      formula.operands().forEach(part -> collect(part, always, conjuncts));
    } else if (formula.is(Operator.GLOBALLY) && !formula.operand(0).isBounded()) {
      collect(formula.operand(0), true, conjuncts);
    } else if (!formula.isTrue()) {
      conjuncts.add(always ? Formulas.globally(formula) : formula);
    }
  }

  /** Predicates can come by the hundred thousand, so they share one G. */
  private Stream<Formula> always(Section section) {
    Map<Boolean, List<Formula>> parted =
        formulas(section).stream().collect(Collectors.partitioningBy(Formula::isPredicate));
    return Stream.concat(Stream.of(Formulas.and(parted.get(true))), parted.get(false).stream())
        .map(Formulas::globally);
  }

  private List<Formula> formulas(Section section) {
    return specification.requirementsIn(section).stream().map(Requirement::formula).toList();
  }
}
